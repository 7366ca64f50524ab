import { readJsonContent } from '#indication';
import { judgedBeside } from '#rates';
import { isOpen, Refusal, statusOf, type FilingStatus, type PublishedRate } from '#review';
import type { ReviewAtPosition } from './extract.js';
import type { RateColumn } from './rate-column.js';
import type { OfferedRate } from './rate-table.js';
import type { SourceLedger } from './source-ledger.js';

const TAKEN_BACK: readonly FilingStatus[] = ['withdrawn', 'disapproved', 'rescinded'];

/**
 * A review's rates of one kind: those that it was frozen with or, while it is open, those that it
 * would publish. Refuses a review that has none, or that was taken back.
 */
export async function reviewRates(
  ledger: SourceLedger,
  source: ReviewAtPosition,
  { kind }: RateColumn,
): Promise<OfferedRate[]> {
  const review = await ledger.reviewAt(source.review, source.position);
  const { filing, details } = review;
  const status = statusOf(filing);
  if (TAKEN_BACK.includes(status)) {
    throw new Refusal('conflict', `The source is ${status}, so it publishes no rates.`);
  }

  if (!review.indication) {
    throw new Refusal('conflict', 'The source is incomplete, so it has no rates yet.');
  }

  const frozen = isOpen(filing) ? undefined : (filing.receipt ?? filing.versions.at(-1));
  const all = frozen
    ? await readJsonContent<PublishedRate[]>(ledger.read, frozen.ratesDigest)
    : await ledger.proposedRates(review);
  const rates = all.filter((rate) => rate.kind === kind);
  if (rates.length === 0) {
    const kinds = [...new Set(all.map((rate) => rate.kind))].join(', ') || 'no rates';
    throw new Refusal('invalid', `The table takes a ${kind}, but the source publishes ${kinds}.`);
  }

  // A circular records its own among its rates.
  const lacksJudged = kind === 'loss-cost' && !filing.isCircular;
  const judged = lacksJudged ? await judgedBeside(ledger, review, rates) : [];
  const shownAt = { review: review.id, position: frozen?.position ?? source.position };
  return [...rates, ...judged].map(({ program = details.program, of, shown, figure }) => ({
    program,
    rate: { ...shownAt, kind, of, shown, figure, reference: details.reference },
    times: [],
  }));
}
