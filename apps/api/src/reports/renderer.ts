import {
  Inject,
  Injectable,
  ServiceUnavailableException,
  type OnApplicationShutdown,
} from '@nestjs/common';
import { Ledger, Turns } from '#ledger';
import type { Config } from '../platform/config.js';
import { Thread } from '../platform/threads/thread.js';
import { CONFIG } from '../platform/tokens.js';
import type { RenderJob } from './render-worker.js';

const MOST_QUEUED = 12;

/** Renders on a thread of its own, so that neither requests nor previews wait for a report. */
@Injectable()
export class Renderer implements OnApplicationShutdown {
  private readonly thread: Thread<RenderJob>;
  private readonly turns = new Turns();
  private queued = 0;

  constructor(ledger: Ledger, @Inject(CONFIG) { programs }: Config) {
    this.thread = new Thread('#report-worker', { programs }, (digests) =>
      ledger.contents.get(digests),
    );
  }

  /** The job is gathered only when its turn comes, so a full queue holds no data. */
  async render<Result = Uint8Array>(gather: () => Promise<RenderJob>): Promise<Result> {
    if (this.queued >= MOST_QUEUED) {
      throw new ServiceUnavailableException('Too many reports are waiting. Try again shortly.');
    }
    this.queued += 1;
    try {
      return await this.turns.take('render', async () => {
        const job = await gather();
        return this.thread.run<Result>(job);
      });
    } finally {
      this.queued -= 1;
    }
  }

  onApplicationShutdown(): Promise<void> {
    return this.thread.close();
  }
}
