import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Catalogue } from '#programs';
import {
  causesAfter,
  cellDifferences,
  decimalDifference,
  figureDifferences,
  overrideDifferences,
  stepsThrough,
  SWAP_ORDER,
  swapsBetween,
  unknownFigure,
  type CellDifference,
  type ComparedFigure,
  type KeyTrail,
} from '#indication';
import {
  basisOf,
  noOverrides,
  Refusal,
  requireComplete,
  requirePinnedProgram,
  type Indication,
  type Review,
} from '#review';
import { isStaff, type User } from '../platform/caller.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import {
  Confidentiality,
  Records,
  Reviews,
  type OfReview,
  type ReviewAt,
} from '../reviews/index.js';
import type { Comparison, ComparisonQuery } from './comparison-shapes.js';
import { SourceChanges } from './source-changes.js';
import {
  NO_VERSIONS,
  versionsOfSides,
  versionsOverTime,
  type VersionsBetween,
} from './versions-between.js';

/** A circular whose classes are all rated by judgment has cells to compare, and no figure. */
const NO_FIGURE = { label: 'No figure', unit: 'factor', numberFormat: undefined } as const;

/** The figure's value after each cause. */
type Stages = Parameters<typeof stepsThrough>[1];

/** The key that the figure had at a position, if it existed. */
type KeyAt = (position: number, indication: Indication | undefined) => string | undefined;

export class Compare extends Read<
  OfReview & Omit<ComparisonQuery, 'review' | 'format'> & { other?: string },
  Comparison
> {}

