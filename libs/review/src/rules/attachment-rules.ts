import type { IncomingFile } from '../attachable.js';
import { storeAttachments } from '../attachments.js';
import type { Provenance } from '../load-shapes.js';
import type { Review } from '../review.js';
import { requireOpen, type ReviewDecision } from './decision.js';

/**
 * Attaches files to a review, after whatever else the same command decided. No figure moves.
 * Refuses a frozen review, and a file that is empty or too large.
 */
export function attachFiles(
  review: Review,
  { source, reason }: Pick<Provenance, 'source' | 'reason'>,
  files: readonly IncomingFile[],
  decided: ReviewDecision = { facts: [] },
): ReviewDecision {
  requireOpen(review);
  if (files.length === 0) return decided;
  const { attachments, contents } = storeAttachments(files);
  return {
    ...decided,
    facts: [...decided.facts, { type: 'FilesAttached', payload: { attachments, source, reason } }],
    contents: [...(decided.contents ?? []), ...contents],
  };
}
