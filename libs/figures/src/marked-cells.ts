import type { CellValue, TableData } from './table-definition.js';
import type { Row } from './table.js';

/**
 * How something stands on what was asked about. It `does` if formulas lead back to it. It `may` if
 * a method only chose its formulas after looking at it.
 */
export type Certainty = 'does' | 'may';

/** Rows, by their values in some columns. */
export interface RowKeys {
  readonly columns: readonly string[];
  /** Each as `rowKey` gives it. */
  readonly keys: ReadonlySet<string>;
}

/** Cells of one table whose use is to be followed. */
export interface MarkedCells {
  readonly table: string;
  /** Absent for every row. */
  readonly rows?: RowKeys | undefined;
  /** Absent for every column. */
  readonly column?: string | undefined;
  readonly certainty: Certainty;
}

/** Where a forward lineage starts within one calculation. */
export interface Marks {
  readonly cells: readonly MarkedCells[];
  readonly figures: ReadonlyMap<string, Certainty>;
}

/** The more certain of two. Undefined is not standing on it at all. */
export function surer(a: Certainty | undefined, b: Certainty | undefined): Certainty | undefined {
  return a === 'does' || b === undefined ? a : b;
}

/** What stands between the brackets of a row's name. */
function rowKey(values: readonly (CellValue | undefined)[]): string {
  return values.filter((value) => (value ?? '') !== '').join(', ');
}

/** The key of each row of the data, in order. A column that it lacks counts as empty. */
export function rowKeysOf(data: TableData, columns: readonly string[]): string[] {
  const indexes = columns.map((column) => data.columns.indexOf(column));
  return data.rows.map((values) => rowKey(indexes.map((index) => values[index])));
}

/** How a cell is marked, if it is. */
export function markOn(
  marked: readonly MarkedCells[],
  row: Row,
  column: string,
): Certainty | undefined {
  let found: Certainty | undefined;
  const { name, data } = row.table;
  for (const { table, rows, column: only = column, certainty } of marked) {
    if (table !== name || only !== column) continue;
    const values = rows?.columns.map((each) => data.rows[row.index]?.[data.columns.indexOf(each)]);
    if (!rows || rows.keys.has(rowKey(values ?? []))) found = surer(found, certainty);
  }
  return found;
}

/** A part of a table, such as what a link took. */
export interface TablePart {
  readonly table: string;
  readonly key: readonly string[];
  readonly data: TableData;
}

/**
 * Those of the marked cells that were copied into a part, as cells of the part's table. Nothing if
 * the part has none of them. If it lacks a column that tells the rows apart, every row may be one.
 */
export function copiedInto(marked: MarkedCells, part: TablePart): MarkedCells | undefined {
  const { table, key, data } = part;
  const { rows, column } = marked;
  if (column !== undefined && !data.columns.includes(column)) return undefined;

  const canTell = rows?.columns.every((each) => data.columns.includes(each)) ?? true;
  let keys = rowKeysOf(data, key);
  if (rows && canTell) {
    const keysAtSource = rowKeysOf(data, rows.columns);
    keys = keys.filter((_, index) => rows.keys.has(keysAtSource[index] ?? ''));
  }
  if (keys.length === 0) return undefined;
  const certainty = canTell ? marked.certainty : 'may';
  return { table, column, certainty, rows: { columns: key, keys: new Set(keys) } };
}
