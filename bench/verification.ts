import { join } from 'node:path';
import { Ledger } from '#ledger';
import { readExample, withLedger } from './bench-ledger.js';
import { addReview, EXAMPLES, stateCode, stateYearsOf } from './bureau.js';
import { showTime, timeLine, type Line, type Size } from './measure.js';
import { timeVerification, type Timed } from './verification-run.js';

const BUREAU_STATE_YEARS = 250;
const LEAST_GAIN_FROM_SECOND_CORE = 1.7;
const MOST_TIME_FOR_BUREAU = 5 * 60_000;
const MOST_SHARE_FOR_GOING_ON = 0.05;

/** A bureau verified in full on one core and on two, and then again after one more review. */
export function verification(size: Size): Promise<Line[]> {
  const folders = EXAMPLES.map(readExample);
  const stateYears = stateYearsOf(size);
  return withLedger(async (bench) => {
    for (const stateYear of stateYears) {
      await Promise.all(folders.map((folder) => addReview(bench, folder, stateYear)));
    }
    await bench.database.pool.query('vacuum analyze');
    const events = await bench.service.app.get(Ledger).events.head();
    const state = join(bench.data, 'auditor.json');
    const onOne = await timeVerification(bench, { threads: 1 });
    const onTwo = await timeVerification(bench, { threads: 2, state });
    await addReview(bench, readExample('mt-bop-2019'), {
      state: stateCode(size.states),
      year: 2021,
    });
    const goingOn = await timeVerification(bench, { state });
    const projections = await timeVerification(bench, { state, depth: 'projections' });
    return [
      {
        work: `A bureau to verify (state-years: ${stateYears.length})`,
        result: `${events} events`,
      },
      ...linesOfFull(onOne, onTwo, stateYears.length),
      timeLine(
        'Going on from the last run after one more review, against in full on two cores',
        goingOn.elapsed,
        onTwo.elapsed,
        MOST_SHARE_FOR_GOING_ON,
      ),
      timeLine(
        'Going on with no new review, and with projections',
        projections.elapsed,
        onTwo.elapsed,
      ),
    ];
  });
}

function linesOfFull(onOne: Timed, onTwo: Timed, stateYears: number): Line[] {
  const gain = onOne.elapsed / onTwo.elapsed;
  const ofBureau = (onTwo.elapsed * BUREAU_STATE_YEARS) / stateYears;
  const scaled = stateYears === BUREAU_STATE_YEARS ? '' : ', scaled up';
  return [
    {
      work: 'Full verification on two cores, against one: times faster',
      result: showTime(onTwo.elapsed),
      baseline: showTime(onOne.elapsed),
      ratio: gain,
      target: `at least ${LEAST_GAIN_FROM_SECOND_CORE}`,
      met: gain >= LEAST_GAIN_FROM_SECOND_CORE,
    },
    {
      work: `The same for ${BUREAU_STATE_YEARS} state-years${scaled}`,
      result: showTime(ofBureau),
      target: `under ${showTime(MOST_TIME_FOR_BUREAU)}`,
      met: ofBureau < MOST_TIME_FOR_BUREAU,
    },
    timeLine('Its processor time, against one core', onTwo.processor, onOne.processor),
    { work: 'Its peak memory', result: `${onTwo.memory.toFixed(0)} MB` },
  ];
}
