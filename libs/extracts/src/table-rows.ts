import type { TableData, TableDefinition } from '#figures';
import { basisOf, Refusal } from '#review';
import { WORKBOOK_TABLE } from '#workbooks';
import { selectRows, type Candidate } from './candidates.js';
import type { Extract, TableRowOrigin, Where } from './extract.js';
import { fit } from './fit.js';
import type { SourceLedger } from './source-ledger.js';

/** A review's table at a position. */
export type TablePlace = Omit<TableRowOrigin, 'kind' | 'row'>;

/** Some rows of another review's table. Columns that the definition lacks are left behind. */
export async function extractTable(
  ledger: SourceLedger,
  place: TablePlace,
  where: Where | undefined,
  definition: TableDefinition,
): Promise<Extract> {
  if (definition.name === WORKBOOK_TABLE.name) {
    throw new Refusal('invalid', 'A workbook cannot be linked. Load its file.');
  }
  const review = await ledger.reviewAt(place.review, place.position);
  const data = await ledger.tableOf(review, place.table);
  if (!data) {
    const held = [...review.tables.keys()].sort().join(', ') || 'none';
    const message = `The source has no table ${place.table} at position ${place.position}. It has ${held}.`;
    throw new Refusal('invalid', message);
  }

  const ofSource = ledger.catalogue.findPinned(basisOf(review))?.tables;
  const isConfidential = ofSource?.find(({ name }) => name === place.table)?.confidential;
  if (isConfidential && !definition.confidential) {
    const message = `The source's ${place.table} is confidential, and ${definition.name} would show its rows.`;
    throw new Refusal('invalid', message);
  }

  const lacking = definition.columns
    .filter(({ name, optional }) => !optional && !data.columns.includes(name))
    .map(({ name }) => name);
  if (lacking.length > 0) {
    const message = `${definition.name} needs ${lacking.join(', ')}, but the source's ${place.table} has ${data.columns.join(', ')}.`;
    throw new Refusal('invalid', message);
  }
  return fit(selectRows(rowsOf(data, place), data.columns, where), definition, data.traits);
}

/** Each row of a table, with its values by column. */
export function rowsOf(
  { columns, rows }: TableData,
  place: TablePlace,
): Candidate<TableRowOrigin>[] {
  return rows.map((cells, row) => ({
    values: Object.fromEntries(columns.map((column, index) => [column, cells[index]])),
    origin: { kind: 'table', ...place, row },
  }));
}
