import { availableParallelism } from 'node:os';
import {
  verifyLedger,
  type LedgerCheck,
  type LedgerSource,
  type VerifiedLedger,
} from '#verification';
import { JudgeThread } from './judge-thread.js';

/** Below this, starting threads takes about as long as they would save. */
const FEWEST_EVENTS_FOR_THREADS = 250;
/** Unless more are asked for: each holds a review's whole calculation. */
const MOST_THREADS_BY_DEFAULT = 16;

export interface Threading {
  /** By default, one for each core. With one, the calling thread does the work. */
  readonly threads?: number | undefined;
  /** Those that the check's catalogue was loaded from. */
  readonly modulePaths: readonly string[];
}

/** `verifyLedger`, with its results computed on several threads. The outcome is the same. */
export async function verifyOnThreads(
  source: LedgerSource,
  check: LedgerCheck,
  { threads, modulePaths }: Threading,
): Promise<VerifiedLedger> {
  const moduleDigests = check.catalogue?.modules.map(({ digest }) => digest) ?? [];
  const settings = { modulePaths, moduleDigests, wholeRuns: check.wholeRuns ?? false };
  let started: JudgeThread[] = [];
  const judges: LedgerCheck['judges'] = (read, events) => {
    const length = threads ?? threadsFor(events);
    if (length > 1) started = Array.from({ length }, () => new JudgeThread(read, settings));
    return started;
  };
  try {
    return await verifyLedger(source, { ...check, judges });
  } finally {
    await Promise.all(started.map((thread) => thread.stop()));
  }
}

function threadsFor(events: number): number {
  if (events < FEWEST_EVENTS_FOR_THREADS) return 1;
  return Math.min(availableParallelism(), MOST_THREADS_BY_DEFAULT);
}
