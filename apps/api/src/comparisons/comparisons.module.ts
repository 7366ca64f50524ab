import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/index.js';
import { CompareHandler } from './compare.query.js';
import { ComparisonsController } from './comparisons.controller.js';
import { ListSelectionsHandler } from './selections.query.js';
import { SourceChanges } from './source-changes.js';

@Module({
  imports: [ReviewsModule],
  controllers: [ComparisonsController],
  providers: [SourceChanges, CompareHandler, ListSelectionsHandler],
})
export class ComparisonsModule {}
