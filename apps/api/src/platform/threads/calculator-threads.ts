import { availableParallelism } from 'node:os';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { ContentReader, ReviewCalculator } from '#indication';
import { Ledger } from '#ledger';
import { jsonContent, type Content } from '#proofs';
import { partsNamedBy, type Basis } from '#review';
import type { Config } from '../config.js';
import { CONFIG } from '../tokens.js';
import type { PackToVerify, RateToTrace, TracedInPack, VerifiedPack } from './bureau-jobs.js';
import type {
  Calculating,
  CalculationJob,
  FilesRead,
  FilesToRead,
  InputsToWrite,
} from './calculation-worker.js';
import { Thread } from './thread.js';

const MOST_THREADS = 4;
/** Enough of a digest to spread reviews evenly over the threads. */
const HASH_DIGITS = 6;
/** A thread keeps nothing of a bureau's pack, so any one will do. */
const OF_PACKS = { program: '', state: '' };

type Methods = Pick<ReviewCalculator, Calculating>;

/**
 * A thread gets a copy of all that it is sent, and has no use for the files that tables were read
 * from.
 */
function tablesAmong(
  contents: readonly Content[] | undefined,
  { tables }: Pick<Basis, 'tables'>,
): Content[] | undefined {
  const digests = new Set(Object.values(tables));
  const whole = contents?.filter(({ digest }) => digests.has(digest)) ?? [];
  const parts = new Set(whole.flatMap(partsNamedBy));
  return contents?.filter(({ digest }) => digests.has(digest) || parts.has(digest));
}

/**
 * A `ReviewCalculator` whose work is done on other threads, as is reading and writing a review's
 * files.
 */
@Injectable()
export class CalculatorThreads implements Methods, OnApplicationShutdown {
  private readonly threads: readonly Thread<CalculationJob>[];

  constructor(ledger: Ledger, @Inject(CONFIG) { programs }: Config) {
    const spareCores = Math.max(1, availableParallelism() - 1);
    const read: ContentReader = (digests) => ledger.contents.get(digests);
    this.threads = Array.from(
      { length: Math.min(MOST_THREADS, spareCores) },
      () => new Thread<CalculationJob>('#calculation-worker', { programs }, read),
    );
  }

  readonly indicate: Methods['indicate'] = (basis, figures, fresh) =>
    this.call('indicate', [basis, figures, tablesAmong(fresh, basis)]);
  readonly assess: Methods['assess'] = (...args) => this.call('assess', args);
  readonly values: Methods['values'] = (...args) => this.call('values', args);
  readonly nextVersion: Methods['nextVersion'] = (basis, loaded, figures, fresh) =>
    this.call('nextVersion', [basis, loaded, figures, tablesAmong(fresh, { tables: loaded })]);
  readonly correspondence: Methods['correspondence'] = (...args) =>
    this.call('correspondence', args);
  readonly rates: Methods['rates'] = (...args) => this.call('rates', args);
  readonly advisory: Methods['advisory'] = (...args) => this.call('advisory', args);
  readonly presentRates: Methods['presentRates'] = (...args) => this.call('presentRates', args);
  readonly carryForward: Methods['carryForward'] = (...args) => this.call('carryForward', args);
  readonly trace: Methods['trace'] = (...args) => this.call('trace', args);
  readonly standing: Methods['standing'] = (...args) => this.call('standing', args);
  readonly keyOf: Methods['keyOf'] = (...args) => this.call('keyOf', args);
  readonly exhibits: Methods['exhibits'] = (...args) => this.call('exhibits', args);
  readonly trends: Methods['trends'] = (...args) => this.call('trends', args);
  readonly trial: Methods['trial'] = (...args) => this.call('trial', args);
  readonly download: Methods['download'] = (...args) => this.call('download', args);
  readonly recompute: Methods['recompute'] = (...args) => this.call('recompute', args);

  readFiles(read: FilesToRead): Promise<FilesRead> {
    return this.threadFor(read.basis).run({ read });
  }

  writeInputs(write: InputsToWrite): Promise<Uint8Array> {
    return this.threadFor(write.basis).run({ write });
  }

  verifyPack(verifyPack: PackToVerify): Promise<VerifiedPack> {
    return this.threadFor(OF_PACKS).run({ verifyPack });
  }

  traceInPack(traceInPack: RateToTrace): Promise<TracedInPack | undefined> {
    return this.threadFor(OF_PACKS).run({ traceInPack });
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  private call<Result>(method: Calculating, args: readonly [Basis, ...unknown[]]): Promise<Result> {
    const [basis] = args;
    return this.threadFor(basis).run({ method, args });
  }

  /** A review stays with one thread, which keeps its tables and its last calculations. */
  private threadFor({ program, state }: Pick<Basis, 'program' | 'state'>): Thread<CalculationJob> {
    const { digest } = jsonContent([program, state]);
    const hash = parseInt(digest.slice(0, HASH_DIGITS), 16);
    return this.threads[hash % this.threads.length] as Thread<CalculationJob>;
  }
}
