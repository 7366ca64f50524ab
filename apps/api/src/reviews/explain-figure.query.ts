import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { groupBy, type SourceCell } from '#figures';
import type { Trace, TracedCell, TracedFigure } from '#indication';
import {
  basisOf,
  figureKey,
  requireComplete,
  rowsSummedIn,
  type Review,
  type StoredSums,
  type TableInUse,
} from '#review';
import { nextCursor, pageQuery } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import type { ExplainedCell, ExplainedFigure, Explanation } from './explanation-shape.js';
import { overrideView } from './override-view.js';
import { Records } from './records.js';
import { Reviews, type OfReview, type ReviewAt } from './reviews.js';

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

/** How many of a claim file's rows are listed. */
const MOST_ROWS = { ofCell: 10, ofSource: 1000 };

/** A table that a figure rests on, with what leads from its rows back to the file. */
interface UsedTable extends TableInUse {
  readonly use: Trace['tables'][number];
  /** For each row of the table, its row in the file. */
  readonly inFile: readonly number[];
  readonly sums: StoredSums | undefined;
  readonly onPages?: readonly SourceCell[] | undefined;
}

export class ExplainFigure extends Read<OfReview & ExplanationQuery, Explanation> {}

@QueryHandler(ExplainFigure)
export class ExplainFigureHandler implements IQueryHandler<ExplainFigure> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: ExplainFigure): Promise<Explanation> {
    const { position, review } = await this.reviews.read(query);
    requireComplete(review);
    const { figure, depth, limit, after } = query.request;
    const wanted = { figure, depth, limit, offset: after?.offset ?? 0 };
    const trace = await this.calculator.trace(basisOf(review), wanted);
    const tables = await this.usedTables(review, trace);

    const bureau = await this.inBureauPack(review, trace.root.figure, query.request);
    return {
      ...explained({ position, review }, trace, tables),
      next: nextCursor(position, query.request, trace.root.inputCount),
      ...(bureau && { bureau }),
    };
  }

  /** For a rate that was taken from a bureau's pack: how the bureau came to it. */
  private async inBureauPack(
    review: Review,
    figure: string,
    { depth, limit }: ExplanationQuery,
  ): Promise<Explanation['bureau']> {
    const { received } = review;
    if (!received) return undefined;
    const rates = await this.calculator.rates(basisOf(review));
    const rate = rates.find((each) => each.figure === figure);
    const wanted = { depth, limit, offset: 0 };
    const traced = rate && (await this.calculator.traceInPack({ received, rate, wanted }));
    if (!traced) return undefined;

    const tables = traced.trace.tables.flatMap((use) => {
      const table = traced.review.tables.get(use.table);
      const rows = traced.rows.get(use.table);
      return table && rows ? { ...table, ...rows, use } : [];
    });
    const at = { position: received.submittedAt, review: traced.review };
    return { received, explanation: explained(at, traced.trace, tables) };
  }

  private usedTables(review: Review, trace: Trace): Promise<UsedTable[]> {
    const loaded = trace.tables.flatMap((use) => {
      const table = review.tables.get(use.table);
      return table ? { ...table, use } : [];
    });
    return Promise.all(
      loaded.map(async (table) => ({
        ...table,
        inFile: await this.records.sourceRows(table),
        sums: await this.records.sums(table),
        onPages: await this.records.sourceCells(table),
      })),
    );
  }
}

function explained(
  { position, review }: ReviewAt,
  trace: Trace,
  tables: readonly UsedTable[],
): Omit<Explanation, 'next' | 'bureau'> {
  const overrides = trace.overridden.flatMap(({ figure: key, inEffect }) => {
    const override = review.overrides.approved.get(key);
    return override ? { ...overrideView(override), inEffect } : [];
  });
  return {
    position,
    ...explainedFigure(trace.root, review, tables),
    overrides,
    ...(trace.takenAsSaved.length > 0 && { savedOnTheWay: trace.takenAsSaved }),
    sources: tables.flatMap(bySheet).map(sourceOf),
  };
}

function explainedFigure(
  { inputs, ...traced }: TracedFigure,
  review: Review,
  tables: readonly UsedTable[],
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
    input.kind === 'cell' ? explainedCell(input, tables) : explainedFigure(input, review, tables),
  );
  return { ...figure, inputs: explainedInputs };
}

function explainedCell(
  { index, ...traced }: TracedCell,
  tables: readonly UsedTable[],
): ExplainedCell {
  const table = tables.find(({ name }) => name === traced.table);
  if (!table) throw new RangeError(`The trace names ${traced.name} but not its table`);

  const summed = table.sums && rowsSummedIn(table.sums, [index], MOST_ROWS.ofCell);
  return {
    ...traced,
    file: table.file.name,
    sheet: traced.sheet ?? table.reading?.sheet,
    row: table.inFile[index] ?? 0,
    ...table.onPages?.[index],
    summed: summed && { ...summed, index },
    load: table.load.position,
  };
}

/** Manual pages may lie on several sheets, each of which is a source with rows of its own. */
function bySheet(table: UsedTable): UsedTable[] {
  const { use, onPages } = table;
  if (!onPages || use.rows.length === 0) return [table];
  return [...groupBy(use.rows, (index) => onPages[index]?.sheet ?? '')].map(([sheet, rows]) => ({
    ...table,
    use: { ...use, rows, cells: rows.length, ...(sheet !== '' && { sheet }) },
  }));
}

function sourceOf(table: UsedTable): Explanation['sources'][number] {
  const { use, inFile, sums } = table;
  const summed = sums && rowsSummedIn(sums, use.rows, MOST_ROWS.ofSource);
  const rows = summed?.rows ?? use.rows.map((index) => inFile[index] ?? 0);
  return {
    table: table.name,
    file: table.file,
    sheet: use.sheet ?? table.reading?.sheet,
    load: table.load,
    cells: use.cells,
    rows: asRanges(rows),
    summedRows: summed?.count,
  };
}

/** Such as "2-4, 9". */
function asRanges(numbers: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.last === number - 1) run.last = number;
    else runs.push({ first: number, last: number });
  }
  const texts = runs.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`));
  return texts.join(', ');
}
