import { Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { z } from 'zod';
import type { CsvValue } from '#tables';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { csvDownload, fieldColumns } from '../platform/http/files.js';
import { listQuery } from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { NamesFigures } from '../reviews/index.js';
import { Compare } from './compare.query.js';
import {
  comparisonQuery,
  comparisonShape,
  type Comparison,
  type ComparisonQuery,
} from './comparison-shapes.js';
import { ListSelections, selectionsShape, type Selections } from './selections.query.js';

const selectionsQuery = listQuery.pick({ asOf: true, format: true });

const DIFFERENCE_COLUMNS = fieldColumns(['kind', 'name', 'before', 'after']);
const SELECTION_COLUMNS = fieldColumns([
  'figure',
  'value',
  'formulaValue',
  'headlineWithout',
  'rationale',
  'responsibleParty',
]);

@NamesFigures()
@Controller(`${API}/reviews/:review`)
export class ComparisonsController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('comparison', {
    summary: 'What differs, and why a figure changed',
    allow: REVIEW_READERS,
    answer: comparisonShape,
  })
  async compare(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: comparisonQuery }) query: ComparisonQuery,
  ): Promise<Comparison | StreamableFile> {
    const limit = query.format === 'csv' ? Infinity : query.limit;
    const request = { ...query, review, other: query.review, limit };
    const comparison = await this.queries.execute(new Compare(user, request));
    if (query.format === 'json') return comparison;
    return csvDownload('comparison', DIFFERENCE_COLUMNS, [differenceRows(comparison)]);
  }

  @ReadRoute('selections', {
    summary: 'Each selection against its formula value',
    allow: REVIEW_READERS,
    answer: selectionsShape,
  })
  async selections(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: selectionsQuery }) query: z.infer<typeof selectionsQuery>,
  ): Promise<Selections | StreamableFile> {
    const selections = await this.queries.execute(new ListSelections(user, { review, ...query }));
    if (query.format === 'json') return selections;
    const name = `selections-at-${selections.position}`;
    return csvDownload(name, SELECTION_COLUMNS, [selections.items]);
  }
}

interface DifferenceRow {
  readonly kind: string;
  readonly name: string;
  readonly before?: CsvValue;
  readonly after?: CsvValue;
}

/** Every kind of difference, in one list. */
function differenceRows({ steps, cells, overrides, figures }: Comparison): DifferenceRow[] {
  return [
    ...steps.map((step) => ({ ...step, kind: 'step', name: step.change })),
    ...cells.map((cell) => ({
      ...cell,
      kind: 'cell',
      name: `${cell.table}[${cell.row}].${cell.column}`,
    })),
    ...overrides.map((override) => ({ ...override, kind: 'override', name: override.figure })),
    ...figures.map((figure) => ({ ...figure, kind: 'figure', name: figure.figure })),
  ];
}
