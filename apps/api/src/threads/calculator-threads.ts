import { availableParallelism } from 'node:os';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Ledger } from '#ledger';
import { jsonContent, type Content } from '#proofs';
import type { Basis, ReviewCalculator } from '#review';
import type { Calculated, Calculating, CalculationJob, FilesRead, FilesToRead } from './calculation-worker.js';
import { Thread } from './thread.js';

const MOST_THREADS = 4;

type Methods = Pick<ReviewCalculator, Calculating>;

/** A `ReviewCalculator` whose work is done on other threads, as is the reading of files. */
@Injectable()
export class CalculatorThreads implements Methods, OnApplicationShutdown {
  private readonly threads = Array.from(
    { length: Math.min(MOST_THREADS, Math.max(1, availableParallelism() - 1)) },
    () => new Thread<CalculationJob>('#calculation-worker'),
  );

  constructor(private readonly ledger: Ledger) {}

  readonly indicate: Methods['indicate'] = (...args) => this.call('indicate', args, args[2]);
  readonly assess: Methods['assess'] = (...args) => this.call('assess', args, args[2]);
  readonly values: Methods['values'] = (...args) => this.call('values', args);
  readonly rates: Methods['rates'] = (...args) => this.call('rates', args);
  readonly carryForward: Methods['carryForward'] = (...args) => this.call('carryForward', args);
  readonly trace: Methods['trace'] = (...args) => this.call('trace', args);
  readonly exhibits: Methods['exhibits'] = (...args) => this.call('exhibits', args);
  readonly trends: Methods['trends'] = (...args) => this.call('trends', args);
  readonly recompute: Methods['recompute'] = (...args) => this.call('recompute', args);

  /** Reads files as new tables for a basis. */
  async readFiles(basis: Basis, request: Omit<FilesToRead, 'program' | 'held'>): Promise<FilesRead> {
    const stored = await this.ledger.contents.get(Object.values(basis.tables));
    const held = new Map(Object.keys(basis.tables).map((name, index) => [name, stored[index] as Buffer]));
    return this.threadFor(basis).run({ read: { ...request, program: basis.program, held } });
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  /** A thread mostly holds the tables already, so they are sent only when it asks. */
  private async call<Value>(
    method: Calculating,
    args: readonly [Basis, ...unknown[]],
    fresh: readonly Content[] = [],
  ): Promise<Value> {
    const [basis] = args;
    const run = (contents: readonly Content[]): Promise<Calculated<Value>> =>
      this.threadFor(basis).run({ method, args, contents });
    const answer = (await run([])) ?? (await run(await this.storedTables(basis, fresh)));
    if (!answer) throw new RangeError(`${method} needs content that is not among its tables`);
    return answer.value;
  }

  private async storedTables({ tables }: Basis, fresh: readonly Content[]): Promise<Content[]> {
    const digests = Object.values(tables).filter((digest) => !fresh.some((content) => content.digest === digest));
    const stored = await this.ledger.contents.get(digests);
    return digests.map((digest, index) => ({ digest, bytes: stored[index] as Buffer }));
  }

  /** A review stays with one thread, which keeps its tables and its last calculations. */
  private threadFor({ program, state }: Basis): Thread<CalculationJob> {
    const hash = parseInt(jsonContent([program, state]).digest.slice(0, 6), 16);
    return this.threads[hash % this.threads.length] as Thread<CalculationJob>;
  }
}
