import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { FilingStatus } from '#review';
import type { AsOf } from '../platform/as-of.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { Reviews } from '../reviews/index.js';
import { objectionShape, objectionViews } from './filing-view.js';

/** A filing with any other status has no objection to answer. */
const MAY_BE_UNDER_REVIEW: readonly FilingStatus[] = [
  'submitted',
  'objected',
  'amending',
  'implemented',
];
const NEVER = '9999-12-31';

export const openObjectionShape = objectionShape
  .extend({ review: z.string(), reference: z.string(), state: z.string() })
  .meta({ id: 'OpenObjection' });
export type OpenObjection = z.infer<typeof openObjectionShape>;

interface ObjectionFilter {
  readonly asOf?: AsOf | undefined;
  readonly state?: string | undefined;
  readonly dueBy?: string | undefined;
}

export class ListObjections extends Read<ObjectionFilter, List<OpenObjection>> {}

@QueryHandler(ListObjections)
export class ListObjectionsHandler implements IQueryHandler<ListObjections> {
  constructor(
    private readonly reviews: Reviews,
    private readonly moments: Moments,
  ) {}

  async execute({ user, request }: ListObjections): Promise<List<OpenObjection>> {
    const view = await this.moments.view(request.asOf);
    const summaries = await this.reviews.list(user, view, { state: request.state });
    const open: OpenObjection[] = [];
    for (const { id, status, reference, state } of summaries) {
      if (!MAY_BE_UNDER_REVIEW.includes(status)) continue;
      const { review } = await this.reviews.seenBy(user, id, view.position);
      const own = objectionViews(review.filing).filter((objection) => objection.open);
      open.push(...own.map((objection) => ({ ...objection, review: id, reference, state })));
    }
    const dueOf = ({ dueDate }: OpenObjection): string => dueDate ?? NEVER;
    const items = open
      .filter((objection) => dueOf(objection) <= (request.dueBy ?? NEVER))
      .toSorted((one, other) => dueOf(one).localeCompare(dueOf(other)));
    return { position: view.position, items };
  }
}
