import { evolveComments, NO_COMMENTS, type Comments } from './comments.js';
import type { DiscussionEvent } from './events.js';

/** The work beside a review at one moment. None of it moves a figure. */
export interface Discussion {
  readonly comments: Comments;
}

export const NO_DISCUSSION: Discussion = { comments: NO_COMMENTS };

/** The discussion after one more event of its stream. */
export function evolveDiscussion(discussion: Discussion, event: DiscussionEvent): Discussion {
  return { comments: evolveComments(discussion.comments, event) };
}
