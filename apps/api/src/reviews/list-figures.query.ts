import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { RecordedFigure } from '#indication';
import { figureNameShape, numberFormatShape, unitShape } from '#review';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Records } from './records.js';
import { Reviews, type OfReviewAsOf } from './reviews.js';

export const figureShape = z
  .object({
    figure: z.string(),
    figureName: figureNameShape,
    value: z.number().describe('As shown. A change is a fraction.'),
    shown: z.string().describe('The same, as decimal text with its places.'),
    label: z.string(),
    unit: unitShape,
    numberFormat: numberFormatShape,
    places: z.int(),
    takenAsSaved: z
      .string()
      .optional()
      .describe('Why, for a cell that keeps the value that Excel saved.'),
    overridden: z.boolean(),
    formulaValue: z.string().optional().describe('What the formula gives, where it is overridden.'),
  })
  .meta({ id: 'Figure' });
export type FigureItem = z.infer<typeof figureShape>;

function figureItem(figure: RecordedFigure): FigureItem {
  return { ...figure, value: Number(figure.shown), overridden: figure.formulaValue !== undefined };
}

export class ListFigures extends Read<OfReviewAsOf & { prefix?: string }, List<FigureItem>> {}

@QueryHandler(ListFigures)
export class ListFiguresHandler implements IQueryHandler<ListFigures> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
  ) {}

  async execute(query: ListFigures): Promise<List<FigureItem>> {
    const { position, review } = await this.reviews.read(query);
    const { prefix = '' } = query.request;
    const figures = await this.records.figures(review);
    const wanted = [...figures.values()].filter(({ figure }) => figure.startsWith(prefix));
    const named = figures.get(await this.records.keyOf(review, prefix));
    if (named && !wanted.includes(named)) wanted.unshift(named);
    return { position, items: wanted.map(figureItem) };
  }
}
