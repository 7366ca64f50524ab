import { QueryBus, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { Content } from '#proofs';
import { afterDecision, nothingIfRefused, Refusal, type Review } from '#review';
import { Read } from '../platform/messages.js';
import { Reviews, type OfReviewAsOf } from '../reviews/index.js';
import type { RefreshEffect } from './refresh-effect.js';
import { ListRefreshOrder } from './refresh-order.query.js';
import { turnsBefore } from './refresh-order.js';
import { PREVIEW_REASON, Refresher } from './refreshing.js';

/** What a review's turn would do when all the dependents of `source` are refreshed. */
export class PreviewChain extends Read<OfReviewAsOf & { readonly source: string }, RefreshEffect> {}

@QueryHandler(PreviewChain)
export class PreviewChainHandler implements IQueryHandler<PreviewChain> {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
    private readonly refresher: Refresher,
  ) {}

  async execute(query: PreviewChain): Promise<RefreshEffect> {
    const { review, position } = await this.reviews.read(query);
    const { items: turns } = await this.queries.execute(
      new ListRefreshOrder(query.user, { review: query.request.source, asOf: { position } }),
    );
    const own = turns.find((turn) => turn.review === review.id);
    if (!own) throw new Refusal('invalid', 'source: no link of the review leads to it.');

    const supposed = { reviews: new Map<string, Review>(), fresh: [] as Content[] };
    for (const { review: id, links } of turnsBefore(own, turns)) {
      const { review: between } = await this.reviews.at(id, position);
      // A review that is frozen or refused stays as it is, and the rest go on.
      const decision = await this.refresher
        .prepare(between, { links, reason: PREVIEW_REASON }, { position }, supposed)
        .catch(nothingIfRefused);
      if (!decision?.facts.length) continue;
      supposed.reviews.set(id, afterDecision(between, decision, position));
      supposed.fresh.push(...(decision.contents ?? []));
    }
    return this.refresher.preview(review, { links: own.links }, { position }, supposed);
  }
}
