import { Injectable } from '@nestjs/common';
import { CommandHandler, QueryHandler, type ICommandHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { sha256 } from '#proofs';
import {
  cellDifferences,
  cellDifferenceShape,
  day,
  loadTables,
  longText,
  movementShape,
  readingShape,
  requireOpen,
  requireProgram,
  ReviewCalculator,
  shortText,
  storeTables,
  warningShape,
  type Provenance,
  type Review,
  type ReviewDecision,
} from '#review';
import { readTables, type HeldTable, type Load, type NamedFile } from '#tables';
import { Read, Write } from '../core/messages.js';
import { Records } from './records.js';
import { reviewView, type ReviewView } from './review-view.js';
import { Reviews, type OfReview } from './reviews.js';

export const loadFields = z.strictObject({
  source: longText.describe('Where the data comes from.'),
  reason: longText,
  informationDate: day.nullable().default(null).describe('The day up to which the data reflects what was known.'),
  limitations: longText.nullable().default(null),
  decimalMark: z.enum(['point', 'comma']).optional().describe('Where a file leaves it in doubt.'),
  dateOrder: z.enum(['month-first', 'day-first']).optional(),
  valueColumn: shortText.optional().describe('For a triangle file with several columns of amounts.'),
});
export const dryRunFields = loadFields.partial({ source: true, reason: true });

type LoadRequest<Fields> = OfReview & Fields & { readonly files: readonly NamedFile[] };

/** Reads a load's files and decides on it, for a load and a dry run alike. */
@Injectable()
export class Loader {
  constructor(
    private readonly records: Records,
    private readonly calculator: ReviewCalculator,
  ) {}

  async prepare(
    review: Review,
    request: LoadRequest<z.infer<typeof dryRunFields>>,
  ): Promise<{ held: HeldTable[]; load: Load; decision: ReviewDecision }> {
    requireOpen(review);
    const { source = '', reason = '', informationDate, limitations } = request;
    const provenance: Provenance = { source, reason, informationDate, limitations };
    const held = await this.records.tables(review);
    const load = readTables(requireProgram(review.details.program).tables, request.files, request, held);
    const decision = await loadTables(
      review,
      provenance,
      { ...storeTables(load.tables), warnings: load.warnings },
      this.calculator,
    );
    return { held, load, decision };
  }
}

export class LoadTables extends Write<LoadRequest<z.infer<typeof loadFields>>, ReviewView> {}

@CommandHandler(LoadTables)
export class LoadTablesHandler implements ICommandHandler<LoadTables> {
  constructor(
    private readonly reviews: Reviews,
    private readonly loader: Loader,
    private readonly calculator: ReviewCalculator,
  ) {}

  async execute({ writer, request }: LoadTables): Promise<ReviewView> {
    const asked = { ...request, files: request.files.map(({ table, file }) => [table, file.name, sha256(file.bytes)]) };
    const outcome = await this.reviews.record(
      { writer, request: asked },
      async (review) => (await this.loader.prepare(review, request)).decision,
    );
    return reviewView(await this.reviews.after(outcome), this.calculator);
  }
}

const MOST_CELLS = 50;

export const dryRunShape = z
  .object({
    position: z.int(),
    tables: z.array(
      z.object({
        name: z.string(),
        file: z.string(),
        rows: z.int(),
        rowsBefore: z.int().nullable(),
        reading: readingShape,
        cellsChanged: z.int(),
        cells: z.array(cellDifferenceShape).describe('The first of them, where the table is already there.'),
      }),
    ),
    complete: z.boolean(),
    lacks: z.array(z.string()).readonly(),
    headline: z.array(movementShape),
    lapsing: z.array(z.string()).describe('The figures whose overrides would lapse.'),
    warnings: z.array(warningShape),
  })
  .meta({ id: 'DryRun' });
export type DryRun = z.infer<typeof dryRunShape>;

export class TryLoad extends Read<LoadRequest<z.infer<typeof dryRunFields>>, DryRun> {}

@QueryHandler(TryLoad)
export class TryLoadHandler implements IQueryHandler<TryLoad> {
  constructor(
    private readonly reviews: Reviews,
    private readonly loader: Loader,
  ) {}

  async execute(query: TryLoad): Promise<DryRun> {
    const { position, review } = await this.reviews.read(query);
    const { held, load, decision } = await this.loader.prepare(review, query.request);
    const indication = decision.facts.find((fact) => fact.type === 'IndicationComputed')?.payload;
    const was = (key: string): string | null =>
      review.indication?.headline.find(({ figure }) => figure === key)?.shown ?? null;
    return {
      position,
      tables: load.tables.map(({ definition, file, data, reading }) => {
        const before = held.find((table) => table.definition === definition)?.data;
        const cells = cellDifferences(definition, before, data);
        const counts = { rows: data.rows.length, rowsBefore: before?.rows.length ?? null, cellsChanged: cells.length };
        return {
          name: definition.name,
          file: file.name,
          ...counts,
          reading,
          cells: before ? cells.slice(0, MOST_CELLS) : [],
        };
      }),
      complete: indication !== undefined,
      lacks: decision.lacks ?? [],
      headline:
        indication?.headline.map(({ figure, unit, shown }) => ({ figure, unit, before: was(figure), after: shown })) ??
        [],
      lapsing: decision.facts.flatMap(({ type, payload }) => (type === 'OverrideLapsed' ? payload.figure : [])),
      warnings: [...load.warnings, ...(indication?.warnings ?? [])],
    };
  }
}
