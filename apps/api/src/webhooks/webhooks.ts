import { Injectable } from '@nestjs/common';
import { Ledger, Notary, Repository } from '#ledger';
import { LEDGER_STREAM, type LedgerFact, type Recorded } from '#proofs';
import { Refusal, stampOf, type Stamp } from '#review';
import { deriveSecret } from './signature.js';

export interface Webhook {
  readonly id: string;
  readonly url: string;
  readonly added: Stamp;
  /** The verifier key of the signing key from which its secret is derived. */
  readonly key: string;
  /** The id of the event that gave it its secret. */
  readonly salt: string;
}

/** By id, without those that were removed. */
export type WebhookMap = ReadonlyMap<string, Webhook>;

/** The addresses, from the log. */
@Injectable()
export class Webhooks {
  readonly repository: Repository<WebhookMap, LedgerFact>;

  constructor(
    ledger: Ledger,
    private readonly notary: Notary,
  ) {
    this.repository = new Repository<WebhookMap, LedgerFact>(ledger, {
      initial: new Map(),
      evolve,
    });
  }

  /** Now, or at a position. */
  async all(position?: number): Promise<WebhookMap> {
    return (await this.repository.load(LEDGER_STREAM, position)).state;
  }

  /** Nothing, if this instance does not hold the signing key. */
  secretOf({ key, salt }: Pick<Webhook, 'key' | 'salt'>): Buffer | undefined {
    const signer = this.notary.folder.signers().find(({ verifier }) => verifier.text === key);
    return signer && deriveSecret(signer, salt);
  }
}

/** @throws Refusal if there is none with this id. */
export function webhookIn(webhooks: WebhookMap, id: string): Webhook {
  const webhook = webhooks.get(id);
  if (!webhook) throw new Refusal('not-found', `There is no webhook ${id}.`);
  return webhook;
}

function evolve(before: WebhookMap, event: Recorded<LedgerFact>): WebhookMap {
  if (event.type === 'WebhookRemoved') {
    return new Map([...before].filter(([id]) => id !== event.payload.id));
  }
  if (event.type !== 'WebhookAdded' && event.type !== 'WebhookSecretRenewed') return before;
  const { id, url, key } = event.payload;
  const added = before.get(id)?.added ?? stampOf(event);
  return new Map(before).set(id, { id, url, key, added, salt: event.id });
}
