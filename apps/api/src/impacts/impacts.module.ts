import { Module } from '@nestjs/common';
import { LinksModule } from '../links/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { ImpactsController } from './impacts.controller.js';
import { MeasureImpactHandler } from './measure-impact.command.js';

@Module({
  imports: [ReviewsModule, LinksModule],
  controllers: [ImpactsController],
  providers: [MeasureImpactHandler],
})
export class ImpactsModule {}
