import { CIRCULAR, type Catalogue } from '#programs';
import type { ReviewFact } from '../events.js';
import type { ReviewDetails } from '../fields.js';
import type { Doubt } from '../findings/finding-shapes.js';
import { isSameSubmission, type Received } from '../received.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { latestMethod } from './program-rules.js';

/**
 * Refuses a pack whose filing came to nothing, one that fills no table, and a submission that one
 * of the `earlier` reviews holds. A review that was closed as informational is not in the way.
 */
export function requireReceivable(
  received: Received,
  tableCount: number,
  earlier: readonly Review[],
): void {
  const { status } = received;
  if (status === 'withdrawn' || status === 'disapproved') {
    throw new Refusal('invalid', `The pack was not received. Its filing is ${status}.`);
  }
  if (tableCount === 0) {
    throw new Refusal(
      'invalid',
      'The pack was not received. Its filing has no loss costs or PMFs.',
    );
  }
  const same = earlier.find(
    (review) =>
      review.filing.stage !== 'informational' &&
      review.received &&
      isSameSubmission(review.received, received),
  );
  if (!same) return;
  throw new Refusal(
    'conflict',
    `Version ${received.version} of ${same.details.reference} was already received, at position ` +
      `${same.opened.position}. It is the review ${same.id}.`,
  );
}

/** The opening of a review for a pack's rates, under the details of the bureau's own review. */
export function openFromPack(
  details: ReviewDetails,
  received: Received,
  catalogue: Catalogue,
): ReviewFact {
  // A company's code means nothing outside its own ledger.
  const own = { ...details, program: CIRCULAR, company: undefined };
  const payload = { ...own, ...latestMethod(catalogue, CIRCULAR), received };
  return { type: 'ReviewOpened', payload };
}

/**
 * What the approver should know before putting a pack's rates in force.
 *
 * @param kindsLeftOut The kind of each of its rates that is not recorded.
 */
export function doubtsOfPack({ status }: Received, kindsLeftOut: readonly string[]): Doubt[] {
  const doubts: Doubt[] = [];
  if (status !== 'implemented') {
    const message = `The bureau's pack shows its filing as ${status}, and not as implemented. Its rates or its date may yet change.`;
    doubts.push({ kind: 'pack-not-implemented', message });
  }
  if (kindsLeftOut.length > 0) {
    const kinds = [...new Set(kindsLeftOut)].join(', ');
    const message = `${kindsLeftOut.length} of the pack's rates are not recorded (${kinds}). Only loss costs and PMFs are.`;
    doubts.push({ kind: 'pack-rates-left-out', message });
  }
  return doubts;
}
