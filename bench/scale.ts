import { Ledger } from '#ledger';
import { databaseSize, implementExample, withLedger, type BenchLedger } from './bench-ledger.js';
import { Filler, proposeAndWithdraw } from './filler.js';
import {
  limitLine,
  medianTime,
  medianTimes,
  showTime,
  timeLine,
  type Line,
  type Size,
} from './measure.js';
import { MOST_MEGABYTES, wholeLog } from './whole-log.js';

/** In events. */
const SMALL_LEDGER = 10_000;
const SHORT_REVIEW = 50;
const LONG_REVIEW = 5000;

const COMMANDS = 15;
const READS_A_ROUND = 50;

/** The most that each may take, as a multiple of its baseline. */
const TARGET = { command: 2, read: 1.5, rebuild: 4, verify: 2 };

export function longReview(): Promise<Line[]> {
  return withLedger(async (bench) => {
    const filler = await Filler.of(bench);
    const timeWith = async (events: number): Promise<number> => {
      const review = await filler.addReview(events);
      return medianTime(COMMANDS, (run) =>
        proposeAndWithdraw(bench, review, 0.03 + Math.random() / 100 + run / 1000),
      );
    };
    // Once to warm up.
    await timeWith(SHORT_REVIEW);
    const long = await timeWith(LONG_REVIEW);
    const short = await timeWith(SHORT_REVIEW);
    const work = `Commands on a review of ${LONG_REVIEW.toLocaleString('en-US')} events`;
    return [timeLine(work, long, short, TARGET.command)];
  });
}

export function largeLedger({ events, rounds }: Size): Promise<Line[]> {
  return withLedger(async (bench) => {
    const review = await implementExample(bench, 'mt-bop-2019');
    const filler = await Filler.of(bench);
    await filler.growTo(SMALL_LEDGER);
    // Once to warm up.
    await readTimes(bench, review, rounds);
    const small = await readTimes(bench, review, rounds);
    await filler.growTo(events);
    const at = `at ${events.toLocaleString('en-US')} events`;
    const reads = [...(await readTimes(bench, review, rounds))].map(([work, time]) =>
      timeLine(`${work} ${at}`, time, small.get(work) ?? NaN, TARGET.read),
    );
    const disk = {
      work: `On disk ${at}`,
      result: `${((await databaseSize(bench)) / 1e6).toFixed(0)} MB`,
    };
    const { times, memory } = await wholeLog(bench, 'parse', 'rebuild', 'hash', 'verify', 'start');
    return [
      ...reads,
      disk,
      timeLine('Rebuilding the projections', times.rebuild, times.parse, TARGET.rebuild),
      timeLine('Verifying tree and bytes', times.verify, times.hash, TARGET.verify),
      limitLine('Peak memory of those two', memory, MOST_MEGABYTES, 'MB'),
      {
        work: 'Hashing the log, as a start without a snapshot does',
        result: showTime(times.start),
      },
    ];
  });
}

async function readTimes(
  { service, actuary }: BenchLedger,
  review: string,
  rounds: number,
): Promise<Map<string, number>> {
  const { events } = service.app.get(Ledger);
  const head = await events.head();
  const anywhere = (): number => 1 + Math.floor(Math.random() * (head - 1000));
  const reads = {
    'Past figures': (run: number) =>
      actuary.get('/reviews/{review}/figures', {
        path: { review },
        query: { asOf: `${30 + (run % 10)}`, limit: 200 },
      }),
    'A rate look-up': () =>
      actuary.get('/loss-costs', {
        query: { state: 'MT', program: 'businessowners', territory: '702', class: 'lessors' },
      }),
    'A page of events': () =>
      actuary.get('/events', {
        query: { type: 'OverrideWithdrawn', after: anywhere(), limit: 50 },
      }),
    'An inclusion proof': () =>
      actuary.get('/proofs/inclusion', { query: { position: `${anywhere()}` } }),
  };
  return medianTimes(READS_A_ROUND * rounds, reads);
}
