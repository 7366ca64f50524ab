import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  allOverrides,
  basisOf,
  effectShape,
  figureKey,
  figureNameShape,
  figureValue,
  numberFormatShape,
  OVERRIDE_STATUSES,
  overrideSets,
  requireComplete,
  requireOverride,
  unitShape,
} from '#review';
import { listQuery, type List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import {
  overrideShape,
  overrideView,
  Records,
  Reviews,
  type OfReview,
  type OfReviewAsOf,
  type OverrideView,
} from '../reviews/index.js';

export const overridesQuery = listQuery.extend({
  status: z.enum(OVERRIDE_STATUSES).optional(),
  figure: figureKey.optional(),
});
export type OverridesQuery = z.infer<typeof overridesQuery>;

export class ListOverrides extends Read<OfReview & OverridesQuery, List<OverrideView>> {}

@QueryHandler(ListOverrides)
export class ListOverridesHandler implements IQueryHandler<ListOverrides> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
  ) {}

  async execute(query: ListOverrides): Promise<List<OverrideView>> {
    const { position, review } = await this.reviews.read(query);
    const { status } = query.request;
    const figure = await this.records.keyOf(review, query.request.figure ?? '');
    const items = allOverrides(review.overrides)
      .filter((override) => !status || override.status === status)
      .filter((override) => !figure || override.proposal.figure === figure)
      .map(overrideView);
    return { position, items };
  }
}

export const overrideDetailShape = overrideShape.extend({
  position: z.int(),
  effectNow: effectShape
    .nullable()
    .describe('For a pending override: what approving it, or its set, now would do.'),
});
export type OverrideDetail = z.infer<typeof overrideDetailShape>;

export class GetOverride extends Read<OfReviewAsOf & { id: string }, OverrideDetail> {}

@QueryHandler(GetOverride)
export class GetOverrideHandler implements IQueryHandler<GetOverride> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: GetOverride): Promise<OverrideDetail> {
    const { position, review } = await this.reviews.read(query);
    const view = overrideView(requireOverride(review, query.request.id));
    if (view.status !== 'pending') return { position, ...view, effectNow: null };
    // A later change may have made the value impossible; the override must still be readable, to be
    // rejected.
    const set = view.set && overrideSets(review.overrides).get(view.set.id);
    const together = set?.members.map(overrideView) ?? [view];
    const now = await this.calculator.assess(basisOf(review), together).catch(() => undefined);
    const own = now?.selections[together.findIndex(({ id }) => id === view.id)];
    const formulaValue = own?.formulaValue ?? view.formulaValue;
    return { position, ...view, formulaValue, effectNow: now?.effect ?? null };
  }
}

const MOST_PREVIEWED = 1000;

function namesEachFigureOnce(overrides: readonly { figure: string }[]): boolean {
  const figures = new Set(overrides.map(({ figure }) => figure));
  return figures.size === overrides.length;
}

export const previewBody = z.strictObject({
  overrides: z
    .array(
      z.strictObject({
        figure: figureKey,
        value: figureValue.nullable().describe('Null: the formula.'),
      }),
    )
    .max(MOST_PREVIEWED)
    .refine(namesEachFigureOnce, 'names a figure twice'),
});
export type PreviewBody = z.infer<typeof previewBody>;

export const previewShape = effectShape.extend({
  position: z.int(),
  overrides: z
    .array(
      z.object({
        figure: z.string(),
        figureName: figureNameShape,
        value: z.number().nullable(),
        label: z.string(),
        unit: unitShape,
        numberFormat: numberFormatShape,
        places: z.int(),
        formulaValue: z.string(),
      }),
    )
    .readonly(),
});
export type Preview = z.infer<typeof previewShape>;

export class PreviewOverrides extends Read<OfReviewAsOf & PreviewBody, Preview> {}

@QueryHandler(PreviewOverrides)
export class PreviewOverridesHandler implements IQueryHandler<PreviewOverrides> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: PreviewOverrides): Promise<Preview> {
    const { position, review } = await this.reviews.read(query);
    requireComplete(review);
    const { selections, effect } = await this.calculator.assess(
      basisOf(review),
      query.request.overrides,
    );
    return { position, overrides: selections, ...effect };
  }
}
