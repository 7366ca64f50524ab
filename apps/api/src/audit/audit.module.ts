import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { ReviewsModule } from '../reviews/reviews.module.js';
import { EventsController } from './events.controller.js';
import { ListEventsHandler } from './list-events.query.js';

@Module({ imports: [AccessModule, ReviewsModule], controllers: [EventsController], providers: [ListEventsHandler] })
export class AuditModule {}
