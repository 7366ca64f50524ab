import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { AsOf } from '../platform/as-of.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { FindingsSource } from './findings-source.js';
import { Naming } from './naming.js';
import type { ListedReview, ReviewSummary } from './review-summary.js';
import { ReviewViews, type ReviewView } from './review-view.js';
import { Reviews, type OfReviewAsOf } from './reviews.js';
import {
  ReviewFinder,
  type FoundReview,
  type ReviewChoices,
  type ReviewSearch,
} from './review-finder.js';
import { ReviewList } from './review-list.js';

export interface ReviewsRequest extends ReviewSearch {
  readonly asOf?: AsOf | undefined;
  readonly order?: 'asc' | 'desc';
  /** Without one: all that fit. */
  readonly page?: { readonly offset: number; readonly limit: number } | undefined;
}

export interface ListedReviews extends List<ListedReview> {
  /** How many fit, on any page. */
  readonly total: number;
  readonly choices: ReviewChoices;
}

export class ListReviews extends Read<ReviewsRequest, ListedReviews> {}

@QueryHandler(ListReviews)
export class ListReviewsHandler implements IQueryHandler<ListReviews> {
  constructor(
    private readonly moments: Moments,
    private readonly finder: ReviewFinder,
    private readonly all: ReviewList,
    private readonly reviews: Reviews,
    private readonly findings: FindingsSource,
    private readonly naming: Naming,
  ) {}

  /** The page is cut before anything is read, summed up or checked. */
  async execute({ user, request }: ListReviews): Promise<ListedReviews> {
    const view = this.moments.viewOnArrival(request.asOf);
    const found = await this.finder.find(user, view, request);
    if (request.order === 'desc') found.reverse();
    const { offset = 0, limit = found.length } = request.page ?? {};
    const summaries: ReviewSummary[] = [];
    for (const review of found.slice(offset, offset + limit)) {
      summaries.push(...(await this.summarize(review, view)));
    }
    const listed = await this.findings.counted(user, view, summaries);
    const items = listed.map((each) => ({
      ...each,
      programTitle: this.naming.titleOf(each.program),
    }));
    const choices = await this.finder.choices(user, view);
    return { position: view.position, items, total: found.length, choices };
  }

  private summarize({ opened, submitted }: FoundReview, view: View): Promise<ReviewSummary[]> {
    if (submitted === undefined) return this.all.summarize([opened], view);
    return this.reviews.disclosedSummaries([{ id: opened.id, submitted }], view);
  }
}

export class GetReview extends Read<OfReviewAsOf, ReviewView> {}

@QueryHandler(GetReview)
export class GetReviewHandler implements IQueryHandler<GetReview> {
  constructor(
    private readonly reviews: Reviews,
    private readonly views: ReviewViews,
  ) {}

  async execute(query: GetReview): Promise<ReviewView> {
    return this.views.of(await this.reviews.read(query));
  }
}
