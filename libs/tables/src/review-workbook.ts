import type { CellValue, TableDefinition } from '#figures';
import { writeWorkbook } from '#xlsx';
import type { HeldTable } from './codes.js';
import { inputSheet } from './input-sheet.js';

const text = (name: string, description: string): TableDefinition['columns'][number] => ({
  name,
  type: 'text',
  description,
});

/** `overrides.csv`, or the sheet of that name. */
export const OVERRIDES_TABLE: TableDefinition = {
  name: 'overrides',
  description: 'Selections in place of formula values.',
  required: false,
  key: ['figure'],
  columns: [
    text('figure', 'The key of the figure.'),
    { name: 'value', type: 'number', description: 'The selected value.' },
    text('rationale', 'Why.'),
  ],
};

/** `review.json` as a sheet of one row. */
export const REVIEW_TABLE: TableDefinition = {
  name: 'review',
  description: 'What the review is.',
  required: true,
  key: ['program'],
  columns: [
    ...['program', 'state', 'reference', 'title'].map((name) => text(name, `The ${name}.`)),
    {
      name: 'effectiveDate',
      type: 'date',
      optional: true,
      description: 'The proposed effective date.',
    },
    { ...text('circularNumber', "The circular's number."), optional: true },
    { name: 'circularDate', type: 'date', optional: true, description: "The circular's date." },
    { ...text('edition', "The manual's edition."), optional: true },
    { ...text('company', "The company's code."), optional: true },
    { ...text('filer', 'The insurer or bureau that files.'), optional: true },
    { ...text('line', 'The line of insurance.'), optional: true },
    { ...text('ruleOfApplication', 'Which policies the revision applies to.'), optional: true },
  ],
};

/**
 * A whole review as one workbook, which reads back as the same tables. `details` are by the column
 * names of `REVIEW_TABLE`, and `overrides` are rows of `OVERRIDES_TABLE`.
 */
export function reviewWorkbook(
  details: Readonly<Record<string, CellValue>>,
  tables: readonly HeldTable[],
  overrides: readonly (readonly CellValue[])[],
): Uint8Array {
  const detailsRow = REVIEW_TABLE.columns.map(({ name }) => details[name] ?? null);
  const all = [tableOf(REVIEW_TABLE, [detailsRow]), ...tables, tableOf(OVERRIDES_TABLE, overrides)];
  const sheets = all.map(({ definition, data }) => inputSheet(definition, data));
  return writeWorkbook(sheets);
}

function tableOf(definition: TableDefinition, rows: readonly (readonly CellValue[])[]): HeldTable {
  const columns = definition.columns.map(({ name }) => name);
  return { definition, data: { columns, rows } };
}
