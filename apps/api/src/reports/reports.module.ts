import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.js';
import { ProofsModule } from '../proofs/proofs.module.js';
import { ReviewsModule } from '../reviews/reviews.module.js';
import { GetAuditHandler } from './audit-report.query.js';
import { Renderer } from './renderer.js';
import { GetReportHandler } from './report.query.js';
import { ReportsController } from './reports.controller.js';

@Module({
  imports: [AccessModule, ReviewsModule, ProofsModule],
  controllers: [ReportsController],
  providers: [Renderer, GetReportHandler, GetAuditHandler],
})
export class ReportsModule {}
