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
import type { Link } from './links/link-shapes.js';
import type { LoadedTable, Provenance } from './load-shapes.js';
import type { Memorandum } from './memorandum.js';
import type { Overrides } from './overrides.js';
import type { Received } from './received.js';
import type { Indication, Stamp } from './shapes.js';

/** One recording of files as tables. The tables that came together share one such object. */
export interface Load extends Stamp, Provenance {
  readonly warnings: readonly Doubt[];
  readonly leftOut: readonly LeftOut[];
  readonly changes?: VersionChanges;
}

/** The rows of a table that come from a file. */
export interface LoadedPart extends LoadedTable {
  /** Its latest load, which may have brought the same data again. */
  readonly load: Load;
}

/**
 * A table that a review has now. `digest` and `rows` are of the whole. `file`, `reading` and `load`
 * are its loaded part's, or else stand for its first link.
 */
export interface TableInUse extends Omit<LoadedPart, 'sourceRowsDigest'> {
  /** Absent if it has links, as are the other lists by row. Its loaded part still has them. */
  readonly sourceRowsDigest?: string;
  /** The position of the event that last changed its data. */
  readonly since: number;
  readonly loaded: LoadedPart | undefined;
  /** In the order in which they were made. */
  readonly links: readonly Link[];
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
  /** By id, in the order in which they were made. */
  readonly links: ReadonlyMap<string, Link>;
  /** In the order in which they were attached. */
  readonly attachments: readonly AttachedFile[];
  /** The ids of all who have loaded tables, changed links, or loaded what was linked. */
  readonly loaders: ReadonlySet<string>;
  readonly overrides: Overrides;
  readonly filing: Filing;
  readonly findings: FindingsState;
  readonly memorandum: Memorandum;
  readonly basedOn?: Predecessor | undefined;
  /** The bureau's evidence pack that its rates are from. */
  readonly received?: Received | undefined;
  /** For a review opened from an earlier one: the tables that it started with. */
  readonly inherited?: ReadonlyMap<string, TableInUse> | undefined;
  /** Absent until the review is complete. */
  readonly indication?: ComputedIndication;
}
