import type { Command } from 'commander';

/** Commands that are defined together. Their code is loaded only when one of them is called. */
export interface CommandFile {
  readonly names: readonly string[];
  readonly load: () => Promise<(program: Command) => void>;
}

export interface Topic {
  readonly title: string;
  readonly files: readonly CommandFile[];
}

/** Every command, in the order of the help. */
export const TOPICS: readonly Topic[] = [
  {
    title: 'With no service',
    files: [
      {
        names: ['programs', 'init', 'calculate'],
        load: async () => (await import('./commands/offline.js')).addOfflineCommands,
      },
      {
        names: ['triangle'],
        load: async () => (await import('./commands/triangle.js')).addTriangleCommand,
      },
    ],
  },
  {
    title: 'Reviews and their data',
    files: [
      {
        names: ['import', 'open', 'load', 'receive', 'outputs', 'upgrade'],
        load: async () => (await import('./commands/reviews.js')).addReviewCommands,
      },
      {
        names: [
          'reviews',
          'show',
          'tables',
          'loads',
          'export',
          'file',
          'attachments',
          'attachment',
        ],
        load: async () => (await import('./commands/review-reads.js')).addReviewReadCommands,
      },
    ],
  },
  {
    title: 'Finding things',
    files: [
      {
        names: ['search', 'timeline', 'rate-choices'],
        load: async () => (await import('./commands/search.js')).addSearchCommands,
      },
    ],
  },
  {
    title: 'Figures and findings',
    files: [
      {
        names: ['figures', 'exhibits', 'exhibit', 'explain', 'summed-rows'],
        load: async () => (await import('./commands/figures.js')).addFigureCommands,
      },
      {
        names: ['findings', 'acknowledge'],
        load: async () => (await import('./commands/findings.js')).addFindingCommands,
      },
    ],
  },
  {
    title: 'Overrides and scenarios',
    files: [
      {
        names: [
          'overrides',
          'preview',
          'select',
          'propose',
          'remove',
          'approve',
          'reject',
          'withdraw',
        ],
        load: async () => (await import('./commands/overrides.js')).addOverrideCommands,
      },
      {
        names: ['scenarios', 'scenario'],
        load: async () => (await import('./commands/scenarios.js')).addScenarioCommands,
      },
      {
        names: ['work', 'decide'],
        load: async () => (await import('./commands/work.js')).addWorkCommands,
      },
    ],
  },
  {
    title: 'Comments, text and sign-off',
    files: [
      {
        names: ['comments', 'comment', 'resolve'],
        load: async () => (await import('./commands/comments.js')).addCommentCommands,
      },
      {
        names: ['memorandum', 'write', 'cover', 'sign-off'],
        load: async () => (await import('./commands/memoranda.js')).addMemorandumCommands,
      },
    ],
  },
  {
    title: 'Links',
    files: [
      {
        names: ['link', 'links', 'refresh', 'unlink'],
        load: async () => (await import('./commands/links.js')).addLinkCommands,
      },
      {
        names: ['preview-refresh', 'refresh-dependents'],
        load: async () => (await import('./commands/refreshing.js')).addRefreshingCommands,
      },
    ],
  },
  {
    title: 'Why a number changed',
    files: [
      {
        names: ['compare', 'selections'],
        load: async () => (await import('./commands/comparisons.js')).addComparisonCommands,
      },
      {
        names: ['dependents'],
        load: async () => (await import('./commands/dependents.js')).addDependentsCommand,
      },
    ],
  },
  {
    title: 'Filings',
    files: [
      {
        names: ['filing', 'next-review'],
        load: async () => (await import('./commands/filings.js')).addFilingCommands,
      },
    ],
  },
  {
    title: 'Rates in force',
    files: [
      {
        names: ['loss-costs', 'wind-credits', 'pmfs', 'rates', 'level-changes'],
        load: async () => (await import('./commands/rates.js')).addRateCommands,
      },
      {
        names: ['look-up'],
        load: async () => (await import('./commands/look-ups.js')).addLookUpCommand,
      },
    ],
  },
  {
    title: 'Companies and adoption',
    files: [
      {
        names: ['companies', 'add-company', 'elect'],
        load: async () => (await import('./commands/companies.js')).addCompanyCommands,
      },
      {
        names: [
          'adoptions',
          'decisions',
          'adopt',
          'decline',
          'approve-adoption',
          'reject-adoption',
          'withdraw-adoption',
        ],
        load: async () => (await import('./commands/adoptions.js')).addAdoptionCommands,
      },
      {
        names: ['rate-impact'],
        load: async () => (await import('./commands/rate-impact.js')).addRateImpactCommand,
      },
    ],
  },
  {
    title: 'Audit',
    files: [
      {
        names: ['events'],
        load: async () => (await import('./commands/audit.js')).addAuditCommands,
      },
      {
        names: ['exceptions', 'policy'],
        load: async () => (await import('./commands/controls.js')).addControlCommands,
      },
      {
        names: ['webhook'],
        load: async () => (await import('./commands/webhooks.js')).addWebhookCommands,
      },
    ],
  },
  {
    title: 'Reports',
    files: [
      {
        names: ['report', 'audit-report'],
        load: async () => (await import('./commands/reports.js')).addReportCommands,
      },
      {
        names: ['download'],
        load: async () => (await import('./commands/downloads.js')).addDownloadCommand,
      },
    ],
  },
  {
    title: 'Proofs',
    files: [
      {
        names: ['verify', 'evidence', 'checkpoint', 'verifier-key', 'rotate-key', 'keygen'],
        load: async () => (await import('./commands/proofs.js')).addProofCommands,
      },
      {
        names: ['disown', 'confirm-clock'],
        load: async () => (await import('./commands/affairs.js')).addAffairCommands,
      },
    ],
  },
  {
    title: 'Witnesses and time stamps',
    files: [
      {
        names: ['attest', 'attestations', 'witness', 'witnessed'],
        load: async () => (await import('./commands/outsiders.js')).addOutsiderCommands,
      },
    ],
  },
  {
    title: 'Running the service',
    files: [
      {
        names: ['serve', 'rebuild', 'demo'],
        load: async () => (await import('./commands/service.js')).addServiceCommands,
      },
      {
        names: ['doctor'],
        load: async () => (await import('./commands/doctor.js')).addDoctorCommand,
      },
      {
        names: ['backup', 'restore', 'copy', 'migrate'],
        load: async () => (await import('./commands/storage.js')).addStorageCommands,
      },
    ],
  },
  {
    title: 'Users',
    files: [
      {
        names: [
          'whoami',
          'users',
          'add-user',
          'set-roles',
          'link-user',
          'allow-token',
          'issue-token',
          'revoke-token',
        ],
        load: async () => (await import('./commands/users.js')).addUserCommands,
      },
    ],
  },
];
