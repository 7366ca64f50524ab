import { ledgerSource } from '#api';
import { withStorage } from '../apps/cli/src/direct.js';
import { print } from '../apps/cli/src/output.js';
import { verifyOnThreads } from '../apps/cli/src/verifying/on-threads.js';
import { keepingIn, saveState } from '../apps/cli/src/verifying/state-file.js';
import { peakMemory, timesOf } from './measure.js';
import type { Run } from './verification-run.js';

// The process that `timeVerification` starts.

const [data, asked = '{}'] = process.argv.slice(2);
const { threads, state: file, depth = 'indications' } = JSON.parse(asked) as Run;

await withStorage(data, async (storage) => {
  const keys = storage.notary.folder.signers().map(({ verifier }) => verifier);
  const times = await timesOf(async () => {
    const keeping = file === undefined ? undefined : keepingIn(file);
    const check = { keys, depth, keeping, report: (): void => {} };
    const { state } = await verifyOnThreads(ledgerSource(storage), check, {
      threads,
      modulePaths: [],
    });
    if (file && state) saveState(file, state);
  });
  print(JSON.stringify({ ...times, memory: peakMemory() }));
});
