import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { figureKey, shortText } from '#review';
import { listQuery, type List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Records, type OfReview } from '../reviews/index.js';
import { COMMENT_STATUSES, commentView, type CommentView } from './comment-view.js';
import { Discussions } from './discussions.js';

export const commentsQuery = listQuery.extend({
  status: z.enum(COMMENT_STATUSES).optional(),
  figure: figureKey.optional().describe('Those on this figure, and on its overrides.'),
  override: shortText.optional(),
  load: z.coerce.number().int().min(1).optional().describe('The position of a load.'),
});
export type CommentsQuery = z.infer<typeof commentsQuery>;

export class ListComments extends Read<OfReview & CommentsQuery, List<CommentView>> {}

@QueryHandler(ListComments)
export class ListCommentsHandler implements IQueryHandler<ListComments> {
  constructor(
    private readonly discussions: Discussions,
    private readonly records: Records,
  ) {}

  async execute(query: ListComments): Promise<List<CommentView>> {
    const { position, review, discussion } = await this.discussions.read(query);
    const { status, override, load } = query.request;
    const figure = await this.records.keyOf(review, query.request.figure ?? '');
    const items = [...discussion.comments.byId.values()]
      .map((comment) => commentView(discussion.comments, comment))
      .filter((comment) => !status || comment.status === status)
      .filter((comment) => !figure || comment.figure === figure)
      .filter((comment) => !override || comment.override === override)
      .filter((comment) => !load || comment.load === load);
    return { position, items };
  }
}