@QueryHandler(Compare)
export class CompareHandler implements IQueryHandler<Compare> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
    private readonly confidentiality: Confidentiality,
    private readonly sourceChanges: SourceChanges,
  ) {}

  async execute(query: Compare): Promise<Comparison> {
    const { user, request } = query;
    const to = await this.reviews.read({
      user,
      request: { review: request.review, asOf: request.to ?? request.asOf },
    });
    const { headline } = requireComplete(to.review);
    const from = await (request.other
      ? this.otherReview(query, request.other, to)
      : this.earlierMoment(query, to));

    const versions = await this.versionsBetween(from, to, request.other !== undefined);
    const { trail } = versions;
    const [recordedBefore, figuresAfter] = await Promise.all([
      this.records.figures(from.review),
      this.records.figures(to.review),
    ]);
    const figuresBefore = trail.rekeyed(recordedBefore);
    const figures = figureDifferences(figuresBefore, figuresAfter);
    // A workbook may have no headline.
    const byDefault = headline[0] ?? figures[0] ?? figuresAfter.values().next().value;
    const figure = await this.records.keyOf(to.review, request.figure ?? byDefault?.figure ?? '');
    const hasNoFigure = figure === '';
    const described = hasNoFigure
      ? NO_FIGURE
      : (figuresAfter.get(figure) ?? figuresBefore.get(figure));
    if (!described) throw unknownFigure(figure, figuresAfter.keys(), 'not-found');

    // The headline of a workbook's next version may be a cell that cannot be followed.
    const isHeadline = !request.figure && !trail.isEmpty && headline.length > 0;
    const keyAt: KeyAt = (position, indication) =>
      isHeadline ? indication?.headline[0]?.figure : trail.keyAt(figure, position);
    const keyBefore = keyAt(request.other ? 0 : from.position, from.review.indication);
    const before = recordedBefore.get(keyBefore ?? '')?.shown ?? null;
    const after = figuresAfter.get(figure)?.shown ?? null;
    const differenceShown = decimalDifference(before, after);
    const stages = request.other
      ? await this.swappedStages(from, to, { before: keyBefore, after: figure }, trail)
      : await this.recordedStages(user, from, to, keyAt);

    const cells = await this.cellsThatDiffer(from.review, to.review, versions);
    const withheld = this.confidentiality.withheldFrom(user, to.review);
    const cellsToList = cells.filter(({ table }) => !withheld.includes(table));
    const overrides = overrideDifferences(
      trail.rekeyedOverrides(from.review.overrides),
      to.review.overrides,
    );
    return {
      position: Math.max(from.position, to.position),
      from: sideOf(from),
      to: sideOf(to),
      figure,
      label: described.label,
      unit: described.unit,
      numberFormat: described.numberFormat,
      before,
      after,
      difference: Number(differenceShown),
      differenceShown,
      order: request.other ? SWAP_ORDER : 'As recorded.',
      steps: stepsThrough(before, stages),
      counts: { cells: cells.length, overrides: overrides.length, figures: figures.length },
      cells: cellsToList.slice(0, request.limit),
      overrides,
      figures: figures.slice(0, request.limit),
    };
  }

  private async otherReview(
    { user, request }: Compare,
    id: string,
    to: ReviewAt,
  ): Promise<ReviewAt> {
    const other = await this.reviews.read({
      user,
      request: { review: id, asOf: request.from ?? request.asOf },
    });
    if (other.review.details.program !== to.review.details.program) {
      throw new Refusal('invalid', 'review: only reviews of one program can be compared');
    }
    requireComplete(other.review);
    return other;
  }

  private async earlierMoment({ user, request }: Compare, to: ReviewAt): Promise<ReviewAt> {
    const { review } = request;
    const asOf = request.from ?? (await this.firstIndication(to));
    const position = await this.reviews.positionOf({ user, request: { review, asOf } });
    if (position > to.position) throw new Refusal('invalid', 'from: must not be later than to');
    if (position >= to.review.opened.position) {
      return this.reviews.read({ user, request: { review, asOf: { position } } });
    }

    // Before it was opened, a review is empty.
    const empty = {
      ...to.review,
      tables: new Map(),
      links: new Map(),
      overrides: noOverrides,
      indication: undefined,
    };
    return { ...to, position, review: empty };
  }

  private async firstIndication(at: ReviewAt): Promise<{ position: number } | undefined> {
    const history = await this.reviews.history(at);
    return history.find(({ type }) => type === 'IndicationComputed');
  }

  private async versionsBetween(
    from: ReviewAt,
    to: ReviewAt,
    areTwoReviews: boolean,
  ): Promise<VersionsBetween> {
    const table = requirePinnedProgram(this.catalogue, basisOf(to.review)).versions?.table;
    if (!table) return NO_VERSIONS;
    const sides = { from: from.review, to: to.review };
    if (areTwoReviews) return versionsOfSides(table, sides, this.calculator);
    const history = await this.reviews.history(to);
    return versionsOverTime(table, { ...sides, history }, from.position, this.calculator);
  }

  /** Between two reviews nothing is recorded, so their inputs are swapped one at a time. */
  private swappedStages(
    from: ReviewAt,
    to: ReviewAt,
    figure: ComparedFigure,
    trail: KeyTrail,
  ): Promise<Stages> {
    const tools = { calculator: this.calculator, catalogue: this.catalogue, trail };
    return swapsBetween(from.review, to.review, figure, tools);
  }

  private async recordedStages(
    user: User,
    from: ReviewAt,
    to: ReviewAt,
    keyAt: KeyAt,
  ): Promise<Stages> {
    const history = await this.reviews.history(to);
    const stages: Stages[number][] = [];
    for (const { cause, event, indication } of causesAfter(history, from.position)) {
      const key = keyAt(cause.position, indication) ?? '';
      const shown = await this.recordedValue(indication, key);
      const past = { review: to.review, history };
      const inSource = isStaff(user) ? await this.sourceChanges.behind(event, past) : [];
      stages.push({ cause: inSource.length > 0 ? { ...cause, inSource } : cause, shown });
    }
    return stages;
  }

  private async recordedValue(indication: Indication, key: string): Promise<string | null> {
    // The event holds the headline, which spares reading every figure.
    const inHeadline = indication.headline.find(({ figure }) => figure === key);
    if (inHeadline) return inHeadline.shown;

    const figures = await this.records.figures({ indication });
    return figures.get(key)?.shown ?? null;
  }

  private async cellsThatDiffer(
    from: Review,
    to: Review,
    { cells }: VersionsBetween,
  ): Promise<CellDifference[]> {
    const program = requirePinnedProgram(this.catalogue, basisOf(to));
    const byTable = await Promise.all(
      program.tables.map(async (definition) => {
        const before = from.tables.get(definition.name);
        const after = to.tables.get(definition.name);
        if (before?.digest === after?.digest) return [];
        if (cells && definition.name === program.versions?.table) return cells;

        const dataBefore = before && (await this.records.table(before));
        const dataAfter = after && (await this.records.table(after));
        return cellDifferences(definition, dataBefore, dataAfter);
      }),
    );
    return byTable.flat();
  }
}

function sideOf({ review, position }: ReviewAt): Comparison['from'] {
  return { review: review.id, reference: review.details.reference, position };
}
