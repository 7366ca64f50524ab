import { Module } from '@nestjs/common';
import { DiscussionModule } from '../discussion/index.js';
import { ReviewsModule } from '../reviews/index.js';
import * as write from './scenario.commands.js';
import * as read from './scenario.queries.js';
import { ScenariosController } from './scenarios.controller.js';
import * as set from './set.commands.js';
import { CompareScenariosHandler } from './side-by-side.query.js';

@Module({
  imports: [ReviewsModule, DiscussionModule],
  controllers: [ScenariosController],
  providers: [
    write.SaveScenarioHandler,
    write.ReviseScenarioHandler,
    write.DiscardScenarioHandler,
    set.ProposeScenarioHandler,
    set.ApproveScenarioHandler,
    set.RejectScenarioHandler,
    set.WithdrawScenarioHandler,
    read.ListScenariosHandler,
    read.GetScenarioHandler,
    CompareScenariosHandler,
  ],
})
export class ScenariosModule {}
