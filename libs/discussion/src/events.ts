import type { FactsOf, Recorded } from '#proofs';
import type { AssessedFigure } from '#review';

/** What a thread of comments is on. With all three null, it is on the review as a whole. */
export interface CommentSubject {
  /** Its key. For an override, that of the override's figure. */
  readonly figure: string | null;
  /** Its id. */
  readonly override: string | null;
  /** The position of the event that loaded or linked the data. */
  readonly load: number | null;
}

/** A selection of a scenario, with what was known of its figure when it was saved. */
export type ScenarioOverride = AssessedFigure;

/** All that a scenario holds. */
export interface ScenarioContent {
  readonly id: string;
  readonly name: string;
  readonly overrides: readonly ScenarioOverride[];
}

/** The payload of each event of a discussion. These names are part of the stored format. */
export interface DiscussionPayloads {
  /** A reply repeats its thread's subject. */
  CommentMade: CommentSubject & {
    readonly id: string;
    readonly text: string;
    /** The comment that this answers. */
    readonly replyTo: string | null;
  };
  /** `id` is that of the thread's first comment. */
  CommentResolved: CommentSubject & { readonly id: string; readonly reason: string | null };
  ScenarioSaved: ScenarioContent;
  ScenarioRevised: ScenarioContent;
  ScenarioDiscarded: Pick<ScenarioContent, 'id' | 'name'>;
}

/** What can happen beside a review, and is never filed. */
export type DiscussionFact = FactsOf<DiscussionPayloads>;
/** An event as the ledger has recorded it. */
export type DiscussionEvent = Recorded<DiscussionFact>;

export const DISCUSSION_EVENT_TYPES: readonly DiscussionFact['type'][] = [
  'CommentMade',
  'CommentResolved',
  'ScenarioSaved',
  'ScenarioRevised',
  'ScenarioDiscarded',
];

const STREAM_PREFIX = 'discussion-';

/** The name of the stream that holds a review's comments and scenarios. */
export function discussionStream(review: string): string {
  return STREAM_PREFIX + review;
}

/** The id of the review that a stream discusses; nothing for any other stream. */
export function discussedReviewOf(stream: string): string | undefined {
  return stream.startsWith(STREAM_PREFIX) ? stream.slice(STREAM_PREFIX.length) : undefined;
}

/** Whether an event is in a discussion's stream. */
export function isDiscussionEvent<Event extends Recorded>(
  event: Event,
): event is Event & DiscussionEvent {
  return event.stream.startsWith(STREAM_PREFIX);
}
