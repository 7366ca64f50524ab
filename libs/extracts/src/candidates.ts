import type { CellValue } from '#figures';
import { Refusal } from '#review';
import type { RowOrigin, Where } from './extract.js';

/** A row that a source offers. */
export interface Candidate<Origin extends RowOrigin = RowOrigin> {
  readonly values: Readonly<Record<string, CellValue | undefined>>;
  readonly origin: Origin;
}

/** The value of a column as text. Empty is `''`. */
export function textIn({ values }: Candidate, column: string): string {
  return String(values[column] ?? '');
}

/**
 * The rows that have one of the wanted values in each column of `where`. Refuses an unknown
 * column, and a value that none of those rows has: it is more likely a slip than meant.
 */
export function selectRows<Row extends Candidate>(
  rows: readonly Row[],
  columns: readonly string[],
  where: Where = {},
): readonly Row[] {
  const conditions = Object.entries(where).map(([column, values]) => {
    if (!columns.includes(column)) {
      const known = columns.join(', ');
      throw new Refusal('invalid', `where: the source has no column ${column}. It has ${known}.`);
    }
    return { column, wanted: new Set(values.map(String)) };
  });
  for (const { column, wanted } of conditions) requireEach(rows, column, wanted, 'of the source');

  const selected = rows.filter((row) =>
    conditions.every(({ column, wanted }) => wanted.has(textIn(row, column))),
  );
  for (const { column, wanted } of conditions) {
    requireEach(selected, column, wanted, 'that fits the other columns');
  }
  return selected;
}

function requireEach(
  rows: readonly Candidate[],
  column: string,
  wanted: ReadonlySet<string>,
  which: string,
): void {
  const found = new Set(rows.map((row) => textIn(row, column)));
  const unmatched = [...wanted].find((value) => !found.has(value));
  if (unmatched === undefined) return;
  throw new Refusal(
    'invalid',
    `where: no row ${which} has ${column} ${JSON.stringify(unmatched)}.`,
  );
}
