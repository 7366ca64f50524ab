import type { TableData } from '#figures';
import { Ledger } from '#ledger';
import type { ReviewFolder } from '#review-folder';
import { tableAsCsv, type NamedFile } from '#tables';
import { loadForm } from '../apps/cli/src/load-form.js';
import { note } from '../apps/cli/src/output.js';
import {
  approve,
  databaseSize,
  implement,
  LOAD,
  readExample,
  withLedger,
  type BenchLedger,
} from './bench-ledger.js';
import {
  limitLine,
  medianTimes,
  peakMemory,
  showTime,
  timeLine,
  timeOf,
  type Line,
  type Size,
} from './measure.js';
import { MOST_MEGABYTES, wholeLog } from './whole-log.js';

/** The reviews of one state's year. */
export const EXAMPLES = ['mt-bop-2019', 'mt-gl-2020', 'mt-cpp-2019'];
const FIRST_YEAR = 2021;
const READS = 60;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** The most that an amount is varied, either way. */
const VARIATION = 0.01;
/** The columns that hold amounts. */
const VARIED = /^(value|amount|losses|experience_ratio|(period_)?loss_costs|(present_)?loss_cost)$/;

interface StateYear {
  readonly state: string;
  readonly year: number;
}

/** AA, AB and so on. */
export function stateCode(index: number): string {
  return (
    LETTERS.charAt(Math.floor(index / LETTERS.length)) + LETTERS.charAt(index % LETTERS.length)
  );
}

/** Every state's first year, then every state's second, and so on. */
export function stateYearsOf({ states, years }: Size): StateYear[] {
  const all: StateYear[] = [];
  for (let year = FIRST_YEAR; year < FIRST_YEAR + years; year++) {
    for (let index = 0; index < states; index++) all.push({ state: stateCode(index), year });
  }
  return all;
}

/**
 * Every review of a bureau, each with data of its own, recorded through the API from its opening to
 * its rates.
 */
export function bureau(scale: Size): Promise<Line[]> {
  const { states, years } = scale;
  const folders = EXAMPLES.map(readExample);
  const [firstYear, ...otherYears] = stateYearsOf(scale);
  if (!firstYear) throw new Error('A bureau needs a state and a year.');
  const lastState = stateCode(states - 1);
  return withLedger(async (bench) => {
    const addYear = (stateYear: StateYear): Promise<string[]> =>
      Promise.all(folders.map((folder) => addReview(bench, folder, stateYear)));
    const reviews = await addYear(firstYear);
    // Once to warm up.
    await readTimes(bench);
    const first = await readTimes(bench);
    const building = await timeOf(async () => {
      for (const stateYear of otherYears) {
        reviews.push(...(await addYear(stateYear)));
        if (stateYear.state === lastState) note(`${reviews.length} reviews`);
      }
    });
    await bench.database.pool.query('vacuum analyze');
    const events = await bench.service.app.get(Ledger).events.head();
    const size = `${((await databaseSize(bench)) / 1e9).toFixed(2)} GB`;
    const reads = [...(await readTimes(bench))].map(([work, time]) =>
      timeLine(`${work} there, against one state's year`, time, first.get(work) ?? NaN),
    );
    const [, firstLiabilityReview = ''] = reviews;
    const cold = await timeOf(() =>
      bench.actuary.get('/reviews/{review}/explanation', {
        path: { review: firstLiabilityReview },
        query: { figure: 'summary/total/selected' },
      }),
    );
    const { times, memory } = await wholeLog(bench, 'rebuild', 'verify');
    return [
      {
        work: `A bureau (states: ${states}, years: ${years})`,
        result: `${reviews.length} reviews, ${events} events`,
      },
      { work: 'On disk', result: size },
      { work: 'Recording all but its first three reviews', result: showTime(building) },
      {
        work: 'Peak memory of the service and its callers',
        result: `${peakMemory().toFixed(0)} MB`,
      },
      ...reads,
      {
        work: 'Explaining the headline of its first general liability review',
        result: showTime(cold),
      },
      { work: 'Rebuilding its projections', result: showTime(times.rebuild) },
      { work: 'Verifying its tree and bytes', result: showTime(times.verify) },
      limitLine('Peak memory of those two', memory, MOST_MEGABYTES, 'MB'),
    ];
  });
}

export async function addReview(
  bench: BenchLedger,
  folder: ReviewFolder,
  { state, year }: StateYear,
): Promise<string> {
  const { actuary } = bench;
  const reference = `${folder.details.reference}-${state}-${year}`;
  const effectiveDate = `${year}-01-01`;
  const { id } = await actuary.post('/reviews', {
    body: { ...folder.details, state, reference, effectiveDate },
  });
  const path = { review: id };
  const form = loadForm(variedFiles(folder, state), LOAD);
  await actuary.post('/reviews/{review}/loads', { path, body: form });
  for (const { figure, value, rationale } of folder.overrides) {
    const body = { figure, value, rationale };
    const proposal = await actuary.post('/reviews/{review}/overrides', { path, body });
    await approve(bench, id, proposal.id);
  }
  await implement(bench, id, effectiveDate);
  return id;
}

/** An example's tables for another state. Plain copies would share content, as real ones do not. */
export function variedFiles({ details, tables }: ReviewFolder, state: string): NamedFile[] {
  return tables.map(({ definition: { name }, data: { columns, rows } }) => {
    const varies = columns.map((column) => name !== 'assumptions' && VARIED.test(column));
    const vary = (row: TableData['rows'][number]): typeof row =>
      row.map((value, column) => {
        if (value === details.state.toLowerCase()) return state.toLowerCase();
        return typeof value === 'number' && varies[column] ? varied(value) : value;
      });
    const bytes = tableAsCsv({ columns, rows: rows.map(vary) });
    return { table: name, file: { name: `${name}.csv`, bytes } };
  });
}

/** A nearby amount, with as many decimal places. */
function varied(amount: number): number {
  const factor = 1 + VARIATION * (2 * Math.random() - 1);
  const places = String(amount).split('.')[1]?.length ?? 0;
  return Number((amount * factor).toFixed(places));
}

function readTimes({ actuary }: BenchLedger): Promise<Map<string, number>> {
  const query = { state: stateCode(0), program: 'general-liability', class: '10010' };
  return medianTimes(READS, {
    'A rate look-up': () => actuary.get('/loss-costs', { query }),
    'The list of all reviews': () => actuary.get('/reviews'),
  });
}
