import type { CompanyRates, PublishedRates, RateLog } from '#rates';
import type { PublishedRate, Review } from '#review';

/** What an extraction reads: the service's checked events, or the log that is being verified. */
export interface SourceLedger extends RateLog {
  readonly book: PublishedRates;
  readonly companies: CompanyRates;
  /** What a complete review would publish. No event records that until it is frozen. */
  proposedRates(review: Review): Promise<readonly PublishedRate[]>;
}
