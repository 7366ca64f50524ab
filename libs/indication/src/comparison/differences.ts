import { showingOf, type CellValue, type TableData, type TableDefinition } from '#figures';
import type { RecordedFigure } from '../figure-record.js';
import type { DataChange } from '#programs';
import type { Movement, Overrides } from '#review';

export interface CellDifference {
  readonly table: string;
  /** The row's key values, joined. */
  readonly row: string;
  readonly column: string;
  readonly before: CellValue;
  readonly after: CellValue;
}

export interface OverrideDifference {
  readonly figure: string;
  readonly before: number | null;
  readonly after: number | null;
}

/** A row's values, by column. */
type NamedRow = ReadonlyMap<string, CellValue>;

/** Rows are matched by key. In a row that was added or removed, every value differs from null. */
export function cellDifferences(
  definition: TableDefinition,
  before?: TableData,
  after?: TableData,
): CellDifference[] {
  const rowsBefore = rowsByKey(definition, before);
  const rowsAfter = rowsByKey(definition, after);
  return keysOfEither(rowsBefore, rowsAfter).flatMap((key) =>
    rowDifferences(definition, rowsBefore.get(key), rowsAfter.get(key)),
  );
}

/** A change to a table whose places are the figures, in the form of any other table's. */
export function asCellDifference(table: string, change: DataChange): CellDifference {
  const { place, kind, before, after } = change;
  return { table, row: place, column: kind, before, after };
}

function rowsByKey(definition: TableDefinition, data?: TableData): Map<string, NamedRow> {
  const { columns = [], rows = [] } = data ?? {};
  const byKey = new Map<string, NamedRow>();
  let lastKey = '';
  let repeat = 0;
  for (const values of rows) {
    const row = new Map(columns.map((column, index) => [column, values[index] ?? null]));
    const key = JSON.stringify(keyValuesOf(definition, row));
    // Rows that share a key are next to one another, and are matched in their order.
    repeat = key === lastKey ? repeat + 1 : 0;
    lastKey = key;
    byKey.set(key + repeat, row);
  }
  return byKey;
}

function keyValuesOf({ key }: TableDefinition, row: NamedRow | undefined): CellValue[] {
  return key.map((column) => row?.get(column) ?? null);
}

function rowDifferences(
  definition: TableDefinition,
  before: NamedRow | undefined,
  after: NamedRow | undefined,
): CellDifference[] {
  const { name: table, columns, key } = definition;
  const keyValues = keyValuesOf(definition, after ?? before);
  const row = keyValues.filter((value) => value !== null).join(', ');
  const differencesIn = (names: readonly string[]): CellDifference[] =>
    names
      .map((column) => ({
        table,
        row,
        column,
        before: before?.get(column) ?? null,
        after: after?.get(column) ?? null,
      }))
      .filter((cell) => cell.before !== cell.after);

  const valueColumns = columns.map(({ name }) => name).filter((name) => !key.includes(name));
  const ofValues = differencesIn(valueColumns);
  if (ofValues.length > 0 || (before && after)) return ofValues;
  // A row with nothing but its key still shows when it comes or goes.
  return differencesIn(key).slice(-1);
}

/** The figures whose approved selections differ. Null stands for no override. */
export function overrideDifferences(before: Overrides, after: Overrides): OverrideDifference[] {
  const valueIn = ({ approved }: Overrides, figure: string): number | null =>
    approved.get(figure)?.proposal.value ?? null;
  return keysOfEither(before.approved, after.approved)
    .map((figure) => ({ figure, before: valueIn(before, figure), after: valueIn(after, figure) }))
    .filter((override) => override.before !== override.after);
}

/** The figures that differ as shown. Null stands for a figure that does not exist. */
export function figureDifferences(
  before: ReadonlyMap<string, RecordedFigure>,
  after: ReadonlyMap<string, RecordedFigure>,
): Movement[] {
  return keysOfEither(before, after).flatMap((figure) => {
    const from = before.get(figure);
    const to = after.get(figure);
    if (from && to && Number(from.shown) === Number(to.shown)) return [];
    const showing = showingOf(to ?? from ?? { unit: 'number' });
    return { figure, ...showing, before: from?.shown ?? null, after: to?.shown ?? null };
  });
}

/** In the order of `after`, and then those that only `before` has. */
function keysOfEither<Key>(
  before: ReadonlyMap<Key, unknown>,
  after: ReadonlyMap<Key, unknown>,
): Key[] {
  return [...new Set([...after.keys(), ...before.keys()])];
}
