import { Module } from '@nestjs/common';
import { ReviewsModule } from '../reviews/index.js';
import { MemorandaController } from './memoranda.controller.js';
import { ChangeCoverHandler, SignOffHandler, WriteSectionHandler } from './memorandum.commands.js';
import { GetMemorandumHandler } from './get-memorandum.query.js';

@Module({
  imports: [ReviewsModule],
  controllers: [MemorandaController],
  providers: [WriteSectionHandler, ChangeCoverHandler, SignOffHandler, GetMemorandumHandler],
})
export class MemorandaModule {}
