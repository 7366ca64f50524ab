import { describeModule } from '#programs';
import {
  describeLinkSource,
  stampOf,
  type Indication,
  type ReviewEvent,
  type ReviewPayloads,
  type Stamp,
} from '#review';
import type { Cause } from './steps.js';

/** An indication, with the change that brought it about. */
export interface CausedIndication {
  readonly cause: Cause;
  /** The event that made the change. */
  readonly event: ReviewEvent;
  readonly indication: Indication;
}

type Change = Omit<Cause, keyof Stamp>;
type Proposal = Extract<ReviewEvent, { type: 'OverrideProposed' }>;

/** Each indication after a position, in order. `history` must be the review's from its start. */
export function causesAfter(history: readonly ReviewEvent[], position: number): CausedIndication[] {
  const proposals = new Map<string, Proposal>();
  const indications: CausedIndication[] = [];
  let latest: { change: Change; event: ReviewEvent } | undefined;
  for (const event of history) {
    if (event.type === 'OverrideProposed') proposals.set(event.payload.id, event);
    const change = changeMadeBy(event, proposals);
    if (change) latest = { change, event };
    if (event.type === 'IndicationComputed' && latest && event.position > position) {
      const cause = { ...stampOf(event), ...latest.change };
      indications.push({ cause, event: latest.event, indication: event.payload });
    }
  }
  return indications;
}

/** How an event changes a review's inputs, if it does. `proposals` are by id. */
export function changeMadeBy(
  { type, payload }: ReviewEvent,
  proposals: ReadonlyMap<string, Proposal> = new Map(),
): Change | undefined {
  switch (type) {
    case 'TablesLoaded': {
      const names = payload.tables.map(({ name }) => name).join(', ');
      return { change: `Load of ${names}`, reason: payload.reason, proposer: null };
    }
    case 'TableLinked':
    case 'LinkRefreshed': {
      const deed = type === 'TableLinked' ? 'Link' : 'Refresh';
      const change = `${deed} of ${payload.table} to ${describeLinkSource(payload)}`;
      return { change, reason: payload.reason, proposer: null };
    }
    case 'LinkRemoved':
      return {
        change: `Removal of a link from ${payload.table}`,
        reason: payload.reason,
        proposer: null,
      };
    case 'MethodUpgraded': {
      const { to, module, reason } = payload;
      const ofModule = module ? ` of ${describeModule(module)}` : '';
      return { change: `Method version ${to}${ofModule}`, reason, proposer: null };
    }
    case 'OverrideApproved': {
      const proposal = proposals.get(payload.id);
      return {
        change: describeApproved(payload),
        reason: proposal?.payload.rationale ?? '',
        proposer: proposal?.actor ?? null,
      };
    }
    default:
      return undefined;
  }
}

/** A set has one indication, so it is one change. */
function describeApproved({ figure, value, set }: ReviewPayloads['OverrideApproved']): string {
  if (set && set.size > 1) return `Set of ${set.size} overrides`;
  return value === null
    ? `Removal of the override of ${figure}`
    : `Override of ${figure} to ${value}`;
}
