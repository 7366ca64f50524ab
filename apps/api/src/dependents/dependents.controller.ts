import { Controller, Param, Query, Req, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { day } from '#review';
import { REVIEW_READERS, STAFF, type User } from '../platform/caller.js';
import { csvDownload } from '../platform/http/files.js';
import {
  answerList,
  listQuery,
  nextCursor,
  pageShape,
  pinned,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, TrialRoute } from '../platform/http/route.js';
import {
  dryRunFields,
  loadSchema,
  NamesFigures,
  Naming,
  Reviews,
  uploadWith,
} from '../reviews/index.js';
import { PreviewCorrection } from './correction.query.js';
import { CORRECTION_COLUMNS, DEPENDENT_COLUMNS, rowsOf } from './dependent-rows.js';
import {
  dependentFigureShape,
  dependentsShape,
  type DependentFigure,
  type Dependent,
  type Dependents,
} from './dependent-shape.js';
import { ListDependentFigures, ListDependents } from './dependents.queries.js';
import { subjectFields } from './subject.js';

const on = day.optional().describe('The day for `inForce`. Default: the day of the moment.');
const dependentsQuery = listQuery.extend({ ...subjectFields.shape, on });
const figuresQuery = listQuery.extend({
  ...subjectFields.shape,
  dependent: z.string().optional().describe('The id of a review. Default: this one.'),
  version: z.coerce.number().int().min(1).optional().describe('A version that it filed.'),
});
const correctionQuery = listQuery
  .pick({ asOf: true, format: true })
  .extend({ load: subjectFields.shape.load, on });

@Controller(`${API}/reviews/:review`)
export class DependentsController {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
    private readonly naming: Naming,
  ) {}

  @ReadRoute('dependents', {
    summary: 'The reviews, filed versions and rates that stand on some data of the review',
    allow: REVIEW_READERS,
    answer: dependentsShape.extend({ next: z.string().nullable() }),
  })
  async dependents(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: dependentsQuery }) query: z.infer<typeof dependentsQuery>,
  ): Promise<(Dependents & { next: string | null }) | StreamableFile> {
    const all = await this.queries.execute(new ListDependents(user, { review, ...pinned(query) }));
    if (query.format === 'csv') {
      return csvDownload(`dependents-at-${all.position}`, DEPENDENT_COLUMNS, [rowsOf(all)]);
    }
    const start = query.after?.offset ?? 0;
    const items = all.items.slice(start, start + query.limit);
    const next = nextCursor(all.position, query, all.items.length);
    return { ...(await this.named({ ...all, items })), next };
  }

  @NamesFigures()
  @ReadRoute('dependent-figures', {
    summary: 'The figures of one review that stand on some data of this review',
    allow: REVIEW_READERS,
    answer: pageShape(dependentFigureShape),
  })
  async figures(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: figuresQuery }) query: z.infer<typeof figuresQuery>,
  ): Promise<Page<DependentFigure> | StreamableFile> {
    const request = { review, ...pinned(query) };
    const figures = await this.queries.execute(new ListDependentFigures(user, request));
    return answerList('dependent-figures', figures, query, {
      figure: ({ figure }) => figure,
      certainty: ({ certainty }) => certainty,
    });
  }

  @TrialRoute('correction-previews', {
    summary: 'How far a corrected file would move each headline that stands on it; records nothing',
    allow: STAFF,
    answer: dependentsShape,
  })
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: { ...loadSchema, required: [] } })
  async correction(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: correctionQuery }) query: z.infer<typeof correctionQuery>,
    @Req() request: FastifyRequest,
  ): Promise<Dependents | StreamableFile> {
    const upload = await uploadWith(dryRunFields, request);
    const all = await this.queries.execute(
      new PreviewCorrection(user, { review, ...upload, ...query }),
    );
    if (query.format !== 'csv') return this.named(all);
    return csvDownload(`correction-at-${all.position}`, CORRECTION_COLUMNS, [rowsOf(all)]);
  }

  /** Each headline is named by its own review. */
  private async named(all: Dependents): Promise<Dependents> {
    const named = async (dependent: Dependent): Promise<Dependent> => {
      const { review } = await this.reviews.at(dependent.review, all.position);
      return this.naming.answer(review, dependent);
    };
    const items: Dependent[] = [];
    for (const item of all.items) items.push(await named(item));
    return { ...all, own: all.own && (await named(all.own)), items };
  }
}
