import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/index.js';
import { ControlsController } from './controls.controller.js';
import { ExceptionLog } from './exception-log.js';
import { ListExceptionsHandler } from './list-exceptions.query.js';
import { PolicyGate } from './policy-gate.js';
import { GetPolicyHandler, Policies, SetPolicyHandler } from './policy.js';

@Module({
  imports: [ReviewsModule],
  controllers: [ControlsController],
  providers: [
    ExceptionLog,
    Policies,
    PolicyGate,
    ListExceptionsHandler,
    GetPolicyHandler,
    SetPolicyHandler,
  ],
  exports: [Policies, ExceptionLog],
})
export class ControlsModule {}
