import { Module } from '@nestjs/common';
import { LinksModule } from '../links/index.js';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { PreviewCorrectionHandler } from './correction.query.js';
import { DependentsController } from './dependents.controller.js';
import { ListDependentFiguresHandler, ListDependentsHandler } from './dependents.queries.js';
import { Surveys } from './surveys.js';

@Module({
  imports: [ReviewsModule, RatesModule, LinksModule],
  controllers: [DependentsController],
  providers: [
    Surveys,
    ListDependentsHandler,
    ListDependentFiguresHandler,
    PreviewCorrectionHandler,
  ],
})
export class DependentsModule {}
