import type { ReviewPayloads } from '../events.js';
import type { CoverChanges } from '../fields.js';
import { COVER_DETAILS } from '../report-parts.js';
import { textOf } from '../memorandum.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { only, requireComplete, requireOpen, type ReviewDecision } from './decision.js';

/** What a signer acknowledges, unless they give words of their own. */
export const STANDARD_ACKNOWLEDGMENT =
  'I am responsible for the actuarial content of this review, and I meet the qualification ' +
  'standards that apply to rendering the actuarial opinion in it.';

/**
 * Replaces a section's text, or with null takes it away. No figure moves. Refuses a frozen review,
 * and a text that the section has already.
 */
export function writeSection(
  review: Review,
  { section, text, reason }: ReviewPayloads['SectionWritten'],
): ReviewDecision {
  requireOpen(review);
  if (text === textOf(review.memorandum, section)) {
    const state = text === null ? 'has no text' : 'has this text already';
    throw new Refusal('conflict', `The section "${section}" ${state}.`);
  }
  return only({ type: 'SectionWritten', payload: { section, text, reason } });
}

/** Records those of the cover's details that differ. Refuses a frozen review, and no change. */
export function changeCover(
  review: Review,
  wanted: CoverChanges,
  reason: string | null,
): ReviewDecision {
  requireOpen(review);
  const given = COVER_DETAILS.filter((field) => wanted[field] !== undefined);
  if (given.length === 0) {
    throw new Refusal('invalid', `Give at least one of ${COVER_DETAILS.join(', ')}.`);
  }
  const differing = given.filter((field) => wanted[field] !== (review.details[field] ?? null));
  if (differing.length === 0) throw new Refusal('conflict', 'The cover says this already.');
  const changes = Object.fromEntries(differing.map((field) => [field, wanted[field]]));
  return only({ type: 'CoverChanged', payload: { changes, reason } });
}

/** What a signer says. */
export interface Signing {
  readonly credentials: string;
  readonly acknowledgment?: string | undefined;
  readonly statement: string | null;
}

/**
 * Signs the review's latest indication, in place of any earlier sign-off. Refuses a review that is
 * frozen or incomplete.
 */
export function signOff(review: Review, signing: Signing): ReviewDecision {
  requireOpen(review);
  const { figuresDigest, computed } = requireComplete(review);
  const { credentials, acknowledgment = STANDARD_ACKNOWLEDGMENT, statement } = signing;
  const signed = { indication: computed.position, figuresDigest };
  return only({
    type: 'SignedOff',
    payload: { credentials, acknowledgment, statement, ...signed },
  });
}
