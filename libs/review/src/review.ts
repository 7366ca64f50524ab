import type { LeftOut } from '#figures';
import type { ModuleIdentity } from '#programs';
import type { AttachedFile } from './attachments.js';
import type { VersionChanges } from './change-shapes.js';
import type { TableDeclarations } from './declarations.js';
import type { Predecessor } from './events.js';
import type { ReviewDetails } from './fields.js';
import type { Filing } from './filing.js';
import type { Doubt } from './findings/finding-shapes.js';
import type { FindingsState } from './findings/findings-state.js';
import type { LoadedTable, Provenance } from './load-shapes.js';
import type { Overrides } from './overrides.js';
import type { Received } from './received.js';
import type { Indication, Stamp } from './shapes.js';

/** One recording of files as tables. The tables that came together share one such object. */
export interface Load extends Stamp, Provenance {
  readonly warnings: readonly Doubt[];
  readonly leftOut: readonly LeftOut[];
  readonly changes?: VersionChanges;
}

/** A table that a review has now. */
export interface TableInUse extends LoadedTable {
  /** The position of the load that last changed its data. */
  readonly since: number;
  /** Its latest load, which may have brought the same data again. */
  readonly load: Load;
}

/** An indication, and the event that recorded it. */
export interface ComputedIndication extends Indication {
  readonly computed: Stamp;
}

/** A review at one moment. */
export interface Review {
  readonly id: string;
  readonly details: ReviewDetails;
  readonly methodVersion: number;
  /** For a company's own program: the edition of the module that the review is pinned to. */
  readonly module?: ModuleIdentity | undefined;
  /** The declarations that it opened with. */
  readonly reading?: TableDeclarations | undefined;
  readonly opened: Stamp;
  /** The latest event. */
  readonly changed: Stamp;
  readonly tables: ReadonlyMap<string, TableInUse>;
  /** In the order in which they were attached. */
  readonly attachments: readonly AttachedFile[];
  /** The ids of all who have loaded tables. */
  readonly loaders: ReadonlySet<string>;
  readonly overrides: Overrides;
  readonly filing: Filing;
  readonly findings: FindingsState;
  readonly basedOn?: Predecessor | undefined;
  /** The bureau's evidence pack that its rates are from. */
  readonly received?: Received | undefined;
  /** For a review opened from an earlier one: the tables that it started with. */
  readonly inherited?: ReadonlyMap<string, LoadedTable> | undefined;
  /** Absent until the review is complete. */
  readonly indication?: ComputedIndication;
}
