import type { Content } from '#proofs';
import type { ReviewFact } from '../events.js';
import type { Link, LinkRecord } from '../links/link-shapes.js';
import type { Review } from '../review.js';
import { afterDecision } from './decision.js';
import { linkChange } from './link-rules.js';

/** The links of a successor, as they are to be recorded. */
export interface CarriedLinks {
  readonly facts: readonly ReviewFact[];
  /** The compositions that they name. Their extracts are stored already. */
  readonly contents: readonly Content[];
  /** The successor, once it has them. */
  readonly review: Review;
}

/**
 * Gives a review that has just been opened the earlier review's links. Each keeps its position and
 * its extract, so one whose source has moved on is stale from the start.
 */
export function carryLinks(earlier: Review, opened: Review, newId: () => string): CarriedLinks {
  const facts: ReviewFact[] = [];
  const contents: Content[] = [];
  let review = opened;
  for (const link of earlier.links.values()) {
    const payload = { ...recordOf(link), id: newId() };
    const change = linkChange(review, { type: 'TableLinked', payload });
    facts.push(change.fact);
    contents.push(...change.contents);
    review = afterDecision(review, { facts: [change.fact] }, review.changed.position);
  }
  return { facts, contents, review };
}

/** Without what the state adds, and without the composition of the earlier review's table. */
function recordOf(link: Link): Omit<LinkRecord, 'id'> {
  const { table, key, reason, source, position, where } = link;
  const { extractDigest, extractSize, rows, loaders } = link;
  const extract = { extractDigest, extractSize, rows, loaders };
  return { table, key, reason, source, position, ...(where && { where }), ...extract };
}
