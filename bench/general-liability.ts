import { Table } from '#figures';
import { calculate, recalculate } from '#programs';
import { importFolder } from '../apps/cli/src/import-folder.js';
import {
  approve,
  LOAD,
  openExample,
  readExample,
  storedBytes,
  withLedger,
  type BenchLedger,
} from './bench-ledger.js';
import { limitLine, median, medianTime, showTime, timeLine, type Line } from './measure.js';
import { recalculationTime } from './office.js';

const EXAMPLE = 'mt-gl-2020';
const folder = readExample(EXAMPLE);
const TREND = 'trend/olt-bi-severity/selected';
const CALCULATIONS = 9;
const PREVIEWS = 30;
const TARGET = { shareOfOffice: 0.1, previewMs: 150, approvalKilobytes: 200 };

export async function computing(): Promise<Line[]> {
  const approved = {
    program: folder.program,
    methodVersion: 1,
    state: folder.details.state,
    tables: folder.tables.map(({ definition, data }) => new Table(definition, data)),
    overrides: new Map(folder.overrides.map(({ figure, value }) => [figure, value])),
  };
  const whole = await medianTime(CALCULATIONS, () => calculate(approved));
  const earlier = calculate(approved);
  const timeOfEach = async (): Promise<number[]> => {
    const times: number[] = [];
    for (const [figure, value] of approved.overrides) {
      const change = (run: number): unknown => {
        // Warm-up runs are negative, and must still move the value.
        const nudge = (run + 10) / 1000;
        const overrides = new Map(approved.overrides).set(figure, value + nudge);
        return recalculate(earlier, { ...approved, overrides }).headline.map(({ shown }) => shown);
      };
      times.push(await medianTime(CALCULATIONS, change));
    }
    return times;
  };
  // Once to warm up.
  await timeOfEach();
  const times = await timeOfEach();

  return withLedger(async (bench) => {
    const review = await openExample(bench, EXAMPLE);
    const preview = await medianTime(PREVIEWS, () => previewTrend(bench, review));
    const workbook = await bench.actuary.download('/reviews/{review}/report', {
      path: { review },
      query: { format: 'xlsx' },
    });
    const office = recalculationTime(new Uint8Array(await workbook.arrayBuffer()));
    const line = (work: string, time: number, most?: number): Line =>
      office
        ? timeLine(work, time, office, most)
        : { work, result: showTime(time), baseline: 'needs LibreOffice' };
    return [
      line('General liability after one override', median(times), TARGET.shareOfOffice),
      line(`The slowest of its ${times.length} overrides`, Math.max(...times)),
      line('The whole method, as after a load', whole),
      limitLine('A preview over HTTP', preview, TARGET.previewMs, 'ms'),
    ];
  });
}

/** The value is new each time, so that no cache holds the answer. */
export function previewTrend({ actuary }: BenchLedger, review: string): Promise<unknown> {
  return actuary.post('/reviews/{review}/previews', {
    path: { review },
    body: { overrides: [{ figure: TREND, value: Math.random() / 10 }] },
  });
}

export function storing(): Promise<Line[]> {
  return withLedger(async (bench) => {
    const { id, proposals } = await importFolder(bench.actuary, folder, LOAD);
    let most = 0;
    for (const proposal of proposals) {
      const before = await storedBytes(bench);
      await approve(bench, id, proposal.id);
      const kilobytes = ((await storedBytes(bench)) - before) / 1000;
      most = Math.max(most, kilobytes);
    }
    const work = `Stored by one approval in it (the most of ${proposals.length}, uncompressed)`;
    return [limitLine(work, most, TARGET.approvalKilobytes, 'KB')];
  });
}
