import { randomUUID } from 'node:crypto';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { fastify } from 'fastify';
import pg from 'pg';
import { ProjectionRunner } from '#ledger';
import { addUser, openExample, readExample, withLedger, type BenchLedger } from './bench-ledger.js';
import { median, rateOf, type Line, type Size } from './measure.js';

type Caller = () => Promise<unknown>;

interface Trial {
  readonly work: string;
  readonly callers: readonly Caller[];
  /** How many calls of the bare route stand for one piece of this work. */
  readonly bareCalls: number;
  /** The least ratio of our rate to the bare route's. */
  readonly least?: number;
}

const CALLERS = 16;
const ROUND_SECONDS = 0.5;
const EXAMPLE = 'synthetic-multiplier';
const FIGURE = 'multiplier/general-liability/selected';

const agent = new Agent({ keepAlive: true });

/** Commands over HTTP, against a bare route that inserts one row into the same database. */
export function commands({ seconds }: Size): Promise<Line[]> {
  return withLedger(async (bench) => {
    const bare = await serveBareRoute(bench);
    const runner = bench.service.app.get(ProjectionRunner);
    const { details } = readExample(EXAMPLE);
    const headers = {
      authorization: `Bearer ${await addUser(bench.service, 'actuary', 'opener')}`,
    };
    const reviews = `${bench.service.url}/api/v1/reviews`;
    const insert: Caller = () => post(bare.url, headers, details);
    const open: Caller = () => post(reviews, headers, details);
    const openWithKey: Caller = () =>
      post(reviews, { ...headers, 'idempotency-key': randomUUID() }, details);

    async function compare({ work, callers, bareCalls, least }: Trial): Promise<Line> {
      const inserters = callers.map(() => insert);
      const ours: number[] = [];
      const theirs: number[] = [];
      const rounds = Math.ceil(seconds / ROUND_SECONDS / 2);
      // In turns, so that a busy moment of the machine falls on both. The first half warms up.
      for (let round = 0; round < 2 * rounds; round++) {
        ours.push(await rateOf(callers, ROUND_SECONDS, () => runner.catchUp()));
        theirs.push((await rateOf(inserters, ROUND_SECONDS)) / bareCalls);
      }
      return rateLine(work, median(ours.slice(rounds)), median(theirs.slice(rounds)), least);
    }

    const many = (caller: Caller): Caller[] => Array.from({ length: CALLERS }, () => caller);
    const trials: Trial[] = [
      { work: `Commands by ${CALLERS} callers`, callers: many(open), bareCalls: 1, least: 0.5 },
      { work: 'Commands by one caller', callers: [open], bareCalls: 1, least: 0.4 },
      { work: `Commands with keys, by ${CALLERS}`, callers: many(openWithKey), bareCalls: 1 },
      {
        work: `Overrides proposed and approved, by ${CALLERS}`,
        callers: await overriders(bench, reviews),
        bareCalls: 2,
        least: 0.15,
      },
    ];
    try {
      const lines: Line[] = [];
      for (const trial of trials) lines.push(await compare(trial));
      return lines;
    } finally {
      agent.destroy();
      await bare.close();
    }
  });
}

function rateLine(work: string, rate: number, baseline: number, least?: number): Line {
  const line = {
    work,
    result: `${rate.toFixed(0)}/s`,
    baseline: `${baseline.toFixed(0)}/s`,
    ratio: rate / baseline,
  };
  if (least === undefined) return line;
  return { ...line, target: `at least ${least}`, met: line.ratio >= least };
}

/** Each has a review of its own. No value is used twice, so every indication is computed. */
async function overriders(bench: BenchLedger, reviews: string): Promise<Caller[]> {
  const actuary = { authorization: `Bearer ${await addUser(bench.service, 'actuary', 'maker')}` };
  const approver = {
    authorization: `Bearer ${await addUser(bench.service, 'approver', 'checker')}`,
  };
  let thousandths = 1500;
  const callers: Caller[] = [];
  while (callers.length < CALLERS) {
    const overrides = `${reviews}/${await openExample(bench, EXAMPLE)}/overrides`;
    callers.push(async () => {
      const proposal = { figure: FIGURE, value: ++thousandths / 1000, rationale: 'Benchmark' };
      const { id } = await post(overrides, actuary, proposal);
      await post(`${overrides}/${id}/approval`, approver, {});
    });
  }
  return callers;
}

interface BareRoute {
  readonly url: string;
  close(): Promise<void>;
}

async function serveBareRoute({ database }: BenchLedger): Promise<BareRoute> {
  const { connectionString } = database.pool.options;
  const pool = new pg.Pool({ connectionString, max: CALLERS });
  await pool.query('create table plain (id bigserial primary key, body text not null)');
  const server = fastify();
  server.post('/', async ({ body }, reply) => {
    const { rows } = await pool.query({
      name: 'plain',
      text: 'insert into plain (body) values ($1) returning id',
      values: [JSON.stringify(body)],
    });
    return reply.code(201).send(rows[0]);
  });
  return {
    url: await server.listen({ host: '127.0.0.1', port: 0 }),
    async close(): Promise<void> {
      await server.close();
      await pool.end();
    },
  };
}

/** Lighter than `fetch`, whose cost on both sides would flatter the ratio. */
function post(url: string, given: Record<string, string>, body: unknown): Promise<{ id: string }> {
  const headers = { ...given, 'content-type': 'application/json' };
  return new Promise<string>((resolve, reject) => {
    const call = request(url, { method: 'POST', agent, headers }, (response) => {
      const fail = (problem: string): void => reject(new Error(`${url}: ${problem}`));
      text(response).then(response.statusCode === 201 ? resolve : fail, reject);
    });
    call.on('error', reject).end(JSON.stringify(body));
  }).then((answer) => JSON.parse(answer) as { id: string });
}
