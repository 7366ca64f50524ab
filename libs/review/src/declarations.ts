import { z } from 'zod';
import { PAGE_COLUMNS, PERIODS, TIME_UNITS, type Declarations } from '#figures';
import { day, reviewDetails, shortText, text } from './fields.js';
import { outputsShape } from './outputs.js';

const MOST_NAMES = 1000;
const name = text(255);

/** What a user may say about a file, as a load's fields and under `reading` in review.json. */
export const declarationsShape = z.strictObject({
  decimalMark: z.enum(['point', 'comma']).optional().describe('Where a file leaves it in doubt.'),
  dateOrder: z.enum(['month-first', 'day-first']).optional(),
  amounts: z
    .enum(['incremental', 'cumulative'])
    .optional()
    .describe("What a triangle's amounts are."),
  grain: z
    .enum(PERIODS)
    .optional()
    .describe('The rows are single claims: sum them into origins of this length.'),
  through: day.optional().describe('Cells valued after this day are left out.'),
  partYear: z
    .enum(['omit', 'interpolate'])
    .optional()
    .describe('For a last valuation that is off the cycle.'),
  ageUnit: z.enum(TIME_UNITS).optional().describe('The unit of bare ages.'),
  originUnit: z.enum(TIME_UNITS).optional().describe('The length of an origin.'),
  origin: shortText.optional().describe('The column of origins.'),
  age: shortText.optional().describe('The column of ages or valuations.'),
  valueColumn: shortText
    .optional()
    .describe('For a triangle file with several columns of amounts.'),
  segment: shortText.optional().describe('The column that tells triangles apart.'),
  sheet: shortText.optional().describe('The sheet to read.'),
  ignore: z
    .array(name)
    .max(MOST_NAMES)
    .optional()
    .describe(
      'Files, sheets, columns, rows and triangles that are left out, or unused, on purpose.',
    ),
  fillDown: z.boolean().optional().describe('An empty key cell repeats the one above.'),
  scale: z
    .record(name, z.number().positive())
    .optional()
    .describe('What to multiply a column by, by its heading.'),
  changes: z
    .enum(['fractions', 'percents', 'factors'])
    .optional()
    .describe('How changes are written.'),
  pageProgram: shortText.optional().describe('The program of manual pages.'),
  pageCoverage: shortText.optional().describe('The coverage of manual pages that name none.'),
  pageTerritory: shortText
    .optional()
    .describe('The territory of manual pages that name none, or COVERAGE=CODE for one coverage.'),
  pageColumns: z
    .enum(PAGE_COLUMNS)
    .optional()
    .describe('What the bare headings of manual pages are.'),
}) satisfies z.ZodType<Declarations>;

/** Declarations by the name of their table. */
export const tableDeclarationsShape = z.record(shortText, declarationsShape);
export type TableDeclarations = z.infer<typeof tableDeclarationsShape>;

/** `review.json`: a review's details, and the declarations for the first load of each table. */
export const reviewFileShape = reviewDetails.extend({
  reading: tableDeclarationsShape.optional(),
  ...outputsShape.shape,
});
export type ReviewFile = z.infer<typeof reviewFileShape>;
