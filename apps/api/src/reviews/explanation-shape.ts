import { z } from 'zod';
import { fileShape, numberFormatShape, receivedShape, unitShape } from '#review';
import { factorsShape, viaShape } from './link-hop.js';
import { overrideShape } from './override-view.js';
import { loadShape } from './review-view.js';

const titleShape = z.string().optional().describe('What people call it. Absent in a workbook.');

const workedShape = z
  .object({
    words: z.string().describe('The branch that was taken, over the names of its inputs.'),
    numbers: z.string().describe('The same, over their values as shown.'),
    notes: z
      .array(z.string())
      .describe('Why that branch, what was solved and from what, and what is carried unrounded.'),
    tables: z
      .array(
        z.object({
          title: z.string().describe('As `words` has it.'),
          columns: z.array(z.string()),
          rows: z
            .array(z.object({ label: z.string(), values: z.array(z.string()) }))
            .describe('The first 100.'),
          rowCount: z.int(),
          result: z.string().describe('Of all the rows.'),
        }),
      )
      .describe('Each sum, average or fit of more than 4 members.'),
  })
  .meta({ id: 'Worked', description: 'A formula for people. Its wording may change.' });

const cellShape = z
  .object({
    kind: z.literal('cell'),
    name: z.string(),
    cellName: titleShape,
    shown: z.string(),
    display: z.string().optional().describe('`shown` for people, such as `4.5%` or `52,000`.'),
    table: z.string(),
    column: z.string(),
    wholeColumn: z
      .literal(true)
      .optional()
      .describe('It stands for the column in every row, of which `row` is one.'),
    file: z.string(),
    sheet: z.string().optional(),
    row: z.int().describe('In the file. For a sum, its first row, or the header if it has none.'),
    address: z.string().optional().describe('For a rate of manual pages: its cell, such as `C7`.'),
    summed: z
      .object({
        count: z.int(),
        rows: z.array(z.int()).describe('The first 10.'),
        index: z.int().describe('For `tables/{table}/summed-rows/{index}`, which lists them all.'),
      })
      .optional()
      .describe('The rows of a claim file that the cell sums.'),
    load: z.int().describe('The position of its load, which `sources` describes.'),
    via: viaShape.optional(),
    factors: factorsShape.optional(),
  })
  .meta({ id: 'ExplainedCell' });

const stepShape = z
  .object({
    kind: z
      .enum(['figure', 'working'])
      .describe('A working is a step between figures; it cannot be overridden.'),
    figure: z.string(),
    label: z.string(),
    figureName: titleShape,
    unit: unitShape,
    numberFormat: numberFormatShape,
    value: z.number().nullable().describe("Null only for a workbook's cell that holds no number."),
    takenAsSaved: z
      .string()
      .optional()
      .describe('Why, for a cell that keeps the value that Excel saved.'),
    shown: z.string(),
    carried: z.string().describe('The value that later steps use.'),
    formulaValue: z.string(),
    formula: z.string(),
    formulaWithValues: z.string().describe('Of a condition, only the branch that was taken.'),
    worked: workedShape.optional(),
    overrideId: z.string().nullable(),
    inputCount: z.int(),
    get inputs(): z.ZodOptional<
      z.ZodArray<z.ZodUnion<readonly [typeof stepShape, typeof cellShape]>>
    > {
      return z.array(z.union([stepShape, cellShape])).optional();
    },
  })
  .meta({ id: 'ExplainedFigure' });

const ownShape = z.object({
  position: z.int(),
  ...stepShape.shape,
  next: z.string().nullable().describe("For the next page of the figure's own inputs."),
  overrides: z
    .array(
      overrideShape.extend({
        inEffect: z.boolean().describe('False if another override cuts it off.'),
      }),
    )
    .describe('Every override on the way, at any depth.'),
  linkedOverrides: z
    .array(overrideShape.extend({ inEffect: z.boolean(), via: viaShape }))
    .optional()
    .describe('The overrides of other reviews, behind the rates that are linked.'),
  savedOnTheWay: z
    .array(z.object({ figure: z.string(), reason: z.string() }))
    .readonly()
    .optional()
    .describe('The first 1,000 cells behind the figure that are taken as saved, if any are.'),
  sources: z
    .array(
      z.object({
        table: z.string(),
        file: fileShape,
        sheet: z.string().optional(),
        load: loadShape,
        cells: z.int(),
        rows: z.string().describe('The rows of the file that are used, such as `2-11, 14`.'),
        summedRows: z
          .int()
          .optional()
          .describe('For a claim file, how many rows are used. `rows` has the first 1,000.'),
        via: viaShape.optional(),
      }),
    )
    .describe('Every table behind the figure, at any depth.'),
});

export const explanationShape = ownShape
  .extend({
    bureau: z
      .object({
        received: receivedShape,
        explanation: ownShape
          .omit({ next: true })
          .describe("Of the bureau's own figure. Its positions are those of the bureau's ledger."),
      })
      .optional()
      .describe("For a rate that was taken from a bureau's evidence pack."),
  })
  .meta({ id: 'Explanation' });

export type ExplainedCell = z.infer<typeof cellShape>;
export type ExplainedFigure = z.infer<typeof stepShape>;
export type Explanation = z.infer<typeof explanationShape>;
