import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { Reading } from '#figures';
import { asCellDifference } from '#indication';
import {
  agreementShape,
  asWarning,
  attachmentShape,
  attachmentsIn,
  cellDifferenceShape,
  effectShape,
  figureNameShape,
  findingChangesShape,
  leftOutShape,
  movementShape,
  overrideMoveShape,
  readingShape,
  versionChangesShape,
  warningShape,
  type Indication,
  type Review,
  type VersionChanges,
} from '#review';
import { Read } from '../platform/messages.js';
import type { FilesRead } from '../platform/threads/calculation-worker.js';
import { figureNamesShape } from './figure-names.js';
import { FindingsSource } from './findings-source.js';
import type { DryRunFields } from './load-fields.js';
import { Loader, type LoadRequest } from './load.commands.js';
import { ReviewViews } from './review-view.js';
import { Reviews } from './reviews.js';

const MOST_CELLS = 50;

export const dryRunShape = z
  .object({
    position: z.int(),
    tables: z.array(
      z.object({
        name: z.string(),
        tableName: z.string().optional(),
        file: z.string(),
        rows: z.int(),
        rowsBefore: z.int().nullable(),
        reading: readingShape,
        cellsChanged: z.int(),
        cells: z
          .array(cellDifferenceShape)
          .describe('The first of them, where the table is already there.'),
      }),
    ),
    attachments: z.array(attachmentShape),
    complete: z.boolean(),
    lacks: z.array(z.string()).readonly(),
    headline: z.array(movementShape),
    agreement: agreementShape.optional(),
    notes: z.array(z.string()).optional(),
    lapsing: z.array(z.string()).describe('The figures whose overrides would lapse.'),
    figureNames: figureNamesShape,
    changes: versionChangesShape.optional(),
    moving: z
      .array(overrideMoveShape)
      .readonly()
      .describe('The overrides that would move with their cells.'),
    proposing: z
      .array(
        z.object({
          figure: z.string(),
          figureName: figureNameShape,
          label: z.string(),
          value: z.number().nullable(),
          formulaValue: z.string(),
          effect: effectShape,
        }),
      )
      .describe('The numbers typed over formulas that would be proposed as overrides.'),
    warnings: z.array(warningShape),
    findings: findingChangesShape.describe('What the load would raise and clear.'),
    leftOut: z.array(leftOutShape).describe('The files and sheets that are no table.'),
  })
  .meta({ id: 'DryRun' });
export type DryRun = z.infer<typeof dryRunShape>;

export class TryLoad extends Read<LoadRequest<DryRunFields>, DryRun> {}

@QueryHandler(TryLoad)
export class TryLoadHandler implements IQueryHandler<TryLoad> {
  constructor(
    private readonly reviews: Reviews,
    private readonly loader: Loader,
    private readonly views: ReviewViews,
    private readonly findings: FindingsSource,
  ) {}

  async execute(query: TryLoad): Promise<DryRun> {
    const at = await this.reviews.read(query);
    const { position, review } = at;
    const { load, decision } = await this.loader.prepare(
      review,
      query.request,
      query.user,
      MOST_CELLS,
    );

    const indication = decision.facts.find((fact) => fact.type === 'IndicationComputed')?.payload;
    const lapses = decision.facts.filter((fact) => fact.type === 'OverrideLapsed');
    const moves = decision.facts.find((fact) => fact.type === 'OverridesMoved')?.payload.moves;
    const proposals = decision.facts.filter((fact) => fact.type === 'OverrideProposed');
    const loaded = decision.facts.find((fact) => fact.type === 'TablesLoaded')?.payload;
    const changes = loaded?.changes;
    return {
      position,
      tables: tableChanges(review, load, changes),
      attachments: decision.facts.flatMap(attachmentsIn),
      complete: (indication ?? review.indication) !== undefined,
      // A load of attachments alone leaves the review lacking what it did.
      lacks: loaded ? (decision.lacks ?? []) : await this.views.lacksOf(review),
      headline: changes?.headline ?? headlineChanges(review, indication?.headline ?? []),
      agreement: indication?.agreement,
      notes: indication?.notes,
      lapsing: lapses.map((lapse) => lapse.payload.figure),
      changes,
      moving: moves ?? [],
      proposing: proposals.map(({ payload: { figure, label, value, formulaValue, effect } }) => ({
        figure,
        label,
        value,
        formulaValue,
        effect,
      })),
      warnings: [...(loaded?.warnings ?? []).map(asWarning), ...(indication?.warnings ?? [])],
      findings: await this.findings.changedBy(at, decision),
      leftOut: load.leftOut,
    };
  }
}

function tableChanges(review: Review, load: FilesRead, changes?: VersionChanges): DryRun['tables'] {
  return load.tables.map(({ name, file, rows, reading }, index) => {
    const difference =
      changes?.table === name
        ? {
            count: changes.count,
            first: changes.items
              .slice(0, MOST_CELLS)
              .map((change) => asCellDifference(name, change)),
          }
        : load.differences[index];
    return {
      name,
      file: file.name,
      rows,
      rowsBefore: review.tables.get(name)?.loaded?.rows ?? null,
      cellsChanged: difference?.count ?? 0,
      reading: reading as Reading,
      cells: difference?.first ?? [],
    };
  });
}

/** How each figure of a new headline differs from the review's. */
export function headlineChanges(
  review: Review,
  headline: Indication['headline'],
): DryRun['headline'] {
  const labelsDiffer = new Set(headline.map(({ label }) => label)).size === headline.length;
  // Names come from a review's recorded figures, and before its first load it has none.
  const namesByLabel = !review.indication && labelsDiffer;
  return headline.map(({ figure, label, unit, numberFormat, shown }) => {
    const present = review.indication?.headline.find((each) => each.figure === figure);
    const name = namesByLabel && { figureName: label };
    return { figure, ...name, unit, numberFormat, before: present?.shown ?? null, after: shown };
  });
}
