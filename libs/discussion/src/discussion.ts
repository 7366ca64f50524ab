import { evolveComments, NO_COMMENTS, type Comments } from './comments.js';
import type { DiscussionEvent } from './events.js';
import { evolveScenarios, type Scenarios } from './scenarios.js';

/** The work beside a review at one moment. None of it moves a figure. */
export interface Discussion {
  readonly comments: Comments;
  readonly scenarios: Scenarios;
}

export const NO_DISCUSSION: Discussion = { comments: NO_COMMENTS, scenarios: new Map() };

/** The discussion after one more event of its stream. */
export function evolveDiscussion(discussion: Discussion, event: DiscussionEvent): Discussion {
  return {
    comments: evolveComments(discussion.comments, event),
    scenarios: evolveScenarios(discussion.scenarios, event),
  };
}
