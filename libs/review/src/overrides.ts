import type { OverrideMove } from './change-shapes.js';
import {
  stampOf,
  type MovedOverride,
  type Proposal,
  type ReviewEvent,
  type ReviewEventOf,
} from './events.js';
import type { Effect, Stamp } from './shapes.js';

/**
 * `applied` is an approved removal; `replaced` and `removed` are what becomes of an approved
 * override.
 */
export const OVERRIDE_STATUSES = [
  'pending',
  'approved',
  'rejected',
  'withdrawn',
  'lapsed',
  'replaced',
  'removed',
  'applied',
] as const;
export type OverrideStatus = (typeof OVERRIDE_STATUSES)[number];

/** A proposal, and what has become of it. */
export interface Override {
  readonly status: OverrideStatus;
  /** As it was recorded, but with the key that its figure has now. */
  readonly proposal: Proposal;
  /** The keys that its figure had in earlier versions of a table, oldest first. */
  readonly formerFigures?: readonly string[];
  readonly proposed: Stamp;
  readonly approval?: Stamp & {
    readonly reason: string | null;
    readonly formulaValue: string;
    readonly effect: Effect;
  };
  readonly ending?: Stamp & { readonly reason: string };
  /** The formula's value in the latest indication that had this override in force. */
  readonly formulaValue: string;
  /** The figures of those that were approved in one set with this one, and have lapsed since. */
  readonly lapsedFromSet?: readonly string[];
}

/**
 * A list that shares its tail, so that an event costs the same however long the review's history
 * is.
 */
interface Ended {
  readonly override: Override;
  readonly earlier: Ended | undefined;
}

/** A review's overrides. A figure may have many pending, but at most one approved. */
export interface Overrides {
  /** By id. */
  readonly pending: ReadonlyMap<string, Override>;
  /** By figure. */
  readonly approved: ReadonlyMap<string, Override>;
  readonly ended: Ended | undefined;
}

/** The overrides of a review that has just been opened. */
export const noOverrides: Overrides = { pending: new Map(), approved: new Map(), ended: undefined };

/** Every override so far, in the order proposed. */
export function allOverrides({ pending, approved, ended }: Overrides): Override[] {
  const all = [...pending.values(), ...approved.values()];
  for (let each = ended; each; each = each.earlier) all.push(each.override);
  return all.sort((a, b) => a.proposed.position - b.proposed.position);
}

/** Those in force, and then those pending. */
export function standingOverrides({ approved, pending }: Overrides): Override[] {
  return [...approved.values(), ...pending.values()];
}

/** The override with this id, whatever its status; nothing if the review never had it. */
export function findOverride(overrides: Overrides, id: string): Override | undefined {
  return (
    overrides.pending.get(id) ?? allOverrides(overrides).find(({ proposal }) => proposal.id === id)
  );
}

/** Whether, since the override was approved, its formula value has moved or part of its set lapsed. */
export function needsAnotherLook(override: Override): boolean {
  const { status, approval, formulaValue, lapsedFromSet } = override;
  const hasMoved = approval?.formulaValue !== formulaValue;
  return status === 'approved' && (hasMoved || lapsedFromSet !== undefined);
}

/** The overrides after one more event. One about an unknown override changes nothing. */
export function evolveOverrides(overrides: Overrides, event: ReviewEvent): Overrides {
  switch (event.type) {
    case 'OverrideProposed':
      return propose(overrides, event);
    case 'OverrideApproved':
      return approve(overrides, event);
    case 'OverrideRejected':
      return end(overrides, event.payload, 'rejected', stampOf(event));
    case 'OverrideWithdrawn':
      return end(overrides, event.payload, 'withdrawn', stampOf(event));
    case 'OverrideLapsed':
      return withSetFlagged(end(overrides, event.payload, 'lapsed', stampOf(event)), event);
    case 'OverridesMoved':
      return withMoves(overrides, event.payload.moves);
    case 'IndicationComputed':
      return withFormulaValues(overrides, event.payload.moved);
    default:
      return overrides;
  }
}

