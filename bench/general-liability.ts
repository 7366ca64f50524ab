import type { OverrideReceipt } from '#api';
import { Table } from '#figures';
import { calculate } from '#programs';
import { importFolder } from '../apps/cli/src/import-folder.js';
import { packageFile } from '../apps/cli/src/package-files.js';
import { readReviewFolder } from '../apps/cli/src/review-folder.js';
import { withLedger } from './bench-ledger.js';
import { medianTime, type Line } from './measure.js';

const folder = readReviewFolder(packageFile('examples/mt-gl-2020'));
const TREND = 'trend/olt-bi-severity/selected';

/** Every run has a new value for one override, and builds every expression afresh. */
export async function computing(): Promise<Line[]> {
  const tables = folder.tables.map(({ definition, data }) => new Table(definition, data));
  const selections = folder.overrides.map(({ figure, value }) => [figure, value] as const);
  const time = await medianTime(30, (run) => {
    const overrides = new Map(selections).set(TREND, 0.04 + run / 1000);
    calculate({ program: folder.program, methodVersion: 1, state: folder.details.state, tables, overrides });
  });
  return [
    {
      work: 'Computing general liability, with lineage',
      result: `${time.toFixed(0)} ms`,
      target: 'under 150 ms',
      met: time < 150,
    },
  ];
}

export function storing(): Promise<Line[]> {
  return withLedger(async ({ database, actuary, approver }) => {
    const { id, proposals } = await importFolder(actuary, folder, { source: 'Example', reason: 'Benchmark' });
    const stored = async (): Promise<number> => {
      const sum = (table: string): string => `(select sum(length(bytes)) from ${table})`;
      const { rows } = await database.pool.query<{ size: number }>(`select ${sum('events')} + ${sum('contents')} size`);
      return rows[0]?.size ?? NaN;
    };
    let most = 0;
    for (const proposal of proposals) {
      const before = await stored();
      await approver.post<OverrideReceipt>(`/reviews/${id}/overrides/${proposal.id}/approval`, {});
      most = Math.max(most, ((await stored()) - before) / 1000);
    }
    const work = `Stored by one approval in it (the most of ${proposals.length}, uncompressed)`;
    return [{ work, result: `${most.toFixed(0)} KB`, target: 'under 200 KB', met: most < 200 }];
  });
}
