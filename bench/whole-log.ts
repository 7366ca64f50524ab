import { ledgerSource } from '#api';
import { Ledger, Notary, ProjectionRunner, readBatches } from '#ledger';
import { leafHash, parseJson, Verifier } from '#proofs';
import { verifyLedger } from '#review';
import type { BenchLedger } from './bench-ledger.js';
import { limitLine, showTime, timeLine, timeOf, type Line } from './measure.js';

type Work = () => Promise<unknown>;

export function wholeLogWork({ service: { app } }: BenchLedger): { rebuild: Work; verify: Work } {
  const [ledger, notary, runner] = [app.get(Ledger), app.get(Notary), app.get(ProjectionRunner)];
  const check = { keys: [new Verifier(notary.verifierKey() ?? '')], depth: 'bytes', report: (): void => {} } as const;
  return {
    rebuild: () => runner.rebuild(),
    verify: () => verifyLedger(ledgerSource({ ledger, notary, runner }), check),
  };
}

/** In milliseconds, and megabytes resident in this process: the service, its threads and its callers. */
export async function withPeakMemory(work: Work): Promise<{ time: number; memory: number }> {
  let memory = 0;
  const sampler = setInterval(() => (memory = Math.max(memory, process.memoryUsage.rss() / 1e6)), 20);
  const time = await timeOf(work).finally(() => clearInterval(sampler));
  return { time, memory };
}

export async function wholeLog(bench: BenchLedger): Promise<Line[]> {
  const { app } = bench.service;
  const { events } = app.get(Ledger);
  const readAnd = (work: (bytes: Buffer) => unknown): Promise<number> =>
    timeOf(async () => {
      for await (const batch of readBatches(events, 0, await events.head())) for (const { bytes } of batch) work(bytes);
    });
  const { rebuild, verify } = wholeLogWork(bench);
  const [rebuilt, parsing] = [await withPeakMemory(rebuild), await readAnd(parseJson)];
  const [verified, hashing] = [await withPeakMemory(verify), await readAnd(leafHash)];
  return [
    timeLine('Rebuilding the projections', rebuilt.time, parsing, 4),
    timeLine('Verifying tree and bytes', verified.time, hashing, 2),
    limitLine('Peak memory of those two', Math.max(rebuilt.memory, verified.memory), 512, 'MB'),
    { work: 'Hashing the log, as each start does', result: showTime(await timeOf(() => app.get(Notary).start())) },
  ];
}
