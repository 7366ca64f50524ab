import { Injectable } from '@nestjs/common';
import { Ledger, Notary, type KnownLog } from '#ledger';
import type { Recorded } from '#proofs';
import { MESSAGE_TYPES, messageOf, type Message } from './message.js';
import type { ProgressRow } from './progress.js';
import type { Webhook } from './webhooks.js';

/** What was found among the first `size` events of a log. */
interface Found {
  size: number;
  hasWebhooks: boolean;
  /** Of the events that are told of, since about when the first address was added. */
  told: number[];
}

/** What is still to be sent. The log is the queue, so a crash can lose no message. */
@Injectable()
export class Backlog {
  /** The notary reads the log anew when a restore is accepted. */
  private readonly found = new WeakMap<KnownLog, Found>();

  constructor(
    private readonly ledger: Ledger,
    private readonly notary: Notary,
  ) {}

  /** Whether an address was ever added, as far as this instance knows. It asks no store. */
  hasWebhooks(): boolean {
    return this.scan().hasWebhooks;
  }

  /** The positions of the events that an address is still to be told of, in order. */
  async waitingFor({ added }: Webhook, progress: ProgressRow | undefined): Promise<number[]> {
    await this.ledger.events.head();
    const after = Math.max(added.position, await this.servedUpTo(progress));
    const { told } = this.scan();
    return told.slice(told.findLastIndex((position) => position <= after) + 1);
  }

  /** The first message that waits. */
  async nextFor(webhook: Webhook, progress: ProgressRow | undefined): Promise<Message | undefined> {
    for (const position of await this.waitingFor(webhook, progress)) {
      const message = await this.messageAt(position);
      if (message) return message;
    }
    return undefined;
  }

  /** Progress that does not fit this log, as after a restore, counts for nothing. */
  private async servedUpTo(progress: ProgressRow | undefined): Promise<number> {
    const position = progress?.delivered_position;
    if (!position || position > this.notary.known.size) return 0;
    const message = await this.messageAt(position);
    return message?.id === progress.delivered_id ? position : 0;
  }

  private async messageAt(position: number): Promise<Message | undefined> {
    const event = await this.eventAt(position);
    if (!event) return undefined;
    const endsCommand = this.notary.known.index.commandEnds.at(position) === position;
    return messageOf(event, endsCommand ? undefined : await this.eventAt(position + 1));
  }

  private async eventAt(position: number): Promise<Recorded | undefined> {
    const [stored] = await this.ledger.events.readAt([position]);
    return stored && this.ledger.decode(stored);
  }

  private scan(): Found {
    const { known } = this.notary;
    const found = this.found.get(known) ?? { size: 0, hasWebhooks: false, told: [] };
    this.found.set(known, found);
    const newOf = (types: Iterable<string>): number[] =>
      known.positionsOfTypes(types, found.size, known.size);

    found.hasWebhooks ||= newOf(['WebhookAdded']).length > 0;
    if (found.hasWebhooks) for (const told of newOf(MESSAGE_TYPES.keys())) found.told.push(told);
    found.size = known.size;
    return found;
  }
}
