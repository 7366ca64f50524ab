import { Module } from '@nestjs/common';
import { AccessModule } from '../access/index.js';
import { AttestationsModule } from '../attestations/index.js';
import { ControlsModule } from '../controls/index.js';
import { ProofsModule } from '../proofs/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { SideStreamsModule } from '../side-streams/index.js';
import { GetAuditHandler } from './audit-report.query.js';
import { AuditWords } from './audit-words.js';
import { EventsController } from './events.controller.js';
import { GetChangeHandler } from './get-change.query.js';
import { ListEventsHandler } from './list-events.query.js';
import { ReadableDeeds } from './readable-deeds.js';
import { TimelineController } from './timeline.controller.js';
import { GetTimelineHandler } from './timeline.query.js';
import { Trail } from './trail-search.js';

@Module({
  imports: [
    AccessModule,
    AttestationsModule,
    ReviewsModule,
    ProofsModule,
    ControlsModule,
    SideStreamsModule,
  ],
  controllers: [EventsController, TimelineController],
  providers: [
    Trail,
    AuditWords,
    ReadableDeeds,
    ListEventsHandler,
    GetChangeHandler,
    GetAuditHandler,
    GetTimelineHandler,
  ],
})
export class AuditModule {}
