import { facts, section, table, type Block, type Document, type Fact } from './document.js';
import { describeMoment } from './moment.js';

export interface AuditedFinding {
  readonly message: string;
  /** Why it was acknowledged, or when it was left open. */
  readonly standing: string;
}

export interface AuditedException {
  readonly kind: string;
  readonly message: string;
}

/** A company's decision on a revision. The entry's actor approved it. */
export interface AuditedDecision {
  readonly company: string;
  readonly state: string;
  /** What was decided, for which programs, and from when. */
  readonly outcome: string;
  readonly proposedBy: string;
  readonly reason: string;
}

export interface AuditEntry {
  readonly position: number;
  readonly recordedAt: string;
  readonly review: string;
  readonly actor: string;
  readonly actorId: string;
  readonly type: string;
  readonly summary: string;
  readonly before: string;
  readonly after: string;
  readonly decision?: AuditedDecision | undefined;
  readonly findings: readonly AuditedFinding[];
  readonly exceptions: readonly AuditedException[];
}

export interface Audit {
  readonly position: number;
  readonly time: string;
  /** It was asked for up to a time still to come. */
  readonly notFinal?: boolean;
  readonly root: string;
  /** How far each witness and time-stamp authority had vouched for the ledger. */
  readonly vouchedFor?: readonly string[];
  /** What the entries were chosen by. */
  readonly filters: readonly Fact[];
  readonly entries: readonly AuditEntry[];
}

const ACT_COLUMNS = { Position: 'number', 'Time (UTC)': 'label', Review: 'label' } as const;

/** Every change in the entries' order, after the exceptions, findings and decisions among them. */
export function auditReport(audit: Audit): Document {
  const { position, time, root, vouchedFor = [], filters, entries } = audit;
  const particulars = facts([
    ...filters,
    { name: 'Changes', value: `${entries.length}` },
    { name: 'Exceptions', value: `${entries.flatMap((entry) => entry.exceptions).length}` },
    { name: 'As it stood at', value: describeMoment(audit) },
    { name: 'Root of the tree', value: root },
    ...vouchedFor.map((value) => ({ name: 'Vouched for', value })),
  ]);
  return {
    title: 'Audit report',
    running: `Audit report · position ${position}`,
    time,
    cover: [particulars],
    body: [
      ...exceptionBlocks(entries),
      ...findingBlocks(entries),
      ...decisionBlocks(entries),
      ...changeBlocks(entries),
    ],
  };
}

/** The cells under `ACT_COLUMNS`. */
function actCells({ position, recordedAt, review }: AuditEntry): string[] {
  const toSeconds = recordedAt.slice(0, 'YYYY-MM-DDThh:mm:ss'.length);
  return [`${position}`, toSeconds.replace('T', ' '), review];
}

function exceptionBlocks(entries: readonly AuditEntry[]): Block[] {
  const rows = entries.flatMap((entry) => {
    const by = `${entry.actor} (${entry.actorId})`;
    return entry.exceptions.map(({ kind, message }) => [...actCells(entry), by, kind, message]);
  });
  if (rows.length === 0) return [];
  return [
    section('Exceptions'),
    table({ ...ACT_COLUMNS, By: 'prose', Kind: 'label', Exception: 'prose' }, rows),
  ];
}

function findingBlocks(entries: readonly AuditEntry[]): Block[] {
  const rows = entries.flatMap((entry) => {
    const act = [...actCells(entry), entry.actor];
    return entry.findings.map(({ message, standing }) => [...act, message, standing]);
  });
  if (rows.length === 0) return [];
  return [
    section('Findings acknowledged or left open'),
    table({ ...ACT_COLUMNS, By: 'label', Finding: 'prose', Standing: 'prose' }, rows),
  ];
}

function decisionBlocks(entries: readonly AuditEntry[]): Block[] {
  const rows = entries.flatMap((entry) => {
    if (!entry.decision) return [];
    const { company, state, outcome, proposedBy, reason } = entry.decision;
    const by = `${proposedBy}, approved by ${entry.actor}`;
    return [[...actCells(entry), `${company}, ${state}`, outcome, by, reason]];
  });
  if (rows.length === 0) return [];
  return [
    section("Companies' decisions"),
    table({ ...ACT_COLUMNS, Company: 'label', Decision: 'prose', By: 'prose', Why: 'prose' }, rows),
  ];
}

function changeBlocks(entries: readonly AuditEntry[]): Block[] {
  const rows = entries.map((entry) => [
    ...actCells(entry),
    entry.summary,
    entry.before,
    entry.after,
  ]);
  return [
    section('Changes'),
    table({ ...ACT_COLUMNS, Change: 'prose', Before: 'prose', After: 'prose' }, rows),
  ];
}
