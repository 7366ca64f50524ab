import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnApplicationShutdown,
} from '@nestjs/common';
import type { Logger } from 'pino';
import { Snapshots } from '#ledger';
import { LOGGER } from '../platform/tokens.js';

const INTERVAL_MS = 60_000;
/** A start after a crash reads this many more events in about a fifth of a second. */
const WORTH_SAVING = 10_000;

/** Writes the snapshot as the log grows, and once more when the last request has been answered. */
@Injectable()
export class SnapshotKeeper implements OnApplicationBootstrap, OnApplicationShutdown {
  private timer?: NodeJS.Timeout;
  private saving = Promise.resolve();

  constructor(
    private readonly snapshots: Snapshots,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => {
      if (this.snapshots.unsaved >= WORTH_SAVING) this.saveNext();
    }, INTERVAL_MS).unref();
  }

  async onApplicationShutdown(): Promise<void> {
    clearInterval(this.timer);
    this.saveNext();
    await this.saving;
  }

  private saveNext(): void {
    this.saving = this.saving
      .then(() => this.snapshots.save())
      .catch(({ message }: Error) => {
        this.logger.warn({ reason: message }, 'the snapshot could not be written');
      });
  }
}
