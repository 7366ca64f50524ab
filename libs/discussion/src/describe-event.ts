import type { CommentSubject, DiscussionFact } from './events.js';

/** What the trail and the audit report say of an event. */
export interface DiscussionAccount {
  /** To follow the actor's name. */
  readonly deed: string;
  readonly before: string;
  readonly after: string;
}

/** What an event did. It needs no other event. */
export function describeDiscussionFact({ type, payload }: DiscussionFact): DiscussionAccount {
  switch (type) {
    case 'CommentMade': {
      const verb = payload.replyTo === null ? 'commented' : 'answered a comment';
      const deed = `${verb} on ${describeSubject(payload)}: ${payload.text}`;
      return { deed, before: '', after: 'open' };
    }
    case 'CommentResolved': {
      const resolved = `resolved a comment on ${describeSubject(payload)}`;
      const deed = payload.reason === null ? `${resolved}.` : `${resolved}: ${payload.reason}`;
      return { deed, before: 'open', after: 'resolved' };
    }
  }
}

/** What a comment is on, to follow the word "on". */
export function describeSubject({ figure, override, load }: CommentSubject): string {
  if (load !== null) return `the load at position ${load}`;
  if (figure === null) return 'the review';
  return override === null ? figure : `an override of ${figure}`;
}
