import type { TableData } from '#figures';
import type { Catalogue } from '#programs';
import type { Review } from '#review';

/** What an extraction reads: the service's checked events, or the log that is being verified. */
export interface SourceLedger {
  readonly catalogue: Catalogue;
  /** Refuses a review that is unknown at the position. */
  reviewAt(id: string, position: number): Promise<Review>;
  /** The whole of a table, with its linked parts. Nothing if the review lacks it. */
  tableOf(review: Review, name: string): Promise<TableData | undefined>;
}
