import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { Trace, TracedCell, TracedFigure } from '#indication';
import { basisOf, figureKey, requireComplete, type Review } from '#review';
import { nextCursor, pageQuery } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { cellInFile, sourcesOf } from './explained-rows.js';
import type { ExplainedCell, ExplainedFigure, Explanation } from './explanation-shape.js';
import { FirstFiles, type FilesBehind } from './first-files.js';
import { overrideView } from './override-view.js';
import { Reviews, type OfReview, type ReviewAt } from './reviews.js';
import { waysToExtracts, type WaysOfRow } from './row-ways.js';

const MOST_LEVELS = 50;
const MOST_INPUTS = 1000;
const DEFAULT_INPUTS = 200;

export const explanationQuery = pageQuery.extend({
  figure: figureKey,
  depth: z.coerce
    .number()
    .int()
    .min(1)
    .max(MOST_LEVELS)
    .default(1)
    .describe('Levels of inputs, up to 1,000 inputs in all.'),
  limit: z.coerce.number().int().min(1).max(MOST_INPUTS).default(DEFAULT_INPUTS),
});
export type ExplanationQuery = z.infer<typeof explanationQuery>;

/** By the name of each table that a figure rests on. */
type Ways = ReadonlyMap<string, WaysOfRow>;

export class ExplainFigure extends Read<OfReview & ExplanationQuery, Explanation> {}

@QueryHandler(ExplainFigure)
export class ExplainFigureHandler implements IQueryHandler<ExplainFigure> {
  constructor(
    private readonly reviews: Reviews,
    private readonly firstFiles: FirstFiles,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: ExplainFigure): Promise<Explanation> {
    const { position, review } = await this.reviews.read(query);
    requireComplete(review);
    const { figure, depth, limit, after } = query.request;
    const wanted = { figure, depth, limit, offset: after?.offset ?? 0 };
    const trace = await this.calculator.trace(basisOf(review), wanted);
    const ways = await this.firstFiles.waysOf(query.user, review, trace.tables);
    const behind = await this.firstFiles.of(query.user, trace.tables, ways);

    const bureau = await this.inBureauPack(review, trace.root.figure, query);
    return {
      ...explained({ position, review }, trace, ways, behind),
      next: nextCursor(position, query.request, trace.root.inputCount),
      ...(bureau && { bureau }),
    };
  }

  /** For a rate that was taken from a bureau's pack: how the bureau came to it. */
  private async inBureauPack(
    review: Review,
    figure: string,
    { user, request: { depth, limit } }: ExplainFigure,
  ): Promise<Explanation['bureau']> {
    const { received } = review;
    if (!received) return undefined;
    const rates = await this.calculator.rates(basisOf(review));
    const rate = rates.find((each) => each.figure === figure);
    const wanted = { depth, limit, offset: 0 };
    const traced = rate && (await this.calculator.traceInPack({ received, rate, wanted }));
    if (!traced) return undefined;

    const ways = new Map<string, WaysOfRow>();
    for (const [name, table] of traced.review.tables) {
      const rows = traced.rows.get(name);
      if (rows) ways.set(name, waysToExtracts(table, rows));
    }
    const behind = await this.firstFiles.of(user, traced.trace.tables, ways);
    const at = { position: received.submittedAt, review: traced.review };
    return { received, explanation: explained(at, traced.trace, ways, behind) };
  }
}

function explained(
  { position, review }: ReviewAt,
  trace: Trace,
  ways: Ways,
  behind: FilesBehind,
): Omit<Explanation, 'next' | 'bureau'> {
  const overrides = trace.overridden.flatMap(({ figure: key, figureName, inEffect }) => {
    const override = review.overrides.approved.get(key);
    return override ? { ...overrideView(override), figureName, inEffect } : [];
  });
  return {
    position,
    ...explainedFigure(trace.root, review, ways),
    overrides,
    ...(trace.takenAsSaved.length > 0 && { savedOnTheWay: trace.takenAsSaved }),
    ...(behind.overrides.length > 0 && { linkedOverrides: behind.overrides }),
    sources: sourcesOf(behind.files),
  };
}

function explainedFigure(
  { inputs, ...traced }: TracedFigure,
  review: Review,
  ways: Ways,
): ExplainedFigure {
  const override = review.overrides.approved.get(traced.figure);
  const value = Number(traced.shown);
  const figure = {
    ...traced,
    value: Number.isNaN(value) ? null : value,
    overrideId: override?.proposal.id ?? null,
  };
  if (!inputs) return figure;

  const explainedInputs = inputs.map((input) =>
    input.kind === 'cell' ? explainedCell(input, ways) : explainedFigure(input, review, ways),
  );
  return { ...figure, inputs: explainedInputs };
}

function explainedCell(traced: TracedCell, ways: Ways): ExplainedCell {
  const ofRow = ways.get(traced.table)?.(traced.index) ?? [];
  const ofRates = ofRow.filter(({ rate }) => rate?.column === traced.column);
  const way = ofRates[0] ?? ofRow.find(({ rate }) => !rate) ?? ofRow[0];
  if (!way) throw new RangeError(`The trace names ${traced.name} but not its table`);

  const factors = ofRates.flatMap(({ rate, via }) => {
    const source = via.at(-1)?.source;
    return rate && source ? { ...source, kind: rate.factor.kind, shown: rate.factor.shown } : [];
  });
  return {
    ...cellInFile(traced, way.file, way.index),
    ...(way.via.length > 0 && { via: way.via }),
    ...(factors.length > 0 && { factors }),
  };
}
