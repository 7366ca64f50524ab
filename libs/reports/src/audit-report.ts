import { facts, section, table, type Document } from './document.js';

export interface AuditEntry {
  readonly position: number;
  readonly recordedAt: string;
  readonly review: string;
  readonly actor: string;
  readonly type: string;
  readonly summary: string;
  readonly before: string;
  readonly after: string;
}

export interface Audit {
  readonly position: number;
  readonly time: string;
  readonly root: string;
  readonly filters: readonly (readonly [string, string])[];
  readonly entries: readonly AuditEntry[];
}

export function auditReport({ position, time, root, filters, entries }: Audit): Document {
  const rows = entries.map((entry) => [
    `${entry.position}`,
    entry.recordedAt.slice(0, 19).replace('T', ' '),
    entry.review,
    entry.summary,
    entry.before,
    entry.after,
  ]);
  return {
    title: 'Audit report',
    running: `Audit report · position ${position}`,
    time,
    cover: [
      facts([
        ...filters,
        ['Changes', `${entries.length}`],
        ['As it stood at', `Position ${position} of the ledger, ${time}`],
        ['Root of the tree', root],
      ]),
    ],
    body: [
      section('Changes'),
      table(
        {
          Position: 'number',
          'Time (UTC)': 'label',
          Review: 'label',
          Change: 'prose',
          Before: 'prose',
          After: 'prose',
        },
        rows,
      ),
    ],
  };
}
