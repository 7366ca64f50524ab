import { setTimeout as sleep } from 'node:timers/promises';
import { implementExample, withLedger } from './bench-ledger.js';
import { previewTrend } from './general-liability.js';
import { percentile, timeLine, type Line, type Size } from './measure.js';

const INTERVAL_MS = 20;

export function underLoad({ seconds }: Size): Promise<Line[]> {
  return withLedger(async (bench) => {
    const review = await implementExample(bench, 'mt-gl-2020');
    // Timed from when each was due, so that a stall counts against every look-up that it holds up.
    const slowest = async (): Promise<number> => {
      const start = performance.now();
      const times: Promise<number>[] = [];
      for (let due = start; due < start + seconds * 1000; due += INTERVAL_MS) {
        await sleep(Math.max(0, due - performance.now()));
        const answer = bench.actuary.get('/loss-costs', { state: 'MT', program: 'general-liability', class: '10010' });
        times.push(answer.then(() => performance.now() - due));
      }
      return percentile(await Promise.all(times), 0.99);
    };
    const during = async (...jobs: (() => Promise<unknown>)[]): Promise<number> => {
      let busy = true;
      const repeating = jobs.map(async (job) => {
        while (busy) await job();
      });
      const [time] = await Promise.all([slowest().finally(() => (busy = false)), ...repeating]);
      return time;
    };
    const render = async (): Promise<unknown> =>
      (await bench.actuary.send(`/reviews/${review}/report`, { format: 'pdf' })).arrayBuffer();

    await slowest();
    const idle = await slowest();
    const both = await during(render, () => previewTrend(bench, review));
    return [timeLine('Rate look-ups during reports and previews, 99th percentile', both, idle, 3)];
  });
}
