import { randomUUID } from 'node:crypto';
import { CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Notary } from '#ledger';
import { LEDGER_STREAM, type WebhookFact } from '#proofs';
import { longText, Refusal } from '#review';
import { receipt, Write } from '../platform/messages.js';
import { Recorder } from '../platform/recorder.js';
import { faultOfUrl } from './address-guard.js';
import { secretText } from './signature.js';
import { webhookIn, Webhooks, type WebhookMap } from './webhooks.js';

const LONGEST_URL = 2000;
const MOST_WEBHOOKS = 20;

export const reasonBody = z.strictObject({ reason: longText });
export type ReasonBody = z.infer<typeof reasonBody>;

export const webhookBody = reasonBody.extend({ url: z.string().max(LONGEST_URL) });
export type WebhookBody = z.infer<typeof webhookBody>;

export const webhookReceipt = receipt
  .extend({
    id: z.string(),
    url: z.string(),
    secret: z.string().nullable().describe('Shown once: null for a repeated request or a removal.'),
  })
  .meta({ id: 'WebhookReceipt' });
export type WebhookReceipt = z.infer<typeof webhookReceipt>;

type Change =
  | ({ readonly act: 'add' } & WebhookBody)
  | ({ readonly act: 'renew' | 'remove'; readonly id: string } & ReasonBody);

export class ChangeWebhooks extends Write<Change, WebhookReceipt> {}

@CommandHandler(ChangeWebhooks)
export class ChangeWebhooksHandler implements ICommandHandler<ChangeWebhooks> {
  constructor(
    private readonly recorder: Recorder,
    private readonly webhooks: Webhooks,
    private readonly notary: Notary,
  ) {}

  async execute({ writer, request }: ChangeWebhooks): Promise<WebhookReceipt> {
    const { position, first, replayed } = await this.recorder.record({
      writer,
      request,
      repository: this.webhooks.repository,
      stream: LEDGER_STREAM,
      decide: (webhooks) => ({ facts: [this.decide(webhooks, request)] }),
    });
    const { payload } = first as WebhookFact;
    const isShown = !replayed && 'key' in payload;
    const secret = isShown && this.webhooks.secretOf({ key: payload.key, salt: first.id });
    return {
      position,
      id: payload.id,
      url: payload.url,
      secret: secret ? secretText(secret) : null,
    };
  }

  private decide(webhooks: WebhookMap, change: Change): WebhookFact {
    const { reason } = change;
    const key = this.notary.requireSigner().verifier.text;
    if (change.act === 'add') {
      const url = newAddress(webhooks, change.url);
      return { type: 'WebhookAdded', payload: { id: randomUUID(), url, key, reason } };
    }
    const { id, url } = webhookIn(webhooks, change.id);
    if (change.act === 'remove') return { type: 'WebhookRemoved', payload: { id, url, reason } };
    return { type: 'WebhookSecretRenewed', payload: { id, url, key, reason } };
  }
}

/** The URL as it will be called, which is what compliance must be shown. */
function newAddress(webhooks: WebhookMap, given: string): string {
  const fault = faultOfUrl(given);
  if (fault) throw new Refusal('invalid', `url: ${fault}.`);
  const { href } = new URL(given);
  if ([...webhooks.values()].some(({ url }) => url === href)) {
    throw new Refusal('conflict', `${href} has been added already.`);
  }
  if (webhooks.size >= MOST_WEBHOOKS) {
    throw new Refusal('conflict', `There can be ${MOST_WEBHOOKS} webhooks. Remove one first.`);
  }
  return href;
}
