import type { OverrideReceipt } from '#api';
import { Table } from '#figures';
import { calculate } from '#programs';
import { importFolder } from '../apps/cli/src/import-folder.js';
import { packageFile } from '../apps/cli/src/package-files.js';
import { readReviewFolder } from '../apps/cli/src/review-folder.js';
import { openExample, withLedger, type BenchLedger } from './bench-ledger.js';
import { limitLine, medianTime, showTime, timeLine, type Line } from './measure.js';
import { recalculationTime } from './office.js';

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
  return withLedger(async (bench) => {
    const review = await openExample(bench, 'mt-gl-2020', { overrides: false });
    const preview = await medianTime(21, () => previewTrend(bench, review));
    const workbook = await bench.actuary.send(`/reviews/${review}/report`, { format: 'xlsx' });
    const office = recalculationTime(new Uint8Array(await workbook.arrayBuffer()));
    const work = 'Computing general liability, with lineage';
    return [
      office ? timeLine(work, time, office, 0.1) : { work, result: showTime(time), baseline: 'needs LibreOffice' },
      limitLine('A preview of it over HTTP', preview, 150, 'ms'),
    ];
  });
}

/** The value is new each time, so that no cache holds the answer. */
export function previewTrend({ actuary }: BenchLedger, review: string): Promise<unknown> {
  return actuary.post(`/reviews/${review}/previews`, { overrides: [{ figure: TREND, value: Math.random() / 10 }] });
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
    return [limitLine(work, most, 200, 'KB')];
  });
}
