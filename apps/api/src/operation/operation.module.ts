import { Module } from '@nestjs/common';
import { AttestationsModule } from '../attestations/index.js';
import { ProofsModule } from '../proofs/index.js';
import { AttestationMetrics } from './attestation-metrics.js';
import { BackgroundCheck } from './background-check.js';
import { EventCounter } from './event-counter.js';
import { HealthController } from './health.controller.js';
import { Metrics } from './metrics.js';
import { RebuildController } from './rebuild.controller.js';
import { SnapshotKeeper } from './snapshot-keeper.js';
import { StartCheck } from './start-check.js';
import { Upkeep } from './upkeep.js';

@Module({
  imports: [AttestationsModule, ProofsModule],
  controllers: [HealthController, RebuildController],
  providers: [
    Upkeep,
    SnapshotKeeper,
    StartCheck,
    BackgroundCheck,
    Metrics,
    EventCounter,
    AttestationMetrics,
  ],
})
export class OperationModule {}
