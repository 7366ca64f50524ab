import type { Actor } from '#proofs';
import { withSelections, type Calculator, type Selection } from '../calculator.js';
import type { ReviewFact } from '../events.js';
import { overrideSets, type OverrideSet } from '../override-sets.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import { basisOf } from '../state.js';
import type { ReviewDecision } from './decision.js';
import { indicateAfterAll } from './indicate.js';
import {
  assessTogether,
  requireOverridable,
  type AssessedSelection,
  type NewProposal,
  type Verdict,
} from './override-rules.js';

/** Each member is an event when it is proposed, and another when it is decided. */
export const MOST_IN_SET = 200;

/** Who proposes a set, and why. `id` is the set's, and `newId` gives each member its own. */
export interface NewSet extends Omit<NewProposal, 'fresh'> {
  readonly newId: () => string;
}

/**
 * Records selections as one set, each with the effect that they have together. No figure changes
 * until someone else approves the set.
 *
 * Refuses what `proposeOverride` does, the removal of an override that is not in force, and a
 * selection whose figure the others do away with.
 */
export async function proposeSet(
  review: Review,
  selections: readonly Selection[],
  { id, actor, rationale, responsibleParty = actor.name, newId }: NewSet,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireOverridable(review);
  if (selections.length === 0) throw new Refusal('invalid', 'There is no override to propose.');
  const assessed = await assessSet(review, selections, calculator);
  const shared = { rationale, responsibleParty, set: { id, size: assessed.length } };
  return {
    facts: assessed.map((member) => ({
      type: 'OverrideProposed',
      payload: { ...member, ...shared, id: newId() },
    })),
  };
}

/**
 * Puts a whole pending set in force, under one new indication. Refuses its proposer, and whatever
 * `proposeSet` would refuse now.
 */
export async function approveSet(
  review: Review,
  { id: setId, actor, reason }: Verdict<string | null>,
  calculator: Calculator,
): Promise<ReviewDecision> {
  const pending = requirePendingSet(review, setId);
  if (isProposedBy(actor, pending)) {
    throw new Refusal('forbidden', 'Nobody approves their own overrides.');
  }
  const proposals = pending.members.map(({ proposal }) => proposal);
  const selections = proposals.map(({ figure, value }) => ({ figure, value }));
  // The review may have changed since the proposal, so the effect is taken again.
  const assessed = await assessSet(review, selections, calculator);
  const facts = proposals.map(({ id, figure, value, set }, index): ReviewFact => {
    const { formulaValue, replaces, effect } = assessed[index] as AssessedSelection;
    const payload = { id, figure, value, formulaValue, replaces, effect, reason, set };
    return { type: 'OverrideApproved', payload };
  });
  const basis = withSelections(basisOf(review), selections);
  return indicateAfterAll(review, { basis, facts }, calculator);
}

/** Ends someone else's pending set. Refuses its proposer. */
export function rejectSet(review: Review, { id, actor, reason }: Verdict): ReviewDecision {
  const pending = requirePendingSet(review, id);
  if (isProposedBy(actor, pending)) {
    throw new Refusal('forbidden', 'Withdraw your own set; only others reject it.');
  }
  return endOf(pending, 'OverrideRejected', reason);
}

/** Ends one's own pending set. Refuses anyone but its proposer. */
export function withdrawSet(review: Review, { id, actor, reason }: Verdict): ReviewDecision {
  const pending = requirePendingSet(review, id);
  if (!isProposedBy(actor, pending)) {
    throw new Refusal('forbidden', 'Only its proposer may withdraw a set.');
  }
  return endOf(pending, 'OverrideWithdrawn', reason);
}

function endOf(
  { members }: OverrideSet,
  type: 'OverrideRejected' | 'OverrideWithdrawn',
  reason: string,
): ReviewDecision {
  return {
    facts: members.map(({ proposal: { id, figure, set } }) => ({
      type,
      payload: { id, figure, reason, set },
    })),
  };
}

async function assessSet(
  review: Review,
  selections: readonly Selection[],
  calculator: Calculator,
): Promise<AssessedSelection[]> {
  const assessed = await assessTogether(review, selections, calculator);
  const needless = assessed.find(({ value, replaces }) => value === null && replaces === null);
  if (needless) throw new Refusal('conflict', `${needless.figure} has no override to remove.`);

  const selected = assessed.filter(({ value }) => value !== null).map(({ figure }) => figure);
  const remaining = await calculator.values(withSelections(basisOf(review), assessed), selected);
  const gone = selected.find((figure) => !remaining?.has(figure));
  if (gone) throw new Refusal('invalid', `With the other overrides there is no figure ${gone}.`);
  return assessed;
}

function isProposedBy(actor: Actor, { members: [first] }: OverrideSet): boolean {
  return first.proposed.actor.id === actor.id;
}

function requirePendingSet(review: Review, id: string): OverrideSet {
  const set = overrideSets(review.overrides).get(id);
  if (!set) throw new Refusal('not-found', `The review has no set ${JSON.stringify(id)}.`);
  if (set.status !== 'pending') {
    throw new Refusal('conflict', `The set is ${set.status}, not pending.`);
  }
  return set;
}
