import { isDeepStrictEqual } from 'node:util';
import { findOverride, type Review, type ReviewEvent } from '#review';

const DEEDS = {
  OverrideProposed: 'proposes',
  OverrideApproved: 'approves',
  OverrideRejected: 'rejects',
  OverrideWithdrawn: 'withdraws',
  OverrideLapsed: 'lapses',
} as const;

type MemberEvent = Extract<ReviewEvent, { type: keyof typeof DEEDS }>;

/** What a command has begun to do to a set, and must do to all of it. */
interface Unfinished {
  readonly first: MemberEvent;
  readonly size: number;
  done: number;
}

/** Holds each set of overrides to being proposed, and then decided, as a whole in one command. */
export class SetChecker {
  /** By review, and then by set. */
  private readonly unfinished = new Map<string, Map<string, Unfinished>>();
  /** Each as its review's id and its own. */
  private readonly proposed = new Set<string>();

  /** The rule that an event breaks, if any. `review` is from before the event. */
  breachOf(review: Review, event: ReviewEvent): string | undefined {
    const breach = isMemberEvent(event) ? this.take(review, event) : undefined;
    const [left] = this.unfinished.get(review.id)?.values() ?? [];
    if (breach || !left) return breach;

    const { id, index, count } = event.command;
    const mayGoOn = id === left.first.command.id && index < count - 1;
    if (mayGoOn && event.type !== 'IndicationComputed') return undefined;
    return `this command ${DEEDS[left.first.type]} only ${left.done} of a set of ${left.size} overrides.`;
  }

  private take(review: Review, event: MemberEvent): string | undefined {
    const { id, set } = event.payload;
    if (event.type !== 'OverrideProposed') {
      const override = findOverride(review.overrides, id);
      if (!isDeepStrictEqual(set, override?.proposal.set)) {
        return 'this misstates the set that its override was proposed in.';
      }
      // Once in force, a member may lapse alone. The others are then marked.
      if (override?.status !== 'pending') return undefined;
    }
    if (!set) return undefined;

    const sets = this.unfinished.get(review.id) ?? new Map<string, Unfinished>();
    const begun = sets.get(set.id) ?? { first: event, size: set.size, done: 0 };
    if (event.type === 'OverrideProposed' && begun.done === 0) {
      const identity = `${review.id} ${set.id}`;
      if (this.proposed.has(identity)) return 'this adds to a set that was proposed before.';
      this.proposed.add(identity);
    }
    if (!isDeepStrictEqual(sharedPartOf(event), sharedPartOf(begun.first))) {
      return 'this treats one override of a set differently from the others.';
    }
    begun.done++;
    if (begun.done === begun.size) sets.delete(set.id);
    else this.unfinished.set(review.id, sets.set(set.id, begun));
    return undefined;
  }
}

function isMemberEvent(event: ReviewEvent): event is MemberEvent {
  return event.type in DEEDS;
}

function sharedPartOf({ type, actor, command, payload }: MemberEvent): object {
  const rationale = 'rationale' in payload ? payload.rationale : undefined;
  return { type, actor: actor.id, command: command.id, set: payload.set, rationale };
}
