import { Module } from '@nestjs/common';
import { AttestationsModule } from '../attestations/index.js';
import { CompaniesModule } from '../companies/index.js';
import { ControlsModule } from '../controls/index.js';
import { DiscussionModule } from '../discussion/index.js';
import { ProofsModule } from '../proofs/index.js';
import { RatesModule } from '../rates/index.js';
import { ReviewsModule } from '../reviews/index.js';
import { ActuaryWork } from './actuary-work.js';
import { GetWorkHandler } from './get-work.query.js';
import { Involvement } from './involvement.js';
import { RegulatorWork } from './regulator-work.js';
import { WaitingAdoptions } from './waiting-adoptions.js';
import { WaitingSelections } from './waiting-selections.js';
import { WaitingSteps } from './waiting-steps.js';
import { WorkController } from './work.controller.js';

@Module({
  imports: [
    AttestationsModule,
    CompaniesModule,
    ControlsModule,
    DiscussionModule,
    ProofsModule,
    RatesModule,
    ReviewsModule,
  ],
  controllers: [WorkController],
  providers: [
    ActuaryWork,
    GetWorkHandler,
    Involvement,
    RegulatorWork,
    WaitingAdoptions,
    WaitingSelections,
    WaitingSteps,
  ],
})
export class WorkModule {}
