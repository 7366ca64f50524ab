import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { RecordedFigure } from '#indication';
import {
  codedGridOf,
  type GridCell,
  type LaidOutExhibit,
  type TrendPlot,
  type WindowRequest,
} from '#programs';
import { basisOf, numberFormatShape, Refusal, type Review } from '#review';
import { asOfQuery } from '../platform/as-of.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Naming } from './naming.js';
import { Records } from './records.js';
import { Reviews, type OfReviewAsOf } from './reviews.js';

const MOST_IN_WINDOW = { rows: 1000, columns: 200 };

const counting = z.coerce.number().int().min(1);

export const exhibitQuery = asOfQuery.extend({
  id: z.string(),
  top: counting.optional().describe('For an exhibit with a `window`: the first row wanted.'),
  left: counting.optional().describe('And the first column.'),
  rows: counting.max(MOST_IN_WINDOW.rows).optional(),
  columns: counting.max(MOST_IN_WINDOW.columns).optional(),
});

const windowShape = z
  .object({
    top: z.int(),
    left: z.int(),
    rows: z.int(),
    columns: z.int(),
    lastRow: z.int(),
    lastColumn: z.int(),
  })
  .describe('The part that is shown of an exhibit that may be large, such as a sheet.')
  .meta({ id: 'ExhibitWindow' });

export const exhibitHeadingShape = z.object({
  id: z.string(),
  section: z.string(),
  title: z.string(),
  name: z.string().describe('The title, with names for its codes.'),
  layout: z.enum(['table', 'lines', 'triangle']),
  main: z.boolean(),
  note: z.string().nullable(),
  window: windowShape.optional(),
});
export type ExhibitHeading = z.infer<typeof exhibitHeadingShape>;

const cellShape = z
  .object({
    shown: z.string(),
    unit: z.string(),
    numberFormat: numberFormatShape,
    takenAsSaved: z
      .string()
      .optional()
      .describe('Why, for a cell that keeps the value that Excel saved.'),
    figure: z.string().optional().describe('For a figure.'),
    formulaValue: z.string().optional().describe('For an overridden figure.'),
    mark: z.string().optional().describe('For a flag or a code: what to print for its value.'),
    table: z.string().optional().describe('For an input.'),
    column: z.string().optional(),
  })
  .meta({ id: 'ExhibitCell' });
type ExhibitCell = z.infer<typeof cellShape>;

const texts = z.array(z.string()).readonly();
const numbers = {
  number: z.int().nullable(),
  printedNumber: z
    .int()
    .nullable()
    .optional()
    .describe('Where reports number it otherwise. Null if it only repeats a name: they omit it.'),
};

export const exhibitShape = exhibitHeadingShape
  .extend({
    position: z.int(),
    stub: texts,
    stubNames: texts,
    columns: z.array(z.object({ ...numbers, label: z.string(), name: z.string() })).readonly(),
    rows: z.array(
      z.object({ ...numbers, labels: texts, names: texts, cells: z.array(cellShape.nullable()) }),
    ),
  })
  .describe('Labels hold codes, as keys have them. Names are what people read.')
  .meta({ id: 'Exhibit' });
export type ExhibitView = z.infer<typeof exhibitShape>;

export class ListExhibits extends Read<OfReviewAsOf, List<ExhibitHeading>> {}

@QueryHandler(ListExhibits)
export class ListExhibitsHandler implements IQueryHandler<ListExhibits> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
  ) {}

  async execute(query: ListExhibits): Promise<List<ExhibitHeading>> {
    const { position, review } = await this.reviews.read(query);
    const exhibits = await this.records.exhibits(review);
    return { position, items: exhibits.map(headingOf) };
  }
}

export class GetExhibit extends Read<OfReviewAsOf & WindowRequest, ExhibitView> {}

@QueryHandler(GetExhibit)
export class GetExhibitHandler implements IQueryHandler<GetExhibit> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: GetExhibit): Promise<ExhibitView> {
    const { position, review } = await this.reviews.read(query);
    const { id } = query.request;
    const exhibit = await this.laidOut(review, query.request);
    if (!exhibit) {
      throw new Refusal('not-found', `The review has no exhibit ${JSON.stringify(id)}.`);
    }

    const figures = await this.records.figures(review);
    const { rows, ...headings } = codedGridOf(exhibit);
    const filled = rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell) => cell && withValue(cell, figures)),
    }));
    return { position, ...headingOf(exhibit), ...headings, rows: filled };
  }

  private async laidOut(
    review: Review,
    wanted: WindowRequest,
  ): Promise<LaidOutExhibit | undefined> {
    const { id, top, left, rows, columns } = wanted;
    const exhibits = await this.records.exhibits(review);
    const exhibit = exhibits.find((each) => each.id === id);
    const isFirstWindow = (top ?? left ?? rows ?? columns) === undefined;
    if (!exhibit?.window || isFirstWindow) return exhibit;
    const [part] = await this.calculator.exhibits(basisOf(review), {
      id,
      top,
      left,
      rows,
      columns,
    });
    return part;
  }
}

const points = z.array(z.object({ x: z.number().describe('In years.'), y: z.number() }));
export const trendsShape = z.object({
  position: z.int(),
  items: z.array(
    z
      .object({
        series: z.string(),
        seriesName: z.string().optional(),
        points,
        curves: z.array(
          z.object({ figure: z.string(), label: z.string(), shown: z.string(), points }),
        ),
      })
      .meta({ id: 'TrendPlot' }),
  ),
});

export class ListTrends extends Read<OfReviewAsOf, List<TrendPlot>> {}

@QueryHandler(ListTrends)
export class ListTrendsHandler implements IQueryHandler<ListTrends> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: CalculatorThreads,
    private readonly naming: Naming,
  ) {}

  async execute(query: ListTrends): Promise<List<TrendPlot>> {
    const { position, review } = await this.reviews.read(query);
    const plots = review.indication ? await this.calculator.trends(basisOf(review)) : [];
    const names = await this.naming.of(review);
    const items = plots.map((plot) => ({
      ...plot,
      seriesName: names?.ofPart('series', plot.series),
    }));
    return { position, items };
  }
}

function headingOf(exhibit: LaidOutExhibit): ExhibitHeading {
  const { title, coded } = exhibit;
  return exhibitHeadingShape.parse({ ...exhibit, title: coded?.title ?? title, name: title });
}

function withValue(
  cell: GridCell,
  figures: ReadonlyMap<string, RecordedFigure>,
): ExhibitCell | null {
  if ('table' in cell) {
    const { shown, unit, table, column, name } = cell;
    return { shown, unit, table, column, mark: name };
  }
  const found = figures.get(cell.figure);
  if (!found) return null;
  return {
    shown: found.shown,
    unit: found.unit,
    numberFormat: found.numberFormat,
    takenAsSaved: found.takenAsSaved,
    figure: found.figure,
    formulaValue: found.formulaValue,
    mark: cell.marks?.[found.shown],
  };
}
