import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { isOpen, type Review } from '#review';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import type { View } from '../platform/moments.js';
import { Reviews, type OfReviewAsOf } from '../reviews/index.js';
import { refreshOrder, type Linking } from './refresh-order.js';
import { Staleness } from './staleness.js';

export const linkingReviewShape = z
  .object({
    review: z.string(),
    reference: z.string(),
    state: z.string(),
    frozen: z.boolean(),
    links: z.array(z.string()).describe('Those of its links that lead to the source.'),
    after: z.array(z.string()).describe('The other dependents that it takes from.'),
  })
  .meta({ id: 'LinkingReview' });
export type LinkingReview = z.infer<typeof linkingReviewShape>;

export class ListRefreshOrder extends Read<OfReviewAsOf, List<LinkingReview>> {}

@QueryHandler(ListRefreshOrder)
export class ListRefreshOrderHandler implements IQueryHandler<ListRefreshOrder> {
  constructor(
    private readonly reviews: Reviews,
    private readonly staleness: Staleness,
  ) {}

  async execute(query: ListRefreshOrder): Promise<List<LinkingReview>> {
    const { review: source, position } = await this.reviews.read(query);
    const view = { position };
    const linking = new Map<string, Review>();
    for (const { id } of await this.reviews.list(query.user, view, {})) {
      const { review } = await this.reviews.at(id, position);
      if (review.links.size > 0) linking.set(id, review);
    }
    const graph = await Promise.all([...linking.values()].map((each) => this.linksOf(each, view)));
    const items = refreshOrder(source.id, graph).map((turn) => {
      const { details, filing } = linking.get(turn.review) as Review;
      return {
        ...turn,
        reference: details.reference,
        state: details.state,
        frozen: !isOpen(filing),
      };
    });
    return { position, items };
  }

  private async linksOf(review: Review, view: View): Promise<Linking> {
    const links = [...review.links.values()].map(async (link) => ({
      id: link.id,
      sources: await this.staleness.reviewsBehind(review, link, view),
    }));
    return { id: review.id, links: await Promise.all(links) };
  }
}
