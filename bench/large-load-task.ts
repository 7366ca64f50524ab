import { readFileSync } from 'node:fs';
import type { ReadOptions } from '#tables';
import { importFolder } from '../apps/cli/src/import-folder.js';
import { loadForm } from '../apps/cli/src/load-form.js';
import { print } from '../apps/cli/src/output.js';
import { LOAD, readExample, withLedger } from './bench-ledger.js';
import { peakMemory, timesOf, type Times } from './measure.js';

// The process that `large-load.ts` starts: a service, and one load of a table into it.

export interface LoadTask {
  readonly path: string;
  /** The example whose review takes the file, as this table. */
  readonly example: string;
  readonly table: string;
  readonly declarations: ReadOptions;
  /** Whether the review has all its other tables, so that the load also records an indication. */
  readonly computes: boolean;
}

export interface LoadMeasures extends Times {
  /** The most megabytes that were resident. */
  readonly memory: number;
}

const task = JSON.parse(process.argv[2] ?? '') as LoadTask;
const { path, table, declarations, computes } = task;

await withLedger(async ({ actuary }) => {
  const example = readExample(task.example);
  const files = example.files.filter((each) => computes || each.table === table);
  const { id } = await importFolder(actuary, { ...example, files, overrides: [] }, LOAD);

  const file = { name: 'large.csv', bytes: readFileSync(path) };
  const form = loadForm([{ table, file }], { ...LOAD, ...declarations });
  const times = await timesOf(async () => {
    const { indication } = await actuary.post('/reviews/{review}/loads', {
      path: { review: id },
      body: form,
    });
    if (Boolean(indication) !== computes)
      throw new Error(`The review should ${computes ? '' : 'not '}compute`);
  });
  print(JSON.stringify({ ...times, memory: peakMemory() } satisfies LoadMeasures));
});
