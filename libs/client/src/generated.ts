// Written by "npm run api-types".
export interface paths {
    "/api/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** The user of this token */
        get: operations["UsersController_me"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Users and tokens
         * @description Roles: admin, compliance.
         */
        get: operations["UsersController_list"];
        put?: never;
        /**
         * Add a user, with a first token
         * @description Roles: admin.
         */
        post: operations["UsersController_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{user}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace the roles of a user
         * @description Roles: admin.
         */
        post: operations["UsersController_changeRoles"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{user}/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Link an OIDC subject to a user
         * @description Roles: admin.
         */
        post: operations["UsersController_linkIdentity"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{user}/token-allowance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * As the second person, allow one more token or identity for a user
         * @description Roles: compliance, admin.
         */
        post: operations["UsersController_allowToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{user}/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Issue another token
         * @description Roles: admin.
         */
        post: operations["UsersController_issueToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{user}/tokens/{token}/revocation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke a token
         * @description Roles: admin.
         */
        post: operations["UsersController_revokeToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/programs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Every program, as it describes itself */
        get: operations["ProgramsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/programs/{program}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** One program */
        get: operations["ProgramsController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The reviews
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ReviewsController_list"];
        put?: never;
        /**
         * Open a review
         * @description Roles: actuary.
         */
        post: operations["ReviewsController_open"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A review: its headline, or what it lacks
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ReviewsController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/upgrade": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move to the latest method
         * @description Roles: actuary.
         */
        post: operations["ReviewsController_upgrade"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/loads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every load of the review
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_loads"];
        put?: never;
        /**
         * Load one or many tables
         * @description Roles: actuary.
         */
        post: operations["TablesController_load"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/load-previews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A dry run of a load; records nothing
         * @description Roles: actuary.
         */
        post: operations["TablesController_dryRun"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/inputs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The tables and overrides as one workbook
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_inputs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/tables": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The tables in use
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_tables"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/tables/{table}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The rows of a table
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_table"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/tables/{table}/summed-rows/{index}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The rows of the file that one row of a table sums
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_summedRows"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/tables/{table}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The file that a table was read from
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_fileOfTable"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/files/{digest}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An original file or an attachment, by its SHA-256
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TablesController_file"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/attachments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The attached files; `files/{digest}` downloads one
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["AttachmentsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/figures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The figures, as recorded
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FiguresController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/exhibits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The exhibits that a review has
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FiguresController_exhibits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/exhibit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * One exhibit, laid out and filled in
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FiguresController_exhibit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/trends": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each trend series, with its fitted curves
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FiguresController_trends"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/explanation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How a figure came about
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FiguresController_explain"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/bureau-packs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Verify a bureau's evidence pack, and open a review with its rates
         * @description Roles: actuary.
         */
        post: operations["BureauPacksController_receive"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/downloads": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The results that are too many to be figures
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["DownloadsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/downloads/{download}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * One download, as CSV
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["DownloadsController_one"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/previews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * What overrides would do; records nothing
         * @description Roles: actuary, approver.
         */
        post: operations["OverridesController_preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/selection-previews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The overrides that averages, fits and links left out come to; records nothing
         * @description Roles: actuary, approver.
         */
        post: operations["OverridesController_previewSelections"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/overrides": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every override so far
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["OverridesController_list"];
        put?: never;
        /**
         * Propose an override, or a replacement
         * @description Roles: actuary.
         */
        post: operations["OverridesController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/overrides/{override}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * One override
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["OverridesController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/overrides/{override}/removal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Propose removing an override
         * @description Roles: actuary.
         */
        post: operations["OverridesController_proposeRemoval"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/overrides/{override}/approval": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve another's proposal
         * @description Roles: approver.
         */
        post: operations["OverridesController_approve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/overrides/{override}/rejection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject another's proposal
         * @description Roles: approver.
         */
        post: operations["OverridesController_reject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/overrides/{override}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw your own proposal
         * @description Roles: actuary.
         */
        post: operations["OverridesController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A review's scenarios
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["ScenariosController_list"];
        put?: never;
        /**
         * Keep a scenario; it touches no figure
         * @description Roles: actuary.
         */
        post: operations["ScenariosController_save"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * One scenario, with its effect now
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["ScenariosController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenario-comparisons": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Scenarios side by side; records nothing
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["ScenariosController_compare"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}/revision": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the name or the overrides of your scenario
         * @description Roles: actuary.
         */
        post: operations["ScenariosController_revise"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}/discard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Discard your scenario
         * @description Roles: actuary.
         */
        post: operations["ScenariosController_discard"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}/proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Propose a scenario's overrides as one set
         * @description Roles: actuary.
         */
        post: operations["ScenariosController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}/approval": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve another's set as a whole
         * @description Roles: approver.
         */
        post: operations["ScenariosController_approve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}/rejection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject another's set as a whole
         * @description Roles: approver.
         */
        post: operations["ScenariosController_reject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/scenarios/{scenario}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw your own set
         * @description Roles: actuary.
         */
        post: operations["ScenariosController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Comments and their replies, oldest first
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["CommentsController_list"];
        put?: never;
        /**
         * Comment on the review, a figure, an override or a load, or answer a comment
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["CommentsController_comment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/comments/{comment}/resolution": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resolve a comment's thread
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["CommentsController_resolve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/findings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What computes, but needs a look
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FindingsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/findings/{finding}/acknowledgment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Acknowledge a finding, for as long as it stays the same
         * @description Roles: actuary.
         */
        post: operations["FindingsController_acknowledge"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/loss-costs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The loss costs in force on a day
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_lossCosts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/loss-costs/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each value that a loss cost has had
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_lossCostHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wind-credits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The wind credits in force on a day
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_windCredits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/wind-credits/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each value that a wind credit has had
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_windCreditHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/pmfs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The package modification factors in force on a day
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_pmfs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/pmfs/history": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each value that a package modification factor has had
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_pmfHistory"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rates": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Loss cost × multiplier × PMF on a day
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_rates"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rates/look-ups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Many rates at one position
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        post: operations["RatesController_lookUps"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rates/choices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The states, lines, companies and codes that have rates
         * @description Roles: actuary, approver, compliance, regulator, reader.
         */
        get: operations["RatesController_choices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/level-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A state's changes: indicated, filed, implemented
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["RatesController_levelChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What the review takes from others
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["LinksController_list"];
        put?: never;
        /**
         * Take rows of a table from another review, or from the rates in force
         * @description Roles: actuary.
         */
        post: operations["LinksController_link"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/links/{link}/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move a link to what its source gives now
         * @description Roles: actuary.
         */
        post: operations["LinksController_refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/links/{link}/removal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a link's rows out of its table
         * @description Roles: actuary.
         */
        post: operations["LinksController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/refresh-preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What refreshing stale links would do; records nothing
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["RefreshingController_preview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refresh stale links together, with one new indication
         * @description Roles: actuary.
         */
        post: operations["RefreshingController_refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/refresh-order": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The reviews that link to this one, each after those that it takes from
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["RefreshingController_order"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/memorandum": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The cover, the actuary's text with its history, and the sign-off
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["MemorandaController_get"];
        put?: never;
        /**
         * Write a section of the report's text
         * @description Roles: actuary.
         */
        post: operations["MemorandaController_write"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/cover": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the filer, the line or the rule of application
         * @description Roles: actuary.
         */
        post: operations["MemorandaController_changeCover"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/sign-off": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign the latest indication as its responsible actuary
         * @description Roles: actuary.
         */
        post: operations["MemorandaController_signOff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Status, versions, steps so far and steps allowed
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["FilingsController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/successor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open next year's review from this one
         * @description Roles: actuary.
         */
        post: operations["FilingsController_openSuccessor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/objections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The objections that await an answer, the soonest due first
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ObjectionsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/submission": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Submit the next version, and freeze it
         * @description Roles: approver.
         */
        post: operations["submissionController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/objection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Object to the filing
         * @description Roles: regulator, compliance.
         */
        post: operations["objectionController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/response": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Respond to an objection
         * @description Roles: actuary.
         */
        post: operations["responseController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/amendment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open the review again, for a new version
         * @description Roles: actuary.
         */
        post: operations["amendmentController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/approval": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve the filing
         * @description Roles: regulator, compliance.
         */
        post: operations["approvalController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/disapproval": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Disapprove the filing
         * @description Roles: regulator, compliance.
         */
        post: operations["disapprovalController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw the filing
         * @description Roles: actuary.
         */
        post: operations["withdrawalController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/implementation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put the filed rates in force
         * @description Roles: approver.
         */
        post: operations["implementationController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/receipt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put a circular's rates in force as advisory, and freeze it
         * @description Roles: approver.
         */
        post: operations["receiptController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/correction-proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Propose an effective date, for another person to correct it to
         * @description Roles: actuary, approver.
         */
        post: operations["correction-proposalController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/correction": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct the effective date
         * @description Roles: approver.
         */
        post: operations["correctionController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/rescission": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take the implementation or the receipt back
         * @description Roles: approver.
         */
        post: operations["rescissionController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/closure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close the review as informational
         * @description Roles: approver.
         */
        post: operations["closureController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/baseline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put the present rates in force
         * @description Roles: approver.
         */
        post: operations["baselineController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/baseline/rescission": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a baseline back
         * @description Roles: approver.
         */
        post: operations["baseline-rescissionController_take"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/exceptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Acts that were allowed, but deserve a second look
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ControlsController_exceptions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/policy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether the ledger is strict
         * @description Roles: actuary, approver, compliance, admin.
         */
        get: operations["ControlsController_policy"];
        put?: never;
        /**
         * Turn the strict policy on or off
         * @description Roles: compliance.
         */
        post: operations["ControlsController_setPolicy"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The companies, with their elections
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["CompaniesController_list"];
        put?: never;
        /**
         * Add a company
         * @description Roles: compliance.
         */
        post: operations["CompaniesController_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies/{code}/elections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record whether a company takes later revisions automatically
         * @description Roles: approver.
         */
        post: operations["CompaniesController_elect"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/adoptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each company's standing on each revision
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["AdoptionsController_standings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies/{code}/adoptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every proposal of a company's so far
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["AdoptionsController_proposals"];
        put?: never;
        /**
         * Propose to adopt or decline a revision
         * @description Roles: actuary.
         */
        post: operations["AdoptionsController_propose"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies/{code}/adoptions/{id}/approval": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve another's proposal
         * @description Roles: approver.
         */
        post: operations["AdoptionsController_approve"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies/{code}/adoptions/{id}/rejection": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject another's proposal
         * @description Roles: approver.
         */
        post: operations["AdoptionsController_reject"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies/{code}/adoptions/{id}/withdrawal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw your own proposal
         * @description Roles: actuary.
         */
        post: operations["AdoptionsController_withdraw"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/companies/{code}/impacts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a review of what adopting a revision would do to a company's book
         * @description Roles: actuary.
         */
        post: operations["ImpactsController_measure"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/comparison": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What differs, and why a figure changed
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ComparisonsController_compare"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/selections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each selection against its formula value
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ComparisonsController_selections"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/dependents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The reviews, filed versions and rates that stand on some data of the review
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["DependentsController_dependents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/dependent-figures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The figures of one review that stand on some data of this review
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["DependentsController_figures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/correction-previews": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * How far a corrected file would move each headline that stands on it; records nothing
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["DependentsController_correction"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The audit trail
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["EventsController_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/events/{position}/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What one event changed, from and to
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["EventsController_change"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A review's loads, selections and filed versions, with the headline after each
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["TimelineController_timeline"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attestations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What witnesses and time-stamp authorities have vouched for
         * @description Roles: actuary, approver, compliance, regulator, admin.
         */
        get: operations["AttestationsController_list"];
        put?: never;
        /**
         * Ask every witness and the time-stamp authority now
         * @description Roles: compliance, admin.
         */
        post: operations["AttestationsController_ask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/checkpoint": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The latest signed checkpoint
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ProofsController_checkpoint"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verifier-key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The key that signs checkpoints now
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ProofsController_verifierKey"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verifier-keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every key so far
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ProofsController_verifierKeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verifier-keys/rotation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign with a new key from now on
         * @description Roles: admin.
         */
        post: operations["ProofsController_rotate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/proofs/inclusion": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Proof that an event is in the tree
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ProofsController_inclusion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/proofs/consistency": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Proof that the tree has only grown
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ProofsController_consistency"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/evidence": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An evidence pack
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ProofsController_evidence"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/unsealed-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Events in the store that no key of the ledger sealed
         * @description Roles: compliance, admin.
         */
        get: operations["AffairsController_unsealed"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/unsealed-events/disownment": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that the unsealed events count for nothing
         * @description Roles: compliance, admin.
         */
        post: operations["AffairsController_disown"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/clock/confirmation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that the clock is right, though it is behind the log
         * @description Roles: compliance.
         */
        post: operations["AffairsController_confirmClock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verification/log": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The stored events
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["VerificationController_log"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verification/leaves": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The stored leaf hashes
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["VerificationController_leaves"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verification/contents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stored content, by digest
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["VerificationController_contents"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verification/projections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Compare the projections with a fresh build
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["VerificationController_projections"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/verification": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have the service verify itself
         * @description Roles: actuary, approver, compliance.
         */
        post: operations["VerificationController_verify"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The report, or the workbook
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ReportsController_report"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{review}/filing/zip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The latest submission, with all its documents, as the regulator may see it
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["ReportsController_submission"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/audit-report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Changes, with before and after
         * @description Roles: actuary, approver, compliance.
         */
        get: operations["ReportsController_audit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The addresses that get messages, and how each is doing
         * @description Roles: compliance, admin.
         */
        get: operations["WebhooksController_list"];
        put?: never;
        /**
         * Add an address, and get its secret
         * @description Roles: admin.
         */
        post: operations["WebhooksController_add"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{webhook}/secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace an address's secret
         * @description Roles: admin.
         */
        post: operations["WebhooksController_renew"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{webhook}/removal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Remove an address
         * @description Roles: admin.
         */
        post: operations["WebhooksController_remove"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhooks/{webhook}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Try a failing or stopped address again now
         * @description Roles: admin.
         */
        post: operations["WebhooksController_retry"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/work": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What waits for you, in each of your roles
         * @description Roles: actuary, approver, compliance, regulator.
         */
        get: operations["WorkController_get"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The reviews, figures, classes and people that fit some words
         * @description Roles: actuary, approver, compliance, regulator, reader, admin.
         */
        get: operations["SearchController_search"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process runs */
        get: operations["HealthController_live"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the stores answer */
        get: operations["HealthController_ready"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Prometheus metrics
         * @description Roles: admin.
         */
        get: operations["HealthController_scrape"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/projections/rebuild": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rebuild every projection from the log
         * @description Roles: admin.
         */
        post: operations["RebuildController_rebuild"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        User: {
            id: string;
            name: string;
            email?: string;
            readonly roles: ("actuary" | "approver" | "compliance" | "regulator" | "reader" | "admin")[];
            readonly states: string[];
        };
        Problem: {
            type: string;
            title: string;
            status: number;
            detail: string;
            errors?: {
                field?: string;
                file?: string;
                sheet?: string;
                row?: number;
                column?: string;
                message: string;
            }[];
        };
        /** @description In a key pattern, each {part} stands for one part of a key. */
        Program: {
            name: string;
            title: string;
            description: string;
            methodVersion: number;
            module?: components["schemas"]["ProgramModule"];
            /**
             * @description Its method is the actuary's own workbook.
             * @enum {boolean}
             */
            ownWorkbook?: true;
            /**
             * @description Its part in an insurer's adoption of a circular.
             * @enum {string}
             */
            purpose?: "circular" | "multiplier" | "impact";
            readonly headline: string[];
            readonly tables: {
                name: string;
                description: string;
                required: boolean | {
                    unless: string;
                } | {
                    with: string;
                };
                sparse?: boolean;
                /** @description Rows may share a key. */
                repeats?: boolean;
                /** @description A regulator is refused its rows. */
                confidential?: boolean;
                readonly key: string[];
                readonly columns: {
                    name: string;
                    /** @enum {string} */
                    type: "code" | "text" | "number" | "integer" | "year" | "date" | "integers";
                    description: string;
                    optional?: boolean;
                    readonly values?: string[];
                    min?: number;
                    above?: number;
                    max?: number;
                    fraction?: boolean;
                    /** @description What may stand for a number. */
                    readonly words?: string[];
                    digits?: number;
                    references?: {
                        table: string;
                        column: string;
                    };
                }[];
                readonly assumptions?: {
                    name: string;
                    /** @enum {string} */
                    type: "code" | "text" | "number" | "integer" | "year" | "date" | "integers";
                    description: string;
                    optional?: boolean;
                    readonly values?: string[];
                    min?: number;
                    above?: number;
                    max?: number;
                    fraction?: boolean;
                    /** @description What may stand for a number. */
                    readonly words?: string[];
                }[];
            }[];
            readonly exhibits: {
                id: string;
                section: string;
                title: string;
                /** @enum {string} */
                layout: "table" | "lines" | "triangle";
                /** @description The parts of a key for which the exhibit repeats. */
                readonly per?: string[];
                /** @description The parts that give the rows of a table, or else the columns. */
                readonly by?: string[];
                readonly order?: string[];
                readonly series: {
                    label: string;
                    unit: string;
                    readonly sources: ({
                        figure: string;
                        at?: {
                            [key: string]: string;
                        };
                        present?: boolean;
                    } | {
                        table: string;
                        column: string;
                        match: {
                            [key: string]: string;
                        };
                    })[];
                    beside?: boolean;
                    marks?: {
                        [key: string]: string;
                    };
                }[];
                only?: {
                    [key: string]: string[];
                };
                except?: {
                    [key: string]: string[];
                };
                main?: boolean;
                bars?: boolean;
                note?: string;
            }[];
            readonly selectionPoints: {
                figure: string;
                description: string;
            }[];
            readonly publishes: {
                kind: string;
                figure: string;
                description: string;
            }[];
        };
        /** @description The module of a company's own program. A built-in program has none. */
        ProgramModule: {
            name: string;
            digest: string;
        };
        Review: {
            position: number;
            id: string;
            program: string;
            programTitle?: string;
            state: string;
            reference: string;
            title: string;
            effectiveDate: string | null;
            /** @description Of the circular that announces the filing. */
            circularNumber?: string;
            /**
             * Format: date
             * @description The day on which the circular was issued.
             */
            circularDate?: string;
            /** @description Of the manual, such as 7-20. */
            edition?: string;
            /** @description A company's code, for an insurer's own review. */
            company?: string;
            /** @description The insurer or bureau that files. */
            filer?: string;
            /** @description Of insurance, such as Commercial general liability. */
            line?: string;
            /** @description Which policies the revision applies to. */
            ruleOfApplication?: string;
            methodVersion: number;
            module?: components["schemas"]["ProgramModule"];
            received?: components["schemas"]["Received"];
            /** @enum {string} */
            status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
            /** @description The latest submitted version; 0 before the first. */
            version: number;
            basedOn: {
                review: string;
                reference: string;
                position: number;
            } | null;
            opened: components["schemas"]["Stamp"];
            changed: components["schemas"]["Stamp"];
            complete: boolean;
            /** @description What an incomplete review needs in order to compute. */
            readonly lacks: string[];
            headline: {
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                shown: string;
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                value: number;
            }[];
            warnings: components["schemas"]["Warning"][];
            /** @description What computes but needs a look, acknowledged or not. */
            findings: components["schemas"]["Finding"][];
            indication: {
                methodVersion: number;
                inputsDigest: string;
                figuresDigest: string;
                figureCount: number;
                checksVersion?: number;
                agreement?: components["schemas"]["Agreement"];
                /** @description What the program has to say, for people. */
                notes?: string[];
                computed: components["schemas"]["Stamp"];
            } | null;
            tables: components["schemas"]["Table"][];
            readonly attachments: components["schemas"]["Attachment"][];
            overrides: {
                pending: number;
                approved: number;
                needAnotherLook: number;
            };
        };
        Received: {
            /** @description The name of the bureau's ledger. */
            origin: string;
            /** @description The verifier key that the pack was checked with. */
            key: string;
            /** @description The bureau's signed checkpoint. */
            checkpoint: string;
            /** @description The review's id in the bureau's ledger. */
            review: string;
            /** @description The bureau's program. */
            program: string;
            /** @description The submitted version whose rates were taken. */
            version: number;
            /** @description That version's position in the bureau's ledger. */
            submittedAt: number;
            /** @description The moment that the pack shows. */
            position: number;
            /**
             * @description Of the bureau's filing, at that moment.
             * @enum {string}
             */
            status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
            pack: components["schemas"]["File"];
        };
        File: {
            name: string;
            digest: string;
            size: number;
        };
        Stamp: {
            position: number;
            recordedAt: string;
            actor: components["schemas"]["Actor"];
        };
        Actor: {
            id: string;
            name: string;
        };
        Warning: {
            figure?: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            message: string;
            /** @description If the message has keys of figures: the same with their names. It is never recorded. */
            namedMessage?: string;
        };
        Finding: {
            /** @description Derived from the other fields, so a finding that changes gets a new id. */
            id: string;
            kind: string;
            message: string;
            /** @description If the message has keys of figures: the same with their names. It is never recorded. */
            namedMessage?: string;
            figure?: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            table?: string;
            /**
             * @description What raised it.
             * @enum {string}
             */
            source: "load" | "program" | "ledger";
            /** @description Null while the finding is open. */
            acknowledgment: components["schemas"]["Acknowledgment"] | null;
        };
        Acknowledgment: {
            position: number;
            recordedAt: string;
            actor: components["schemas"]["Actor"];
            reason: string;
        };
        /** @description How a workbook's formulas compare with the values that Excel saved. */
        Agreement: {
            /** @description The sum of the others. */
            formulas: number;
            agreeing: number;
            differing: number;
            takenAsSaved: number;
            /** @description Computed, with no saved value to compare. */
            unsaved: number;
        };
        Table: {
            name: string;
            digest: string;
            rows: number;
            file: components["schemas"]["File"];
            reading?: components["schemas"]["Reading"];
            load: components["schemas"]["Load"];
            /** @description Its linked parts, if any. `file` and `load` are of its loaded part, or else of its first link. */
            links?: {
                id: string;
                rows: number;
            }[];
        };
        Reading: {
            reader: number;
            /** @enum {string} */
            format: "text" | "xlsx";
            encoding?: string;
            delimiter?: string;
            sheet?: string;
            headerRow: number;
            /** @enum {string} */
            decimalMark: "point" | "comma";
            /** @enum {string} */
            dateOrder: "month-first" | "day-first";
            readonly ignoredColumns: string[];
            readonly skippedRows: number[];
            /** @description Each guess that the reader made. */
            readonly notes: string[];
            declarations?: components["schemas"]["Declarations"];
            readonly headings?: string[];
            readonly leftOut?: components["schemas"]["LeftOut"][];
        };
        Declarations: {
            /**
             * @description Where a file leaves it in doubt.
             * @enum {string}
             */
            decimalMark?: "point" | "comma";
            /** @enum {string} */
            dateOrder?: "month-first" | "day-first";
            /**
             * @description What a triangle's amounts are.
             * @enum {string}
             */
            amounts?: "incremental" | "cumulative";
            /**
             * @description The rows are single claims: sum them into origins of this length.
             * @enum {string}
             */
            grain?: "year" | "half" | "quarter" | "month";
            /**
             * Format: date
             * @description Cells valued after this day are left out.
             */
            through?: string;
            /**
             * @description For a last valuation that is off the cycle.
             * @enum {string}
             */
            partYear?: "omit" | "interpolate";
            /**
             * @description The unit of bare ages.
             * @enum {string}
             */
            ageUnit?: "months" | "quarters" | "halves" | "years";
            /**
             * @description The length of an origin.
             * @enum {string}
             */
            originUnit?: "months" | "quarters" | "halves" | "years";
            /** @description The column of origins. */
            origin?: string;
            /** @description The column of ages or valuations. */
            age?: string;
            /** @description For a triangle file with several columns of amounts. */
            valueColumn?: string;
            /** @description The column that tells triangles apart. */
            segment?: string;
            /** @description The sheet to read. */
            sheet?: string;
            readonly ignore?: string[];
            /** @description An empty key cell repeats the one above. */
            fillDown?: boolean;
            /** @description What to multiply a column by, by its heading. */
            scale?: {
                [key: string]: number;
            };
            /**
             * @description How changes are written.
             * @enum {string}
             */
            changes?: "fractions" | "percents" | "factors";
            /** @description The program of manual pages. */
            pageProgram?: string;
            /** @description The coverage of manual pages that name none. */
            pageCoverage?: string;
            /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
            pageTerritory?: string;
            /**
             * @description What the bare headings of manual pages are.
             * @enum {string}
             */
            pageColumns?: "coverage" | "territory" | "both";
        };
        LeftOut: {
            /** @enum {string} */
            kind: "file" | "sheet" | "column" | "row" | "cell";
            place: string;
            reason: string;
            /** @description False for a title, a note or a repeated header. */
            holdsData: boolean;
            /** @description Whether a declaration asked for it. */
            declared: boolean;
        };
        Load: {
            position: number;
            recordedAt: string;
            actor: components["schemas"]["Actor"];
            source: string;
            reason: string;
            informationDate: string | null;
            limitations: string | null;
            readonly warnings: components["schemas"]["Warning"][];
            /** @description The files and sheets that are no table. */
            readonly leftOut: components["schemas"]["LeftOut"][];
            changes?: components["schemas"]["VersionChanges"];
        };
        /** @description How a table differs from the version that it replaces. */
        VersionChanges: {
            table: string;
            count: number;
            /** @description By kind. */
            counts: {
                [key: string]: number;
            };
            /** @description The first 200. A comparison lists all. */
            items: components["schemas"]["DataChange"][];
            /** @description Each figure under its new key, beside the value that it had under its old one. */
            headline: components["schemas"]["Movement"][];
            /** @description The main headline's move, split among the changes. */
            steps: components["schemas"]["ChangeStep"][];
        };
        DataChange: {
            /** @description For a workbook: typed-over, formula, input, name, inserted, deleted, moved, sheet or setting. */
            kind: string;
            /** @description In the new version or, for what is gone, in the old one. */
            place: string;
            before: string | null;
            after: string | null;
            /** @description The whole change in words. */
            description: string;
            /** @description Where it is about one figure of the new version. */
            figure?: string;
            /** @description That figure's. */
            label?: string;
        };
        Movement: {
            figure: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            before: string | null;
            after: string | null;
        };
        ChangeStep: {
            /** @description One change, or several that are taken together. */
            change: string;
            before: string;
            after: string;
            /** @description after − before. */
            effect: number;
            /** @description The same as decimal text. These add up exactly. */
            effectShown: string;
        };
        Attachment: {
            name: string;
            /** @description By the name's ending. The ledger never opens an attachment. */
            mediaType: string;
            /** @description In bytes. */
            size: number;
            /** @description SHA-256. */
            digest: string;
            source: string;
            reason: string;
            attached: components["schemas"]["Stamp"];
        };
        ReviewSummary: {
            id: string;
            program: string;
            programTitle?: string;
            state: string;
            reference: string;
            title: string;
            effectiveDate: string | null;
            /** @description Of the circular that announces the filing. */
            circularNumber?: string;
            /**
             * Format: date
             * @description The day on which the circular was issued.
             */
            circularDate?: string;
            /** @description Of the manual, such as 7-20. */
            edition?: string;
            /** @description A company's code, for an insurer's own review. */
            company?: string;
            /** @description The insurer or bureau that files. */
            filer?: string;
            /** @description Of insurance, such as Commercial general liability. */
            line?: string;
            /** @description Which policies the revision applies to. */
            ruleOfApplication?: string;
            /** @enum {string} */
            status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
            version: number;
            /** @description The position of the latest submission. */
            submittedAt: number | null;
            complete: boolean;
            headline: components["schemas"]["Headline"][];
            /** @description Overrides that await approval. */
            pending: {
                id: string;
                proposer: string;
            }[];
            /** @description How many findings nobody has acknowledged. */
            openFindings: number;
            changed: components["schemas"]["Stamp"];
        };
        Headline: {
            figure: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            label: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            shown: string;
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
        };
        /** @description What the reviews that the caller sees can be filtered by. */
        ReviewChoices: {
            states: string[];
            programs: string[];
            companies: string[];
        };
        DryRun: {
            position: number;
            tables: {
                name: string;
                tableName?: string;
                file: string;
                rows: number;
                rowsBefore: number | null;
                reading: components["schemas"]["Reading"];
                cellsChanged: number;
                /** @description The first of them, where the table is already there. */
                cells: {
                    table: string;
                    /** @description For people. It may change. */
                    tableName?: string;
                    row: string;
                    /** @description For people. It may change. */
                    rowName?: string;
                    column: string;
                    /** @description For people. It may change. */
                    columnName?: string;
                    before: string | number | (null);
                    after: string | number | (null);
                }[];
            }[];
            attachments: {
                name: string;
                /** @description By the name's ending. The ledger never opens an attachment. */
                mediaType: string;
                /** @description In bytes. */
                size: number;
                /** @description SHA-256. */
                digest: string;
            }[];
            complete: boolean;
            readonly lacks: string[];
            headline: components["schemas"]["Movement"][];
            agreement?: components["schemas"]["Agreement"];
            notes?: string[];
            /** @description The figures whose overrides would lapse. */
            lapsing: string[];
            /** @description What people call the figures that are listed by key. Absent if none is listed. */
            figureNames?: {
                [key: string]: string;
            };
            changes?: components["schemas"]["VersionChanges"];
            /** @description The overrides that would move with their cells. */
            readonly moving: components["schemas"]["OverrideMove"][];
            /** @description The numbers typed over formulas that would be proposed as overrides. */
            proposing: {
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                label: string;
                value: number | null;
                formulaValue: string;
                effect: components["schemas"]["Effect"];
            }[];
            warnings: components["schemas"]["Warning"][];
            /** @description What the load would raise and clear. */
            findings: components["schemas"]["FindingChanges"];
            /** @description The files and sheets that are no table. */
            leftOut: components["schemas"]["LeftOut"][];
        };
        /** @description An override whose figure has another key in a table's next version. */
        OverrideMove: {
            id: string;
            from: string;
            to: string;
        };
        Effect: {
            headline: components["schemas"]["Movement"][];
            figuresChanged: number;
            ratesChanged: number;
            /** @description Published rates that move, largest change first. A record keeps ten. */
            rates: components["schemas"]["Movement"][];
            /** @description Whether any published rate depends on the figure. */
            reachesRates: boolean;
            note: string | null;
            /** @description Absent from the records of release 0.1. */
            findings?: components["schemas"]["FindingChanges"];
        };
        FindingChanges: {
            raised: components["schemas"]["IdentifiedFinding"][];
            cleared: components["schemas"]["IdentifiedFinding"][];
        };
        IdentifiedFinding: {
            /** @description Derived from the other fields, so a finding that changes gets a new id. */
            id: string;
            kind: string;
            message: string;
            /** @description If the message has keys of figures: the same with their names. It is never recorded. */
            namedMessage?: string;
            figure?: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            table?: string;
            /**
             * @description What raised it.
             * @enum {string}
             */
            source: "load" | "program" | "ledger";
        };
        LinkHop: {
            link: string;
            /** @description The table that the link feeds. */
            table: string;
            /** @description The event that made the link, or last refreshed it. */
            linked: components["schemas"]["Stamp"];
            reason: string;
            extractDigest: string;
            /** @description Null where the way ends at the extract, as it does for a regulator. */
            source: {
                review: string;
                reference: string;
                /** @description As of which to read that review. */
                position: number;
                table?: string;
                /** @description For one rate: the figure that was published. */
                figure?: string;
            } | null;
        };
        Figure: {
            figure: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            /** @description As shown. A change is a fraction. */
            value: number;
            /** @description The same, as decimal text with its places. */
            shown: string;
            label: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            places: number;
            /** @description Why, for a cell that keeps the value that Excel saved. */
            takenAsSaved?: string;
            overridden: boolean;
            /** @description What the formula gives, where it is overridden. */
            formulaValue?: string;
        };
        /** @description The part that is shown of an exhibit that may be large, such as a sheet. */
        ExhibitWindow: {
            top: number;
            left: number;
            rows: number;
            columns: number;
            lastRow: number;
            lastColumn: number;
        };
        /** @description Labels hold codes, as keys have them. Names are what people read. */
        Exhibit: {
            id: string;
            section: string;
            title: string;
            /** @description The title, with names for its codes. */
            name: string;
            /** @enum {string} */
            layout: "table" | "lines" | "triangle";
            main: boolean;
            note: string | null;
            window?: components["schemas"]["ExhibitWindow"];
            position: number;
            readonly stub: string[];
            readonly stubNames: string[];
            readonly columns: {
                number: number | null;
                /** @description Where reports number it otherwise. Null if it only repeats a name: they omit it. */
                printedNumber?: number | null;
                label: string;
                name: string;
            }[];
            rows: {
                number: number | null;
                /** @description Where reports number it otherwise. Null if it only repeats a name: they omit it. */
                printedNumber?: number | null;
                readonly labels: string[];
                readonly names: string[];
                cells: (components["schemas"]["ExhibitCell"] | null)[];
            }[];
        };
        ExhibitCell: {
            shown: string;
            unit: string;
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            /** @description Why, for a cell that keeps the value that Excel saved. */
            takenAsSaved?: string;
            /** @description For a figure. */
            figure?: string;
            /** @description For an overridden figure. */
            formulaValue?: string;
            /** @description For a flag or a code: what to print for its value. */
            mark?: string;
            /** @description For an input. */
            table?: string;
            column?: string;
        };
        TrendPlot: {
            series: string;
            seriesName?: string;
            points: {
                /** @description In years. */
                x: number;
                y: number;
            }[];
            curves: {
                figure: string;
                label: string;
                shown: string;
                points: {
                    /** @description In years. */
                    x: number;
                    y: number;
                }[];
            }[];
        };
        Explanation: {
            position: number;
            /**
             * @description A working is a step between figures; it cannot be overridden.
             * @enum {string}
             */
            kind: "figure" | "working";
            figure: string;
            label: string;
            /** @description What people call it. Absent in a workbook. */
            figureName?: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            /** @description Null only for a workbook's cell that holds no number. */
            value: number | null;
            /** @description Why, for a cell that keeps the value that Excel saved. */
            takenAsSaved?: string;
            shown: string;
            /** @description The value that later steps use. */
            carried: string;
            formulaValue: string;
            formula: string;
            /** @description Of a condition, only the branch that was taken. */
            formulaWithValues: string;
            worked?: components["schemas"]["Worked"];
            overrideId: string | null;
            inputCount: number;
            inputs?: components["schemas"]["__schema0"];
            /** @description For the next page of the figure's own inputs. */
            next: string | null;
            /** @description Every override on the way, at any depth. */
            overrides: {
                id: string;
                /** @enum {string} */
                status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                /** @description The keys that its cell had in earlier versions of a workbook. */
                readonly formerFigures?: string[];
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                places: number;
                /** @description The selected value; null for a removal. */
                value: number | null;
                /** @description For an approved override, what the formula gives now. */
                formulaValue: string;
                rationale: string;
                responsibleParty: string;
                replaces: string | null;
                /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                set?: {
                    id: string;
                    size: number;
                };
                /** @description The figures of those that were approved with it, and have lapsed since. */
                readonly lapsedFromSet?: string[];
                /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                needsAnotherLook: boolean;
                proposal: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    formulaValue: string;
                    effect: components["schemas"]["Effect"];
                };
                approval: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    formulaValue: string;
                    effect: components["schemas"]["Effect"];
                    reason: string | null;
                } | null;
                ending: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    reason: string;
                } | null;
                /** @description False if another override cuts it off. */
                inEffect: boolean;
            }[];
            /** @description The overrides of other reviews, behind the rates that are linked. */
            linkedOverrides?: {
                id: string;
                /** @enum {string} */
                status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                /** @description The keys that its cell had in earlier versions of a workbook. */
                readonly formerFigures?: string[];
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                places: number;
                /** @description The selected value; null for a removal. */
                value: number | null;
                /** @description For an approved override, what the formula gives now. */
                formulaValue: string;
                rationale: string;
                responsibleParty: string;
                replaces: string | null;
                /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                set?: {
                    id: string;
                    size: number;
                };
                /** @description The figures of those that were approved with it, and have lapsed since. */
                readonly lapsedFromSet?: string[];
                /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                needsAnotherLook: boolean;
                proposal: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    formulaValue: string;
                    effect: components["schemas"]["Effect"];
                };
                approval: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    formulaValue: string;
                    effect: components["schemas"]["Effect"];
                    reason: string | null;
                } | null;
                ending: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    reason: string;
                } | null;
                inEffect: boolean;
                /** @description The links on the way, nearest first. File, row and load are then the last source's. */
                readonly via: components["schemas"]["LinkHop"][];
            }[];
            /** @description The first 1,000 cells behind the figure that are taken as saved, if any are. */
            readonly savedOnTheWay?: {
                figure: string;
                reason: string;
            }[];
            /** @description Every table behind the figure, at any depth. */
            sources: {
                table: string;
                file: components["schemas"]["File"];
                sheet?: string;
                load: components["schemas"]["Load"];
                cells: number;
                /** @description The rows of the file that are used, such as `2-11, 14`. */
                rows: string;
                /** @description For a claim file, how many rows are used. `rows` has the first 1,000. */
                summedRows?: number;
                /** @description The links on the way, nearest first. File, row and load are then the last source's. */
                readonly via?: components["schemas"]["LinkHop"][];
            }[];
            /** @description For a rate that was taken from a bureau's evidence pack. */
            bureau?: {
                received: components["schemas"]["Received"];
                /** @description Of the bureau's own figure. Its positions are those of the bureau's ledger. */
                explanation: {
                    position: number;
                    /**
                     * @description A working is a step between figures; it cannot be overridden.
                     * @enum {string}
                     */
                    kind: "figure" | "working";
                    figure: string;
                    label: string;
                    /** @description What people call it. Absent in a workbook. */
                    figureName?: string;
                    /** @enum {string} */
                    unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                    /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                    numberFormat?: string;
                    /** @description Null only for a workbook's cell that holds no number. */
                    value: number | null;
                    /** @description Why, for a cell that keeps the value that Excel saved. */
                    takenAsSaved?: string;
                    shown: string;
                    /** @description The value that later steps use. */
                    carried: string;
                    formulaValue: string;
                    formula: string;
                    /** @description Of a condition, only the branch that was taken. */
                    formulaWithValues: string;
                    worked?: components["schemas"]["Worked"];
                    overrideId: string | null;
                    inputCount: number;
                    inputs?: components["schemas"]["__schema0"];
                    /** @description Every override on the way, at any depth. */
                    overrides: {
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                        /** @description False if another override cuts it off. */
                        inEffect: boolean;
                    }[];
                    /** @description The overrides of other reviews, behind the rates that are linked. */
                    linkedOverrides?: {
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                        inEffect: boolean;
                        /** @description The links on the way, nearest first. File, row and load are then the last source's. */
                        readonly via: components["schemas"]["LinkHop"][];
                    }[];
                    /** @description The first 1,000 cells behind the figure that are taken as saved, if any are. */
                    readonly savedOnTheWay?: {
                        figure: string;
                        reason: string;
                    }[];
                    /** @description Every table behind the figure, at any depth. */
                    sources: {
                        table: string;
                        file: components["schemas"]["File"];
                        sheet?: string;
                        load: components["schemas"]["Load"];
                        cells: number;
                        /** @description The rows of the file that are used, such as `2-11, 14`. */
                        rows: string;
                        /** @description For a claim file, how many rows are used. `rows` has the first 1,000. */
                        summedRows?: number;
                        /** @description The links on the way, nearest first. File, row and load are then the last source's. */
                        readonly via?: components["schemas"]["LinkHop"][];
                    }[];
                };
            };
        };
        /** @description A formula for people. Its wording may change. */
        Worked: {
            /** @description The branch that was taken, over the names of its inputs. */
            words: string;
            /** @description The same, over their values as shown. */
            numbers: string;
            /** @description Why that branch, what was solved and from what, and what is carried unrounded. */
            notes: string[];
            /** @description Each sum, average or fit of more than 4 members. */
            tables: {
                /** @description As `words` has it. */
                title: string;
                columns: string[];
                /** @description The first 100. */
                rows: {
                    label: string;
                    values: string[];
                }[];
                rowCount: number;
                /** @description Of all the rows. */
                result: string;
            }[];
        };
        __schema0: (components["schemas"]["ExplainedFigure"] | components["schemas"]["ExplainedCell"])[];
        ExplainedFigure: {
            /**
             * @description A working is a step between figures; it cannot be overridden.
             * @enum {string}
             */
            kind: "figure" | "working";
            figure: string;
            label: string;
            /** @description What people call it. Absent in a workbook. */
            figureName?: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            /** @description Null only for a workbook's cell that holds no number. */
            value: number | null;
            /** @description Why, for a cell that keeps the value that Excel saved. */
            takenAsSaved?: string;
            shown: string;
            /** @description The value that later steps use. */
            carried: string;
            formulaValue: string;
            formula: string;
            /** @description Of a condition, only the branch that was taken. */
            formulaWithValues: string;
            worked?: components["schemas"]["Worked"];
            overrideId: string | null;
            inputCount: number;
            inputs?: components["schemas"]["__schema0"];
        };
        ExplainedCell: {
            /** @enum {string} */
            kind: "cell";
            name: string;
            /** @description What people call it. Absent in a workbook. */
            cellName?: string;
            shown: string;
            /** @description `shown` for people, such as `4.5%` or `52,000`. */
            display?: string;
            table: string;
            column: string;
            /**
             * @description It stands for the column in every row, of which `row` is one.
             * @enum {boolean}
             */
            wholeColumn?: true;
            file: string;
            sheet?: string;
            /** @description In the file. For a sum, its first row, or the header if it has none. */
            row: number;
            /** @description For a rate of manual pages: its cell, such as `C7`. */
            address?: string;
            /** @description The rows of a claim file that the cell sums. */
            summed?: {
                count: number;
                /** @description The first 10. */
                rows: number[];
                /** @description For `tables/{table}/summed-rows/{index}`, which lists them all. */
                index: number;
            };
            /** @description The position of its load, which `sources` describes. */
            load: number;
            /** @description The links on the way, nearest first. File, row and load are then the last source's. */
            readonly via?: components["schemas"]["LinkHop"][];
            /** @description For a linked rate: the published numbers whose product it is. `file` is the extract. */
            factors?: {
                review: string;
                reference: string;
                /** @description As of which to read that review. */
                position: number;
                table?: string;
                /** @description For one rate: the figure that was published. */
                figure?: string;
                kind: string;
                shown: string;
            }[];
        };
        SelectionPreview: {
            headline: components["schemas"]["Movement"][];
            figuresChanged: number;
            ratesChanged: number;
            /** @description Published rates that move, largest change first. A record keeps ten. */
            rates: components["schemas"]["Movement"][];
            /** @description Whether any published rate depends on the figure. */
            reachesRates: boolean;
            note: string | null;
            /** @description Absent from the records of release 0.1. */
            findings?: components["schemas"]["FindingChanges"];
            position: number;
            readonly overrides: {
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                value: number | null;
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                places: number;
                formulaValue: string;
            }[];
            /** @description How each override that was not typed came about. */
            picked: {
                figure: string;
                from: {
                    figure: string;
                    /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                    figureName?: string;
                };
                without: {
                    figure: string;
                    /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                    figureName?: string;
                }[];
            }[];
            /** @description What can be selected among the wanted figures. */
            readonly offers: {
                /** @description What would be overridden. */
                figure: string;
                /** @description What `select` may name. */
                readonly options: string[];
                /** @description The option that the method takes. */
                standard: string | null;
                /** @description What `without` may name. */
                readonly links: string[];
            }[];
            /** @description The wanted figures by key. Averages are without the links that are left out. */
            shown: {
                [key: string]: string | null;
            };
        };
        Override: {
            id: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
            figure: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            /** @description The keys that its cell had in earlier versions of a workbook. */
            readonly formerFigures?: string[];
            label: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            places: number;
            /** @description The selected value; null for a removal. */
            value: number | null;
            /** @description For an approved override, what the formula gives now. */
            formulaValue: string;
            rationale: string;
            responsibleParty: string;
            replaces: string | null;
            /** @description The set that it is decided with. Each effect here is then that of the whole set. */
            set?: {
                id: string;
                size: number;
            };
            /** @description The figures of those that were approved with it, and have lapsed since. */
            readonly lapsedFromSet?: string[];
            /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
            needsAnotherLook: boolean;
            proposal: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                formulaValue: string;
                effect: components["schemas"]["Effect"];
            };
            approval: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                formulaValue: string;
                effect: components["schemas"]["Effect"];
                reason: string | null;
            } | null;
            ending: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                reason: string;
            } | null;
        };
        Scenario: {
            id: string;
            name: string;
            /** @enum {string} */
            status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
            revision: number;
            readonly overrides: components["schemas"]["ScenarioOverride"][];
            created: components["schemas"]["Stamp"];
            /** @description Of its latest revision. */
            saved: components["schemas"]["Stamp"];
            discarded: components["schemas"]["Stamp"] | null;
            /** @description What it was last proposed as, in the review's record. */
            set: components["schemas"]["OverrideSet"] | null;
        };
        ScenarioOverride: {
            figure: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            /** @description Null: back to the formula. */
            value: number | null;
            label: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            places: number;
            /** @description With the other overrides of the scenario in place. */
            formulaValue: string;
        };
        OverrideSet: {
            id: string;
            /** @enum {string} */
            status: "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed";
            rationale: string;
            responsibleParty: string;
            members: {
                id: string;
                figure: string;
                /** @enum {string} */
                status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
            }[];
            proposal: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                effect: components["schemas"]["Effect"];
            };
            approval: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                effect: components["schemas"]["Effect"];
                reason: string | null;
            } | null;
            /** @description Its rejection, withdrawal or lapse; after approval, the first end of a member. */
            ending: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                reason: string;
            } | null;
        };
        Comment: {
            id: string;
            text: string;
            figure: string | null;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            override: string | null;
            /** @description The position of the load. */
            load: number | null;
            replyTo: string | null;
            /** @description The id of its thread's first comment, which may be its own. */
            thread: string;
            made: components["schemas"]["Stamp"];
            /**
             * @description Its thread's.
             * @enum {string}
             */
            status: "open" | "resolved";
            resolution: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                reason: string | null;
            } | null;
        };
        Rate: {
            program: string;
            state: string;
            coverage?: string;
            territory?: string;
            class?: string;
            top?: string;
            side?: string;
            /** @description What people call the code. */
            programTitle?: string;
            /** @description What people call the code. */
            coverageName?: string;
            /** @description What people call the code. */
            territoryName?: string;
            /** @description What people call the code. */
            className?: string;
            /** @description What people call the code. */
            topName?: string;
            /** @description What people call the code. */
            sideName?: string;
            /** @description What it is charged on, where that is known. */
            exposureBase?: string;
            /** @description The limit that it buys, where that is known. */
            limit?: string;
            value: number;
            shown: string;
            /** @description Of the filing. */
            reference: string;
            /** @description Of the circular that announced the filing. */
            circularNumber?: string;
            /** @description With `company`: the day from which the company uses it. */
            effectiveDate: string;
            /** @description The day on which the next filing takes over. */
            until: string | null;
            /** @description In a history: the position at which it was taken back. `until` is then `effectiveDate`. */
            rescindedAt: number | null;
            /** @description The position of the implementation, baseline or correction. */
            recordedAt: number;
            review: string | null;
            /** @description Null for a baseline. */
            version: number | null;
            figure: string | null;
            /** @description The position at which the review shows this value. */
            explainedAt: number;
            /** @description The address of its explanation or, for a baseline, of its table. */
            explanation: string | null;
            /** @description This and the next three come only with `company`. */
            company?: string;
            /**
             * @description Why the company uses it.
             * @enum {string}
             */
            status?: "automatic" | "adopted" | "own";
            /** @description Null for the company's own filing. */
            advisoryDate?: string | null;
            /** @description The id of the decision to adopt it. */
            decision?: string | null;
        };
        JudgmentRated: {
            program: string;
            state: string;
            coverage?: string;
            territory?: string;
            class?: string;
            top?: string;
            side?: string;
            /** @description What people call the code. */
            programTitle?: string;
            /** @description What people call the code. */
            coverageName?: string;
            /** @description What people call the code. */
            territoryName?: string;
            /** @description What people call the code. */
            className?: string;
            /** @description What people call the code. */
            topName?: string;
            /** @description What people call the code. */
            sideName?: string;
            /** @description What it is charged on, where that is known. */
            exposureBase?: string;
            /** @description The limit that it buys, where that is known. */
            limit?: string;
            shown: string;
            /** @description Of the filing. */
            reference: string;
            /** @description Of the circular that announced the filing. */
            circularNumber?: string;
            /** @description With `company`: the day from which the company uses it. */
            effectiveDate: string;
            /** @description The day on which the next filing takes over. */
            until: string | null;
            /** @description In a history: the position at which it was taken back. `until` is then `effectiveDate`. */
            rescindedAt: number | null;
            /** @description The position of the implementation, baseline or correction. */
            recordedAt: number;
            review: string | null;
            /** @description Null for a baseline. */
            version: number | null;
            /** @description The position at which the review shows this value. */
            explainedAt: number;
            /** @description This and the next three come only with `company`. */
            company?: string;
            /**
             * @description Why the company uses it.
             * @enum {string}
             */
            status?: "automatic" | "adopted" | "own";
            /** @description Null for the company's own filing. */
            advisoryDate?: string | null;
            /** @description The id of the decision to adopt it. */
            decision?: string | null;
        };
        CompanyRate: {
            program: string;
            state: string;
            coverage?: string;
            territory?: string;
            class?: string;
            top?: string;
            /** @description Of the filing. */
            reference: string;
            /** @description Of the circular that announced the filing. */
            circularNumber?: string;
            /** @description This and the next three come only with `company`. */
            company?: string;
            /** @description Loss cost × multiplier × PMF, unrounded. Null if a factor is not in force. */
            value: number | null;
            /** @description The factors that are not in force. */
            lacks: string[];
            lossCost: components["schemas"]["Rate"];
            multiplier: components["schemas"]["Rate"] | null;
            /** @description Null outside a package policy. */
            pmf: components["schemas"]["Rate"] | null;
            /** @description Added once per policy. It is of the multiplier's filing. */
            expenseConstant: number | null;
            /** @description With `company`: the latest advisory loss cost on the day, adopted or not. */
            advisoryLossCost?: components["schemas"]["Rate"] | null;
            /** @description With `company`: `value` over `advisoryLossCost`. Null without either. */
            statisticalMultiplier?: number | null;
        };
        LookedUp: {
            /**
             * @description `incomplete` if it `lacks` a factor.
             * @enum {string}
             */
            outcome: "rated" | "incomplete";
            /** @description Loss cost × multiplier × PMF, unrounded. Null if incomplete. */
            value: number | null;
            lacks?: string[];
            lossCost: number;
            /** @description Of the loss cost's filing. */
            reference: string;
            multiplier: number | null;
            multiplierReference?: string;
            pmf: number | null;
            pmfReference?: string;
            expenseConstant: number | null;
            /** @description With `company`. */
            advisoryLossCost?: number | null;
            /** @description With `company`. */
            statisticalMultiplier?: number | null;
        } | {
            /** @enum {string} */
            outcome: "judgment-rated";
            shown: string;
            reference: string;
        } | {
            /** @enum {string} */
            outcome: "not-found";
        } | {
            /** @enum {string} */
            outcome: "refused";
            /** @description As a single look-up would have; 422 if several rates fit. */
            status: number;
            detail: string;
        };
        RateBook: {
            state: string;
            stateName: string;
            program: string;
            /** @description What people call the line. */
            title: string;
            /** @enum {string} */
            kind: "loss-cost" | "wind-credit" | "pmf";
            /** @description Only for a company's own rates. */
            company: string | null;
            /** @description The earliest day on which any of them applies. */
            from: string;
        };
        Choice: {
            code: string;
            name?: string;
        };
        LevelChange: {
            program: string;
            reference: string;
            /** @description As implemented, or else as proposed. */
            effectiveDate: string | null;
            coverage: string;
            coverageName?: string;
            indicated: number | null;
            filed: number | null;
            implemented: number | null;
            /** @enum {string} */
            status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded" | "prior-revision";
            /** @description The review that holds it, or that lists it among its prior revisions. */
            review: string;
        };
        Link: {
            id: string;
            table: string;
            /** @description The source. Null for the rates in force. */
            review: string | null;
            /** @description At which the source was read. */
            position: number;
            /** @description Whether the source now gives other rows. Null for a regulator. */
            stale: boolean | null;
            /** @description The position since which it has given those. */
            staleSince?: number;
            /** @description Whether the source is itself behind a source of its own. */
            sourceStale?: boolean;
            /** @description Why the source gives nothing now. */
            problem?: string;
            source: components["schemas"]["LinkSource"];
            where?: {
                [key: string]: string[];
            };
            rows: number;
            extractDigest: string;
            reason: string;
            /** @description All who loaded the linked data. */
            readonly loaders: components["schemas"]["Actor"][];
            linked: components["schemas"]["Stamp"];
            changed: components["schemas"]["Stamp"];
        };
        LinkSource: {
            /** @enum {string} */
            kind: "table";
            review: string;
            table: string;
        } | {
            /** @enum {string} */
            kind: "published";
            review: string;
        } | {
            /** @enum {string} */
            kind: "rates";
            query: {
                [key: string]: string;
            };
        };
        RefreshEffect: {
            position: number;
            links: {
                id: string;
                table: string;
                tableName?: string;
                rowsAdded: number;
                rowsRemoved: number;
                rowsChanged: number;
                cellsChanged: number;
                /** @description The first 50 of them. */
                cells: {
                    table: string;
                    /** @description For people. It may change. */
                    tableName?: string;
                    row: string;
                    /** @description For people. It may change. */
                    rowName?: string;
                    column: string;
                    /** @description For people. It may change. */
                    columnName?: string;
                    before: string | number | (null);
                    after: string | number | (null);
                }[];
            }[];
            headline: components["schemas"]["Movement"][];
            /** @description What an incomplete review still needs. */
            readonly lacks: string[];
            /** @description The figures whose overrides lapse. */
            lapsing: string[];
            /** @description What people call the figures that are listed by key. Absent if none is listed. */
            figureNames?: {
                [key: string]: string;
            };
            /** @description The overridden figures whose formulas give another value. */
            needingAnotherLook: string[];
        };
        LinkingReview: {
            review: string;
            reference: string;
            state: string;
            frozen: boolean;
            /** @description Those of its links that lead to the source. */
            links: string[];
            /** @description The other dependents that it takes from. */
            after: string[];
        };
        Memorandum: {
            position: number;
            cover: {
                /** @description The insurer or bureau that files. */
                filer?: string;
                /** @description Of insurance, such as Commercial general liability. */
                line?: string;
                /** @description Which policies the revision applies to. */
                ruleOfApplication?: string;
            };
            /** @description Those that have text, in the order of the report. */
            sections: components["schemas"]["Passage"][];
            /** @description Every text of every section, oldest first. */
            history: components["schemas"]["Passage"][];
            /** @description The latest, which may have lapsed. */
            signOff: components["schemas"]["SignOff"] | null;
        };
        Passage: {
            /** @enum {string} */
            section: "summary" | "purpose" | "method" | "selections" | "changes" | "other" | "data";
            /** @description Plain text. Null if this took the text away. */
            text: string | null;
            reason: string | null;
            written: components["schemas"]["Stamp"];
        };
        SignOff: {
            credentials: string;
            /** @description Of the signer's qualifications. */
            acknowledgment: string;
            statement: string | null;
            /** @description The position of the indication that was signed. */
            indication: number;
            figuresDigest: string;
            signed: components["schemas"]["Stamp"];
            /** @description The first indication since then with other figures. */
            lapsed: components["schemas"]["Stamp"] | null;
        };
        Filing: {
            position: number;
            /** @enum {string} */
            status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
            /** @description The latest submitted version; 0 before the first. */
            version: number;
            /** @description While it is implemented. */
            effectiveDate: string | null;
            versions: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                version: number;
                trackingNumber: string | null;
                /** @description Those open at its submission. Release 0.1 recorded none. */
                findings?: components["schemas"]["IdentifiedFinding"][];
                /** @description The PDF as it was submitted, if it was kept. `files/{digest}` downloads it. */
                report?: {
                    name: string;
                    /** @description By the name's ending. The ledger never opens an attachment. */
                    mediaType: string;
                    /** @description In bytes. */
                    size: number;
                    /** @description SHA-256. */
                    digest: string;
                    /** @description The position that it shows. */
                    asOf: number;
                };
            }[];
            steps: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                type: string;
                summary: string;
                /** @description The day on which it happened, if stated. */
                businessDate: string | null;
                /** @description A kept report is the first. */
                readonly attachments: {
                    name: string;
                    /** @description By the name's ending. The ledger never opens an attachment. */
                    mediaType: string;
                    /** @description In bytes. */
                    size: number;
                    /** @description SHA-256. */
                    digest: string;
                }[];
            }[];
            objections: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                /** @description Its place among the filing's objections, from 1. */
                objection: number;
                version: number;
                note: string | null;
                businessDate: string | null;
                dueDate: string | null;
                items: {
                    number: number;
                    text: string;
                    /** @description The latest. */
                    answer: {
                        position: number;
                        recordedAt: string;
                        actor: components["schemas"]["Actor"];
                        text: string;
                    } | null;
                }[];
                /** @description The numbers of the items without an answer. */
                unanswered: number[];
                /** @description It awaits an answer, and the filing is undecided. */
                open: boolean;
            }[];
            nextSteps: ("submission" | "receipt" | "objection" | "response" | "amendment" | "approval" | "disapproval" | "withdrawal" | "implementation" | "correction" | "rescission" | "closure")[];
            /** @description Those of the latest submission. */
            readonly warnings: components["schemas"]["Warning"][];
        };
        OpenObjection: {
            position: number;
            recordedAt: string;
            actor: components["schemas"]["Actor"];
            /** @description Its place among the filing's objections, from 1. */
            objection: number;
            version: number;
            note: string | null;
            businessDate: string | null;
            dueDate: string | null;
            items: {
                number: number;
                text: string;
                /** @description The latest. */
                answer: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    text: string;
                } | null;
            }[];
            /** @description The numbers of the items without an answer. */
            unanswered: number[];
            /** @description It awaits an answer, and the filing is undecided. */
            open: boolean;
            review: string;
            reference: string;
            state: string;
        };
        Exception: {
            position: number;
            recordedAt: string;
            /** @enum {string} */
            kind: "baseline-by-loader" | "correction-by-one-person" | "approval-by-submitter" | "open-findings" | "repeated-reference" | "repeated-name" | "token-for-another" | "own-roles" | "backdated-election" | "backdated-adoption" | "admin-recovered" | "strict-ended" | "clock-step" | "restore-accepted" | "events-disowned" | "unsigned-events" | "key-self-added" | "webhook-added";
            actor: components["schemas"]["Actor"];
            review: string | null;
            /** @description Of the event at that position. */
            type: string;
            message: string;
        };
        Policy: {
            position: number;
            strict: boolean;
            /** @description Who last set it, and why. Null if nobody has. */
            set: {
                position: number;
                recordedAt: string;
                actor: components["schemas"]["Actor"];
                reason: string;
            } | null;
        };
        Company: {
            code: string;
            name: string;
            naic: string | null;
            added: components["schemas"]["Stamp"];
            /** @description All that it has made, in the order of their recording. */
            elections: {
                program: string;
                state: string;
                /** @enum {string} */
                mode: "automatic" | "by-filing";
                effectiveDate: string;
                made: components["schemas"]["Stamp"];
            }[];
        };
        Standing: {
            company: string;
            companyName: string;
            program: string;
            state: string;
            /** @description Null for a regulator with whom it was not filed. */
            review: string | null;
            reference: string;
            circularNumber: string | null;
            isBaseline: boolean;
            /** @enum {string} */
            status: "automatic" | "undecided" | "adopted" | "declined";
            advisoryDate: string;
            /** @description From when it applies to the company. */
            effectiveDate: string | null;
            /**
             * @description The election on the advisory date.
             * @enum {string}
             */
            mode: "automatic" | "by-filing";
            /** @description The approved decision that holds. */
            decision: components["schemas"]["Adoption"] | null;
            /** @description The proposal that waits for a second person. */
            pending: components["schemas"]["Adoption"] | null;
            /** @description If undecided: until the advisory date. */
            daysLeft: number | null;
            /** @enum {string|null} */
            due: "overdue" | "soon" | null;
            /** @description The company's, for the program and state. */
            behind: number | null;
            /** @description What happened to the revision after the decision. */
            notice: string | null;
        };
        Adoption: {
            id: string;
            company: string;
            /** @enum {string} */
            status: "pending" | "approved" | "rejected" | "withdrawn";
            programs: string[];
            state: string;
            reference: string;
            /** @description As it was at the proposal. */
            advisoryDate: string;
            /** @enum {string} */
            decision: "adopt" | "decline";
            effectiveDate: string | null;
            reason: string;
            /** @description The review that measured its effect, and the position that was cited. */
            impact: {
                review: string;
                position: number;
            } | null;
            proposed: components["schemas"]["Stamp"];
            /** @description Its approval, rejection or withdrawal. */
            settled: components["schemas"]["Stamp"] | null;
            /** @description The reason for that. */
            note: string | null;
        };
        Comparison: {
            position: number;
            from: {
                review: string;
                reference: string;
                position: number;
            };
            to: {
                review: string;
                reference: string;
                position: number;
            };
            /** @description Empty if neither side has any figure. */
            figure: string;
            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
            figureName?: string;
            label: string;
            /** @enum {string} */
            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
            numberFormat?: string;
            before: string | null;
            after: string | null;
            difference: number;
            differenceShown: string;
            order: string;
            steps: components["schemas"]["Step"][];
            counts: {
                cells: number;
                overrides: number;
                figures: number;
            };
            cells: {
                table: string;
                /** @description For people. It may change. */
                tableName?: string;
                row: string;
                /** @description For people. It may change. */
                rowName?: string;
                column: string;
                /** @description For people. It may change. */
                columnName?: string;
                before: string | number | (null);
                after: string | number | (null);
            }[];
            overrides: {
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                before: number | null;
                after: number | null;
            }[];
            figures: components["schemas"]["Movement"][];
        };
        Step: {
            position: number;
            recordedAt: string;
            actor: components["schemas"]["Actor"];
            /** @description What changed. */
            change: string;
            /** @description For an override: the same with its name and unit. */
            changeName?: string;
            reason: string;
            /** @description For an override; `actor` is then its approver. */
            proposer: components["schemas"]["Actor"] | null;
            before: string | null;
            after: string | null;
            /** @description after − before. */
            effect: number;
            /** @description The same as decimal text. These add up exactly. */
            effectShown: string;
            /** @description For a link's refresh: who changed the source, and why. Not for regulators. */
            inSource?: components["schemas"]["SourceChange"][];
        };
        SourceChange: {
            position: number;
            recordedAt: string;
            actor: components["schemas"]["Actor"];
            review: string;
            reference: string;
            change: string;
            reason: string;
        };
        Selections: {
            position: number;
            headline: {
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                shown: string;
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                /** @description Null if it would not compute. */
                withoutOverrides: string | null;
            }[];
            items: {
                id: string;
                /** @enum {string} */
                status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                /** @description The keys that its cell had in earlier versions of a workbook. */
                readonly formerFigures?: string[];
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                places: number;
                /** @description The selected value; null for a removal. */
                value: number | null;
                /** @description For an approved override, what the formula gives now. */
                formulaValue: string;
                rationale: string;
                responsibleParty: string;
                replaces: string | null;
                /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                set?: {
                    id: string;
                    size: number;
                };
                /** @description The figures of those that were approved with it, and have lapsed since. */
                readonly lapsedFromSet?: string[];
                /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                needsAnotherLook: boolean;
                proposal: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    formulaValue: string;
                    effect: components["schemas"]["Effect"];
                };
                approval: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    formulaValue: string;
                    effect: components["schemas"]["Effect"];
                    reason: string | null;
                } | null;
                ending: {
                    position: number;
                    recordedAt: string;
                    actor: components["schemas"]["Actor"];
                    reason: string;
                } | null;
                /** @description The main headline without this one alone. */
                headlineWithout: string | null;
            }[];
            /** @enum {string|null} */
            next: null;
        };
        Dependent: {
            review: string;
            reference: string;
            state: string;
            program: string;
            /** @enum {string} */
            status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
            /** @description Whether a rate that stands on the subject applies on the day. */
            inForce: boolean;
            /** @description Those that use such a rate on the day. */
            companies: string[];
            /** @description The earliest of its versions. */
            since: number;
            sinceTime: string;
            /** @description Only those that stand on the subject. */
            versions: components["schemas"]["DependentVersion"][];
        };
        DependentVersion: {
            /** @enum {string} */
            kind: "current" | "filed" | "received" | "baseline";
            version: number | null;
            /** @description The position at which the review stood so. */
            position: number;
            /** @description The position from which it stood on the subject without a break. */
            since: number;
            sinceTime: string;
            through: {
                /** @enum {string} */
                kind: "own" | "link" | "next-review";
                /** @description The table that holds it here. Null for a figure. */
                table: string | null;
                /** @description The review that it was taken from. */
                review: string;
                /** @description The position at which that review was read. */
                position: number;
            }[];
            /** @description How many stand on the subject. */
            figures: {
                does: number;
                may: number;
            };
            headline: {
                figure: string;
                /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                figureName?: string;
                label: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                shown: string;
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
                /**
                 * @description `does`: formulas lead back to it. `may`: a method looked at it to choose its formulas.
                 * @enum {string|null}
                 */
                certainty: "does" | "may" | null;
            }[];
            /** @description Who uses, used or will use its rates that stand on it. */
            rates: {
                /** @description Null for the rates that name no company. */
                company: string | null;
                from: string;
                /** @description The day on which other rates take over. */
                until: string | null;
                rates: number;
                /**
                 * @description `does`: formulas lead back to it. `may`: a method looked at it to choose its formulas.
                 * @enum {string}
                 */
                certainty: "does" | "may";
                inForce: boolean;
            }[];
            /** @description Only for a corrected file. */
            correction?: {
                headline: components["schemas"]["Movement"][];
                /** @description Why it would not compute. The headline is then empty. */
                problem: string | null;
                /** @description Tables that `next-review` rewrote, here or on the way. They stay uncorrected. */
                leftOut: string[];
            };
        };
        Dependents: {
            position: number;
            /** @description The day for which `inForce` holds. */
            on: string;
            /** @description The review that was asked about. */
            own: components["schemas"]["Dependent"] | null;
            /** @description The other reviews. */
            items: components["schemas"]["Dependent"][];
            /** @description From reading a corrected file. */
            warnings?: string[];
        };
        Event: {
            position: number;
            /** @description When it was recorded. As `asOf`, it includes this event. */
            recordedAt: string;
            type: string;
            actor: components["schemas"]["Actor"];
            review: string | null;
            /** @description If the caller may see that review. */
            reviewReference?: string;
            summary: string;
            /** @description If it speaks of figures: the same with their names. */
            namedSummary?: string;
            payload: unknown;
            /** @description The event exactly as stored, in base64. */
            bytes: string;
        };
        Mark: {
            /** @description Of the command's last event. */
            position: number;
            recordedAt: string;
            /** @enum {string} */
            kind: "load" | "selection" | "version" | "recomputed";
            /** @description Only for a version. */
            version?: number;
            summary: string;
            /** @description From here on. Empty while there are no figures. */
            headline: components["schemas"]["Headline"][];
        };
        Attestation: {
            /** @enum {string} */
            kind: "witness" | "timestamp";
            /** @description The name of the witness, or of the authority's root certificate. */
            by: string;
            /** @description The witness's verifier key, or the SHA-256 of that certificate. */
            key: string;
            /** @description It vouches for the positions up to this one. */
            size: number;
            /** @description By the outsider's clock. */
            time: string;
            /** @description Of the event that holds it. */
            position: number;
        };
        UnsealedEvent: {
            position: number;
            stream: string;
            /** @description Its leaf hash, in hexadecimal. */
            hash: string;
            /** @description Its bytes, as text. Nothing in it can be believed. */
            text: string;
        };
        Webhook: {
            id: string;
            url: string;
            added: components["schemas"]["Stamp"];
            /** @description Null with `asOf`: deliveries have no history. */
            delivery: {
                /** @enum {string} */
                state: "up-to-date" | "sending" | "failing" | "stopped";
                /** @description How many events it is still to be told of. */
                waiting: number;
                /** @description In a row. */
                failures: number;
                nextAttemptAt: string | null;
                lastDeliveredAt: string | null;
                lastFailure: {
                    at: string;
                    reason: string;
                } | null;
            } | null;
        };
        WebhookReceipt: {
            /** @description Of the last event recorded. */
            position: number;
            id: string;
            url: string;
            /** @description Shown once: null for a repeated request or a removal. */
            secret: string | null;
        };
        /** @description A part is null unless the caller has its role. */
        Work: {
            /** @description Send it as `If-Match` with a decision. */
            position: number;
            approver: {
                waiting: {
                    total: number;
                    items: components["schemas"]["Waiting"][];
                };
                /** @description Filings that their regulator has approved. */
                toImplement: {
                    total: number;
                    items: {
                        review: string;
                        reference: string;
                        state: string;
                        title: string;
                    }[];
                };
            } | null;
            actuary: {
                reviews: {
                    total: number;
                    items: {
                        review: string;
                        reference: string;
                        state: string;
                        title: string;
                        /** @enum {string} */
                        status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
                        headline: components["schemas"]["Headline"][];
                        /** @description Overrides that await approval. */
                        pending: number;
                        openFindings: number;
                        /** @description The first few that are open. */
                        findings: string[];
                        changed: components["schemas"]["Stamp"];
                    }[];
                };
                rejected: {
                    total: number;
                    items: {
                        /** @description Null for an adoption. */
                        review: string | null;
                        reference: string;
                        state: string;
                        figure: string | null;
                        title: string;
                        /** @description For the rejection. */
                        reason: string;
                        rejected: components["schemas"]["Stamp"];
                    }[];
                };
                objections: {
                    total: number;
                    items: components["schemas"]["OpenObjection"][];
                };
                comments: {
                    total: number;
                    items: {
                        review: string;
                        reference: string;
                        state: string;
                        thread: string;
                        /** @description The thread's last comment. */
                        text: string;
                        made: components["schemas"]["Stamp"];
                    }[];
                };
            } | null;
            compliance: {
                /** @description This instance's latest of each kind, whatever `asOf` is. */
                checks: {
                    /** @enum {string} */
                    kind: "verification" | "background";
                    finishedAt: string;
                    /** @description It covered the log at least this far. */
                    position: number;
                    /** @description For a verification. */
                    depth: string | null;
                    /** @description Null if it passed. */
                    fault: string | null;
                }[];
                /** @description Each outsider's furthest. */
                attestations: components["schemas"]["Attestation"][];
                exceptions: {
                    total: number;
                    items: components["schemas"]["Exception"][];
                };
            } | null;
            regulator: {
                filings: {
                    total: number;
                    items: {
                        review: string;
                        reference: string;
                        state: string;
                        title: string;
                        /** @enum {string} */
                        status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
                        version: number;
                        submitted: components["schemas"]["Stamp"];
                        /** @description Of that version. */
                        headline: components["schemas"]["Headline"][];
                        /** @description Against the version before. Null for a first version. */
                        sinceLast: {
                            /** @description Those figures that moved. */
                            headline: components["schemas"]["Movement"][];
                            /** @description Its version, if that differs. */
                            method: {
                                before: number;
                                after: number;
                            } | null;
                            /** @description Those whose data differs. */
                            tables: string[];
                            /** @description What differs, in words. */
                            overrides: string[];
                        } | null;
                    }[];
                };
            } | null;
        };
        Waiting: {
            /** @description Null for an adoption. */
            review: string | null;
            reference: string;
            state: string;
            /** @description The proposal's. A correction or a receipt has its review's. */
            id: string;
            /** @enum {string} */
            kind: "override" | "set" | "adoption" | "correction" | "receipt";
            /** @description For an adoption. */
            company: string | null;
            title: string;
            reason: string;
            proposed: components["schemas"]["Stamp"];
            selections: {
                figure: string;
                value: number | null;
                text: string;
                /** @description What the formula gives, for people. */
                formula: string | null;
            }[];
            /** @description For selections: what approving them alone would do. */
            effect: components["schemas"]["Effect"] | null;
            /** @description The effect is not the one that its proposer saw. */
            moved: boolean;
            /** @description For the other kinds: the effect, in words. */
            consequences: string[];
            effectiveDate: string | null;
            /** @description Why it cannot be approved as it stands. */
            obstacle: string | null;
        };
        Found: {
            position: number;
            reviews: {
                id: string;
                reference: string;
                title: string;
                state: string;
                /** @enum {string} */
                status: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
            }[];
            figures: {
                review: string;
                reference: string;
                figure: string;
                figureName: string;
                shown: string;
                /** @enum {string} */
                unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                numberFormat?: string;
            }[];
            classes: {
                code: string;
                name?: string;
                state: string;
                program: string;
                title: string;
                company: string | null;
            }[];
            people: {
                id: string;
                name: string;
            }[];
            /** @description How many reviews were not looked through for figures. */
            unsearched: number;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    UsersController_me: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user of this token */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Users and tokens */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            id: string;
                            name: string;
                            email?: string;
                            readonly roles: ("actuary" | "approver" | "compliance" | "regulator" | "reader" | "admin")[];
                            readonly states: string[];
                            tokens: {
                                id: string;
                                issuedAt: string;
                                expiresAt: string | null;
                                revoked: boolean;
                            }[];
                        }[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_create: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    roles: ("actuary" | "approver" | "compliance" | "regulator" | "reader" | "admin")[];
                    /**
                     * @description The states whose filings a regulator sees.
                     * @default []
                     */
                    states?: string[];
                    /**
                     * Format: date-time
                     * @description When the token stops working.
                     * @default null
                     */
                    expiresAt?: string | null;
                    /** Format: email */
                    email?: string;
                };
            };
        };
        responses: {
            /** @description Add a user, with a first token */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        tokenId: string;
                        /** @description Shown once: null in the answer to a retry. */
                        token: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_changeRoles: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                user: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    roles: ("actuary" | "approver" | "compliance" | "regulator" | "reader" | "admin")[];
                    /**
                     * @description The states whose filings a regulator sees.
                     * @default []
                     */
                    states?: string[];
                };
            };
        };
        responses: {
            /** @description Replace the roles of a user */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_linkIdentity: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                user: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Their `sub` at the OIDC provider, or the claim set in its place. */
                    subject: string;
                };
            };
        };
        responses: {
            /** @description Link an OIDC subject to a user */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_allowToken: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                user: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description As the second person, allow one more token or identity for a user */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_issueToken: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                user: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date-time
                     * @description When the token stops working.
                     * @default null
                     */
                    expiresAt?: string | null;
                };
            };
        };
        responses: {
            /** @description Issue another token */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        tokenId: string;
                        /** @description Shown once: null in the answer to a retry. */
                        token: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    UsersController_revokeToken: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                user: string;
                token: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @default null */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Revoke a token */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProgramsController_list: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every program, as it describes itself */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["Program"][];
                        /** @enum {string|null} */
                        next: null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProgramsController_get: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                program: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One program */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Program"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReviewsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                program?: string;
                state?: string;
                /** @description A filing's reference, or a circular's number. */
                reference?: string;
                company?: string;
                status?: "draft" | "submitted" | "objected" | "amending" | "approved" | "disapproved" | "withdrawn" | "implemented" | "informational" | "received" | "rescinded";
                /** @description Words of the reference, circular, title, program, state or company. */
                search?: string;
                /** @description By when they were opened. */
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reviews */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["ReviewSummary"][];
                        next: string | null;
                        /** @description How many fit, on any page. */
                        total: number;
                        choices: components["schemas"]["ReviewChoices"];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReviewsController_open: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    program: string;
                    state: string;
                    reference: string;
                    title: string;
                    /**
                     * Format: date
                     * @default null
                     */
                    effectiveDate?: string | null;
                    /** @description Of the circular that announces the filing. */
                    circularNumber?: string;
                    /**
                     * Format: date
                     * @description The day on which the circular was issued.
                     */
                    circularDate?: string;
                    /** @description Of the manual, such as 7-20. */
                    edition?: string;
                    /** @description A company's code, for an insurer's own review. */
                    company?: string;
                    /** @description The insurer or bureau that files. */
                    filer?: string;
                    /** @description Of insurance, such as Commercial general liability. */
                    line?: string;
                    /** @description Which policies the revision applies to. */
                    ruleOfApplication?: string;
                    reading?: {
                        [key: string]: {
                            /**
                             * @description Where a file leaves it in doubt.
                             * @enum {string}
                             */
                            decimalMark?: "point" | "comma";
                            /** @enum {string} */
                            dateOrder?: "month-first" | "day-first";
                            /**
                             * @description What a triangle's amounts are.
                             * @enum {string}
                             */
                            amounts?: "incremental" | "cumulative";
                            /**
                             * @description The rows are single claims: sum them into origins of this length.
                             * @enum {string}
                             */
                            grain?: "year" | "half" | "quarter" | "month";
                            /**
                             * Format: date
                             * @description Cells valued after this day are left out.
                             */
                            through?: string;
                            /**
                             * @description For a last valuation that is off the cycle.
                             * @enum {string}
                             */
                            partYear?: "omit" | "interpolate";
                            /**
                             * @description The unit of bare ages.
                             * @enum {string}
                             */
                            ageUnit?: "months" | "quarters" | "halves" | "years";
                            /**
                             * @description The length of an origin.
                             * @enum {string}
                             */
                            originUnit?: "months" | "quarters" | "halves" | "years";
                            /** @description The column of origins. */
                            origin?: string;
                            /** @description The column of ages or valuations. */
                            age?: string;
                            /** @description For a triangle file with several columns of amounts. */
                            valueColumn?: string;
                            /** @description The column that tells triangles apart. */
                            segment?: string;
                            /** @description The sheet to read. */
                            sheet?: string;
                            /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. */
                            ignore?: string[];
                            /** @description An empty key cell repeats the one above. */
                            fillDown?: boolean;
                            /** @description What to multiply a column by, by its heading. */
                            scale?: {
                                [key: string]: number;
                            };
                            /**
                             * @description How changes are written.
                             * @enum {string}
                             */
                            changes?: "fractions" | "percents" | "factors";
                            /** @description The program of manual pages. */
                            pageProgram?: string;
                            /** @description The coverage of manual pages that name none. */
                            pageCoverage?: string;
                            /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                            pageTerritory?: string;
                            /**
                             * @description What the bare headings of manual pages are.
                             * @enum {string}
                             */
                            pageColumns?: "coverage" | "territory" | "both";
                        };
                    };
                    /** @description For a workbook: cells such as `Summary!B4`, the main one first. */
                    headline?: string | string[];
                    /** @description For a workbook: the ranges that hold rates, with their headings. */
                    rates?: string | string[];
                };
            };
        };
        responses: {
            /** @description Open a review */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReviewsController_get: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A review: its headline, or what it lacks */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReviewsController_upgrade: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Move to the latest method */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_loads: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every load of the review */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            source: string;
                            reason: string;
                            informationDate: string | null;
                            limitations: string | null;
                            readonly warnings: components["schemas"]["Warning"][];
                            /** @description The files and sheets that are no table. */
                            readonly leftOut: components["schemas"]["LeftOut"][];
                            changes?: components["schemas"]["VersionChanges"];
                            tables: {
                                name: string;
                                digest: string;
                                rows: number;
                                file: components["schemas"]["File"];
                                reading?: components["schemas"]["Reading"];
                            }[];
                        }[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_load: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description Where the data comes from. */
                    source: string;
                    reason: string;
                    /** @description For the numbers typed over a workbook's formulas. Default: the reason. */
                    rationale?: string;
                    /**
                     * Format: date
                     * @description The day up to which the data reflects what was known.
                     * @default null
                     */
                    informationDate?: string | null;
                    /** @default null */
                    limitations?: string | null;
                    /**
                     * @description Where a file leaves it in doubt.
                     * @enum {string}
                     */
                    decimalMark?: "point" | "comma";
                    /** @enum {string} */
                    dateOrder?: "month-first" | "day-first";
                    /**
                     * @description What a triangle's amounts are.
                     * @enum {string}
                     */
                    amounts?: "incremental" | "cumulative";
                    /**
                     * @description The rows are single claims: sum them into origins of this length.
                     * @enum {string}
                     */
                    grain?: "year" | "half" | "quarter" | "month";
                    /**
                     * Format: date
                     * @description Cells valued after this day are left out.
                     */
                    through?: string;
                    /**
                     * @description For a last valuation that is off the cycle.
                     * @enum {string}
                     */
                    partYear?: "omit" | "interpolate";
                    /**
                     * @description The unit of bare ages.
                     * @enum {string}
                     */
                    ageUnit?: "months" | "quarters" | "halves" | "years";
                    /**
                     * @description The length of an origin.
                     * @enum {string}
                     */
                    originUnit?: "months" | "quarters" | "halves" | "years";
                    /** @description The column of origins. */
                    origin?: string;
                    /** @description The column of ages or valuations. */
                    age?: string;
                    /** @description For a triangle file with several columns of amounts. */
                    valueColumn?: string;
                    /** @description The column that tells triangles apart. */
                    segment?: string;
                    /** @description The sheet to read. */
                    sheet?: string;
                    /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. May be repeated. */
                    ignore?: string[];
                    /** @description An empty key cell repeats the one above. */
                    fillDown?: boolean;
                    /** @description As COLUMN=1000, which may be repeated, or as JSON. */
                    scale?: {
                        [key: string]: number;
                    };
                    /**
                     * @description How changes are written.
                     * @enum {string}
                     */
                    changes?: "fractions" | "percents" | "factors";
                    /** @description The program of manual pages. */
                    pageProgram?: string;
                    /** @description The coverage of manual pages that name none. */
                    pageCoverage?: string;
                    /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                    pageTerritory?: string;
                    /**
                     * @description What the bare headings of manual pages are.
                     * @enum {string}
                     */
                    pageColumns?: "coverage" | "territory" | "both";
                    /** @description JSON: declarations by table. */
                    reading?: {
                        [key: string]: {
                            /**
                             * @description Where a file leaves it in doubt.
                             * @enum {string}
                             */
                            decimalMark?: "point" | "comma";
                            /** @enum {string} */
                            dateOrder?: "month-first" | "day-first";
                            /**
                             * @description What a triangle's amounts are.
                             * @enum {string}
                             */
                            amounts?: "incremental" | "cumulative";
                            /**
                             * @description The rows are single claims: sum them into origins of this length.
                             * @enum {string}
                             */
                            grain?: "year" | "half" | "quarter" | "month";
                            /**
                             * Format: date
                             * @description Cells valued after this day are left out.
                             */
                            through?: string;
                            /**
                             * @description For a last valuation that is off the cycle.
                             * @enum {string}
                             */
                            partYear?: "omit" | "interpolate";
                            /**
                             * @description The unit of bare ages.
                             * @enum {string}
                             */
                            ageUnit?: "months" | "quarters" | "halves" | "years";
                            /**
                             * @description The length of an origin.
                             * @enum {string}
                             */
                            originUnit?: "months" | "quarters" | "halves" | "years";
                            /** @description The column of origins. */
                            origin?: string;
                            /** @description The column of ages or valuations. */
                            age?: string;
                            /** @description For a triangle file with several columns of amounts. */
                            valueColumn?: string;
                            /** @description The column that tells triangles apart. */
                            segment?: string;
                            /** @description The sheet to read. */
                            sheet?: string;
                            /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. */
                            ignore?: string[];
                            /** @description An empty key cell repeats the one above. */
                            fillDown?: boolean;
                            /** @description What to multiply a column by, by its heading. */
                            scale?: {
                                [key: string]: number;
                            };
                            /**
                             * @description How changes are written.
                             * @enum {string}
                             */
                            changes?: "fractions" | "percents" | "factors";
                            /** @description The program of manual pages. */
                            pageProgram?: string;
                            /** @description The coverage of manual pages that name none. */
                            pageCoverage?: string;
                            /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                            pageTerritory?: string;
                            /**
                             * @description What the bare headings of manual pages are.
                             * @enum {string}
                             */
                            pageColumns?: "coverage" | "territory" | "both";
                        };
                    };
                    /** @description JSON: the files that stood beside these and are not sent. */
                    leftOut?: {
                        /** @enum {string} */
                        kind: "file";
                        place: string;
                        reason: string;
                        /** @description False for a title, a note or a repeated header. */
                        holdsData: boolean;
                        /** @description Whether a declaration asked for it. */
                        declared: boolean;
                    }[];
                } & {
                    [key: string]: string;
                };
            };
        };
        responses: {
            /** @description Load one or many tables */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_dryRun: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description Where the data comes from. */
                    source?: string;
                    reason?: string;
                    /** @description For the numbers typed over a workbook's formulas. Default: the reason. */
                    rationale?: string;
                    /**
                     * Format: date
                     * @description The day up to which the data reflects what was known.
                     * @default null
                     */
                    informationDate?: string | null;
                    /** @default null */
                    limitations?: string | null;
                    /**
                     * @description Where a file leaves it in doubt.
                     * @enum {string}
                     */
                    decimalMark?: "point" | "comma";
                    /** @enum {string} */
                    dateOrder?: "month-first" | "day-first";
                    /**
                     * @description What a triangle's amounts are.
                     * @enum {string}
                     */
                    amounts?: "incremental" | "cumulative";
                    /**
                     * @description The rows are single claims: sum them into origins of this length.
                     * @enum {string}
                     */
                    grain?: "year" | "half" | "quarter" | "month";
                    /**
                     * Format: date
                     * @description Cells valued after this day are left out.
                     */
                    through?: string;
                    /**
                     * @description For a last valuation that is off the cycle.
                     * @enum {string}
                     */
                    partYear?: "omit" | "interpolate";
                    /**
                     * @description The unit of bare ages.
                     * @enum {string}
                     */
                    ageUnit?: "months" | "quarters" | "halves" | "years";
                    /**
                     * @description The length of an origin.
                     * @enum {string}
                     */
                    originUnit?: "months" | "quarters" | "halves" | "years";
                    /** @description The column of origins. */
                    origin?: string;
                    /** @description The column of ages or valuations. */
                    age?: string;
                    /** @description For a triangle file with several columns of amounts. */
                    valueColumn?: string;
                    /** @description The column that tells triangles apart. */
                    segment?: string;
                    /** @description The sheet to read. */
                    sheet?: string;
                    /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. May be repeated. */
                    ignore?: string[];
                    /** @description An empty key cell repeats the one above. */
                    fillDown?: boolean;
                    /** @description As COLUMN=1000, which may be repeated, or as JSON. */
                    scale?: {
                        [key: string]: number;
                    };
                    /**
                     * @description How changes are written.
                     * @enum {string}
                     */
                    changes?: "fractions" | "percents" | "factors";
                    /** @description The program of manual pages. */
                    pageProgram?: string;
                    /** @description The coverage of manual pages that name none. */
                    pageCoverage?: string;
                    /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                    pageTerritory?: string;
                    /**
                     * @description What the bare headings of manual pages are.
                     * @enum {string}
                     */
                    pageColumns?: "coverage" | "territory" | "both";
                    /** @description JSON: declarations by table. */
                    reading?: {
                        [key: string]: {
                            /**
                             * @description Where a file leaves it in doubt.
                             * @enum {string}
                             */
                            decimalMark?: "point" | "comma";
                            /** @enum {string} */
                            dateOrder?: "month-first" | "day-first";
                            /**
                             * @description What a triangle's amounts are.
                             * @enum {string}
                             */
                            amounts?: "incremental" | "cumulative";
                            /**
                             * @description The rows are single claims: sum them into origins of this length.
                             * @enum {string}
                             */
                            grain?: "year" | "half" | "quarter" | "month";
                            /**
                             * Format: date
                             * @description Cells valued after this day are left out.
                             */
                            through?: string;
                            /**
                             * @description For a last valuation that is off the cycle.
                             * @enum {string}
                             */
                            partYear?: "omit" | "interpolate";
                            /**
                             * @description The unit of bare ages.
                             * @enum {string}
                             */
                            ageUnit?: "months" | "quarters" | "halves" | "years";
                            /**
                             * @description The length of an origin.
                             * @enum {string}
                             */
                            originUnit?: "months" | "quarters" | "halves" | "years";
                            /** @description The column of origins. */
                            origin?: string;
                            /** @description The column of ages or valuations. */
                            age?: string;
                            /** @description For a triangle file with several columns of amounts. */
                            valueColumn?: string;
                            /** @description The column that tells triangles apart. */
                            segment?: string;
                            /** @description The sheet to read. */
                            sheet?: string;
                            /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. */
                            ignore?: string[];
                            /** @description An empty key cell repeats the one above. */
                            fillDown?: boolean;
                            /** @description What to multiply a column by, by its heading. */
                            scale?: {
                                [key: string]: number;
                            };
                            /**
                             * @description How changes are written.
                             * @enum {string}
                             */
                            changes?: "fractions" | "percents" | "factors";
                            /** @description The program of manual pages. */
                            pageProgram?: string;
                            /** @description The coverage of manual pages that name none. */
                            pageCoverage?: string;
                            /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                            pageTerritory?: string;
                            /**
                             * @description What the bare headings of manual pages are.
                             * @enum {string}
                             */
                            pageColumns?: "coverage" | "territory" | "both";
                        };
                    };
                    /** @description JSON: the files that stood beside these and are not sent. */
                    leftOut?: {
                        /** @enum {string} */
                        kind: "file";
                        place: string;
                        reason: string;
                        /** @description False for a title, a note or a repeated header. */
                        holdsData: boolean;
                        /** @description Whether a declaration asked for it. */
                        declared: boolean;
                    }[];
                } & {
                    [key: string]: string;
                };
            };
        };
        responses: {
            /** @description A dry run of a load; records nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DryRun"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_inputs: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tables and overrides as one workbook */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_tables: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tables in use */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Table"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_table: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
                table: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows of a table */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            /** @description In the file. For a sum, its first row, or the header if it has none. */
                            row: number;
                            /** @description For a sum of claims: what `summed-rows/{index}` takes to list its rows. */
                            index?: number;
                            /** @description For a rate of manual pages in a workbook. */
                            sheet?: string;
                            /** @description For a rate of manual pages: its cell, such as `C7`. */
                            address?: string;
                            /** @description For a linked row, whose `row` counts in `file`. */
                            link?: string;
                            /** @description For a linked row: the first file, or else the extract. */
                            file?: string;
                            /** @description The links on the way, nearest first. File, row and load are then the last source's. */
                            readonly via?: components["schemas"]["LinkHop"][];
                            values: {
                                [key: string]: string | number | (null);
                            };
                        }[];
                        next: string | null;
                        table: components["schemas"]["Table"];
                        columns: string[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_summedRows: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
                table: string;
                index: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The rows of the file that one row of a table sums */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            /** @description In the file. */
                            row: number;
                        }[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_fileOfTable: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
                table: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The file that a table was read from */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TablesController_file: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
                digest: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An original file or an attachment, by its SHA-256 */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AttachmentsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The attached files; `files/{digest}` downloads one */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Attachment"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FiguresController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                /** @description The start of the keys wanted, or a cell's defined name. */
                prefix?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures, as recorded */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Figure"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FiguresController_exhibits: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The exhibits that a review has */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            id: string;
                            section: string;
                            title: string;
                            /** @description The title, with names for its codes. */
                            name: string;
                            /** @enum {string} */
                            layout: "table" | "lines" | "triangle";
                            main: boolean;
                            note: string | null;
                            window?: components["schemas"]["ExhibitWindow"];
                        }[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FiguresController_exhibit: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                id: string;
                /** @description For an exhibit with a `window`: the first row wanted. */
                top?: number;
                /** @description And the first column. */
                left?: number;
                rows?: number;
                columns?: number;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One exhibit, laid out and filled in */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Exhibit"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FiguresController_trends: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each trend series, with its fitted curves */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["TrendPlot"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FiguresController_explain: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                figure: string;
                /** @description Levels of inputs, up to 1,000 inputs in all. */
                depth?: number;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How a figure came about */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Explanation"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    BureauPacksController_receive: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description The bureau's verifier key, got separately from the pack. */
                    key: string;
                    /** @default The bureau has published these rates */
                    reason?: string;
                    /** Format: binary */
                    pack: string;
                };
            };
        };
        responses: {
            /** @description Verify a bureau's evidence pack, and open a review with its rates */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DownloadsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The results that are too many to be figures */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            name: string;
                            description: string;
                        }[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DownloadsController_one: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
                download: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One download, as CSV */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_preview: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    overrides: {
                        figure: string;
                        /** @description Null: the formula. */
                        value: (number | string) | null;
                    }[];
                };
            };
        };
        responses: {
            /** @description What overrides would do; records nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        headline: components["schemas"]["Movement"][];
                        figuresChanged: number;
                        ratesChanged: number;
                        /** @description Published rates that move, largest change first. A record keeps ten. */
                        rates: components["schemas"]["Movement"][];
                        /** @description Whether any published rate depends on the figure. */
                        reachesRates: boolean;
                        note: string | null;
                        /** @description Absent from the records of release 0.1. */
                        findings?: components["schemas"]["FindingChanges"];
                        position: number;
                        readonly overrides: {
                            figure: string;
                            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                            figureName?: string;
                            value: number | null;
                            label: string;
                            /** @enum {string} */
                            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                            numberFormat?: string;
                            places: number;
                            formulaValue: string;
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_previewSelections: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    overrides?: {
                        figure: string;
                        /** @description Null: the formula. */
                        value: (number | string) | null;
                    }[];
                    /**
                     * @description Averages of links, and fits of trends.
                     * @default []
                     */
                    select?: string[];
                    /**
                     * @description Links to leave out.
                     * @default []
                     */
                    without?: string[];
                    /** @description The id of an exhibit, to have its figures. */
                    exhibit?: string;
                    /**
                     * @description Other figures that are wanted.
                     * @default []
                     */
                    figures?: string[];
                };
            };
        };
        responses: {
            /** @description The overrides that averages, fits and links left out come to; records nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SelectionPreview"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                status?: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                figure?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every override so far */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Override"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_propose: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    rationale: string;
                    /** @description Whose judgment it is. Default: the proposer's. */
                    responsibleParty?: string;
                    figure: string;
                    value: number | string;
                };
            };
        };
        responses: {
            /** @description Propose an override, or a replacement */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_get: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
                override: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One override */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                        position: number;
                        /** @description For a pending override: what approving it, or its set, now would do. */
                        effectNow: components["schemas"]["Effect"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_proposeRemoval: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                override: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    rationale: string;
                    /** @description Whose judgment it is. Default: the proposer's. */
                    responsibleParty?: string;
                };
            };
        };
        responses: {
            /** @description Propose removing an override */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_approve: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                override: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @default null */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Approve another's proposal */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_reject: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                override: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Reject another's proposal */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    OverridesController_withdraw: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                override: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Withdraw your own proposal */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn" | "lapsed" | "replaced" | "removed" | "applied";
                        figure: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        /** @description The keys that its cell had in earlier versions of a workbook. */
                        readonly formerFigures?: string[];
                        label: string;
                        /** @enum {string} */
                        unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                        /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                        numberFormat?: string;
                        places: number;
                        /** @description The selected value; null for a removal. */
                        value: number | null;
                        /** @description For an approved override, what the formula gives now. */
                        formulaValue: string;
                        rationale: string;
                        responsibleParty: string;
                        replaces: string | null;
                        /** @description The set that it is decided with. Each effect here is then that of the whole set. */
                        set?: {
                            id: string;
                            size: number;
                        };
                        /** @description The figures of those that were approved with it, and have lapsed since. */
                        readonly lapsedFromSet?: string[];
                        /** @description Since the approval, the formula value has moved or part of its set has lapsed. */
                        needsAnotherLook: boolean;
                        proposal: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                        };
                        approval: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            formulaValue: string;
                            effect: components["schemas"]["Effect"];
                            reason: string | null;
                        } | null;
                        ending: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                /** @description Default: all but the discarded. */
                status?: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A review's scenarios */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Scenario"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_save: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    overrides: {
                        figure: string;
                        /** @description Null: back to the formula. */
                        value: (number | string) | null;
                    }[];
                };
            };
        };
        responses: {
            /** @description Keep a scenario; it touches no figure */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_get: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One scenario, with its effect now */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                        position: number;
                        /** @description What it would do to the review as it stands. Null once approved, or for a problem. */
                        effectNow: components["schemas"]["Effect"] | null;
                        /** @description Why it no longer applies to the review. */
                        problem: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_compare: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Their ids. */
                    scenarios: string[];
                    /**
                     * @description To show after the headline.
                     * @default []
                     */
                    figures?: string[];
                };
            };
        };
        responses: {
            /** @description Scenarios side by side; records nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        scenarios: {
                            id: string;
                            name: string;
                            /** @enum {string} */
                            status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                            ratesChanged: number | null;
                            /** @description Why it has no values. */
                            problem: string | null;
                        }[];
                        rows: {
                            figure: string;
                            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                            figureName?: string;
                            label: string;
                            /** @enum {string} */
                            unit: "factor" | "ratio" | "change" | "share" | "money" | "rate" | "count" | "months" | "number";
                            /** @description For a workbook's cell: Excel's code for how people see it, such as `0.0%`. */
                            numberFormat?: string;
                            isHeadline: boolean;
                            /** @description In the review as it stands. */
                            current: string;
                            /** @description Under each of `scenarios`, in order. */
                            values: (string | null)[];
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_revise: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: string;
                    /** @description All of them, in place of those that it has. */
                    overrides?: {
                        figure: string;
                        /** @description Null: back to the formula. */
                        value: (number | string) | null;
                    }[];
                    /** @description The revision that you saw; 412 if the scenario has another. */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description Change the name or the overrides of your scenario */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_discard: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Discard your scenario */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_propose: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description For the review's record, which regulators see once it is filed. */
                    rationale: string;
                    /** @description Whose judgment it is. Default: the proposer's. */
                    responsibleParty?: string;
                    /** @description The revision that you saw; 412 if the scenario has another. */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description Propose a scenario's overrides as one set */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_approve: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @default null */
                    reason?: string | null;
                    /** @description The revision that you saw; 412 if the scenario has another. */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description Approve another's set as a whole */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_reject: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Reject another's set as a whole */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ScenariosController_withdraw: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                scenario: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Withdraw your own set */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        name: string;
                        /** @enum {string} */
                        status: "draft" | "pending" | "approved" | "partial" | "superseded" | "rejected" | "withdrawn" | "lapsed" | "discarded";
                        revision: number;
                        readonly overrides: components["schemas"]["ScenarioOverride"][];
                        created: components["schemas"]["Stamp"];
                        /** @description Of its latest revision. */
                        saved: components["schemas"]["Stamp"];
                        discarded: components["schemas"]["Stamp"] | null;
                        /** @description What it was last proposed as, in the review's record. */
                        set: components["schemas"]["OverrideSet"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CommentsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                status?: "open" | "resolved";
                /** @description Those on this figure, and on its overrides. */
                figure?: string;
                override?: string;
                /** @description The position of a load. */
                load?: number;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Comments and their replies, oldest first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Comment"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CommentsController_comment: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    text: string;
                    /** @default null */
                    figure?: string | null;
                    /**
                     * @description The id of an override.
                     * @default null
                     */
                    override?: string | null;
                    /**
                     * @description The position of a load.
                     * @default null
                     */
                    load?: number | null;
                    /**
                     * @description The id of the comment that it answers.
                     * @default null
                     */
                    replyTo?: string | null;
                };
            };
        };
        responses: {
            /** @description Comment on the review, a figure, an override or a load, or answer a comment */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        text: string;
                        figure: string | null;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        override: string | null;
                        /** @description The position of the load. */
                        load: number | null;
                        replyTo: string | null;
                        /** @description The id of its thread's first comment, which may be its own. */
                        thread: string;
                        made: components["schemas"]["Stamp"];
                        /**
                         * @description Its thread's.
                         * @enum {string}
                         */
                        status: "open" | "resolved";
                        resolution: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string | null;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CommentsController_resolve: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                comment: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @default null */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Resolve a comment's thread */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        text: string;
                        figure: string | null;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        override: string | null;
                        /** @description The position of the load. */
                        load: number | null;
                        replyTo: string | null;
                        /** @description The id of its thread's first comment, which may be its own. */
                        thread: string;
                        made: components["schemas"]["Stamp"];
                        /**
                         * @description Its thread's.
                         * @enum {string}
                         */
                        status: "open" | "resolved";
                        resolution: {
                            position: number;
                            recordedAt: string;
                            actor: components["schemas"]["Actor"];
                            reason: string | null;
                        } | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FindingsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What computes, but needs a look */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Finding"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FindingsController_acknowledge: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                finding: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Acknowledge a finding, for as long as it stays the same */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        /** @description Derived from the other fields, so a finding that changes gets a new id. */
                        id: string;
                        kind: string;
                        message: string;
                        /** @description If the message has keys of figures: the same with their names. It is never recorded. */
                        namedMessage?: string;
                        figure?: string;
                        /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                        figureName?: string;
                        table?: string;
                        /**
                         * @description What raised it.
                         * @enum {string}
                         */
                        source: "load" | "program" | "ledger";
                        /** @description Null while the finding is open. */
                        acknowledgment: components["schemas"]["Acknowledgment"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_lossCosts: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                program: string;
                /** @description For general liability, the subline. */
                coverage?: string;
                territory?: string;
                class?: string;
                /** @description The day a policy is written. Default: today, in UTC. */
                on?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The loss costs in force on a day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Rate"][];
                        next: string | null;
                        on?: string;
                        /** @description The classes that are (a): rated by judgment. Each page has them all. */
                        judgmentRated: components["schemas"]["JudgmentRated"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_lossCostHistory: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                program: string;
                /** @description For general liability, the subline. */
                coverage?: string;
                territory?: string;
                class?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each value that a loss cost has had */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Rate"][];
                        next: string | null;
                        on?: string;
                        /** @description The classes that are (a): rated by judgment. Each page has them all. */
                        judgmentRated: components["schemas"]["JudgmentRated"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_windCredits: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                program?: string;
                /** @description For general liability, the subline. */
                coverage?: string;
                territory?: string;
                class?: string;
                /** @description The day a policy is written. Default: today, in UTC. */
                on?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The wind credits in force on a day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Rate"][];
                        next: string | null;
                        on?: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_windCreditHistory: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                program?: string;
                /** @description For general liability, the subline. */
                coverage?: string;
                territory?: string;
                class?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each value that a wind credit has had */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Rate"][];
                        next: string | null;
                        on?: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_pmfs: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                top?: string;
                side?: "property" | "liability";
                /** @description The day a policy is written. Default: today, in UTC. */
                on?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The package modification factors in force on a day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Rate"][];
                        next: string | null;
                        on?: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_pmfHistory: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                top?: string;
                side?: "property" | "liability";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each value that a package modification factor has had */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Rate"][];
                        next: string | null;
                        on?: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_rates: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                /** @description A company's code. Default: advisory rates, and no company's multipliers. */
                company?: string;
                /** @description Only the values of this filing or circular, by either number. */
                reference?: string;
                program: string;
                /** @description For general liability, the subline. */
                coverage?: string;
                territory?: string;
                class?: string;
                /** @description The day a policy is written. Default: today, in UTC. */
                on?: string;
                /** @description The type of package policy. */
                top?: string;
                /** @description With `company`: as if this revision applied on the day. Its review's id, or either of its numbers. */
                adopting?: string;
                /** @description With `company`: as if this revision never applied. */
                declining?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Loss cost × multiplier × PMF on a day */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["CompanyRate"][];
                        next: string | null;
                        on: string;
                        /** @description The classes that are (a): rated by judgment. Each page has them all. */
                        judgmentRated: components["schemas"]["JudgmentRated"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_lookUps: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description At most 10000. */
                    lookUps: {
                        state: string;
                        program: string;
                        coverage?: string;
                        territory?: string;
                        class?: string;
                        /** @description The type of package policy. */
                        top?: string;
                        /**
                         * Format: date
                         * @description The day a policy is written. Default: today, in UTC.
                         */
                        on?: string;
                        company?: string;
                    }[];
                };
            };
        };
        responses: {
            /** @description Many rates at one position */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Every item shows this position. */
                        position: number;
                        /** @description One for each look-up, in their order. */
                        items: components["schemas"]["LookedUp"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_choices: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description Without it, only books and companies are given. */
                state?: string;
                kind?: "loss-cost" | "wind-credit" | "pmf";
                program?: string;
                company?: string;
                /** @description Only the territories and classes of this coverage. */
                coverage?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The states, lines, companies and codes that have rates */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        /** @description Of every state that the caller may see. */
                        books: components["schemas"]["RateBook"][];
                        companies: string[];
                        coverages: components["schemas"]["Choice"][];
                        territories: components["schemas"]["Choice"][];
                        classes: components["schemas"]["Choice"][];
                        /** @description The types of policy that have a PMF in the state. */
                        tops: components["schemas"]["Choice"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RatesController_levelChanges: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state: string;
                program?: string;
                coverage?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A state's changes: indicated, filed, implemented */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["LevelChange"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    LinksController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What the review takes from others */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Link"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    LinksController_link: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The table that takes the rows. */
                    table: string;
                    reason: string;
                    /** @description The id of the source. */
                    review?: string;
                    /** @description The source's table. Default: `table`. */
                    sourceTable?: string;
                    /** @description Take the source's published rates. */
                    published?: boolean;
                    /** @description Take the rates in force, as `GET /rates` gives them. */
                    rates?: {
                        state: string;
                        /** @description Needed for what is charged. PMFs belong to no one program. */
                        program?: string;
                        /**
                         * Format: date
                         * @description The day a policy is written. Default: today, in UTC. It stays fixed.
                         */
                        on?: string;
                        company?: string;
                        coverage?: string;
                        territory?: string;
                        class?: string;
                        /** @description The type of package policy. */
                        top?: string;
                        /** @description Only the values of this filing or circular, by either number. */
                        reference?: string;
                        /** @description With `company`: as if this revision applied on the day. */
                        adopting?: string;
                        /** @description With `company`: as if this revision never applied. */
                        declining?: string;
                    };
                    /** @description By column, the values of the rows to take. Default: every row. */
                    where?: {
                        [key: string]: ("" | string | number) | ("" | string | number)[];
                    };
                    /** @description A position, a time, a date, or one of the source's versions (`v1`). Default: now. */
                    asOf?: string | number;
                };
            };
        };
        responses: {
            /** @description Take rows of a table from another review, or from the rates in force */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        /** @description Of the link. */
                        id: string;
                        table: string;
                        /** @description That the link now gives; 0 once it is removed. */
                        rows: number;
                        /** @description At which the source was read. */
                        sourcePosition: number | null;
                        complete: boolean;
                        readonly lacks: string[];
                        headline: components["schemas"]["Movement"][];
                        /** @description The figures whose overrides have lapsed. */
                        lapsed: string[];
                        /** @description What people call the figures that are listed by key. Absent if none is listed. */
                        figureNames?: {
                            [key: string]: string;
                        };
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    LinksController_refresh: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                link: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Move a link to what its source gives now */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        /** @description Of the link. */
                        id: string;
                        table: string;
                        /** @description That the link now gives; 0 once it is removed. */
                        rows: number;
                        /** @description At which the source was read. */
                        sourcePosition: number | null;
                        complete: boolean;
                        readonly lacks: string[];
                        headline: components["schemas"]["Movement"][];
                        /** @description The figures whose overrides have lapsed. */
                        lapsed: string[];
                        /** @description What people call the figures that are listed by key. Absent if none is listed. */
                        figureNames?: {
                            [key: string]: string;
                        };
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    LinksController_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
                link: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Take a link's rows out of its table */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        /** @description Of the link. */
                        id: string;
                        table: string;
                        /** @description That the link now gives; 0 once it is removed. */
                        rows: number;
                        /** @description At which the source was read. */
                        sourcePosition: number | null;
                        complete: boolean;
                        readonly lacks: string[];
                        headline: components["schemas"]["Movement"][];
                        /** @description The figures whose overrides have lapsed. */
                        lapsed: string[];
                        /** @description What people call the figures that are listed by key. Absent if none is listed. */
                        figureNames?: {
                            [key: string]: string;
                        };
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RefreshingController_preview: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The ids of links, with commas between. Without it, all that are stale. */
                links?: string;
                /** @description A review's id: the links that lead to it, once the reviews between are refreshed. */
                source?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What refreshing stale links would do; records nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RefreshEffect"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RefreshingController_refresh: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                    /** @description Without it, all that are stale. */
                    links?: string[];
                };
            };
        };
        responses: {
            /** @description Refresh stale links together, with one new indication */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RefreshEffect"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RefreshingController_order: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reviews that link to this one, each after those that it takes from */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["LinkingReview"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    MemorandaController_get: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The cover, the actuary's text with its history, and the sign-off */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Memorandum"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    MemorandaController_write: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    section: "summary" | "purpose" | "method" | "selections" | "changes" | "other" | "data";
                    /** @description Plain text, with an empty line between paragraphs. Null takes the text away. */
                    text: string | null;
                    /** @default null */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Write a section of the report's text */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Memorandum"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    MemorandaController_changeCover: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The insurer or bureau that files. */
                    filer?: string | null;
                    /** @description Of insurance, such as Commercial general liability. */
                    line?: string | null;
                    /** @description Which policies the revision applies to. */
                    ruleOfApplication?: string | null;
                    /** @default null */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Change the filer, the line or the rule of application */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Memorandum"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    MemorandaController_signOff: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Such as FCAS, MAAA. */
                    credentials: string;
                    /**
                     * @description The signer's opinion, in their own words.
                     * @default null
                     */
                    statement?: string | null;
                    /** @description Of the signer's qualifications, in place of the standard words. */
                    acknowledgment?: string;
                };
            };
        };
        responses: {
            /** @description Sign the latest indication as its responsible actuary */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        credentials: string;
                        /** @description Of the signer's qualifications. */
                        acknowledgment: string;
                        statement: string | null;
                        /** @description The position of the indication that was signed. */
                        indication: number;
                        figuresDigest: string;
                        signed: components["schemas"]["Stamp"];
                        /** @description The first indication since then with other figures. */
                        lapsed: components["schemas"]["Stamp"] | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FilingsController_get: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Status, versions, steps so far and steps allowed */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    FilingsController_openSuccessor: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reference: string;
                    title: string;
                    /**
                     * Format: date
                     * @default null
                     */
                    effectiveDate?: string | null;
                    /** @description Of the circular that announces the filing. */
                    circularNumber?: string;
                    /**
                     * Format: date
                     * @description The day on which the circular was issued.
                     */
                    circularDate?: string;
                    /** @description Of the manual, such as 7-20. */
                    edition?: string;
                    /** @description A company's code, for an insurer's own review. */
                    company?: string;
                    /** @description The insurer or bureau that files. */
                    filer?: string;
                    /** @description Of insurance, such as Commercial general liability. */
                    line?: string;
                    /** @description Which policies the revision applies to. */
                    ruleOfApplication?: string;
                    /**
                     * Format: date
                     * @description Whose rates become the present rates. Default: the eve of effectiveDate, or else today.
                     */
                    on?: string;
                };
            };
        };
        responses: {
            /** @description Open next year's review from this one */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ObjectionsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                state?: string;
                /** @description Only those due on or before this day. */
                dueBy?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The objections that await an answer, the soonest due first */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["OpenObjection"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    submissionController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** @default null */
                    note?: string | null;
                    /** @default null */
                    trackingNumber?: string | null;
                    /** @description Keep the PDF. The strict policy always does. */
                    keepReport?: boolean;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** @default null */
                    note?: string | null;
                    /** @default null */
                    trackingNumber?: string | null;
                    /** @description Keep the PDF. The strict policy always does. */
                    keepReport?: boolean;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Submit the next version, and freeze it */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    objectionController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    items?: {
                        /** @description Default: the next. */
                        number?: number;
                        text: string;
                    }[];
                    /**
                     * Format: date
                     * @description When the response is due.
                     */
                    dueDate?: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    items?: {
                        /** @description Default: the next. */
                        number?: number;
                        text: string;
                    }[];
                    /**
                     * Format: date
                     * @description When the response is due.
                     */
                    dueDate?: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Object to the filing */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    responseController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    answers?: {
                        number: number;
                        text: string;
                    }[];
                    /** @description Whose items are answered, if several have open ones. */
                    objection?: number;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    answers?: {
                        number: number;
                        text: string;
                    }[];
                    /** @description Whose items are answered, if several have open ones. */
                    objection?: number;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Respond to an objection */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    amendmentController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Open the review again, for a new version */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    approvalController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** @default null */
                    note?: string | null;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** @default null */
                    note?: string | null;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Approve the filing */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    disapprovalController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Disapprove the filing */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    withdrawalController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    note: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Withdraw the filing */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    implementationController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** Format: date */
                    effectiveDate: string;
                    /**
                     * @description The rule that allows use without approval.
                     * @default null
                     */
                    fileAndUseBasis?: string | null;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** Format: date */
                    effectiveDate: string;
                    /**
                     * @description The rule that allows use without approval.
                     * @default null
                     */
                    fileAndUseBasis?: string | null;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Put the filed rates in force */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    receiptController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /**
                     * Format: date
                     * @description The advisory date.
                     */
                    effectiveDate: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /**
                     * Format: date
                     * @description The advisory date.
                     */
                    effectiveDate: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Put a circular's rates in force as advisory, and freeze it */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "correction-proposalController_take": {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    /** Format: date */
                    effectiveDate: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    /** Format: date */
                    effectiveDate: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Propose an effective date, for another person to correct it to */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    correctionController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    /** Format: date */
                    effectiveDate: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    /** Format: date */
                    effectiveDate: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Correct the effective date */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    rescissionController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Take the implementation or the receipt back */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    closureController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** @default null */
                    note?: string | null;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    /** @default null */
                    note?: string | null;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Close the review as informational */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    baselineController_take: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reference: string;
                    /** Format: date */
                    effectiveDate: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reference: string;
                    /** Format: date */
                    effectiveDate: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Put the present rates in force */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    "baseline-rescissionController_take": {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    reference: string;
                };
                "multipart/form-data": {
                    /**
                     * Format: date
                     * @description The day on which it happened. Not in the future.
                     */
                    businessDate?: string;
                    reason: string;
                    reference: string;
                    /** @description Files that are kept unread with the step. */
                    attachment?: string[];
                };
            };
        };
        responses: {
            /** @description Take a baseline back */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Filing"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ControlsController_exceptions: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                kind?: "baseline-by-loader" | "correction-by-one-person" | "approval-by-submitter" | "open-findings" | "repeated-reference" | "repeated-name" | "token-for-another" | "own-roles" | "backdated-election" | "backdated-adoption" | "admin-recovered" | "strict-ended" | "clock-step" | "restore-accepted" | "events-disowned" | "unsigned-events" | "key-self-added" | "webhook-added";
                review?: string;
                /** @description The id or name of a user. */
                actor?: string;
                /** @description The first position, time or day. */
                from?: string;
                /** @description The last position, time or day. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Acts that were allowed, but deserve a second look */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Exception"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ControlsController_policy: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the ledger is strict */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Policy"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ControlsController_setPolicy: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Whether to refuse the exceptions that one person can make. */
                    strict: boolean;
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Turn the strict policy on or off */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Policy"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompaniesController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The companies, with their elections */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Company"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompaniesController_add: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: string;
                    name: string;
                    /**
                     * @description Its NAIC company code.
                     * @default null
                     */
                    naic?: string | null;
                };
            };
        };
        responses: {
            /** @description Add a company */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        code: string;
                        name: string;
                        naic: string | null;
                        added: components["schemas"]["Stamp"];
                        /** @description All that it has made, in the order of their recording. */
                        elections: {
                            program: string;
                            state: string;
                            /** @enum {string} */
                            mode: "automatic" | "by-filing";
                            effectiveDate: string;
                            made: components["schemas"]["Stamp"];
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    CompaniesController_elect: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                code: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    program: string;
                    state: string;
                    /** @enum {string} */
                    mode: "automatic" | "by-filing";
                    /**
                     * Format: date
                     * @description It governs the revisions whose advisory date is this or later.
                     */
                    effectiveDate: string;
                };
            };
        };
        responses: {
            /** @description Record whether a company takes later revisions automatically */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        company: string;
                        program: string;
                        state: string;
                        /** @enum {string} */
                        mode: "automatic" | "by-filing";
                        /**
                         * Format: date
                         * @description It governs the revisions whose advisory date is this or later.
                         */
                        effectiveDate: string;
                        /** @description How many the program has in the state. 0 may be a mistyped name. */
                        revisions: number;
                        /** @description The revisions on which the election changed the standing, with the new one. */
                        changed: {
                            reference: string;
                            advisoryDate: string;
                            /** @enum {string} */
                            status: "automatic" | "undecided" | "adopted" | "declined";
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AdoptionsController_standings: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                /** @description A company's code. */
                company?: string;
                program?: string;
                state?: string;
                status?: "automatic" | "undecided" | "adopted" | "declined";
                /** @description `true`: only what is overdue or due soon. */
                due?: string;
                /** @description The day to count from. Default: today, in UTC. */
                on?: string;
                /** @description How many days count as soon. */
                within?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each company's standing on each revision */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Standing"][];
                        next: string | null;
                        on: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AdoptionsController_proposals: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                status?: "pending" | "approved" | "rejected" | "withdrawn";
            };
            header?: never;
            path: {
                code: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every proposal of a company's so far */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Adoption"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AdoptionsController_propose: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                code: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The id of the review that published the revision. */
                    review: string;
                    /** @description To decide on one of the review's baselines. */
                    reference?: string;
                    /** @description Default: every program that the revision covers. */
                    program?: string;
                    /** @enum {string} */
                    decision: "adopt" | "decline";
                    /**
                     * Format: date
                     * @description To adopt from. Default: the advisory date.
                     */
                    effectiveDate?: string;
                    reason: string;
                    /** @description The id of a review that measured the effect. */
                    impact?: string;
                };
            };
        };
        responses: {
            /** @description Propose to adopt or decline a revision */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        company: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn";
                        programs: string[];
                        state: string;
                        reference: string;
                        /** @description As it was at the proposal. */
                        advisoryDate: string;
                        /** @enum {string} */
                        decision: "adopt" | "decline";
                        effectiveDate: string | null;
                        reason: string;
                        /** @description The review that measured its effect, and the position that was cited. */
                        impact: {
                            review: string;
                            position: number;
                        } | null;
                        proposed: components["schemas"]["Stamp"];
                        /** @description Its approval, rejection or withdrawal. */
                        settled: components["schemas"]["Stamp"] | null;
                        /** @description The reason for that. */
                        note: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AdoptionsController_approve: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                code: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @default null */
                    reason?: string | null;
                };
            };
        };
        responses: {
            /** @description Approve another's proposal */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        company: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn";
                        programs: string[];
                        state: string;
                        reference: string;
                        /** @description As it was at the proposal. */
                        advisoryDate: string;
                        /** @enum {string} */
                        decision: "adopt" | "decline";
                        effectiveDate: string | null;
                        reason: string;
                        /** @description The review that measured its effect, and the position that was cited. */
                        impact: {
                            review: string;
                            position: number;
                        } | null;
                        proposed: components["schemas"]["Stamp"];
                        /** @description Its approval, rejection or withdrawal. */
                        settled: components["schemas"]["Stamp"] | null;
                        /** @description The reason for that. */
                        note: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AdoptionsController_reject: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                code: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Reject another's proposal */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        company: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn";
                        programs: string[];
                        state: string;
                        reference: string;
                        /** @description As it was at the proposal. */
                        advisoryDate: string;
                        /** @enum {string} */
                        decision: "adopt" | "decline";
                        effectiveDate: string | null;
                        reason: string;
                        /** @description The review that measured its effect, and the position that was cited. */
                        impact: {
                            review: string;
                            position: number;
                        } | null;
                        proposed: components["schemas"]["Stamp"];
                        /** @description Its approval, rejection or withdrawal. */
                        settled: components["schemas"]["Stamp"] | null;
                        /** @description The reason for that. */
                        note: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AdoptionsController_withdraw: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                code: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Withdraw your own proposal */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        id: string;
                        company: string;
                        /** @enum {string} */
                        status: "pending" | "approved" | "rejected" | "withdrawn";
                        programs: string[];
                        state: string;
                        reference: string;
                        /** @description As it was at the proposal. */
                        advisoryDate: string;
                        /** @enum {string} */
                        decision: "adopt" | "decline";
                        effectiveDate: string | null;
                        reason: string;
                        /** @description The review that measured its effect, and the position that was cited. */
                        impact: {
                            review: string;
                            position: number;
                        } | null;
                        proposed: components["schemas"]["Stamp"];
                        /** @description Its approval, rejection or withdrawal. */
                        settled: components["schemas"]["Stamp"] | null;
                        /** @description The reason for that. */
                        note: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ImpactsController_measure: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                code: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /**
                     * @description Where a file leaves it in doubt.
                     * @enum {string}
                     */
                    decimalMark?: "point" | "comma";
                    /** @enum {string} */
                    dateOrder?: "month-first" | "day-first";
                    /**
                     * @description What a triangle's amounts are.
                     * @enum {string}
                     */
                    amounts?: "incremental" | "cumulative";
                    /**
                     * @description The rows are single claims: sum them into origins of this length.
                     * @enum {string}
                     */
                    grain?: "year" | "half" | "quarter" | "month";
                    /**
                     * Format: date
                     * @description Cells valued after this day are left out.
                     */
                    through?: string;
                    /**
                     * @description For a last valuation that is off the cycle.
                     * @enum {string}
                     */
                    partYear?: "omit" | "interpolate";
                    /**
                     * @description The unit of bare ages.
                     * @enum {string}
                     */
                    ageUnit?: "months" | "quarters" | "halves" | "years";
                    /**
                     * @description The length of an origin.
                     * @enum {string}
                     */
                    originUnit?: "months" | "quarters" | "halves" | "years";
                    /** @description The column of origins. */
                    origin?: string;
                    /** @description The column of ages or valuations. */
                    age?: string;
                    /** @description For a triangle file with several columns of amounts. */
                    valueColumn?: string;
                    /** @description The column that tells triangles apart. */
                    segment?: string;
                    /** @description The sheet to read. */
                    sheet?: string;
                    /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. May be repeated. */
                    ignore?: string[];
                    /** @description An empty key cell repeats the one above. */
                    fillDown?: boolean;
                    /** @description As COLUMN=1000, which may be repeated, or as JSON. */
                    scale?: {
                        [key: string]: number;
                    };
                    /**
                     * @description How changes are written.
                     * @enum {string}
                     */
                    changes?: "fractions" | "percents" | "factors";
                    /** @description The program of manual pages. */
                    pageProgram?: string;
                    /** @description The coverage of manual pages that name none. */
                    pageCoverage?: string;
                    /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                    pageTerritory?: string;
                    /**
                     * @description What the bare headings of manual pages are.
                     * @enum {string}
                     */
                    pageColumns?: "coverage" | "territory" | "both";
                    /** @description The id of the review that published the revision. */
                    review: string;
                    /** @description Its reference, to measure one of the review's baselines. */
                    revision?: string;
                    /** @description Which, if the revision covers several. */
                    program?: string;
                    /**
                     * Format: date
                     * @description The day a policy is written. Default: when the revision applies, or first could.
                     */
                    on?: string;
                    /** @description `0.15` or `15%`. */
                    capIncrease?: string;
                    /** @description `-0.10` or `-10%`. */
                    capDecrease?: string;
                    /** @description Of the new review. Default: IMPACT-COMPANY-REVISION. */
                    reference?: string;
                    /** Format: binary */
                    book: string;
                };
            };
        };
        responses: {
            /** @description Make a review of what adopting a revision would do to a company's book */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ComparisonsController_compare: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description Default: the first indication or, with `review`, that review at `asOf`. */
                from?: string;
                /** @description Default: `asOf`. */
                to?: string;
                /** @description Another review of the program, to start from. */
                review?: string;
                /** @description The figure whose steps are wanted. Default: the headline. */
                figure?: string;
                /** @description The most cells and figures listed. */
                limit?: number;
                /** @description `csv` gives every difference. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What differs, and why a figure changed */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comparison"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ComparisonsController_selections: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each selection against its formula value */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Selections"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DependentsController_dependents: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                /** @description The position of a load. Without it, every load counts. */
                load?: number;
                table?: string;
                /** @description As an explanation names it: `table[key, key].column`. */
                cell?: string;
                /** @description Its id, or the figure of an approved one. */
                override?: string;
                figure?: string;
                /** @description The day for `inForce`. Default: the day of the moment. */
                on?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reviews, filed versions and rates that stand on some data of the review */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        /** @description The day for which `inForce` holds. */
                        on: string;
                        /** @description The review that was asked about. */
                        own: components["schemas"]["Dependent"] | null;
                        /** @description The other reviews. */
                        items: components["schemas"]["Dependent"][];
                        /** @description From reading a corrected file. */
                        warnings?: string[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DependentsController_figures: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                /** @description The position of a load. Without it, every load counts. */
                load?: number;
                table?: string;
                /** @description As an explanation names it: `table[key, key].column`. */
                cell?: string;
                /** @description Its id, or the figure of an approved one. */
                override?: string;
                figure?: string;
                /** @description The id of a review. Default: this one. */
                dependent?: string;
                /** @description A version that it filed. */
                version?: number;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The figures of one review that stand on some data of this review */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: {
                            figure: string;
                            /** @description What people call the figure. Answers have it; it is never recorded, and may change. */
                            figureName?: string;
                            /**
                             * @description `does`: formulas lead back to it. `may`: a method looked at it to choose its formulas.
                             * @enum {string}
                             */
                            certainty: "does" | "may";
                        }[];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    DependentsController_correction: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                /** @description The position of a load. Without it, every load counts. */
                load?: number;
                /** @description The day for `inForce`. Default: the day of the moment. */
                on?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": {
                    /** @description Where the data comes from. */
                    source?: string;
                    reason?: string;
                    /** @description For the numbers typed over a workbook's formulas. Default: the reason. */
                    rationale?: string;
                    /**
                     * Format: date
                     * @description The day up to which the data reflects what was known.
                     * @default null
                     */
                    informationDate?: string | null;
                    /** @default null */
                    limitations?: string | null;
                    /**
                     * @description Where a file leaves it in doubt.
                     * @enum {string}
                     */
                    decimalMark?: "point" | "comma";
                    /** @enum {string} */
                    dateOrder?: "month-first" | "day-first";
                    /**
                     * @description What a triangle's amounts are.
                     * @enum {string}
                     */
                    amounts?: "incremental" | "cumulative";
                    /**
                     * @description The rows are single claims: sum them into origins of this length.
                     * @enum {string}
                     */
                    grain?: "year" | "half" | "quarter" | "month";
                    /**
                     * Format: date
                     * @description Cells valued after this day are left out.
                     */
                    through?: string;
                    /**
                     * @description For a last valuation that is off the cycle.
                     * @enum {string}
                     */
                    partYear?: "omit" | "interpolate";
                    /**
                     * @description The unit of bare ages.
                     * @enum {string}
                     */
                    ageUnit?: "months" | "quarters" | "halves" | "years";
                    /**
                     * @description The length of an origin.
                     * @enum {string}
                     */
                    originUnit?: "months" | "quarters" | "halves" | "years";
                    /** @description The column of origins. */
                    origin?: string;
                    /** @description The column of ages or valuations. */
                    age?: string;
                    /** @description For a triangle file with several columns of amounts. */
                    valueColumn?: string;
                    /** @description The column that tells triangles apart. */
                    segment?: string;
                    /** @description The sheet to read. */
                    sheet?: string;
                    /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. May be repeated. */
                    ignore?: string[];
                    /** @description An empty key cell repeats the one above. */
                    fillDown?: boolean;
                    /** @description As COLUMN=1000, which may be repeated, or as JSON. */
                    scale?: {
                        [key: string]: number;
                    };
                    /**
                     * @description How changes are written.
                     * @enum {string}
                     */
                    changes?: "fractions" | "percents" | "factors";
                    /** @description The program of manual pages. */
                    pageProgram?: string;
                    /** @description The coverage of manual pages that name none. */
                    pageCoverage?: string;
                    /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                    pageTerritory?: string;
                    /**
                     * @description What the bare headings of manual pages are.
                     * @enum {string}
                     */
                    pageColumns?: "coverage" | "territory" | "both";
                    /** @description JSON: declarations by table. */
                    reading?: {
                        [key: string]: {
                            /**
                             * @description Where a file leaves it in doubt.
                             * @enum {string}
                             */
                            decimalMark?: "point" | "comma";
                            /** @enum {string} */
                            dateOrder?: "month-first" | "day-first";
                            /**
                             * @description What a triangle's amounts are.
                             * @enum {string}
                             */
                            amounts?: "incremental" | "cumulative";
                            /**
                             * @description The rows are single claims: sum them into origins of this length.
                             * @enum {string}
                             */
                            grain?: "year" | "half" | "quarter" | "month";
                            /**
                             * Format: date
                             * @description Cells valued after this day are left out.
                             */
                            through?: string;
                            /**
                             * @description For a last valuation that is off the cycle.
                             * @enum {string}
                             */
                            partYear?: "omit" | "interpolate";
                            /**
                             * @description The unit of bare ages.
                             * @enum {string}
                             */
                            ageUnit?: "months" | "quarters" | "halves" | "years";
                            /**
                             * @description The length of an origin.
                             * @enum {string}
                             */
                            originUnit?: "months" | "quarters" | "halves" | "years";
                            /** @description The column of origins. */
                            origin?: string;
                            /** @description The column of ages or valuations. */
                            age?: string;
                            /** @description For a triangle file with several columns of amounts. */
                            valueColumn?: string;
                            /** @description The column that tells triangles apart. */
                            segment?: string;
                            /** @description The sheet to read. */
                            sheet?: string;
                            /** @description Files, sheets, columns, rows and triangles that are left out, or unused, on purpose. */
                            ignore?: string[];
                            /** @description An empty key cell repeats the one above. */
                            fillDown?: boolean;
                            /** @description What to multiply a column by, by its heading. */
                            scale?: {
                                [key: string]: number;
                            };
                            /**
                             * @description How changes are written.
                             * @enum {string}
                             */
                            changes?: "fractions" | "percents" | "factors";
                            /** @description The program of manual pages. */
                            pageProgram?: string;
                            /** @description The coverage of manual pages that name none. */
                            pageCoverage?: string;
                            /** @description The territory of manual pages that name none, or COVERAGE=CODE for one coverage. */
                            pageTerritory?: string;
                            /**
                             * @description What the bare headings of manual pages are.
                             * @enum {string}
                             */
                            pageColumns?: "coverage" | "territory" | "both";
                        };
                    };
                    /** @description JSON: the files that stood beside these and are not sent. */
                    leftOut?: {
                        /** @enum {string} */
                        kind: "file";
                        place: string;
                        reason: string;
                        /** @description False for a title, a note or a repeated header. */
                        holdsData: boolean;
                        /** @description Whether a declaration asked for it. */
                        declared: boolean;
                    }[];
                } & {
                    [key: string]: string;
                };
            };
        };
        responses: {
            /** @description How far a corrected file would move each headline that stands on it; records nothing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Dependents"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    EventsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before, which is a position. */
                after?: number;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
                review?: string;
                /** @description The id or name of a user. */
                actor?: string;
                type?: string;
                /** @description The events of overrides of this figure. */
                figure?: string;
                /** @description The first position, time or day. */
                from?: string;
                /** @description The last position, time or day. */
                to?: string;
                order?: "asc" | "desc";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The audit trail */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Event"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    EventsController_change: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                position: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What one event changed, from and to */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        before: string;
                        after: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    TimelineController_timeline: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A review's loads, selections and filed versions, with the headline after each */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Mark"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AttestationsController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The `next` of the page before. */
                after?: string;
                limit?: number;
                /** @description `csv` gives the whole list. */
                format?: "json" | "csv";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What witnesses and time-stamp authorities have vouched for */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Attestation"][];
                        next: string | null;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AttestationsController_ask: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Ask every witness and the time-stamp authority now */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        items: components["schemas"]["Attestation"][];
                        /** @description Those who did not vouch. If none did, the answer is a 424. */
                        failures: {
                            /** @enum {string} */
                            kind: "witness" | "timestamp";
                            /** @description The name of the witness, or of the authority's root certificate. */
                            by: string;
                            /** @description The witness's verifier key, or the SHA-256 of that certificate. */
                            key: string;
                            reason: string;
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_checkpoint: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The latest signed checkpoint */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_verifierKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key that signs checkpoints now */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_verifierKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every key so far */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: {
                            verifierKey: string;
                            position: number;
                            retiredAt: number | null;
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_rotate: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Sign with a new key from now on */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                        verifierKey: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_inclusion: {
        parameters: {
            query: {
                position: string;
                /** @description Default: the whole log. */
                size?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Proof that an event is in the tree */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        size: number;
                        /** @description In base64, in the order of RFC 6962. */
                        hashes: string[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_consistency: {
        parameters: {
            query: {
                from: string;
                /** @description Default: the whole log. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Proof that the tree has only grown */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        from: number;
                        to: number;
                        /** @description In base64, in the order of RFC 6962. */
                        hashes: string[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ProofsController_evidence: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An evidence pack */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AffairsController_unsealed: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Events in the store that no key of the ledger sealed */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        items: components["schemas"]["UnsealedEvent"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AffairsController_disown: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description All of the unsealed events. */
                    positions: number[];
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Record that the unsealed events count for nothing */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    AffairsController_confirmClock: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Record that the clock is right, though it is behind the log */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description Of the last event recorded. */
                        position: number;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    VerificationController_log: {
        parameters: {
            query?: {
                after?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stored events */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The last one signed, even if the log is at odds with it. */
                        checkpoint: string | null;
                        /** @description With `limit=0`: the positions under the checkpoint that count for nothing. */
                        disowned?: number[];
                        /** @description With `limit=0`: what the service itself has found wrong. */
                        doubt?: string | null;
                        items: {
                            position: number;
                            time: number;
                            stream: string;
                            revision: number;
                            bytes: string;
                        }[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    VerificationController_leaves: {
        parameters: {
            query?: {
                after?: number;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The stored leaf hashes */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description In base64; null for what is missing. */
                        items: (string | null)[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    VerificationController_contents: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    digests: string[];
                };
            };
        };
        responses: {
            /** @description Stored content, by digest */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description In base64; null for what is missing. */
                        items: (string | null)[];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    VerificationController_projections: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Compare the projections with a fresh build */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    VerificationController_verify: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /**
                     * @default projections
                     * @enum {string}
                     */
                    depth?: "tree" | "bytes" | "indications" | "projections";
                    checkpoint?: string;
                };
            };
        };
        responses: {
            /** @description Have the service verify itself */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReportsController_report: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                format?: "html" | "pdf" | "xlsx";
                /** @description `short` leaves out the supporting exhibits. A workbook is always full. */
                form?: "full" | "short";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report, or the workbook */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/html; charset=utf-8": string;
                    "application/pdf": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                    "application/vnd.ms-excel.sheet.macroEnabled.12": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReportsController_submission: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description Whether to add an evidence pack that holds a confidential table. */
                confidential?: "omit" | "include";
            };
            header?: never;
            path: {
                review: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The latest submission, with all its documents, as the regulator may see it */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    ReportsController_audit: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                format?: "csv" | "pdf";
                review?: string;
                /** @description The id or name of a user. */
                actor?: string;
                type?: string;
                /** @description The events of overrides of this figure. */
                figure?: string;
                /** @description The first position, time or day. */
                from?: string;
                /** @description The last position, time or day. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Changes, with before and after */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/pdf": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    WebhooksController_list: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The addresses that get messages, and how each is doing */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        position: number;
                        items: components["schemas"]["Webhook"][];
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    WebhooksController_add: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                    url: string;
                };
            };
        };
        responses: {
            /** @description Add an address, and get its secret */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookReceipt"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    WebhooksController_renew: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                webhook: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Replace an address's secret */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookReceipt"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    WebhooksController_remove: {
        parameters: {
            query?: never;
            header?: {
                /** @description A retry with the same key records once. */
                "Idempotency-Key"?: string;
                /** @description The ETag last read; 412 if there is a later change. */
                "If-Match"?: string;
            };
            path: {
                webhook: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    reason: string;
                };
            };
        };
        responses: {
            /** @description Remove an address */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookReceipt"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    WebhooksController_retry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Try a failing or stopped address again now */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        id: string;
                        url: string;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    WorkController_get: {
        parameters: {
            query?: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description The most items in each list. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What waits for you, in each of your roles */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Work"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    SearchController_search: {
        parameters: {
            query: {
                /** @description A position, an RFC 3339 time, a date meaning its end in UTC, or a version of the review (`v1`). Default: now. For a time still to come, the answer has `final: false` and a `notice`. */
                asOf?: string;
                /** @description Words or parts of words, in any order. */
                text: string;
                /** @description Look for figures in this review alone, by the review's id. */
                review?: string;
                /** @description Of each kind. */
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reviews, figures, classes and people that fit some words */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Found"];
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    HealthController_live: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the process runs */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "ok" | "read-only";
                        /**
                         * @description The whole log has not yet been read since the start.
                         * @enum {boolean}
                         */
                        checking?: true;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    HealthController_ready: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether the stores answer */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @enum {string} */
                        status: "ok" | "read-only";
                        /**
                         * @description The whole log has not yet been read since the start.
                         * @enum {boolean}
                         */
                        checking?: true;
                    };
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    HealthController_scrape: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Prometheus metrics */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
    RebuildController_rebuild: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Rebuild every projection from the log */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            /** @description A problem document. */
            default: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Problem"];
                };
            };
        };
    };
}
