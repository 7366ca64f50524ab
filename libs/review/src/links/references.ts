import type { CellValue, TableData, TableDefinition } from '#figures';
import type { NamedTable } from '../load-shapes.js';
import { Refusal } from '../refusal.js';
import type { Review } from '../review.js';

/**
 * Refuses linked rows that refer to nothing, as a load does. A table that the review does not have
 * yet is not held against them.
 */
export async function requireReferences(
  review: Review,
  { name, columns }: TableDefinition,
  extract: TableData,
  readTable: (table: NamedTable) => Promise<TableData>,
): Promise<void> {
  for (const { name: column, references } of columns) {
    const referred = references && review.tables.get(references.table);
    if (!referred || referred.rows === 0 || referred.name === name) continue;
    const known = new Set(valuesIn(await readTable(referred), references.column));
    const unknown = valuesIn(extract, column).find((value) => value !== null && !known.has(value));
    if (unknown === undefined) continue;
    throw new Refusal(
      'invalid',
      `${name}.${column}: the source has ${JSON.stringify(unknown)}, ` +
        `which is not a ${references.column} of the table ${references.table}.`,
    );
  }
}

function valuesIn({ columns, rows }: TableData, column: string): CellValue[] {
  const place = columns.indexOf(column);
  return rows.map((row) => row[place] ?? null);
}
