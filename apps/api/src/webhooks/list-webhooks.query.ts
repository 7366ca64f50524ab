import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { stampShape } from '#review';
import type { AsOfQuery } from '../platform/as-of.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { Backlog } from './backlog.js';
import { Progress, type ProgressRow } from './progress.js';
import { Webhooks, type Webhook } from './webhooks.js';

const deliveryShape = z.object({
  state: z.enum(['up-to-date', 'sending', 'failing', 'stopped']),
  waiting: z.int().describe('How many events it is still to be told of.'),
  failures: z.int().describe('In a row.'),
  nextAttemptAt: z.string().nullable(),
  lastDeliveredAt: z.string().nullable(),
  lastFailure: z.object({ at: z.string(), reason: z.string() }).nullable(),
});
type Delivery = z.infer<typeof deliveryShape>;

export const webhookShape = z
  .object({
    id: z.string(),
    url: z.string(),
    added: stampShape,
    delivery: deliveryShape.nullable().describe('Null with `asOf`: deliveries have no history.'),
  })
  .meta({ id: 'Webhook' });
export type WebhookItem = z.infer<typeof webhookShape>;

export class ListWebhooks extends Read<AsOfQuery, List<WebhookItem>> {}

@QueryHandler(ListWebhooks)
export class ListWebhooksHandler implements IQueryHandler<ListWebhooks> {
  constructor(
    private readonly moments: Moments,
    private readonly webhooks: Webhooks,
    private readonly backlog: Backlog,
    private readonly progress: Progress,
  ) {}

  async execute({ request }: ListWebhooks): Promise<List<WebhookItem>> {
    const { position } = await this.moments.view(request.asOf);
    const items: WebhookItem[] = [];
    for (const webhook of (await this.webhooks.all(position)).values()) {
      const { id, url, added } = webhook;
      items.push({ id, url, added, delivery: request.asOf ? null : await this.delivery(webhook) });
    }
    return { position, items };
  }

  private async delivery(webhook: Webhook): Promise<Delivery> {
    const row = await this.progress.of(webhook.id);
    const waiting = (await this.backlog.waitingFor(webhook, row)).length;
    const state = stateOf(row, waiting);
    return {
      state,
      waiting,
      failures: row?.failures ?? 0,
      nextAttemptAt: row && state === 'failing' ? row.retry_at.toISOString() : null,
      lastDeliveredAt: row?.delivered_at?.toISOString() ?? null,
      lastFailure: row?.failed_at ? { at: row.failed_at.toISOString(), reason: row.failure } : null,
    };
  }
}

function stateOf(row: ProgressRow | undefined, waiting: number): Delivery['state'] {
  if (waiting === 0) return 'up-to-date';
  if (row?.is_gone) return 'stopped';
  return row?.failures ? 'failing' : 'sending';
}