function propose(overrides: Overrides, event: ReviewEventOf<'OverrideProposed'>): Overrides {
  const { payload: proposal } = event;
  const override: Override = {
    status: 'pending',
    proposal,
    proposed: stampOf(event),
    formulaValue: proposal.formulaValue,
  };
  return { ...overrides, pending: new Map(overrides.pending).set(proposal.id, override) };
}

function approve(before: Overrides, event: ReviewEventOf<'OverrideApproved'>): Overrides {
  const { id, figure, value, reason, formulaValue, effect, replaces } = event.payload;
  const proposed = before.pending.get(id);
  if (!proposed) return before;
  const stamp = stampOf(event);
  const isRemoval = value === null;

  let overrides: Overrides = { ...before, pending: without(before.pending, id) };
  if (replaces) {
    const outgoing = { id: replaces, figure, reason: proposed.proposal.rationale };
    overrides = end(overrides, outgoing, isRemoval ? 'removed' : 'replaced', stamp);
  }

  const approval = { ...stamp, reason, formulaValue, effect };
  const override: Override = { ...proposed, status: 'approved', formulaValue, approval };
  if (isRemoval) return withEnded(overrides, { ...override, status: 'applied' });
  return { ...overrides, approved: new Map(overrides.approved).set(figure, override) };
}

/** Ends the pending override with this id, or else the figure's approved one. */
function end(
  overrides: Overrides,
  { id, figure, reason }: { id: string; figure: string; reason: string },
  status: OverrideStatus,
  stamp: Stamp,
): Overrides {
  const { pending, approved } = overrides;
  const override = pending.get(id) ?? approved.get(figure);
  if (!override) return overrides;
  const rest = pending.has(id)
    ? { ...overrides, pending: without(pending, id) }
    : { ...overrides, approved: without(approved, figure) };
  return withEnded(rest, { ...override, status, ending: { ...stamp, reason } });
}

/** What was approved as a whole is now in force only in part, and each part that is left says so. */
function withSetFlagged(overrides: Overrides, lapse: ReviewEventOf<'OverrideLapsed'>): Overrides {
  const { set, figure: lost } = lapse.payload;
  if (!set) return overrides;
  const approved = new Map(overrides.approved);
  for (const [figure, override] of overrides.approved) {
    if (override.proposal.set?.id !== set.id) continue;
    approved.set(figure, { ...override, lapsedFromSet: [...(override.lapsedFromSet ?? []), lost] });
  }
  return { ...overrides, approved };
}

function withEnded(overrides: Overrides, override: Override): Overrides {
  return { ...overrides, ended: { override, earlier: overrides.ended } };
}

function withMoves(overrides: Overrides, moves: readonly OverrideMove[]): Overrides {
  const destinations = new Map(moves.map(({ id, to }) => [id, to]));
  const moved = (override: Override): Override => {
    const { proposal, formerFigures = [] } = override;
    const figure = destinations.get(proposal.id);
    if (figure === undefined) return override;
    return {
      ...override,
      proposal: { ...proposal, figure },
      formerFigures: [...formerFigures, proposal.figure],
    };
  };
  const pending = [...overrides.pending.values()].map(moved);
  const approved = [...overrides.approved.values()].map(moved);
  return {
    ...overrides,
    pending: new Map(pending.map((override) => [override.proposal.id, override])),
    approved: new Map(approved.map((override) => [override.proposal.figure, override])),
  };
}

function withFormulaValues(overrides: Overrides, moved: readonly MovedOverride[]): Overrides {
  const approved = new Map(overrides.approved);
  for (const { figure, formulaValue } of moved) {
    const override = approved.get(figure);
    if (override) approved.set(figure, { ...override, formulaValue });
  }
  return { ...overrides, approved };
}

function without(map: ReadonlyMap<string, Override>, key: string): Map<string, Override> {
  const rest = new Map(map);
  rest.delete(key);
  return rest;
}
