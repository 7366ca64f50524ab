import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { AsOf } from '../core/as-of.js';
import { Read } from '../core/messages.js';
import { Moments } from '../core/moments.js';
import type { List } from '../http/lists.js';
import { CalculatorThreads } from '../threads/calculator-threads.js';
import { reviewView, type ReviewView } from './review-view.js';
import { Reviews, type OfReviewAsOf } from './reviews.js';
import type { ReviewFilter, ReviewSummary } from './reviews.projection.js';

export class ListReviews extends Read<ReviewFilter & { asOf?: AsOf }, List<ReviewSummary>> {}

@QueryHandler(ListReviews)
export class ListReviewsHandler implements IQueryHandler<ListReviews> {
  constructor(
    private readonly moments: Moments,
    private readonly reviews: Reviews,
  ) {}

  async execute({ user, request }: ListReviews): Promise<List<ReviewSummary>> {
    const view = await this.moments.view(request.asOf);
    return { position: view.position, items: await this.reviews.list(user, view, request) };
  }
}

export class GetReview extends Read<OfReviewAsOf, ReviewView> {}

@QueryHandler(GetReview)
export class GetReviewHandler implements IQueryHandler<GetReview> {
  constructor(
    private readonly reviews: Reviews,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: GetReview): Promise<ReviewView> {
    return reviewView(await this.reviews.read(query), this.calculator);
  }
}
