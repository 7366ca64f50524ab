import { Injectable } from '@nestjs/common';
import { Recent } from '#indication';
import { basisOf, type Effect, type Override, type Review } from '#review';
import type { User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { keysIn, Naming, Reviews, withFigureNames, type ReviewSummary } from '../reviews/index.js';
import { BLANK, type Candidate } from './candidate.js';
import { aboutReview, nameOf, selectedText } from './wording.js';
import type { Waiting } from './work-shapes.js';

const MOST_EFFECTS_KEPT = 2000;
const RATES_LISTED = 10;

/** The overrides that others have proposed, each with what it would do today. */
@Injectable()
export class WaitingSelections {
  /** By proposal and indication, so no entry is ever out of date. */
  private readonly effects = new Recent<Effect>(MOST_EFFECTS_KEPT);

  constructor(
    private readonly reviews: Reviews,
    private readonly naming: Naming,
    private readonly calculator: CalculatorThreads,
  ) {}

  async for(user: User, view: View, summaries: readonly ReviewSummary[]): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const { id, pending } of summaries) {
      if (pending.every(({ proposer }) => proposer === user.id)) continue;
      const { review } = await this.reviews.at(id, view.position);
      for (const override of review.overrides.pending.values()) {
        if (override.proposed.actor.id === user.id) continue;
        const describe = (): Promise<Waiting> => this.describe(review, override);
        candidates.push({ proposed: override.proposed, describe });
      }
    }
    return candidates;
  }

  private async describe(review: Review, override: Override): Promise<Waiting> {
    const { id, figure, value, rationale } = override.proposal;
    const text = `${await nameOf(this.naming, review, override)}: ${selectedText(override)}`;
    const waiting: Waiting = {
      ...BLANK,
      ...aboutReview(review),
      id,
      kind: 'override',
      title: text,
      reason: rationale,
      proposed: override.proposed,
      selections: [{ figure, value, text }],
    };
    try {
      const effect = await this.effectNow(review, override);
      const names = await this.naming.figures(review, keysIn(effect));
      const moved = outlineOf(effect) !== outlineOf(override.proposal.effect);
      return { ...waiting, effect: withFigureNames(effect, names) as Effect, moved };
    } catch (error) {
      // It must still be listed, so that it can be rejected.
      return {
        ...waiting,
        obstacle: `Its effect cannot be worked out. ${(error as Error).message}`,
      };
    }
  }

  private async effectNow(review: Review, { proposal, proposed }: Override): Promise<Effect> {
    const computedAt = review.indication?.computed.position ?? Infinity;
    if (computedAt < proposed.position) return proposal.effect;
    return this.effects.get(`${proposal.id} ${computedAt}`, async () => {
      const { figure, value } = proposal;
      const { effect } = await this.calculator.assess(basisOf(review), [{ figure, value }]);
      return { ...effect, rates: effect.rates.slice(0, RATES_LISTED) };
    });
  }
}

/** The numbers of an effect, as text to compare. */
function outlineOf({ headline, rates, ratesChanged }: Effect): string {
  const movements = [...headline, ...rates].map(({ before, after }) => `${before}>${after}`);
  return `${ratesChanged} ${movements.join(' ')}`;
}
