import { z } from 'zod';
import { declarationsShape } from './declarations.js';

// What a load records of its files and tables.

export const fileShape = z
  .object({ name: z.string(), digest: z.string(), size: z.int() })
  .meta({ id: 'File' });

export const leftOutShape = z
  .object({
    kind: z.enum(['file', 'sheet', 'column', 'row', 'cell']),
    place: z.string(),
    reason: z.string(),
    holdsData: z.boolean().describe('False for a title, a note or a repeated header.'),
    declared: z.boolean().describe('Whether a declaration asked for it.'),
  })
  .meta({ id: 'LeftOut' });

const recordedDeclarationsShape = z
  .object({ ...declarationsShape.shape, ignore: z.array(z.string()).readonly().optional() })
  .meta({ id: 'Declarations' });

export const readingShape = z
  .object({
    reader: z.int(),
    format: z.enum(['text', 'xlsx']),
    encoding: z.string().optional(),
    delimiter: z.string().optional(),
    sheet: z.string().optional(),
    headerRow: z.int(),
    decimalMark: z.enum(['point', 'comma']),
    dateOrder: z.enum(['month-first', 'day-first']),
    ignoredColumns: z.array(z.string()).readonly(),
    skippedRows: z.array(z.int()).readonly(),
    notes: z.array(z.string()).readonly().describe('Each guess that the reader made.'),
    declarations: recordedDeclarationsShape.optional(),
    headings: z.array(z.string()).readonly().optional(),
    leftOut: z.array(leftOutShape).readonly().optional(),
  })
  .meta({ id: 'Reading' });

const cellValue = z.union([z.string(), z.number(), z.null()]);
const nameShape = z.string().optional().describe('For people. It may change.');

export const cellDifferenceShape = z.object({
  table: z.string(),
  tableName: nameShape,
  row: z.string(),
  rowName: nameShape,
  column: z.string(),
  columnName: nameShape,
  before: cellValue,
  after: cellValue,
});

export const loadedTableShape = z.object({
  name: z.string(),
  digest: z.string().describe('Of the typed table, with its rows in key order.'),
  rows: z.int(),
  sourceRowsDigest: z.string().describe('Of the list that gives each row its row in the file.'),
  summedRowsDigest: z
    .string()
    .optional()
    .describe('For a table summed from claims: of the lists of rows in each sum.'),
  sourceCellsDigest: z
    .string()
    .optional()
    .describe("For a table read from manual pages: of the list of each rate's sheet and cell."),
  file: fileShape,
  reading: readingShape.optional().describe('Absent where the ledger made the table itself.'),
});
export type LoadedTable = z.infer<typeof loadedTableShape>;

/** As much of a table as is needed to read its rows. */
export type NamedTable = Pick<LoadedTable, 'name' | 'digest'>;

export const provenanceShape = z.object({
  source: z.string(),
  reason: z.string(),
  informationDate: z.string().nullable(),
  limitations: z.string().nullable(),
});
export type Provenance = z.infer<typeof provenanceShape>;
