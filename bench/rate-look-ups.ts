import { fastify } from 'fastify';
import pg from 'pg';
import type { PostAnswer, PostBody } from '#client';
import { implementExample, withLedger, type BenchLedger } from './bench-ledger.js';
import { call } from './call.js';
import {
  median,
  medianTime,
  rateLine,
  rateOf,
  showTime,
  timeOf,
  type Line,
  type Size,
} from './measure.js';

type LookUp = PostBody<'/rates/look-ups'>['lookUps'][number];
type Ask = (lookUp: LookUp) => Promise<unknown>;

interface Singly extends Pick<Size, 'rounds' | 'seconds'> {
  readonly rate: Ask;
  /** By many callers. */
  readonly ratePerSecond: number;
}

const CALLERS = 16;
const ROUND_SECONDS = 0.5;
const LEAST_RATIO = 0.6;
const BATCH = 10_000;
/** The full run asks for the whole batch singly. The short one asks for a part, and scales it up. */
const SINGLES_PER_SECOND = 1000;
const LEAST_GAIN = 50;
const TOPS = [undefined, '32', '34', '36'];
const DAYS = 365;
const DAY_MS = 86_400_000;
/** A prime, so that neighbouring look-ups are far apart in the manual. */
const STRIDE = 7919;

/** Rate look-ups over HTTP: against a bare route on the same database, and many in one request. */
export function rateLookUps({ seconds, rounds }: Size): Promise<Line[]> {
  return withLedger(async (bench) => {
    for (const name of ['mt-gl-2020', 'mt-cpp-2019', 'synthetic-multiplier'])
      await implementExample(bench, name);
    const lookUps = await bookOfPolicies(bench);
    const bare = await serveBareRoute(bench, lookUps);
    const api = `${bench.service.url}/api/v1`;
    const asker =
      (url: string): Ask =>
      (lookUp) =>
        call(`${url}?${queryOf(lookUp)}`, bench.readerToken);
    const risks = lookUps.map((lookUp) => ({ ...lookUp, top: undefined }));
    const rate = asker(`${api}/rates`);
    try {
      const costs = await inTurns(asker(`${api}/loss-costs`), asker(bare.url), risks, seconds);
      const rates = await inTurns(rate, asker(bare.url), lookUps, seconds);
      return [
        rateLine(
          `Rate look-ups by ${CALLERS} callers: a loss cost`,
          costs.ours,
          costs.bare,
          LEAST_RATIO,
        ),
        rateLine('The same: loss cost × multiplier × PMF', rates.ours, rates.bare, LEAST_RATIO),
        ...(await batchLines(bench, lookUps, { rate, rounds, seconds, ratePerSecond: rates.ours })),
      ];
    } finally {
      await bare.close();
    }
  });
}

/** Policies of every class and territory, of several types, written all through a year. */
async function bookOfPolicies({ actuary }: BenchLedger): Promise<LookUp[]> {
  const market = { state: 'MT', program: 'general-liability' };
  const { items } = await actuary.list('/loss-costs', { query: market });
  return Array.from({ length: BATCH }, (_, index) => {
    const { coverage, territory, class: code } = items[(index * STRIDE) % items.length] ?? {};
    const on = new Date(Date.UTC(2021, 0) + (index % DAYS) * DAY_MS).toISOString().slice(0, 10);
    return { ...market, coverage, territory, class: code, top: TOPS[index % TOPS.length], on };
  });
}

/** Look-ups a second. In turns, so that a busy moment falls on both. The first half warms up. */
async function inTurns(
  ours: Ask,
  bare: Ask,
  lookUps: readonly LookUp[],
  seconds: number,
): Promise<{ ours: number; bare: number }> {
  let next = 0;
  const perSecond = (ask: Ask): Promise<number> => {
    const caller = (): Promise<unknown> => ask(lookUps[next++ % lookUps.length] as LookUp);
    return rateOf(
      Array.from({ length: CALLERS }, () => caller),
      ROUND_SECONDS,
    );
  };
  const turns: { ours: number; bare: number }[] = [];
  while (turns.length < seconds / ROUND_SECONDS) {
    turns.push({ ours: await perSecond(ours), bare: await perSecond(bare) });
  }
  const warm = turns.slice(turns.length / 2);
  return {
    ours: median(warm.map((turn) => turn.ours)),
    bare: median(warm.map((turn) => turn.bare)),
  };
}

async function batchLines(
  { service, readerToken }: BenchLedger,
  lookUps: readonly LookUp[],
  { rate, rounds, seconds, ratePerSecond }: Singly,
): Promise<Line[]> {
  const url = `${service.url}/api/v1/rates/look-ups`;
  const together = (): Promise<unknown> => call(url, readerToken, { lookUps });
  const values: unknown[] = [];
  const sample = lookUps.slice(0, seconds * SINGLES_PER_SECOND);
  const sampleTime = await timeOf(async () => {
    for (const lookUp of sample) {
      const { items } = (await rate(lookUp)) as { items: { value: number | null }[] };
      values.push(items[0]?.value);
    }
  });
  const singly = (sampleTime * lookUps.length) / sample.length;
  const { items } = (await together()) as PostAnswer<'/rates/look-ups'>;
  const differing = items
    .slice(0, sample.length)
    .findIndex((item, at) => item.outcome !== 'rated' || item.value !== values[at]);
  if (differing >= 0)
    throw new Error(`Look-up ${differing} gave ${JSON.stringify(items[differing])}`);

  const time = await medianTime(3 * rounds, together);
  const gainLine = (work: string, baseline: number): Line => ({
    work,
    result: showTime(time),
    baseline: showTime(baseline),
    ratio: baseline / time,
  });
  const line = gainLine('10,000 look-ups in one request, against one after another', singly);
  return [
    { ...line, target: `at least ${LEAST_GAIN}`, met: singly / time >= LEAST_GAIN },
    gainLine(`The same, against ${CALLERS} callers`, (1000 * BATCH) / ratePerSecond),
  ];
}

/** It finds the loss cost by its key, and signs nobody in. */
async function serveBareRoute(
  { database }: BenchLedger,
  lookUps: readonly LookUp[],
): Promise<{ url: string; close(): Promise<void> }> {
  const keyOf = (risk: LookUp): string => `${risk.coverage} ${risk.territory} ${risk.class}`;
  const { connectionString } = database.pool.options;
  const pool = new pg.Pool({ connectionString, max: CALLERS });
  await pool.query('create table plain (key text primary key, value float8 not null)');
  await pool.query('insert into plain select distinct unnest($1::text[]), 1.25', [
    lookUps.map(keyOf),
  ]);
  await pool.query('analyze plain');
  const server = fastify();
  server.get('/', async ({ query }) => {
    const { rows } = await pool.query({
      name: 'plain',
      text: 'select key, value from plain where key = $1',
      values: [keyOf(query as LookUp)],
    });
    return { items: rows };
  });
  return {
    url: `${await server.listen({ host: '127.0.0.1', port: 0 })}/`,
    close: () => server.close().then(() => pool.end()),
  };
}

function queryOf(lookUp: LookUp): string {
  const given = Object.entries(lookUp).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => `${name}=${value}`).join('&');
}
