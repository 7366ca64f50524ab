import { getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { outcomeOfError, type Outcome } from './outcome.js';

const [NICER_BY, NICEST] = [10, 19];

/** The worker's side of a `Thread`. */
export function serveJobs<Job>(work: (job: Job) => Promise<unknown>): void {
  // On Linux each thread has its own priority, so requests can go first when the cores are full.
  if (process.platform === 'linux') setPriority(Math.min(NICEST, getPriority() + NICER_BY));
  const answer = (outcome: Outcome): void => parentPort?.postMessage(outcome);
  parentPort?.on('message', (job: Job) => {
    work(job)
      .then((result) => answer({ result }))
      .catch((error: unknown) => answer(outcomeOfError(error)));
  });
}
