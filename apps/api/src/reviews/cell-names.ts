import { ASSUMPTIONS, type TableDefinition } from '#figures';
import type { Names } from '#programs';
import { isFields, type Fields } from './figure-names.js';

/** The lists in an answer that lead to differences of cells. */
const LISTS = ['tables', 'links', 'cells'];

function listsIn(answer: Fields): [string, unknown[]][] {
  return LISTS.flatMap((list) => {
    const items = answer[list];
    return Array.isArray(items) ? [[list, items] as [string, unknown[]]] : [];
  });
}

const isCell = (fields: Fields): boolean => 'column' in fields && 'before' in fields;
const isChangedTable = (fields: Fields): boolean => 'cellsChanged' in fields;

/** Whether an answer tells how tables or their cells differ. */
export function hasDifferences(answer: unknown): boolean {
  if (!isFields(answer)) return false;
  if (isCell(answer) || isChangedTable(answer)) return true;
  return listsIn(answer).some(([, items]) => items.some(hasDifferences));
}

/** A copy of an answer, with the names of each table, row and column that differs. */
export function withCellNames(
  answer: unknown,
  names: Names,
  tables: readonly TableDefinition[],
): unknown {
  if (!isFields(answer)) return answer;
  const copy: Record<string, unknown> = { ...answer };
  for (const [list, items] of listsIn(answer)) {
    copy[list] = items.map((item) => withCellNames(item, names, tables));
  }
  const table = tables.find(({ name }) => name === (answer.table ?? answer.name));
  if (table && (isCell(answer) || isChangedTable(answer)))
    copy.tableName = names.ofTable(table.name);
  if (table && isCell(answer)) {
    copy.rowName = rowName(String(answer.row), table, names);
    copy.columnName = names.ofColumn(table.name, String(answer.column));
  }
  return copy;
}

/** Nothing if the joined key cannot be told apart, as when a part of it is empty. */
function rowName(
  row: string,
  { name, key, confidential }: TableDefinition,
  names: Names,
): string | undefined {
  const values = row.split(', ');
  if (confidential || values.length !== key.length) return undefined;
  if (name === ASSUMPTIONS && key.length === 1) return names.ofAssumption(row);
  return names.ofParts(
    Object.fromEntries(key.map((column, index) => [column, values[index] ?? ''])),
  );
}
