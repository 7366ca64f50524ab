import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/reviews.module.js';
import { GetEvidenceHandler } from './evidence.query.js';
import { LedgerAffairs } from './ledger-affairs.js';
import { ProofsController } from './proofs.controller.js';
import { Tree } from './tree.js';
import { VerificationController } from './verification.controller.js';

@Module({
  imports: [ReviewsModule],
  controllers: [ProofsController, VerificationController],
  providers: [Tree, LedgerAffairs, GetEvidenceHandler],
  exports: [Tree, LedgerAffairs],
})
export class ProofsModule {}
