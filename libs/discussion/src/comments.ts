import { stampOf, type Stamp } from '#review';
import type { CommentSubject, DiscussionEvent } from './events.js';

export interface Comment extends CommentSubject {
  readonly id: string;
  readonly text: string;
  readonly replyTo: string | null;
  /** The id of its thread's first comment, which may be its own. */
  readonly thread: string;
  readonly made: Stamp;
}

export interface Resolution extends Stamp {
  readonly reason: string | null;
}

export interface Comments {
  /** In the order in which they were made. */
  readonly byId: ReadonlyMap<string, Comment>;
  /** By thread, for those that are resolved now. */
  readonly resolutions: ReadonlyMap<string, Resolution>;
}

export const NO_COMMENTS: Comments = { byId: new Map(), resolutions: new Map() };

/** The comments after one more event. A reply opens its thread again, so that it is seen. */
export function evolveComments(comments: Comments, event: DiscussionEvent): Comments {
  if (event.type === 'CommentResolved') {
    const { id, reason } = event.payload;
    const resolution = { ...stampOf(event), reason };
    return { ...comments, resolutions: new Map(comments.resolutions).set(id, resolution) };
  }
  if (event.type !== 'CommentMade') return comments;

  const { id, replyTo } = event.payload;
  const answered = replyTo === null ? undefined : comments.byId.get(replyTo);
  const thread = answered?.thread ?? id;
  const comment = { ...event.payload, thread, made: stampOf(event) };
  const resolutions = new Map(comments.resolutions);
  resolutions.delete(thread);
  return { byId: new Map(comments.byId).set(id, comment), resolutions };
}

/** The fields of a subject, and no others. */
export function subjectOf({ figure, override, load }: CommentSubject): CommentSubject {
  return { figure, override, load };
}
