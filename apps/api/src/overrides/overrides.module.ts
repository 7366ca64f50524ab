import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/index.js';
import * as write from './override.commands.js';
import * as read from './override.queries.js';
import { OverridesController } from './overrides.controller.js';
import { PreviewSelectionsHandler } from './selection-preview.query.js';

@Module({
  imports: [ReviewsModule],
  controllers: [OverridesController],
  providers: [
    write.ProposeOverrideHandler,
    write.ProposeRemovalHandler,
    write.ApproveOverrideHandler,
    write.RejectOverrideHandler,
    write.WithdrawOverrideHandler,
    read.ListOverridesHandler,
    read.GetOverrideHandler,
    read.PreviewOverridesHandler,
    PreviewSelectionsHandler,
  ],
})
export class OverridesModule {}
