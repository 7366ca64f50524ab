import { Body, Controller, Param, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import type { User } from '../platform/caller.js';
import type { List } from '../platform/http/lists.js';
import {
  API,
  ReadRoute,
  SignedIn,
  TrialRoute,
  WriteRoute,
  Writing,
} from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { Courier } from './courier.js';
import { ListWebhooks, webhookShape, type WebhookItem } from './list-webhooks.query.js';
import {
  ChangeWebhooks,
  reasonBody,
  webhookBody,
  webhookReceipt,
  type ReasonBody,
  type WebhookBody,
  type WebhookReceipt,
} from './webhook.commands.js';
import { webhookIn, Webhooks } from './webhooks.js';

@Controller(API)
export class WebhooksController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly webhooks: Webhooks,
    private readonly courier: Courier,
  ) {}

  @ReadRoute('webhooks', {
    summary: 'The addresses that get messages, and how each is doing',
    allow: ['compliance', 'admin'],
    answer: z.object({ position: z.int(), items: z.array(webhookShape) }),
  })
  list(
    @SignedIn() user: User,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<List<WebhookItem>> {
    return this.queries.execute(new ListWebhooks(user, query));
  }

  @WriteRoute('webhooks', {
    summary: 'Add an address, and get its secret',
    allow: ['admin'],
    answer: webhookReceipt,
  })
  add(
    @Writing() writer: Writer,
    @Body({ schema: webhookBody }) body: WebhookBody,
  ): Promise<WebhookReceipt> {
    return this.commands.execute(new ChangeWebhooks(writer, { act: 'add', ...body }));
  }

  @WriteRoute('webhooks/:webhook/secret', {
    summary: "Replace an address's secret",
    allow: ['admin'],
    answer: webhookReceipt,
  })
  renew(
    @Writing() writer: Writer,
    @Param('webhook') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<WebhookReceipt> {
    return this.commands.execute(new ChangeWebhooks(writer, { act: 'renew', id, ...body }));
  }

  @WriteRoute('webhooks/:webhook/removal', {
    summary: 'Remove an address',
    allow: ['admin'],
    answer: webhookReceipt,
  })
  remove(
    @Writing() writer: Writer,
    @Param('webhook') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<WebhookReceipt> {
    return this.commands.execute(new ChangeWebhooks(writer, { act: 'remove', id, ...body }));
  }

  @TrialRoute('webhooks/:webhook/retry', {
    summary: 'Try a failing or stopped address again now',
    allow: ['admin'],
    answer: webhookShape.pick({ id: true, url: true }),
  })
  async retry(@Param('webhook') id: string): Promise<Pick<WebhookItem, 'id' | 'url'>> {
    const { url } = webhookIn(await this.webhooks.all(), id);
    await this.courier.retry(id);
    return { id, url };
  }
}
