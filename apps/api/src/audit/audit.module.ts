import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { ReviewsModule } from '../reviews/reviews.module.js';
import { EventsController } from './events.controller.js';
import { GetChangeHandler } from './get-change.query.js';
import { ListEventsHandler } from './list-events.query.js';

@Module({
  imports: [AccessModule, ReviewsModule],
  controllers: [EventsController],
  providers: [ListEventsHandler, GetChangeHandler],
})
export class AuditModule {}
