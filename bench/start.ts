import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { createClient } from '#client';
import { startEmbeddedPostgres } from '#embedded-postgres';
import { implementExample, withLedger, type BenchLedger } from './bench-ledger.js';
import { Filler } from './filler.js';
import { median, showTime, timeLine, timeOf, type Line, type Size } from './measure.js';

const COMMAND = fileURLToPath(new URL('../apps/cli/src/main.js', import.meta.url));
const SMALL_LEDGER = 10_000;
const TARGET = 1.5;
const POLL_MS = 100;

/** A ledger whose service has stopped cleanly, and whose database runs. */
interface StoppedLedger {
  readonly data: string;
  readonly databaseUrl: string;
  readonly adminToken: string;
  readonly readerToken: string;
}

/** In milliseconds. */
interface StartTimes {
  readonly ready: number;
  readonly write: number;
  readonly list: number;
  readonly checked: number;
}

export function start({ events, rounds }: Size): Promise<Line[]> {
  return withStopped(SMALL_LEDGER, (smallLedger) =>
    withStopped(events, async (largeLedger) => {
      const small: StartTimes[] = [];
      const large: StartTimes[] = [];
      for (let round = 0; round < rounds; round++) {
        small.push(await timeStart(smallLedger));
        large.push(await timeStart(largeLedger));
      }

      const at = `at ${events.toLocaleString('en-US')} events`;
      const line = (work: string, part: keyof StartTimes, most?: number): Line =>
        timeLine(`${work} ${at}`, medianOf(large, part), medianOf(small, part), most);
      return [
        line('Start to ready', 'ready', TARGET),
        line('The first write after it', 'write'),
        line('The first page of reviews', 'list'),
        { work: `The whole log checked ${at}`, result: showTime(medianOf(large, 'checked')) },
      ];
    }),
  );
}

function medianOf(starts: readonly StartTimes[], part: keyof StartTimes): number {
  return median(starts.map((times) => times[part]));
}

function withStopped<Result>(
  events: number,
  work: (ledger: StoppedLedger) => Promise<Result>,
): Promise<Result> {
  return withLedger(async (bench: BenchLedger) => {
    const { data, service, readerToken } = bench;
    await implementExample(bench, 'mt-bop-2019');
    await (await Filler.of(bench)).growTo(events);
    await service.stop();

    const server = await startEmbeddedPostgres(`${data}/postgres`);
    try {
      const adminToken = service.newAdminToken ?? '';
      return await work({ data, databaseUrl: server.url, adminToken, readerToken });
    } finally {
      await server.stop();
    }
  });
}

async function timeStart(ledger: StoppedLedger): Promise<StartTimes> {
  const began = performance.now();
  const service = spawn(
    process.execPath,
    [COMMAND, 'serve', '--port', '0', '--data', ledger.data],
    {
      env: { DATABASE_URL: ledger.databaseUrl, RATELEDGER_LOG_LEVEL: 'warn' },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const exited = once(service, 'exit');
  try {
    for await (const line of createInterface(service.stdout)) {
      const url = /listening on (\S+)/.exec(line)?.[1];
      if (url) return await timeAnswers(url, ledger, began);
    }
    throw new Error('The service did not start');
  } finally {
    service.kill();
    await exited;
  }
}

async function timeAnswers(url: string, ledger: StoppedLedger, began: number): Promise<StartTimes> {
  const reader = createClient({ url, token: ledger.readerToken, retries: 0 });
  const admin = createClient({ url, token: ledger.adminToken, retries: 0 });
  await readiness(url);
  await reader.get('/loss-costs', {
    query: { state: 'MT', program: 'businessowners', territory: '702', class: 'lessors' },
  });
  const ready = performance.now() - began;

  const body = { name: `Officer ${began}`, roles: ['compliance' as const] };
  const { token } = await admin.post('/users', { body });
  const write = performance.now() - began - ready;
  const officer = createClient({ url, token: token ?? '', retries: 0 });
  const list = await timeOf(() => officer.get('/reviews', { query: { limit: 15 } }));
  let health = await readiness(url);
  while (health.checking) {
    await sleep(POLL_MS);
    health = await readiness(url);
  }
  if (health.status !== 'ok') throw new Error('The service found its log at fault');
  return { ready, write, list, checked: performance.now() - began };
}

async function readiness(url: string): Promise<{ status: string; checking?: true }> {
  const response = await fetch(`${url}/health/ready`);
  if (!response.ok) throw new Error(`The service is not ready: ${response.status}`);
  return (await response.json()) as { status: string; checking?: true };
}
