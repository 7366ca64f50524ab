import { Ledger } from '#ledger';
import { databaseSize, implementExample, withLedger } from './bench-ledger.js';
import type { Line } from './measure.js';

const STATE_YEARS = 50 * 5;

/** One state's year is measured and multiplied: copies of it would share their content, as real reviews do not. */
export function bureau(): Promise<Line[]> {
  return withLedger(async (bench) => {
    const { events } = bench.service.app.get(Ledger);
    const [size, head] = [await databaseSize(bench), await events.head()];
    for (const example of ['mt-bop-2019', 'mt-gl-2020', 'mt-cpp-2019']) await implementExample(bench, example);
    const gigabytes = (((await databaseSize(bench)) - size) * STATE_YEARS) / 1e9;
    const result = `${gigabytes.toFixed(1)} GB, ${((await events.head()) - head) * STATE_YEARS} events`;
    return [{ work: '50 states, three programs, five years (scaled from one)', result }];
  });
}
