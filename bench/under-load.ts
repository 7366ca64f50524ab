import { setTimeout as sleep } from 'node:timers/promises';
import { implementExample, withLedger } from './bench-ledger.js';
import { previewTrend } from './general-liability.js';
import { percentile, timeLine, type Line, type Size } from './measure.js';

const INTERVAL_MS = 20;
const ROUNDS = 3;

export function underLoad({ seconds }: Size): Promise<Line[]> {
  return withLedger(async (bench) => {
    const review = await implementExample(bench, 'mt-gl-2020');
    // Timed from when each was due, so that a stall counts against every look-up that it holds up.
    const lookUps = async (): Promise<number[]> => {
      const start = performance.now();
      const times: Promise<number>[] = [];
      for (let due = start; due < start + seconds * 1000; due += INTERVAL_MS) {
        await sleep(Math.max(0, due - performance.now()));
        const answer = bench.actuary.get('/loss-costs', { state: 'MT', program: 'general-liability', class: '10010' });
        times.push(answer.then(() => performance.now() - due));
      }
      return Promise.all(times);
    };
    const during = async (...jobs: (() => Promise<unknown>)[]): Promise<number[]> => {
      let busy = true;
      const repeating = jobs.map(async (job) => {
        while (busy) await job();
      });
      const [times] = await Promise.all([lookUps().finally(() => (busy = false)), ...repeating]);
      return times;
    };
    const render = async (): Promise<unknown> =>
      (await bench.actuary.send(`/reviews/${review}/report`, { format: 'pdf' })).arrayBuffer();

    const preview = (): Promise<unknown> => previewTrend(bench, review);

    await during(render, preview);
    const [idle, loaded]: [number[], number[]] = [[], []];
    // In turns, so that a busy moment of the machine falls on both.
    for (let round = 0; round < ROUNDS; round++) {
      // Tidying up after the load must not count as idle.
      await sleep(seconds * 200);
      idle.push(...(await lookUps()));
      loaded.push(...(await during(render, preview)));
    }
    const work = 'Rate look-ups during reports and previews, 99th percentile';
    return [timeLine(work, percentile(loaded, 0.99), percentile(idle, 0.99), 3)];
  });
}
