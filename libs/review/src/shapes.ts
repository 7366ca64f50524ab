import { z } from 'zod';

// Parts that events and answers have in common. A figure's value is recorded as the decimal text that is shown.

export const unitShape = z.enum(['factor', 'ratio', 'change', 'share', 'money', 'rate', 'count', 'months', 'number']);

export const actorShape = z.object({ id: z.string(), name: z.string() }).meta({ id: 'Actor' });

/** Who did something, and when. */
export const stampShape = z
  .object({ position: z.int(), recordedAt: z.string(), actor: actorShape })
  .meta({ id: 'Stamp' });
export type Stamp = z.infer<typeof stampShape>;

export const headlineShape = z
  .object({ figure: z.string(), label: z.string(), unit: unitShape, shown: z.string() })
  .meta({ id: 'Headline' });
export type Headline = z.infer<typeof headlineShape>;

export const movementShape = z
  .object({ figure: z.string(), unit: unitShape, before: z.string().nullable(), after: z.string().nullable() })
  .meta({ id: 'Movement' });
export type Movement = z.infer<typeof movementShape>;

export const effectShape = z
  .object({
    headline: z.array(movementShape),
    figuresChanged: z.int(),
    ratesChanged: z.int(),
    rates: z.array(movementShape).describe('Published rates that move, largest change first. A record keeps ten.'),
    reachesRates: z.boolean().describe('Whether any published rate depends on the figure.'),
    note: z.string().nullable(),
  })
  .meta({ id: 'Effect' });
export type Effect = z.infer<typeof effectShape>;

export const warningShape = z.object({ figure: z.string().optional(), message: z.string() }).meta({ id: 'Warning' });
export type Warning = z.infer<typeof warningShape>;

export const fileShape = z.object({ name: z.string(), digest: z.string(), size: z.int() }).meta({ id: 'File' });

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
    notes: z.array(z.string()).readonly(),
  })
  .meta({ id: 'Reading' });

const cellValue = z.union([z.string(), z.number(), z.null()]);
export const cellDifferenceShape = z.object({
  table: z.string(),
  row: z.string(),
  column: z.string(),
  before: cellValue,
  after: cellValue,
});

export const loadedTableShape = z.object({
  name: z.string(),
  digest: z.string().describe('Of the typed table, with its rows in key order.'),
  rows: z.int(),
  sourceRowsDigest: z.string().describe('Of the list that gives each row its row in the file.'),
  file: fileShape,
  reading: readingShape.optional().describe('Absent where the ledger made the table itself.'),
});
export type LoadedTable = z.infer<typeof loadedTableShape>;

export const provenanceShape = z.object({
  source: z.string(),
  reason: z.string(),
  informationDate: z.string().nullable(),
  limitations: z.string().nullable(),
});
export type Provenance = z.infer<typeof provenanceShape>;

export const indicationShape = z.object({
  methodVersion: z.int(),
  inputsDigest: z.string(),
  figuresDigest: z.string(),
  figureCount: z.int(),
  headline: z.array(headlineShape),
  warnings: z.array(warningShape),
});
export type Indication = z.infer<typeof indicationShape>;
