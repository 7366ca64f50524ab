import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { FILING_STATUSES, reviewFileShape, shortText, stateCode, type ReviewFile } from '#review';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import {
  answerList,
  listQuery,
  nextCursor,
  pageShape,
  pinned,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { searchText } from '../platform/words.js';
import { NamesFigures } from './names-figures.js';
import { reviewChoicesShape } from './review-finder.js';
import { reviewSummaryShape, type ListedReview } from './review-summary.js';
import { reviewShape, type ReviewView } from './review-view.js';
import { OpenReview, reasonBody, UpgradeMethod, type ReasonBody } from './review.commands.js';
import { GetReview, ListReviews } from './review.queries.js';

const reviewsQuery = listQuery.extend({
  program: shortText.optional(),
  state: stateCode.optional(),
  reference: shortText.optional().describe("A filing's reference, or a circular's number."),
  company: shortText.optional(),
  status: z.enum(FILING_STATUSES).optional(),
  search: searchText
    .optional()
    .describe('Words of the reference, circular, title, program, state or company.'),
  order: z.enum(['asc', 'desc']).default('asc').describe('By when they were opened.'),
});

@NamesFigures()
@Controller(`${API}/reviews`)
export class ReviewsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @WriteRoute('', { summary: 'Open a review', allow: ['actuary'], answer: reviewShape })
  open(
    @Writing() writer: Writer,
    @Body({ schema: reviewFileShape }) body: ReviewFile,
  ): Promise<ReviewView> {
    return this.commands.execute(new OpenReview(writer, body));
  }

  @ReadRoute('', {
    summary: 'The reviews',
    allow: REVIEW_READERS,
    answer: pageShape(reviewSummaryShape).extend({
      total: z.int().describe('How many fit, on any page.'),
      choices: reviewChoicesShape,
    }),
  })
  async list(
    @SignedIn() user: User,
    @Query({ schema: reviewsQuery }) query: z.infer<typeof reviewsQuery>,
  ): Promise<Page<ListedReview> | StreamableFile> {
    const isWhole = query.format === 'csv';
    const page = isWhole ? undefined : { offset: query.after?.offset ?? 0, limit: query.limit };
    const reviews = await this.queries.execute(new ListReviews(user, { ...pinned(query), page }));
    if (!isWhole) return { ...reviews, next: nextCursor(reviews.position, query, reviews.total) };
    return answerList('reviews', reviews, query, {
      id: (review) => review.id,
      program: (review) => review.program,
      state: (review) => review.state,
      reference: (review) => review.reference,
      title: (review) => review.title,
      status: (review) => review.status,
      headline: (review) => review.headline[0]?.shown,
      openFindings: (review) => review.openFindings,
    });
  }

  @ReadRoute(':review', {
    summary: 'A review: its headline, or what it lacks',
    allow: REVIEW_READERS,
    answer: reviewShape,
  })
  get(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<ReviewView> {
    return this.queries.execute(new GetReview(user, { review, ...query }));
  }

  @WriteRoute(':review/upgrade', {
    summary: 'Move to the latest method',
    allow: ['actuary'],
    answer: reviewShape,
  })
  upgrade(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<ReviewView> {
    return this.commands.execute(new UpgradeMethod(writer, { review, ...body }));
  }
}
