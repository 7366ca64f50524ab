import type { CompanyRates, PublishedRates, RateLog } from '#rates';
import type { Calculator } from '#review';

/** What an extraction reads: the service's checked events, or the log that is being verified. */
export interface SourceLedger extends RateLog {
  readonly book: PublishedRates;
  readonly companies: CompanyRates;
  /** For the rates of a review that is not frozen, which no event has recorded. */
  readonly calculator: Pick<Calculator, 'rates' | 'advisory'>;
}
