import { compareValues, groupBy, type CellValue, type TableData } from '#figures';
import type { HeldTable } from './codes.js';
import type { Draft, DraftRow } from './draft.js';
import { placeOf } from './files/grid.js';
import type { Doubt, Remarks } from './problems.js';

const SUSPICIOUS_RATIO = 50;
const YEAR_COLUMN = /^(year|origin|date)$/;

const indexOf = ({ definition }: Pick<Draft, 'definition'>, column: string): number =>
  definition.columns.findIndex(({ name }) => name === column);

/** The place and table of a doubt about a draft. */
export function about({ definition, grid }: Draft): Pick<Doubt, 'file' | 'sheet' | 'table'> {
  return { ...placeOf(grid), table: definition.name };
}

function compareBy(columns: readonly number[], a: DraftRow, b: DraftRow): number {
  for (const index of columns) {
    const order = compareValues(a.values[index], b.values[index]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Puts the rows in key order, and refuses a key that comes twice unless the table takes that. */
export function sortByKey(draft: Draft, remarks: Remarks): void {
  const { definition, grid, rows } = draft;
  const key = definition.key.map((name) => indexOf(draft, name));
  if (definition.repeats) {
    const everyColumn = [...new Set([...key, ...definition.columns.keys()])];
    rows.sort((a, b) => compareBy(everyColumn, a, b));
    return;
  }
  rows.sort((a, b) => compareBy(key, a, b));
  let before: DraftRow | undefined;
  for (const row of rows) {
    if (before && compareBy(key, before, row) === 0) {
      const message = `has the same ${definition.key.join(', ')} as row ${before.number}`;
      remarks.refuse({ ...placeOf(grid), row: row.number, message });
    }
    before = row;
  }
}

/**
 * Refuses a reference to nothing. A table that is not there yet, or has faults of its own, is not
 * held against others.
 */
export function checkReferences(
  drafts: readonly Draft[],
  held: readonly HeldTable[],
  remarks: Remarks,
): void {
  for (const { definition, grid, rows } of drafts) {
    for (const [index, { name, references }] of definition.columns.entries()) {
      if (!references) continue;
      const known = new Set(valuesOf(references, drafts, held));
      if (known.size === 0) continue;
      for (const { number, values } of rows) {
        const value = values[index] ?? null;
        if (value === null || known.has(value)) continue;
        const message = `${JSON.stringify(value)} is not a ${references.column} of the table ${references.table}`;
        remarks.refuse({ ...placeOf(grid), row: number, column: name, message });
      }
    }
  }
}

function valuesOf(
  { table, column }: { readonly table: string; readonly column: string },
  drafts: readonly Draft[],
  held: readonly HeldTable[],
): CellValue[] {
  const draft = drafts.find(({ definition }) => definition.name === table);
  if (draft && !draft.whole) return [];
  const kept = held.filter(({ definition }) => definition.name === table);
  const ofKept = kept.flatMap((part) => {
    const index = indexOf(part, column);
    return part.data.rows.map((values) => values[index] ?? null);
  });
  if (!draft) return ofKept;
  const index = indexOf(draft, column);
  return [...ofKept, ...draft.rows.map(({ values }) => values[index] ?? null)];
}

/** Warns of a column whose total is far from the last load's. */
export function warnOfScale(draft: Draft, last: TableData | undefined, remarks: Remarks): void {
  if (!last) return;
  const rows = draft.rows.map(({ values }) => values);
  for (const [index, { name, type }] of draft.definition.columns.entries()) {
    if (type !== 'number') continue;
    const now = totalSize(rows, index);
    const before = totalSize(last.rows, last.columns.indexOf(name));
    const ratio = Math.max(now / before, before / now);
    if (ratio < SUSPICIOUS_RATIO || !Number.isFinite(ratio)) continue;

    const times = Math.round(ratio).toLocaleString('en-US');
    const direction = now > before ? 'larger' : 'smaller';
    const message = `its total is about ${times} times ${direction} than in the last load. Check its units`;
    remarks.warn({ ...about(draft), kind: 'scale-changed', column: name, message });
  }
}

/** The sum of a column's values, without their signs. */
function totalSize(rows: readonly (readonly CellValue[])[], column: number): number {
  let total = 0;
  for (const values of rows) total += Math.abs(Number(values[column] ?? 0));
  return total;
}

/**
 * Warns of a gap in the years of a series: the rows that agree in the key columns before the year.
 * Rows are sorted.
 */
export function warnOfMissingYears(draft: Draft, remarks: Remarks): void {
  const { definition, rows } = draft;
  const column = definition.key.find((name) => YEAR_COLUMN.test(name));
  // Such tables list only the years in which something happened.
  if (!column || definition.sparse) return;
  const series = definition.key
    .slice(0, definition.key.indexOf(column))
    .map((name) => indexOf(draft, name));
  const at = indexOf(draft, column);
  const years = new Set<number>();
  for (const [position, row] of rows.entries()) {
    years.add(parseInt(String(row.values[at])));
    const next = rows[position + 1];
    if (next && compareBy(series, row, next) === 0) continue;

    const missing = firstMissing(years);
    years.clear();
    if (missing === undefined) continue;
    const name = series.map((index) => row.values[index]).join(', ');
    const subject = name ? `${name} has` : 'there is';
    const message = `${subject} no row for ${missing}`;
    remarks.warn({ ...about(draft), kind: 'missing-year', column, message });
  }
}

function firstMissing(years: ReadonlySet<number>): number | undefined {
  const sorted = [...years].sort((a, b) => a - b);
  const beforeGap = sorted.find((year, index) => {
    const next = sorted[index + 1] ?? year;
    return next > year + 1;
  });
  return beforeGap === undefined ? undefined : beforeGap + 1;
}

/** Codes are told apart exactly, so one that is spelt two ways would split its rows. */
export function warnOfLookalikes(draft: Draft, remarks: Remarks): void {
  for (const [index, { name, type }] of draft.definition.columns.entries()) {
    if (type !== 'code') continue;
    const words = distinctCodes(draft.rows, index).filter(({ code }) => /\p{L}/u.test(code));
    for (const alike of groupBy(words, ({ code }) => looseSpelling(code)).values()) {
      if (alike.length < 2) continue;
      const spellings = alike
        .sort((a, b) => a.row - b.row)
        .map(({ code, row }) => `${JSON.stringify(code)} (row ${row})`);
      const message = `${spellings.join(' and ')} count as different codes`;
      remarks.warn({ ...about(draft), kind: 'code-spelt-two-ways', column: name, message });
    }
  }
}

/** Each code of a column once, with the first of the rows that has it. */
function distinctCodes(rows: readonly DraftRow[], column: number): { code: string; row: number }[] {
  const firstRows = new Map<CellValue | undefined, number>();
  for (const { number, values } of rows) {
    const code = values[column];
    if (!firstRows.has(code)) firstRows.set(code, number);
  }
  return [...firstRows].map(([code, row]) => ({ code: String(code ?? ''), row }));
}

function looseSpelling(code: string): string {
  return code.normalize('NFKC').toLowerCase().replace(/\.$/, '');
}
