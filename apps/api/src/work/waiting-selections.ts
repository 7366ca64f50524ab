import { Injectable } from '@nestjs/common';
import { standingOf, type Scenario } from '#discussion';
import { displayValue } from '#figures';
import { Recent } from '#indication';
import { basisOf, overrideSets, type Effect, type OverrideSet, type Review } from '#review';
import { Discussions, type DiscussionAt } from '../discussion/index.js';
import type { User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { keysIn, Naming, withFigureNames, type ReviewSummary } from '../reviews/index.js';
import { BLANK, type Candidate } from './candidate.js';
import { aboutReview, nameOf, selectedText } from './wording.js';
import type { Waiting } from './work-shapes.js';

const MOST_EFFECTS_KEPT = 2000;
const RATES_LISTED = 10;

type Selection = Waiting['selections'][number];

interface Assessed {
  readonly effect: Effect;
  /** In the order of the members. */
  readonly formulaValues: readonly string[];
}

/** What is decided in one go: an override, or a scenario's set. */
interface Ask {
  readonly members: OverrideSet['members'];
  readonly scenario?: Scenario;
}

/** The overrides and sets that others have proposed, each with what it would do today. */
@Injectable()
export class WaitingSelections {
  /** By proposal and indication, so no entry is ever out of date. */
  private readonly effects = new Recent<Assessed>(MOST_EFFECTS_KEPT);

  constructor(
    private readonly discussions: Discussions,
    private readonly naming: Naming,
    private readonly calculator: CalculatorThreads,
  ) {}

  async for(user: User, view: View, summaries: readonly ReviewSummary[]): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const { id, pending } of summaries) {
      if (pending.every(({ proposer }) => proposer === user.id)) continue;
      const at = await this.discussions.at(id, view.position);
      for (const ask of asksIn(at)) {
        const [{ proposed }] = ask.members;
        if (proposed.actor.id === user.id || ask.scenario?.created.actor.id === user.id) continue;
        candidates.push({ proposed, describe: () => this.describe(at.review, ask) });
      }
    }
    return candidates;
  }

  private async describe(review: Review, { members, scenario }: Ask): Promise<Waiting> {
    const [override] = members;
    const selections: Selection[] = [];
    for (const member of members) {
      const { figure, value } = member.proposal;
      const text = `${await nameOf(this.naming, review, member)}: ${selectedText(member)}`;
      selections.push({ figure, value, text, formula: null });
    }
    const waiting: Waiting = {
      ...BLANK,
      ...aboutReview(review),
      id: scenario?.id ?? override.proposal.id,
      kind: scenario ? 'set' : 'override',
      title: scenario?.name ?? selections[0]?.text ?? '',
      reason: override.proposal.rationale,
      proposed: override.proposed,
      selections,
    };
    try {
      const { effect, formulaValues } = await this.assessed(review, members);
      const withFormulas = members.map(({ proposal: { unit, numberFormat } }, index) => ({
        ...(selections[index] as Selection),
        formula: displayValue(formulaValues[index] ?? '', unit, numberFormat),
      }));
      const names = await this.naming.figures(review, keysIn(effect));
      const moved = outlineOf(effect) !== outlineOf(override.proposal.effect);
      return {
        ...waiting,
        selections: withFormulas,
        effect: withFigureNames(effect, names) as Effect,
        moved,
      };
    } catch (error) {
      // It must still be listed, so that it can be rejected.
      return {
        ...waiting,
        obstacle: `Its effect cannot be worked out. ${(error as Error).message}`,
      };
    }
  }

  private async assessed(review: Review, members: Ask['members']): Promise<Assessed> {
    const [{ proposal, proposed }] = members;
    const computedAt = review.indication?.computed.position ?? Infinity;
    if (computedAt < proposed.position) {
      return { effect: proposal.effect, formulaValues: members.map((each) => each.formulaValue) };
    }
    return this.effects.get(`${proposal.id} ${computedAt}`, async () => {
      const asked = members.map(({ proposal: { figure, value } }) => ({ figure, value }));
      const { effect, selections } = await this.calculator.assess(basisOf(review), asked);
      return {
        effect: { ...effect, rates: effect.rates.slice(0, RATES_LISTED) },
        formulaValues: selections.map((each) => each.formulaValue),
      };
    });
  }
}

/** The numbers of an effect, as text to compare. */
function outlineOf({ headline, rates, ratesChanged }: Effect): string {
  const movements = [...headline, ...rates].map(({ before, after }) => `${before}>${after}`);
  return `${ratesChanged} ${movements.join(' ')}`;
}

function asksIn({ review, discussion }: DiscussionAt): Ask[] {
  const alone = [...review.overrides.pending.values()].filter(({ proposal }) => !proposal.set);
  const sets = overrideSets(review.overrides);
  const ofScenarios = [...discussion.scenarios.values()].flatMap((scenario) => {
    const { set } = standingOf(scenario, sets);
    return set?.status === 'pending' ? [{ members: set.members, scenario }] : [];
  });
  return [...alone.map((override): Ask => ({ members: [override] })), ...ofScenarios];
}
