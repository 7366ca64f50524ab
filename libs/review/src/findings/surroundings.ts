import type { TableData } from '#figures';
import type { Catalogue, LevelChange } from '#programs';
import type { Basis } from '../calculator.js';
import type { NamedTable } from '../load-shapes.js';
import type { FilingStatus } from '../filing-status.js';
import type { Advisory, PresentRate, RateInForce, RevisedRate } from '../rates.js';
import type { Review } from '../review.js';

/** The filing before a review, whatever became of it. */
export interface PreviousFiling {
  readonly reference: string;
  /** As proposed. */
  readonly effectiveDate: string | null;
  readonly status: FilingStatus;
  readonly isImplemented: boolean;
  /** As last submitted. */
  readonly changes: readonly LevelChange[];
  /** The position of its last event. */
  readonly changed: number;
}

/**
 * What the ledger holds for a review's program and state at one position. All of it has been filed
 * or put in force, so a finding that quotes it tells the state's regulator nothing new.
 */
export interface Surroundings {
  /** The rates that the review would replace. */
  readonly inForce: readonly RateInForce[];
  /** For a circular, whose rows name their programs: the same of any program in its state. */
  readonly inForceOf?: (program: string) => Promise<readonly RateInForce[]>;
  /** The reviews whose filings are implemented, as they were submitted, the latest first. */
  readonly implemented: readonly Review[];
  /** The position of the last change to either; 0 if there has been none. */
  readonly changed: number;
  /** Only for a program that has an off-level factor. */
  readonly previous?: PreviousFiling | undefined;
  /** For a circular or multipliers: each line of business that has advisory rates, in any state. */
  readonly lines?: readonly string[];
}

/** What the ledger's checks need from outside the rules. */
export interface LedgerTools {
  readonly catalogue: Catalogue;
  rates(basis: Basis): Promise<readonly RevisedRate[]>;
  presentRates(basis: Basis): Promise<readonly PresentRate[]>;
  advisory(basis: Basis): Promise<Advisory>;
  readTable(table: NamedTable): Promise<TableData>;
}
