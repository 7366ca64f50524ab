import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { describeReviewFact } from '#review';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Reviews, type OfReviewAsOf } from '../reviews/index.js';
import { ReadableDeeds } from './readable-deeds.js';
import { marksOf, type Mark } from './timeline-marks.js';

export class GetTimeline extends Read<OfReviewAsOf, List<Mark>> {}

@QueryHandler(GetTimeline)
export class GetTimelineHandler implements IQueryHandler<GetTimeline> {
  constructor(
    private readonly reviews: Reviews,
    private readonly deeds: ReadableDeeds,
  ) {}

  async execute(query: GetTimeline): Promise<List<Mark>> {
    const at = await this.reviews.read(query);
    const events = await this.reviews.history(at);
    const named = await this.deeds.of(query.user, events, at.position);
    const items = marksOf(
      events,
      (event) => named.get(event.position) ?? describeReviewFact(event),
    );
    return { position: at.position, items };
  }
}
