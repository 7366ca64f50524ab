import { getPriority, setPriority } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import type { ContentReader } from '#indication';
import { keepCalculationsWithinHeap } from '#tables';
import { outcomeOfError, type FromWorker, type ToWorker } from './messages.js';

// The worker's side of a `Thread`.

// On the scale of `nice`, where a higher number is a lower priority.
const NICER_BY = 10;
const NICEST = 19;

const send = (message: FromWorker): void => parentPort?.postMessage(message);

/** Resolves the read that is under way. */
let supply: ((contents: readonly Uint8Array[]) => void) | undefined;

/** Settles when every read that has been asked for is done. */
let reads: Promise<unknown> = Promise.resolve();

/** Reads content through the service's thread. That hears one message at a time, so reads take turns. */
export const readContent: ContentReader = (needs) => {
  const read = reads.then(() => askFor(needs));
  reads = read;
  return read;
};

function askFor(needs: readonly string[]): Promise<readonly Uint8Array[]> {
  return new Promise((resolve) => {
    supply = resolve;
    send({ needs });
  });
}

/** A job that fails may leave reads under way, during which its end would go unheard. */
async function afterReads(): Promise<void> {
  let awaited: Promise<unknown>;
  do {
    awaited = reads;
    await awaited;
    await nextTurn();
  } while (awaited !== reads);
}

export function serveJobs<Job>(work: (job: Job) => Promise<unknown>): void {
  // On Linux each thread has its own priority, so requests can go first when the cores are full.
  if (process.platform === 'linux') setPriority(Math.min(NICEST, getPriority() + NICER_BY));
  keepCalculationsWithinHeap();
  parentPort?.on('message', (message: ToWorker<Job>) => {
    if ('contents' in message) {
      supply?.(message.contents);
      supply = undefined;
    } else {
      work(message.job)
        .finally(afterReads)
        .then((result) => send({ result }))
        .catch((error: unknown) => send(outcomeOfError(error)));
    }
  });
}
