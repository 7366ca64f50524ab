import { Module } from '@nestjs/common';
import { ControlsModule } from '../controls/index.js';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { TakeFilingStepHandler } from './filing.commands.js';
import { FilingsController, stepControllers } from './filings.controller.js';
import { GetFilingHandler } from './get-filing.query.js';
import { ReportKeeper } from './kept-report.js';
import { ListObjectionsHandler } from './list-objections.query.js';
import { ObjectionsController } from './objections.controller.js';
import { OpenSuccessorHandler } from './open-successor.command.js';
import { Publishing } from './publishing.js';

@Module({
  imports: [ReviewsModule, RatesModule, ControlsModule],
  controllers: [FilingsController, ObjectionsController, ...stepControllers],
  providers: [
    Publishing,
    ReportKeeper,
    ListObjectionsHandler,
    TakeFilingStepHandler,
    GetFilingHandler,
    OpenSuccessorHandler,
  ],
})
export class FilingsModule {}
