import { readFileSync } from 'node:fs';
import { loadForm } from '../apps/cli/src/load-form.js';
import { print } from '../apps/cli/src/output.js';
import { LOAD, withLedger } from './bench-ledger.js';
import { medianTime, peakMemory, timesOf, type Times } from './measure.js';

// The process that `workbook.ts` starts: a service, one load of a workbook, and previews.

export interface PreviewedCell {
  readonly figure: string;
  readonly value: number;
  readonly runs: number;
}

export interface WorkbookTask {
  readonly path: string;
  readonly cells: readonly PreviewedCell[];
}

export interface WorkbookMeasures {
  readonly formulas: number;
  readonly agreeing: number;
  readonly load: Times;
  /** The most megabytes that were resident by the end of the load. */
  readonly memory: number;
  /** For each of the task's cells. */
  readonly previews: readonly { readonly time: number; readonly figuresChanged: number }[];
}

const task = JSON.parse(process.argv[2] ?? '') as WorkbookTask;

await withLedger(async ({ actuary }) => {
  const details = { program: 'workbook', state: 'MT', reference: 'LARGE', title: 'Benchmark' };
  const path = { review: (await actuary.post('/reviews', { body: details })).id };
  const file = { name: 'large.xlsx', bytes: readFileSync(task.path) };
  const body = loadForm([{ table: 'workbook', file }], LOAD);
  const load = await timesOf(() => actuary.post('/reviews/{review}/loads', { path, body }));
  const memory = peakMemory();
  const agreement = (await actuary.get('/reviews/{review}', { path })).indication?.agreement;
  if (!agreement) throw new Error('The workbook should compute');

  const previews = [];
  for (const { figure, value, runs } of task.cells) {
    let figuresChanged = 0;
    let tries = 0;
    const time = await medianTime(runs, async () => {
      // Another value each time, so that no answer is remembered.
      const overrides = [{ figure, value: value * (1 + ++tries / 100) }];
      const effect = await actuary.post('/reviews/{review}/previews', {
        path,
        body: { overrides },
      });
      figuresChanged = effect.figuresChanged;
    });
    previews.push({ time, figuresChanged });
  }
  const { formulas, agreeing } = agreement;
  print(JSON.stringify({ formulas, agreeing, load, memory, previews } satisfies WorkbookMeasures));
});
