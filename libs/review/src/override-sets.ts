import { allOverrides, type Override, type Overrides } from './overrides.js';

/** `partial`: it was approved, and some of it has since lapsed, or been replaced or removed. */
export const SET_STATUSES = [
  'pending',
  'approved',
  'partial',
  'superseded',
  'rejected',
  'withdrawn',
  'lapsed',
] as const;
export type SetStatus = (typeof SET_STATUSES)[number];

/** Overrides that were proposed with one rationale, and are decided as a whole. */
export interface OverrideSet {
  readonly id: string;
  readonly status: SetStatus;
  /** In the order proposed. They share their proposer, rationale, effect and decision. */
  readonly members: readonly [Override, ...Override[]];
}

/** Every set so far, by id, in the order proposed. */
export function overrideSets(overrides: Overrides): Map<string, OverrideSet> {
  const grouped = new Map<string, [Override, ...Override[]]>();
  for (const override of allOverrides(overrides)) {
    const id = override.proposal.set?.id;
    if (id === undefined) continue;
    const members = grouped.get(id);
    if (members) members.push(override);
    else grouped.set(id, [override]);
  }
  return new Map(
    [...grouped].map(([id, members]) => [id, { id, status: statusOfSet(members), members }]),
  );
}

function statusOfSet(members: OverrideSet['members']): SetStatus {
  const [{ status, approval }] = members;
  if (!approval) {
    const isEnded = status === 'rejected' || status === 'withdrawn' || status === 'lapsed';
    return isEnded ? status : 'pending';
  }
  if (members.every((member) => !member.ending)) return 'approved';
  return members.some((member) => member.status === 'approved') ? 'partial' : 'superseded';
}

/** The pending overrides that share a set with a pending one of `these`, and are not among them. */
export function restOfSets(these: readonly Override[], pending: Iterable<Override>): Override[] {
  const waiting = these.filter(({ status }) => status === 'pending');
  const sets = new Set(waiting.flatMap(({ proposal }) => proposal.set?.id ?? []));
  return [...pending].filter((override) => {
    const { set } = override.proposal;
    return set !== undefined && sets.has(set.id) && !these.includes(override);
  });
}
