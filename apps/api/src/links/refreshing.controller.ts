import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { asOfQuery } from '../platform/as-of.js';
import { STAFF, type User } from '../platform/caller.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { NamesFigures, reasonBody } from '../reviews/index.js';
import { PreviewChain } from './chain-preview.query.js';
import { refreshEffectShape, type RefreshEffect } from './refresh-effect.js';
import { linkingReviewShape, ListRefreshOrder, type LinkingReview } from './refresh-order.query.js';
import { PreviewRefresh, RefreshLinks } from './refreshing.js';

const previewQuery = asOfQuery
  .extend({
    links: z
      .string()
      .regex(/^[^,]+(,[^,]+)*$/, 'must be ids of links, with commas between')
      .optional()
      .describe('The ids of links, with commas between. Without it, all that are stale.'),
    source: z
      .string()
      .min(1)
      .optional()
      .describe(
        "A review's id: the links that lead to it, once the reviews between are refreshed.",
      ),
  })
  .refine(({ links, source }) => !(links && source), {
    path: ['source'],
    error: 'does not go with links',
  });

const refreshBody = reasonBody.extend({
  links: z.array(z.string().min(1)).min(1).optional().describe('Without it, all that are stale.'),
});

@NamesFigures()
@Controller(`${API}/reviews/:review`)
export class RefreshingController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('refresh-preview', {
    summary: 'What refreshing stale links would do; records nothing',
    allow: STAFF,
    answer: refreshEffectShape,
  })
  preview(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: previewQuery }) { asOf, links, source }: z.infer<typeof previewQuery>,
  ): Promise<RefreshEffect> {
    if (source) return this.queries.execute(new PreviewChain(user, { review, asOf, source }));
    return this.queries.execute(
      new PreviewRefresh(user, { review, asOf, links: links?.split(',') }),
    );
  }

  @WriteRoute('refresh', {
    summary: 'Refresh stale links together, with one new indication',
    allow: ['actuary'],
    answer: refreshEffectShape,
  })
  refresh(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: refreshBody }) body: z.infer<typeof refreshBody>,
  ): Promise<RefreshEffect> {
    return this.commands.execute(new RefreshLinks(writer, { review, ...body }));
  }

  @ReadRoute('refresh-order', {
    summary: 'The reviews that link to this one, each after those that it takes from',
    allow: STAFF,
    answer: pageShape(linkingReviewShape),
  })
  async order(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<LinkingReview> | StreamableFile> {
    const list = await this.queries.execute(
      new ListRefreshOrder(user, { review, ...pinned(query) }),
    );
    return answerList('refresh-order', list, query, {
      review: (each) => each.review,
      reference: (each) => each.reference,
      state: (each) => each.state,
      frozen: (each) => each.frozen,
    });
  }
}
