import { Module } from '@nestjs/common';
import { Backlog } from './backlog.js';
import { Courier } from './courier.js';
import { ListWebhooksHandler } from './list-webhooks.query.js';
import { Progress } from './progress.js';
import { ChangeWebhooksHandler } from './webhook.commands.js';
import { WebhooksController } from './webhooks.controller.js';
import { Webhooks } from './webhooks.js';

@Module({
  controllers: [WebhooksController],
  providers: [Webhooks, Backlog, Progress, Courier, ChangeWebhooksHandler, ListWebhooksHandler],
})
export class WebhooksModule {}
