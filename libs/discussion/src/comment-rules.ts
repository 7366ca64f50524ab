import { Refusal, type ReviewFact } from '#review';
import { subjectOf, type Comment, type Comments } from './comments.js';
import type { CommentSubject, DiscussionFact } from './events.js';

const SUBJECT_FIELDS = ['figure', 'override', 'load'] as const;
const LOADING: readonly ReviewFact['type'][] = ['TablesLoaded', 'TableLinked', 'LinkRefreshed'];

/** Whether an event of a review brought data, and so can be a comment's `load`. */
export function isLoad({ type }: Pick<ReviewFact, 'type'>): boolean {
  return LOADING.includes(type);
}

/** @throws Refusal if the review has no such comment. */
export function requireComment({ byId }: Comments, id: string): Comment {
  const comment = byId.get(id);
  if (comment) return comment;
  throw new Refusal('not-found', `The review has no comment ${JSON.stringify(id)}.`);
}

/**
 * Starts a thread, or answers a comment. A reply may leave out its thread's subject. The caller
 * checks that the review has the subject of a new thread.
 *
 * @throws Refusal if a reply is to no comment of this review, or names another subject.
 */
export function makeComment(
  comments: Comments,
  draft: Omit<Comment, 'thread' | 'made'>,
): DiscussionFact {
  const { id, text, replyTo } = draft;
  if (comments.byId.has(id)) throw new Refusal('conflict', 'An earlier comment has this id.');
  const subject = replyTo === null ? subjectOf(draft) : subjectOfReply(comments, replyTo, draft);
  if (subject.load !== null && (subject.figure !== null || subject.override !== null)) {
    throw new Refusal('invalid', 'load: a comment on a load cannot name a figure or an override.');
  }
  return { type: 'CommentMade', payload: { id, text, replyTo, ...subject } };
}

function subjectOfReply(
  { byId }: Comments,
  replyTo: string,
  named: CommentSubject,
): CommentSubject {
  const answered = byId.get(replyTo);
  if (!answered) {
    throw new Refusal('invalid', `replyTo: the review has no comment ${JSON.stringify(replyTo)}.`);
  }
  const differing = SUBJECT_FIELDS.find(
    (field) => named[field] !== null && named[field] !== answered[field],
  );
  if (!differing) return subjectOf(answered);
  throw new Refusal('invalid', `${differing}: a reply is on the same thing as what it answers.`);
}

/**
 * Resolves the thread that a comment is in.
 *
 * @throws Refusal if there is no such comment, or its thread is resolved already.
 */
export function resolveComment(
  comments: Comments,
  { id, reason }: { readonly id: string; readonly reason: string | null },
): DiscussionFact {
  const comment = requireComment(comments, id);
  const earlier = comments.resolutions.get(comment.thread);
  if (earlier) throw new Refusal('conflict', `${earlier.actor.name} has resolved this already.`);
  return {
    type: 'CommentResolved',
    payload: { id: comment.thread, reason, ...subjectOf(comment) },
  };
}
