import type { Actor, Content } from '#proofs';
import {
  withSelections,
  type AssessedFigure,
  type Calculator,
  type Selection,
} from '../calculator.js';
import type { Proposal } from '../events.js';
import { findOverride, type Override, type OverrideStatus } from '../overrides.js';
import { Refusal } from '../refusal.js';
import type { Effect } from '../shapes.js';
import type { Review } from '../review.js';
import { basisOf } from '../state.js';
import { only, requireComplete, requireOpen, type ReviewDecision } from './decision.js';
import { indicateAfter } from './indicate.js';

/** How many of the rates that an override moves are listed in its event. */
const RATES_IN_RECORD = 10;

/** Who proposes a selection, and why. */
export interface NewProposal {
  readonly id: string;
  readonly actor: Actor;
  readonly rationale: string;
  /** Whose judgment it is, if not the proposer's. */
  readonly responsibleParty?: string | undefined;
  /** Tables of the same command, which are not stored yet. */
  readonly fresh?: readonly Content[];
}

/** An act on an earlier proposal. */
export interface Verdict<Reason = string> {
  readonly id: string;
  readonly actor: Actor;
  readonly reason: Reason;
}

/** What a selection would do to the review as it stands. */
export interface AssessedSelection extends AssessedFigure {
  /** The id of the figure's approved override, if it has one. */
  readonly replaces: string | null;
  readonly effect: Effect;
}

/**
 * Records a selection and its effect. No figure changes until someone else approves it.
 *
 * Refuses a circular, a review that is frozen or incomplete, an unknown figure, and a value with
 * which the review would not compute.
 */
export async function proposeOverride(
  review: Review,
  selection: Selection,
  { id, actor, rationale, responsibleParty = actor.name, fresh }: NewProposal,
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireOverridable(review);
  const assessed = await assess(review, selection, calculator, fresh);
  const payload: Proposal = { id, rationale, responsibleParty, ...assessed };
  return only({ type: 'OverrideProposed', payload });
}

/**
 * Proposes going back to the formula. That is a judgment too, and waits for approval like any
 * other. Refuses an override that is not in force.
 */
export function proposeRemoval(
  review: Review,
  overrideId: string,
  proposal: NewProposal,
  calculator: Calculator,
): Promise<ReviewDecision> {
  const { figure } = requireOverride(review, overrideId, 'approved').proposal;
  return proposeOverride(review, { figure, value: null }, proposal, calculator);
}

/**
 * Puts a pending override in force, in place of any other of its figure, and computes the review
 * again. Refuses its proposer, and whatever `proposeOverride` would refuse now.
 */
export async function approveOverride(
  review: Review,
  { id, actor, reason }: Verdict<string | null>,
  calculator: Calculator,
): Promise<ReviewDecision> {
  const override = requirePendingAlone(review, id);
  if (isProposedBy(actor, override)) {
    throw new Refusal('forbidden', 'Nobody approves their own override.');
  }
  const { figure, value } = override.proposal;
  // The review may have changed since the proposal, so the effect is taken again.
  const { formulaValue, replaces, effect } = await assess(review, { figure, value }, calculator);
  const payload = { id, figure, value, formulaValue, replaces, effect, reason };
  const basis = withSelections(basisOf(review), [{ figure, value }]);
  return indicateAfter(review, { basis, fact: { type: 'OverrideApproved', payload } }, calculator);
}

/** Ends someone else's pending override. Refuses its proposer. */
export function rejectOverride(review: Review, { id, actor, reason }: Verdict): ReviewDecision {
  const override = requirePendingAlone(review, id);
  if (isProposedBy(actor, override)) {
    throw new Refusal('forbidden', 'Withdraw your own override; only others reject it.');
  }
  const { figure } = override.proposal;
  return only({ type: 'OverrideRejected', payload: { id, figure, reason } });
}

/** Ends one's own pending override. Refuses anyone but its proposer. */
export function withdrawOverride(review: Review, { id, actor, reason }: Verdict): ReviewDecision {
  const override = requirePendingAlone(review, id);
  if (!isProposedBy(actor, override)) {
    throw new Refusal('forbidden', 'Only its proposer may withdraw an override.');
  }
  const { figure } = override.proposal;
  return only({ type: 'OverrideWithdrawn', payload: { id, figure, reason } });
}

async function assess(
  review: Review,
  selection: Selection,
  calculator: Calculator,
  fresh?: readonly Content[],
): Promise<AssessedSelection> {
  const [assessed] = await assessTogether(review, [selection], calculator, fresh);
  return assessed as AssessedSelection;
}

/** Each selection, with the effect of them all. Refuses a review that is frozen or incomplete. */
export async function assessTogether(
  review: Review,
  asked: readonly Selection[],
  calculator: Calculator,
  fresh?: readonly Content[],
): Promise<AssessedSelection[]> {
  requireOpen(review);
  requireComplete(review);
  const { selections, effect } = await calculator.assess(basisOf(review), asked, fresh);
  return selections.map((assessed) => ({
    ...assessed,
    replaces: review.overrides.approved.get(assessed.figure)?.proposal.id ?? null,
    effect: { ...effect, rates: effect.rates.slice(0, RATES_IN_RECORD) },
  }));
}

/** Refuses a circular, whose figures are nobody's to select. */
export function requireOverridable({ filing }: Review): void {
  if (!filing.isCircular) return;
  const message = 'A circular records what was published. Load the right number in its place.';
  throw new Refusal('conflict', message);
}

function requirePendingAlone(review: Review, id: string): Override {
  const override = requireOverride(review, id, 'pending');
  const { figure, set } = override.proposal;
  if (!set) return override;
  throw new Refusal(
    'conflict',
    `The override of ${figure} was proposed in a set, which is decided as a whole. Decide on its scenario.`,
  );
}

function isProposedBy(actor: Actor, { proposed }: Override): boolean {
  return proposed.actor.id === actor.id;
}

/** The override with this id. Refuses an unknown id and, if `status` is given, any other status. */
export function requireOverride(review: Review, id: string, status?: OverrideStatus): Override {
  const override = findOverride(review.overrides, id);
  if (!override) {
    throw new Refusal('not-found', `The review has no override ${JSON.stringify(id)}.`);
  }
  if (status && override.status !== status) {
    throw new Refusal(
      'conflict',
      `The override of ${override.proposal.figure} is ${override.status}, not ${status}.`,
    );
  }
  return override;
}
