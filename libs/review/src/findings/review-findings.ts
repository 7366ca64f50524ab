import { stampOf, type FindingsAtFreeze, type ReviewEvent } from '../events.js';
import { isOpen } from '../filing.js';
import type { Load, Review } from '../review.js';
import {
  identifiedFindingShape,
  identifyAll,
  type Doubt,
  type IdentifiedFinding,
} from './finding-shapes.js';
import type { FindingsState, ReviewFinding } from './findings-state.js';

/** What a check against the rest of the ledger found. */
export interface LedgerFinding {
  readonly finding: IdentifiedFinding;
  /**
   * The position of the last change to what was compared. An acknowledgment from before it has
   * lapsed.
   */
  readonly since: number;
}

/** The state after an event. `review` has already taken the event in all other respects. */
export function evolveFindings(review: Review, event: ReviewEvent): FindingsState {
  const state = review.findings;
  switch (event.type) {
    case 'FindingAcknowledged': {
      const { finding, reason } = event.payload;
      const acknowledgment = { ...stampOf(event), reason };
      const acknowledged = new Map(state.acknowledged).set(finding.id, { finding, acknowledgment });
      return { ...state, acknowledged };
    }
    case 'TablesLoaded':
    case 'LinkRemoved':
    case 'IndicationComputed':
      return withoutLapsed(review);
    case 'FilingSubmitted': {
      const { warnings, acknowledged } = event.payload;
      // Release 0.1 recorded only the warnings.
      const findings = event.payload.findings ?? identifyAll(warnings, 'ledger');
      return frozenWith(state, { findings, acknowledged });
    }
    case 'CircularReceived':
    case 'ClosedAsInformational':
      return frozenWith(state, event.payload);
    default:
      return state;
  }
}

/**
 * An acknowledgment ends with its finding, so that it does not cover the same finding on its
 * return.
 */
function withoutLapsed(review: Review): FindingsState {
  const state = review.findings;
  if (state.acknowledged.size === 0) return state;
  const present = new Set(ownFindings(review).map(({ id }) => id));
  const acknowledged = new Map(state.acknowledged);
  for (const { finding } of state.acknowledged.values()) {
    // That of a ledger's finding lapses by position, in `findingsOf`.
    const hasLapsed = finding.source !== 'ledger' && !present.has(finding.id);
    if (hasLapsed) acknowledged.delete(finding.id);
  }
  return { ...state, acknowledged };
}

function frozenWith(
  state: FindingsState,
  { findings = [], acknowledged = [] }: FindingsAtFreeze,
): FindingsState {
  const open = findings.map((finding) => ({ ...finding, acknowledgment: null }));
  const settled = acknowledged
    .flatMap((id) => state.acknowledged.get(id) ?? [])
    .map(({ finding, acknowledgment }) => ({ ...finding, acknowledgment }));
  const frozen = [...open, ...settled].filter(({ source }) => source === 'ledger');
  return { ...state, frozen };
}

/**
 * The doubts of the loads in use. One about a table goes with that table; any other, with the
 * load's last table.
 */
export function loadDoubts({ tables }: Review): Doubt[] {
  const loads = new Set([...tables.values()].map(({ load }) => load));
  const isReplaced = (name: string | undefined, load: Load): boolean => {
    const table = name === undefined ? undefined : tables.get(name);
    return table !== undefined && table.load.position > load.position;
  };
  return [...loads].flatMap((load) =>
    load.warnings.filter(({ table }) => !isReplaced(table, load)),
  );
}

/**
 * The findings that the review's own events record: those of its loads, and those of its
 * indication.
 */
export function ownFindings(review: Review): IdentifiedFinding[] {
  const { findings, warnings = [] } = review.indication ?? {};
  return [
    ...identifyAll(loadDoubts(review), 'load'),
    ...identifyAll(findings ?? warnings, 'program'),
  ];
}

/**
 * All of a review's findings, each with its acknowledgment. `ofLedger` is what `ledgerFindings`
 * gives at the same position. A frozen review keeps the ledger's findings that it was frozen with.
 */
export function findingsOf(review: Review, ofLedger: readonly LedgerFinding[]): ReviewFinding[] {
  const { acknowledged, frozen } = review.findings;
  const withAcknowledgment = ({ finding, since }: LedgerFinding): ReviewFinding => {
    const acknowledgment = acknowledged.get(finding.id)?.acknowledgment;
    const stands = acknowledgment !== undefined && acknowledgment.position > since;
    return { ...finding, acknowledgment: stands ? acknowledgment : null };
  };
  const own = ownFindings(review).map((finding) => withAcknowledgment({ finding, since: 0 }));
  const fromLedger = isOpen(review.filing) ? ofLedger.map(withAcknowledgment) : frozen;
  return [...fromLedger, ...own];
}

/** Those that nobody has acknowledged. */
export function openFindings(findings: readonly ReviewFinding[]): IdentifiedFinding[] {
  const open = findings.filter(({ acknowledgment }) => acknowledgment === null);
  return open.map((finding) => identifiedFindingShape.parse(finding));
}

/** What an event that freezes a review records of its findings. */
export function findingsAtFreeze(findings: readonly ReviewFinding[]): FindingsAtFreeze {
  const acknowledged = findings.filter(({ acknowledgment }) => acknowledgment !== null);
  return { findings: openFindings(findings), acknowledged: acknowledged.map(({ id }) => id) };
}
