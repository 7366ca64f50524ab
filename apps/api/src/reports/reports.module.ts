import { Module } from '@nestjs/common';
import { ProofsModule } from '../proofs/index.js';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { Renderer } from './renderer.js';
import { GetReportHandler } from './report.query.js';
import { ChangeFinder } from './reported-changes.js';
import { GetReportToSubmitHandler } from './report-to-submit.query.js';
import { ReportsController } from './reports.controller.js';
import { GetSubmissionZipHandler } from './submission-zip.query.js';

@Module({
  imports: [ReviewsModule, ProofsModule, RatesModule],
  controllers: [ReportsController],
  providers: [
    GetReportToSubmitHandler,
    GetSubmissionZipHandler,
    Renderer,
    ChangeFinder,
    GetReportHandler,
  ],
})
export class ReportsModule {}
