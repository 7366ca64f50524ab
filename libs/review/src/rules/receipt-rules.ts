import { jsonContent, type Actor } from '#proofs';
import type { Calculator } from '../calculator.js';
import { contributorsTo } from '../contributors.js';
import type { ReviewFinding } from '../findings/findings-state.js';
import { findingsAtFreeze } from '../findings/review-findings.js';
import type { PublishedRate } from '../rates.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { basisOf } from '../state.js';
import { requireComplete, type ReviewDecision } from './decision.js';
import { requireStep } from './filing-rules.js';
import { requirePossibleRates } from './possible-rates.js';
import { requireNoLaterBaseline, type Edition } from './precedence.js';

/** A circular is never amended, so its rates are the same each time that it is put in force. */
const ONLY_VERSION = 1;

/** A request to put a circular in force. */
export interface Receipt {
  readonly actor: Actor;
  /** The advisory date. */
  readonly effectiveDate: string;
  /** All that the review has now. */
  readonly findings: readonly ReviewFinding[];
  /** As `contributorsTo` takes them. */
  readonly predecessors: readonly Review[];
}

/**
 * Freezes a circular for good, and puts its rates in force as advisory. After a rescission it puts
 * the same rates in force again. Refuses any other review, an incomplete one, an actor who loaded
 * any of it, an impossible rate, and a date before that of a baseline.
 *
 * @param editionsOf What has been put in force for the same coverages as some rates.
 */
export async function receiveCircular(
  review: Review,
  { actor, effectiveDate, findings, predecessors }: Receipt,
  editionsOf: (rates: readonly PublishedRate[]) => Promise<readonly Edition[]>,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireStep(review, 'receipt');
  const { figuresDigest } = requireComplete(review);
  if (contributorsTo(review, predecessors).has(actor.id)) {
    const message = 'A circular is put in force by an approver who loaded none of it.';
    throw new Refusal('forbidden', message);
  }
  const { scope, rates } = await calculator.advisory(basisOf(review));
  requirePossibleRates(rates, 'Load the rates as they were published.');
  requireNoLaterBaseline({ rates, effectiveDate }, await editionsOf(rates));

  const content = jsonContent(rates);
  const { program, state, reference } = review.details;
  const publication = { program, state, reference, effectiveDate, ratesDigest: content.digest };
  const frozen = { version: ONLY_VERSION, scope, figuresDigest, ...findingsAtFreeze(findings) };
  return {
    facts: [{ type: 'CircularReceived', payload: { ...publication, ...frozen } }],
    contents: [content],
  };
}
