import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { Injectable, ServiceUnavailableException, type OnApplicationShutdown } from '@nestjs/common';
import { Turns } from '#ledger';
import type { RenderAnswer, RenderJob } from './render-worker.js';

export const MOST_QUEUED = 12;
const TIMEOUT_MS = 180_000;
const MOST_HEAP_MB = 2048;

/** Renders on a thread of its own, one job at a time, so that other requests stay fast. */
@Injectable()
export class Renderer implements OnApplicationShutdown {
  private readonly turns = new Turns();
  private queued = 0;
  private worker: Worker | undefined;

  /** The job is gathered only when its turn comes, so a full queue holds no data. */
  async render(gather: () => Promise<RenderJob>): Promise<Uint8Array> {
    if (this.queued >= MOST_QUEUED)
      throw new ServiceUnavailableException('Too many reports are waiting. Try again shortly.');
    this.queued++;
    return this.turns.take('render', async () => this.run(await gather())).finally(() => this.queued--);
  }

  async onApplicationShutdown(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private async run(job: RenderJob): Promise<Uint8Array> {
    this.worker ??= new Worker(createRequire(import.meta.url).resolve('#report-worker'), {
      resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
    });
    this.worker.postMessage(job);
    const [answer] = (await once(this.worker, 'message', { signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(
      async (error: unknown) => {
        await this.onApplicationShutdown();
        throw error;
      },
    )) as [RenderAnswer];
    if ('error' in answer) throw new Error(answer.error);
    return answer.bytes;
  }
}
