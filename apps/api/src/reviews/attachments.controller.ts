import { Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import type { AttachedFile } from '#review';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { fieldColumns } from '../platform/http/files.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { attachedFileShape } from './review-view.js';
import { GetReview } from './review.queries.js';

@Controller(`${API}/reviews/:review`)
export class AttachmentsController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('attachments', {
    summary: 'The attached files; `files/{digest}` downloads one',
    allow: REVIEW_READERS,
    answer: pageShape(attachedFileShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<AttachedFile> | StreamableFile> {
    const { position, attachments } = await this.queries.execute(
      new GetReview(user, { review, ...pinned(query) }),
    );
    return answerList('attachments', { position, items: attachments }, query, {
      ...fieldColumns(['name', 'mediaType', 'size', 'digest', 'source', 'reason']),
      position: ({ attached }) => attached.position,
      actor: ({ attached }) => attached.actor.name,
    });
  }
}
