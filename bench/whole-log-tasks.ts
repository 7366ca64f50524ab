import { ledgerSource } from '#api';
import { readBatches } from '#ledger';
import { verifyLedger, type Depth } from '#verification';
import { leafHash, parseJson } from '#proofs';
import { withStorage } from '../apps/cli/src/direct.js';
import { print } from '../apps/cli/src/output.js';
import { peakMemory, timeOf } from './measure.js';

// The process that `wholeLog` starts.

export type Task = 'rebuild' | 'parse' | 'verify' | 'hash' | 'start';

const [data, ...asked] = process.argv.slice(2);

await withStorage(data, async (storage) => {
  const { ledger, notary, runner } = storage;
  const readAnd = async (work: (bytes: Buffer) => unknown): Promise<void> => {
    for await (const batch of readBatches(ledger.stored, 0, await ledger.stored.head())) {
      for (const { bytes } of batch) work(bytes);
    }
  };
  const keys = notary.folder.signers().map(({ verifier }) => verifier);
  const verify = (depth: Depth): unknown =>
    verifyLedger(ledgerSource(storage), { keys, depth, report: () => {} });
  const tasks: Record<Task, () => unknown> = {
    rebuild: () => runner.rebuild(),
    parse: () => readAnd(parseJson),
    verify: () => verify('bytes'),
    hash: () => readAnd(leafHash),
    start: () => notary.start(),
  };
  const times: Partial<Record<Task, number>> = {};
  for (const task of asked as Task[]) times[task] = await timeOf(tasks[task]);
  print(JSON.stringify({ times, memory: peakMemory() }));
});
