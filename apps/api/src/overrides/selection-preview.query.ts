import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { gridOf } from '#programs';
import {
  basisOf,
  figureKey,
  figureNameShape,
  Refusal,
  requireComplete,
  type Review,
} from '#review';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Records, Reviews, type OfReviewAsOf } from '../reviews/index.js';
import { previewBody, previewShape } from './override.queries.js';

const MOST_KEYS = 1000;
const keys = z.array(figureKey).max(MOST_KEYS).default([]);

export const selectionBody = z.strictObject({
  overrides: previewBody.shape.overrides.default([]),
  select: keys.describe('Averages of links, and fits of trends.'),
  without: keys.describe('Links to leave out.'),
  exhibit: z.string().optional().describe('The id of an exhibit, to have its figures.'),
  figures: keys.describe('Other figures that are wanted.'),
});
export type SelectionBody = z.infer<typeof selectionBody>;

const named = z.object({ figure: z.string(), figureName: figureNameShape });
const keyList = z.array(z.string()).readonly();

export const selectionPreviewShape = previewShape
  .extend({
    picked: z
      .array(z.object({ figure: z.string(), from: named, without: z.array(named) }))
      .describe('How each override that was not typed came about.'),
    offers: z
      .array(
        z.object({
          figure: z.string().describe('What would be overridden.'),
          options: keyList.describe('What `select` may name.'),
          standard: z.string().nullable().describe('The option that the method takes.'),
          links: keyList.describe('What `without` may name.'),
        }),
      )
      .readonly()
      .describe('What can be selected among the wanted figures.'),
    shown: z
      .record(z.string(), z.string().nullable())
      .describe('The wanted figures by key. Averages are without the links that are left out.'),
  })
  .meta({ id: 'SelectionPreview' });
export type SelectionPreview = z.infer<typeof selectionPreviewShape>;

export class PreviewSelections extends Read<OfReviewAsOf & SelectionBody, SelectionPreview> {}

@QueryHandler(PreviewSelections)
export class PreviewSelectionsHandler implements IQueryHandler<PreviewSelections> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: PreviewSelections): Promise<SelectionPreview> {
    const { position, review } = await this.reviews.read(query);
    requireComplete(review);
    const { overrides, select, without, exhibit } = query.request;
    const basis = basisOf(review);
    const figures = [...query.request.figures, ...(await this.figuresOf(review, exhibit))];
    // First, since it says what is wrong with a typed override, and gives its key.
    const typed = await this.calculator.assess(basis, overrides);
    const request = { overrides: typed.selections, select, without, figures };
    const { picked, offers, shown } = await this.calculator.trial(basis, request);

    const all = [...overrides, ...picked.map(({ figure, value }) => ({ figure, value }))];
    const { selections, effect } =
      picked.length > 0 ? await this.calculator.assess(basis, all) : typed;
    return {
      position,
      overrides: selections,
      ...effect,
      picked: picked.map((each) => ({
        figure: each.figure,
        from: { figure: each.from },
        without: each.without.map((figure) => ({ figure })),
      })),
      offers,
      shown,
    };
  }

  private async figuresOf(review: Review, id: string | undefined): Promise<string[]> {
    if (id === undefined) return [];
    const exhibit = (await this.records.exhibits(review)).find((each) => each.id === id);
    if (!exhibit) {
      throw new Refusal('not-found', `The review has no exhibit ${JSON.stringify(id)}.`);
    }
    const cells = gridOf(exhibit).rows.flatMap((row) => row.cells);
    return cells.flatMap((cell) => (cell && 'figure' in cell ? [cell.figure] : []));
  }
}
