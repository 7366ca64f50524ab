import { on } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { ContentReader } from '#indication';
import { JudgeFailure, type Claim, type Judge, type Verdict } from '#verification';
import { failed, type FromJudge, type JudgeSettings, type ToJudge } from './messages.js';

/** As the service's threads have, so that whatever it computed can be computed again. */
const MOST_HEAP_MB = 2048;

interface Started {
  readonly worker: Worker;
  /** It rejects if the worker has thrown, and ends if it has exited. */
  readonly answers: AsyncIterator<unknown[], undefined>;
}

/** A judge on a thread of its own, which starts with its first claim. It takes one at a time. */
export class JudgeThread implements Judge {
  private started: Started | undefined;

  constructor(
    private readonly read: ContentReader,
    private readonly settings: JudgeSettings,
  ) {}

  async judge(claim: Claim): Promise<Verdict> {
    let answer = await this.ask({ claim });
    while ('needs' in answer) {
      const supplied = await this.read(answer.needs).then((contents) => ({ contents }), failed);
      answer = await this.ask(supplied);
    }
    if ('error' in answer) throw new Error(answer.error);
    return answer.verdict;
  }

  async stop(): Promise<void> {
    await this.started?.worker.terminate();
  }

  private async ask(message: ToJudge): Promise<FromJudge> {
    try {
      const { worker, answers } = (this.started ??= this.start());
      worker.postMessage(message);
      const answer = await answers.next();
      if (answer.done) throw new Error('It exited.');
      return answer.value[0] as FromJudge;
    } catch (cause) {
      const reason = (cause as Error).message;
      throw new JudgeFailure(`Not verified: a thread that computes has failed. ${reason}`, {
        cause,
      });
    }
  }

  private start(): Started {
    const worker = new Worker(createRequire(import.meta.url).resolve('#judge-worker'), {
      workerData: this.settings,
      resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
    });
    return { worker, answers: on(worker, 'message', { close: ['exit'] }) };
  }
}
