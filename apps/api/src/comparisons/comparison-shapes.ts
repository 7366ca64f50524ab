import { z } from 'zod';
import { stepShape } from '#indication';
import {
  cellDifferenceShape,
  figureKey,
  figureNameShape,
  movementShape,
  numberFormatShape,
  shortText,
  unitShape,
} from '#review';
import { asOfQuery, reviewMoment } from '../platform/as-of.js';
import { DEFAULT_PAGE_SIZE } from '../platform/http/lists.js';

const MOST_LISTED = 100_000;

export const comparisonQuery = asOfQuery.extend({
  from: reviewMoment
    .optional()
    .describe('Default: the first indication or, with `review`, that review at `asOf`.'),
  to: reviewMoment.optional().describe('Default: `asOf`.'),
  review: shortText.optional().describe('Another review of the program, to start from.'),
  figure: figureKey
    .optional()
    .describe('The figure whose steps are wanted. Default: the headline.'),
  limit: z.coerce
    .number()
    .int()
    .min(0)
    .max(MOST_LISTED)
    .default(DEFAULT_PAGE_SIZE)
    .describe('The most cells and figures listed.'),
  format: z.enum(['json', 'csv']).default('json').describe('`csv` gives every difference.'),
});
export type ComparisonQuery = z.infer<typeof comparisonQuery>;

const side = z.object({ review: z.string(), reference: z.string(), position: z.int() });

export const comparisonShape = z
  .object({
    position: z.int(),
    from: side,
    to: side,
    figure: z.string().describe('Empty if neither side has any figure.'),
    figureName: figureNameShape,
    label: z.string(),
    unit: unitShape,
    numberFormat: numberFormatShape,
    before: z.string().nullable(),
    after: z.string().nullable(),
    difference: z.number(),
    differenceShown: z.string(),
    order: z.string(),
    steps: z.array(stepShape),
    counts: z.object({ cells: z.int(), overrides: z.int(), figures: z.int() }),
    cells: z.array(cellDifferenceShape),
    overrides: z.array(
      z.object({
        figure: z.string(),
        figureName: figureNameShape,
        before: z.number().nullable(),
        after: z.number().nullable(),
      }),
    ),
    figures: z.array(movementShape),
  })
  .meta({ id: 'Comparison' });
export type Comparison = z.infer<typeof comparisonShape>;
