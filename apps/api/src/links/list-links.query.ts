import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { actorShape, linkSourceShape, sourceReviewOf, stampShape } from '#review';
import { isStaff } from '../platform/caller.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Reviews, type OfReviewAsOf } from '../reviews/index.js';
import { Staleness, stalenessShape } from './staleness.js';

export const linkShape = z
  .object({
    id: z.string(),
    table: z.string(),
    review: z.string().nullable().describe('The source. Null for the rates in force.'),
    position: z.int().describe('At which the source was read.'),
    ...stalenessShape.shape,
    source: linkSourceShape,
    where: z.record(z.string(), z.array(z.string()).readonly()).optional(),
    rows: z.int(),
    extractDigest: z.string(),
    reason: z.string(),
    loaders: z.array(actorShape).readonly().describe('All who loaded the linked data.'),
    linked: stampShape,
    changed: stampShape,
  })
  .meta({ id: 'Link' });
export type LinkItem = z.infer<typeof linkShape>;

export class ListLinks extends Read<OfReviewAsOf, List<LinkItem>> {}

@QueryHandler(ListLinks)
export class ListLinksHandler implements IQueryHandler<ListLinks> {
  constructor(
    private readonly reviews: Reviews,
    private readonly staleness: Staleness,
  ) {}

  async execute(query: ListLinks): Promise<List<LinkItem>> {
    const at = await this.reviews.read(query);
    const items: LinkItem[] = [];
    for (const link of at.review.links.values()) {
      // That a source has changed since is not part of what was filed.
      const standing = isStaff(query.user) ? await this.staleness.of(at, link) : { stale: null };
      items.push(
        linkShape.parse({ ...link, review: sourceReviewOf(link.source) ?? null, ...standing }),
      );
    }
    return { position: at.position, items };
  }
}
