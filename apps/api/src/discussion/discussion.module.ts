import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/index.js';
import { MakeCommentHandler, ResolveCommentHandler } from './comment.commands.js';
import { CommentsController } from './comments.controller.js';
import { Discussions } from './discussions.js';
import { ListCommentsHandler } from './list-comments.query.js';

@Module({
  imports: [ReviewsModule],
  controllers: [CommentsController],
  providers: [Discussions, MakeCommentHandler, ResolveCommentHandler, ListCommentsHandler],
  exports: [Discussions],
})
export class DiscussionModule {}
