import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/index.js';
import { Discussions } from './discussions.js';

@Module({
  imports: [ReviewsModule],
  providers: [Discussions],
  exports: [Discussions],
})
export class DiscussionModule {}
