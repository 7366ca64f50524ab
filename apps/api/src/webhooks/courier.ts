import { Inject, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { EventsHandler, type IEventHandler } from '@nestjs/cqrs';
import type { Logger } from 'pino';
import { Notary, Turns } from '#ledger';
import { EventCommitted } from '../platform/committed-events.js';
import { LOGGER } from '../platform/tokens.js';
import { Backlog } from './backlog.js';
import { MESSAGE_TYPES, type Message } from './message.js';
import { Progress } from './progress.js';
import { send, type Failure } from './send.js';
import { Webhooks, type Webhook } from './webhooks.js';

const ROUND_MS = 5000;
const ROUND = 'round';
const NO_KEY: Failure = {
  reason: 'The signing key that its secret came from is not held. Renew the secret.',
};

/**
 * Delivers messages, to each address at its own pace. The bus only hurries it: a timer finds
 * retries that are due, and what a stopped instance left.
 */
@EventsHandler(EventCommitted)
export class Courier
  implements IEventHandler<EventCommitted>, OnApplicationBootstrap, OnModuleDestroy
{
  private readonly turns = new Turns();
  /** The names with a turn that has not begun. It will see all that is recorded until then. */
  private readonly queued = new Set<string>();
  private readonly underWay = new Set<Promise<void>>();
  private readonly stopping = new AbortController();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly webhooks: Webhooks,
    private readonly backlog: Backlog,
    private readonly progress: Progress,
    private readonly notary: Notary,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  handle({ event }: EventCommitted): void {
    if (MESSAGE_TYPES.has(event.type)) this.startRound();
  }

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => this.startRound(), ROUND_MS).unref();
    this.startRound();
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    this.stopping.abort();
    await Promise.all(this.underWay);
  }

  /** Ends an address's pause after a failure. It does not wait for the attempt. */
  async retry(id: string): Promise<void> {
    await this.progress.resume(id);
    this.startRound();
  }

  private startRound(): void {
    if (!this.backlog.hasWebhooks()) return;
    this.inBackground(ROUND, async () => {
      const webhooks = await this.webhooks.all();
      for (const id of webhooks.keys()) this.inBackground(id, () => this.serve(id));
    });
  }

  private inBackground(name: string, work: () => Promise<void>): void {
    if (this.queued.has(name)) return;
    this.queued.add(name);
    const turn: Promise<void> = this.turns
      .take(name, async () => {
        this.queued.delete(name);
        if (this.maySend()) await work();
      })
      .catch((err: unknown) => this.logger.warn({ err }, 'webhooks wait for the stores'))
      .finally(() => this.underWay.delete(turn));
    this.underWay.add(turn);
  }

  /** Nothing is told from a log that is in doubt. */
  private maySend(): boolean {
    return !this.stopping.signal.aborted && !this.notary.finding;
  }

  private async serve(id: string): Promise<void> {
    let goesOn = true;
    while (goesOn && this.maySend()) goesOn = await this.deliverNext(id);
  }

  /** Whether a message was delivered. The address is read anew, as it may have been removed. */
  private async deliverNext(id: string): Promise<boolean> {
    const webhook = (await this.webhooks.all()).get(id);
    if (!webhook) return false;
    const seen = await this.progress.of(id);
    const message = await this.backlog.nextFor(webhook, seen);
    const claim = message && (await this.progress.claim(id, seen));
    if (!claim) return false;

    const failure = await this.attempt(webhook, message);
    if (!failure) {
      await this.progress.delivered(claim, message);
    } else if (this.stopping.signal.aborted) {
      await this.progress.release(claim);
    } else {
      this.logger.warn({ webhook: id, reason: failure.reason }, 'a webhook was not delivered');
      await this.progress.failed(claim, failure);
    }
    return !failure;
  }

  private async attempt(webhook: Webhook, message: Message): Promise<Failure | undefined> {
    const secret = this.webhooks.secretOf(webhook);
    return secret ? send(webhook.url, message, secret, this.stopping.signal) : NO_KEY;
  }
}
