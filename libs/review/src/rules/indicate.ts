import type { Content } from '#proofs';
import { inputsDigestOf, withSelections, type Basis, type Calculator } from '../calculator.js';
import type { MovedOverride, ReviewFact, ReviewPayloads } from '../events.js';
import { restOfSets } from '../override-sets.js';
import type { Override, Overrides } from '../overrides.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';
import type { ReviewDecision } from './decision.js';

const FIGURE_GONE = 'Its figure no longer exists.';
const NOTHING_TO_REMOVE = 'The override that it would remove is no longer in force.';
const SET_LAPSED = 'Another override of its set lapsed, and a set is decided as a whole.';

/** A change to what a review's figures depend on. */
export interface InputChange {
  /** The basis after the change. */
  readonly basis: Basis;
  /** The event that records it. */
  readonly fact: ReviewFact;
  /** What that event names and is not stored yet. */
  readonly contents?: readonly Content[];
}

type Approval = ReviewPayloads['OverrideApproved'];

/**
 * Completes a command that changes a review's inputs: the change, then the overrides that lapse,
 * then the new indication. While the review is incomplete, it gives the change alone.
 *
 * Refuses a change after which a complete review would no longer compute.
 */
export function indicateAfter(
  review: Review,
  { fact, ...change }: InputChange,
  calculator: Calculator,
): Promise<ReviewDecision> {
  return indicateAfterAll(review, { ...change, facts: [fact] }, calculator);
}

/** As `indicateAfter`, for a change that several events record. It gives one indication. */
export async function indicateAfterAll(
  review: Review,
  { basis, facts, contents = [] }: Omit<InputChange, 'fact'> & Pick<ReviewDecision, 'facts'>,
  calculator: Calculator,
): Promise<ReviewDecision> {
  const approvals = facts.flatMap((fact) => (fact.type === 'OverrideApproved' ? fact.payload : []));
  const { approved, pending } = overridesBeside(approvals, review.overrides);
  const standing = [...approved, ...pending];

  const outcome = await calculator.indicate(basis, standing.map(figureOf), contents);
  if (!outcome.complete) {
    if (review.indication) {
      throw new Refusal('invalid', `The review would no longer compute. ${outcome.cause}`);
    }
    return { facts, contents, lacks: outcome.lacks };
  }

  const { formulaValues } = outcome;
  const gone = standing.filter((override) => !formulaValues.has(figureOf(override)));
  const needless = pending.filter(
    (override) =>
      !gone.includes(override) && approvals.some(({ figure }) => isRemovalOf(figure, override)),
  );
  const lapses = [
    ...gone.map((override) => lapse(override, FIGURE_GONE)),
    ...needless.map((override) => lapse(override, NOTHING_TO_REMOVE)),
    ...lapsesOfSets([...gone, ...needless], pending),
  ];
  const payload = {
    ...outcome.indication,
    inputsDigest: inputsDigestOf(withoutOverrides(basis, gone)),
    moved: movedAmong(approved, formulaValues),
  };
  return {
    facts: [...facts, ...lapses, { type: 'IndicationComputed', payload }],
    contents: [...contents, ...outcome.contents],
  };
}

/** The standing overrides, less those that are being approved and those that they replace. */
function overridesBeside(
  approvals: readonly Approval[],
  overrides: Overrides,
): { approved: Override[]; pending: Override[] } {
  const leaving = new Set(approvals.flatMap(({ id, replaces }) => [id, replaces]));
  const stays = ({ proposal }: Override): boolean => !leaving.has(proposal.id);
  return {
    approved: [...overrides.approved.values()].filter(stays),
    pending: [...overrides.pending.values()].filter(stays),
  };
}

function figureOf({ proposal }: Override): string {
  return proposal.figure;
}

function isRemovalOf(figure: string, { proposal }: Override): boolean {
  return proposal.value === null && proposal.figure === figure;
}

function withoutOverrides(basis: Basis, overrides: readonly Override[]): Basis {
  const removals = overrides.map((override) => ({ figure: figureOf(override), value: null }));
  return withSelections(basis, removals);
}

function movedAmong(
  approved: readonly Override[],
  formulaValues: ReadonlyMap<string, string>,
): MovedOverride[] {
  return approved.flatMap(({ proposal: { id, figure }, formulaValue: before }) => {
    const formulaValue = formulaValues.get(figure);
    const hasMoved = formulaValue !== undefined && formulaValue !== before;
    return hasMoved ? [{ id, figure, formulaValue }] : [];
  });
}

/** The end of an override that nobody decided on. */
export function lapse({ proposal: { id, figure, set } }: Override, reason: string): ReviewFact {
  return { type: 'OverrideLapsed', payload: { id, figure, reason, ...(set && { set }) } };
}

/** The lapses that follow from others: a pending set does not outlive any of its members. */
export function lapsesOfSets(
  lapsing: readonly Override[],
  pending: Iterable<Override>,
): ReviewFact[] {
  return restOfSets(lapsing, pending).map((override) => lapse(override, SET_LAPSED));
}
