import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Logger } from 'pino';
import { LogChangedError, Snapshots } from '#ledger';
import { LOGGER } from '../platform/tokens.js';
import { REAL_TIMERS } from './light-pace.js';

const RETRY_MS = 1000;

/**
 * Reads the events that the start took from its snapshot, once, at full speed. Requests are answered
 * between its batches. No setting turns it off.
 */
@Injectable()
export class StartCheck implements OnModuleDestroy {
  private readonly stopping = new AbortController();
  private running: Promise<void> | undefined;

  constructor(
    private readonly snapshots: Snapshots,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  /** Called once the service listens. */
  start(): void {
    this.running = this.run();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.running;
  }

  private async run(): Promise<void> {
    const { snapshots, logger } = this;
    const { signal } = this.stopping;
    const pace = { signal, rest: () => REAL_TIMERS.sleep(0, signal) };
    for (let wait = 0; snapshots.unchecked > 0; wait = RETRY_MS) {
      try {
        await REAL_TIMERS.sleep(wait, signal);
        await snapshots.check(pace);
        logger.info({ events: snapshots.resumedAt }, 'the log is as its snapshot says');
      } catch (error) {
        // A fault has been logged by the alarm.
        if (signal.aborted || error instanceof LogChangedError) return;
        logger.warn({ reason: (error as Error).message }, 'the check of the log was held up');
      }
    }
  }
}
