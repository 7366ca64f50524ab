import { z } from 'zod';
import type { TableData, TableDefinition } from '#figures';
import { cellDifferences } from '#indication';
import { cellDifferenceShape, movementShape, type Review, type ReviewFact } from '#review';
import { figureNamesShape, headlineChanges } from '../reviews/index.js';

const MOST_CELLS = 50;

const linkDifferenceShape = z.object({
  id: z.string(),
  table: z.string(),
  tableName: z.string().optional(),
  rowsAdded: z.int(),
  rowsRemoved: z.int(),
  rowsChanged: z.int(),
  cellsChanged: z.int(),
  cells: z.array(cellDifferenceShape).describe(`The first ${MOST_CELLS} of them.`),
});
export type LinkDifference = z.infer<typeof linkDifferenceShape>;

export const refreshEffectShape = z
  .object({
    position: z.int(),
    links: z.array(linkDifferenceShape),
    headline: z.array(movementShape),
    lacks: z.array(z.string()).readonly().describe('What an incomplete review still needs.'),
    lapsing: z.array(z.string()).describe('The figures whose overrides lapse.'),
    figureNames: figureNamesShape,
    needingAnotherLook: z
      .array(z.string())
      .describe('The overridden figures whose formulas give another value.'),
  })
  .meta({ id: 'RefreshEffect' });
export type RefreshEffect = z.infer<typeof refreshEffectShape>;

/** How two extracts for one table differ. */
export function extractDifference(
  definition: TableDefinition,
  before: TableData,
  after: TableData,
): Omit<LinkDifference, 'id' | 'table'> {
  const cells = cellDifferences(definition, before, after);
  const keysBefore = keysOf(definition, before);
  const keysAfter = keysOf(definition, after);
  const rowsAdded = [...keysAfter].filter((key) => !keysBefore.has(key)).length;
  const rowsRemoved = [...keysBefore].filter((key) => !keysAfter.has(key)).length;
  const differing = new Set(cells.map(({ row }) => row));
  const rowsChanged = [...differing].filter((key) => keysBefore.has(key) && keysAfter.has(key));
  return {
    rowsAdded,
    rowsRemoved,
    rowsChanged: rowsChanged.length,
    cellsChanged: cells.length,
    cells: cells.slice(0, MOST_CELLS),
  };
}

/** Each row's key, as a difference names it. */
function keysOf({ key }: TableDefinition, { columns, rows }: TableData): Set<string> {
  const places = key.map((column) => columns.indexOf(column));
  return new Set(rows.map((row) => places.flatMap((place) => row[place] ?? []).join(', ')));
}

/** What the events of a refresh do to the figures of the review as it stood before them. */
export function effectOnFigures(
  review: Review,
  facts: readonly ReviewFact[],
): Pick<RefreshEffect, 'headline' | 'lapsing' | 'needingAnotherLook'> {
  const indication = facts.find((fact) => fact.type === 'IndicationComputed')?.payload;
  const lapses = facts.filter((fact) => fact.type === 'OverrideLapsed');
  return {
    headline: headlineChanges(review, (indication ?? review.indication)?.headline ?? []),
    lapsing: lapses.map(({ payload }) => payload.figure),
    needingAnotherLook: (indication?.moved ?? []).map(({ figure }) => figure),
  };
}
