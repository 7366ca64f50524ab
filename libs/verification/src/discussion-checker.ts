import {
  discardScenario,
  discussedReviewOf,
  DISCUSSION_EVENT_TYPES,
  evolveDiscussion,
  isDiscussionEvent,
  isLoad,
  makeComment,
  NO_DISCUSSION,
  resolveComment,
  reviseScenario,
  saveScenario,
  setIdsOf,
  type CommentSubject,
  type Discussion,
  type DiscussionEvent,
  type DiscussionFact,
} from '#discussion';
import { counted } from '#figures';
import { canonicalBytes, type Recorded } from '#proofs';
import { isReviewEvent, Refusal, reviewIdOf, type ReviewEvent } from '#review';
import type { Scope, SideChecker } from './side-checker.js';

/** What a review has had so far, and the discussion beside it. */
interface Discussed {
  /** Their ids. */
  readonly overrides: Set<string>;
  /** Their positions. */
  readonly loads: Set<number>;
  /** The ids of its sets of overrides. */
  readonly sets: Set<string>;
  discussion: Discussion;
}

/** Holds the discussions of reviews to the rules that the service should have applied. */
export class DiscussionChecker implements SideChecker {
  /** By id. */
  private readonly reviews = new Map<string, Discussed>();

  constructor(private readonly scope: Scope) {}

  holds(stream: string): boolean {
    return discussedReviewOf(stream) !== undefined;
  }

  take(event: Recorded): string | undefined {
    if (isReviewEvent(event)) {
      this.note(event);
      return this.breachOfApproval(event);
    }
    if (!isDiscussionEvent(event)) return undefined;
    if (this.scope.pack) return 'comments and scenarios are never filed, so no pack may hold one.';
    if (!DISCUSSION_EVENT_TYPES.includes(event.type)) {
      return `${event.type} is not an event of a discussion that this release knows.`;
    }
    const review = this.reviews.get(discussedReviewOf(event.stream) ?? '');
    if (!review) return 'this discusses a review that had not been opened.';

    const breach = breachOf(review, event);
    review.discussion = evolveDiscussion(review.discussion, event);
    return breach;
  }

  verified(): string[] {
    const reviews = [...this.reviews.values()];
    const count = reviews.reduce((sum, { discussion }) => sum + discussion.comments.byId.size, 0);
    return count === 0 ? [] : [`${counted(count, 'comment')} kept to the rules of a discussion.`];
  }

  private breachOfApproval({ type, payload, actor, stream }: ReviewEvent): string | undefined {
    const review = this.reviews.get(reviewIdOf(stream) ?? '');
    if (type !== 'OverrideApproved' || !payload.set || !review) return undefined;
    const own = [...review.discussion.scenarios.values()].filter(
      ({ created }) => created.actor.id === actor.id,
    );
    const ownSets = own.flatMap(({ id }) => setIdsOf(id, review.sets));
    return ownSets.includes(payload.set.id)
      ? `${actor.name} approved their own scenario.`
      : undefined;
  }

  private note(event: ReviewEvent): void {
    const id = reviewIdOf(event.stream) ?? '';
    if (event.type === 'ReviewOpened') {
      this.reviews.set(id, {
        overrides: new Set(),
        loads: new Set(),
        sets: new Set(),
        discussion: NO_DISCUSSION,
      });
    }
    if (event.type === 'OverrideProposed') {
      this.reviews.get(id)?.overrides.add(event.payload.id);
      if (event.payload.set) this.reviews.get(id)?.sets.add(event.payload.set.id);
    }
    if (isLoad(event)) this.reviews.get(id)?.loads.add(event.position);
  }
}

function breachOf(review: Discussed, event: DiscussionEvent): string | undefined {
  const { comments, scenarios } = review.discussion;
  switch (event.type) {
    case 'CommentMade':
      return (
        breachOfSubject(review, event.payload) ??
        breachOfRule(event, () => makeComment(comments, event.payload))
      );
    case 'CommentResolved':
      return breachOfRule(event, () => resolveComment(comments, event.payload));
    case 'ScenarioSaved':
      return breachOfRule(event, () => saveScenario(scenarios, event.payload));
    case 'ScenarioRevised':
      return breachOfRule(event, () => reviseScenario(scenarios, event.payload, event.actor));
    case 'ScenarioDiscarded':
      return breachOfRule(event, () => discardScenario(scenarios, event.payload.id, event.actor));
  }
}

function breachOfSubject(review: Discussed, subject: CommentSubject): string | undefined {
  if (subject.override !== null && !review.overrides.has(subject.override)) {
    return 'this comments on an override that the review did not have.';
  }
  if (subject.load !== null && !review.loads.has(subject.load)) {
    return 'this comments on a load that the review did not have.';
  }
  return undefined;
}

/** The rule, asked again, must decide the same event. */
function breachOfRule(event: DiscussionEvent, decide: () => DiscussionFact): string | undefined {
  try {
    const expected = canonicalBytes(decide().payload);
    const isSame = Buffer.compare(expected, canonicalBytes(event.payload)) === 0;
    return isSame ? undefined : `this ${event.type} is not what the rules would have recorded.`;
  } catch (error) {
    if (error instanceof Refusal) return `this should have been refused: ${error.message}`;
    throw error;
  }
}
