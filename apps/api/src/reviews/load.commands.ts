import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Catalogue, type Program } from '#programs';
import { sha256, type Actor } from '#proofs';
import {
  attachFiles,
  ATTACHMENT_PART,
  basisOf,
  declarationsIn,
  declarationsShape,
  loadFiles,
  requireOpen,
  requirePinnedProgram,
  requireTablesOf,
  type Provenance,
  type Review,
  type ReviewDecision,
  type TableDeclarations,
} from '#review';
import { combineDeclarations, type NamedFile, type SourceFile } from '#tables';
import { Write } from '../platform/messages.js';
import type { FilesRead } from '../platform/threads/calculation-worker.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import type { DryRunFields, LoadFields } from './load-fields.js';
import { ReviewViews, type ReviewView } from './review-view.js';
import { Reviews, type OfReview } from './reviews.js';

export type LoadRequest<Fields> = OfReview & Fields & { readonly files: readonly NamedFile[] };

/** Reads a load's files and decides on it, for a load and a dry run alike. */
@Injectable()
export class Loader {
  constructor(
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
  ) {}

  async prepare(
    review: Review,
    request: LoadRequest<DryRunFields>,
    actor: Actor,
    mostCells?: number,
  ): Promise<{ load: FilesRead; decision: ReviewDecision }> {
    requireOpen(review);
    const { source = '', reason = '', informationDate, limitations } = request;
    const provenance: Provenance = { source, reason, informationDate, limitations };
    const program = requirePinnedProgram(this.catalogue, basisOf(review));
    const { files, attachments } = sortParts(request.files, program);
    const read = await this.read(review, { ...request, files }, mostCells);

    const load = { ...read, leftOut: [...(request.leftOut ?? []), ...read.leftOut] };
    const { calculator, catalogue } = this;
    const loading = {
      actor,
      rationale: request.rationale,
      calculator,
      catalogue,
      newId: randomUUID,
    };
    const onlyAttaches = files.length === 0 && attachments.length > 0;
    const loaded = onlyAttaches ? undefined : await loadFiles(review, provenance, load, loading);
    return { load, decision: attachFiles(review, provenance, attachments, loaded) };
  }

  /** Reads files as tables of a review, which may be frozen. It decides nothing. */
  read(review: Review, request: LoadRequest<DryRunFields>, mostCells?: number): Promise<FilesRead> {
    const basis = basisOf(review);
    requireTablesOf(requirePinnedProgram(this.catalogue, basis), request.reading);
    const options = {
      ...declarationsIn(request),
      reading: declarationsByTable(review, request.reading),
    };
    const readings = Object.fromEntries(
      [...review.tables].map(([name, table]) => [name, table.reading]),
    );
    const composed = Object.fromEntries(
      [...review.tables].filter(([, { links }]) => links.length > 0),
    );
    const { files } = request;
    return this.calculator.readFiles({ basis, files, options, readings, composed, mostCells });
  }
}

/** Tells tables from attachments. A company's own program may have a table of the parts' name. */
function sortParts(
  parts: readonly NamedFile[],
  program: Program,
): { files: NamedFile[]; attachments: SourceFile[] } {
  const isTableName = program.tables.some(({ name }) => name === ATTACHMENT_PART);
  const attached = isTableName ? [] : parts.filter(({ table }) => table === ATTACHMENT_PART);
  return {
    files: parts.filter((part) => !attached.includes(part)),
    attachments: attached.map(({ file }) => file),
  };
}

/**
 * What a load declares for each table, over what the review was opened with for a table's first
 * load.
 */
function declarationsByTable(review: Review, declared: TableDeclarations = {}): TableDeclarations {
  const forFirstLoads = Object.entries(review.reading ?? {}).filter(
    ([table]) => !review.tables.get(table)?.loaded,
  );
  const combined = { ...declared };
  for (const [table, standing] of forFirstLoads) {
    combined[table] = declarationsShape.parse(combineDeclarations(declared[table] ?? {}, standing));
  }
  return combined;
}

export class LoadTables extends Write<LoadRequest<LoadFields>, ReviewView> {}

@CommandHandler(LoadTables)
export class LoadTablesHandler implements ICommandHandler<LoadTables> {
  constructor(
    private readonly reviews: Reviews,
    private readonly loader: Loader,
    private readonly views: ReviewViews,
  ) {}

  async execute({ writer, request }: LoadTables): Promise<ReviewView> {
    // The digest of this request is stored with its events, so the form of these lists is fixed.
    const files = request.files.map(({ table, file }) => [table, file.name, sha256(file.bytes)]);
    const asked = { ...request, files };
    const outcome = await this.reviews.record({ writer, request: asked }, async (review) => {
      const { decision } = await this.loader.prepare(review, request, writer.actor);
      return decision;
    });
    return this.views.after(outcome);
  }
}
