import { Module } from '@nestjs/common';
import { AttestationsModule } from '../attestations/index.js';
import { Projections } from '../platform/projections.js';
import { ReviewsModule } from '../reviews/index.js';
import { SideStreamsModule } from '../side-streams/index.js';
import { AffairsController } from './affairs.controller.js';
import { Disowning } from './disowning.js';
import { GetEvidenceHandler } from './evidence.query.js';
import { LastChecks } from './last-checks.js';
import { LedgerAffairs } from './ledger-affairs.js';
import { Opening } from './opening.js';
import { ProofsController } from './proofs.controller.js';
import { Tree } from './tree.js';
import { treeProjection } from './tree.projection.js';
import { VerificationController } from './verification.controller.js';

@Projections([treeProjection])
@Module({
  imports: [AttestationsModule, ReviewsModule, SideStreamsModule],
  controllers: [ProofsController, AffairsController, VerificationController],
  providers: [Tree, LastChecks, LedgerAffairs, Opening, Disowning, GetEvidenceHandler],
  exports: [Tree, LastChecks, LedgerAffairs],
})
export class ProofsModule {}
