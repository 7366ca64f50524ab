import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { STAFF, type User } from '../platform/caller.js';
import { answerList, pageShape, pinned, type Page } from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { NamesFigures } from '../reviews/index.js';
import { commentShape, type CommentView } from './comment-view.js';
import * as write from './comment.commands.js';
import { commentsQuery, ListComments, type CommentsQuery } from './list-comments.query.js';

@NamesFigures()
@Controller(`${API}/reviews/:review/comments`)
export class CommentsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('', {
    summary: 'Comments and their replies, oldest first',
    allow: STAFF,
    answer: pageShape(commentShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: commentsQuery }) query: CommentsQuery,
  ): Promise<Page<CommentView> | StreamableFile> {
    const comments = await this.queries.execute(
      new ListComments(user, { review, ...pinned(query) }),
    );
    return answerList('comments', comments, query, {
      position: (each) => each.made.position,
      recordedAt: (each) => each.made.recordedAt,
      author: (each) => each.made.actor.name,
      text: (each) => each.text,
      figure: (each) => each.figure,
      override: (each) => each.override,
      load: (each) => each.load,
      status: (each) => each.status,
      resolver: (each) => each.resolution?.actor.name,
      id: (each) => each.id,
      replyTo: (each) => each.replyTo,
    });
  }

  @WriteRoute('', {
    summary: 'Comment on the review, a figure, an override or a load, or answer a comment',
    allow: STAFF,
    answer: write.commentReceipt,
  })
  comment(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: write.commentBody }) body: write.CommentBody,
  ): Promise<write.CommentReceipt> {
    return this.commands.execute(new write.MakeComment(writer, { review, ...body }));
  }

  @WriteRoute(':comment/resolution', {
    summary: "Resolve a comment's thread",
    allow: STAFF,
    answer: write.commentReceipt,
  })
  resolve(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('comment') id: string,
    @Body({ schema: write.resolutionBody }) body: write.ResolutionBody,
  ): Promise<write.CommentReceipt> {
    return this.commands.execute(new write.ResolveComment(writer, { review, id, ...body }));
  }
}
