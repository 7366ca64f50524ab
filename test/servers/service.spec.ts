import pg from 'pg';
import { Database, ProjectionRunner } from '#ledger';
import { startLedger, type TestLedger } from '../support/service.js';
import { until } from '../support/processes.js';
import { startSilentProxy } from './silent-proxy.js';
import { ask, startPgBouncer, startPrimary, startStandby, stopServers } from './servers.js';
import type { Server } from './servers.js';

let server: Server;
let databases = 0;
const cleanUps: (() => unknown)[] = [];

beforeAll(async () => void (server = await startPrimary()));
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
afterAll(stopServers);

async function newDatabase(...settings: string[]): Promise<string> {
  const name = `ledger_${++databases}`;
  await ask(server.url, `create database ${name}`);
  for (const setting of settings) await ask(server.url, `alter database ${name} set ${setting}`);
  return name;
}

const urlOf = ({ port }: Server, name: string) => `postgres://postgres@127.0.0.1:${port}/${name}`;

async function serve(DATABASE_URL: string): Promise<TestLedger> {
  const ledger = await startLedger({}, { DATABASE_URL });
  cleanUps.push(ledger.stop);
  return ledger;
}

function openReview({ actuary }: TestLedger, reference: string) {
  const details = { program: 'businessowners', state: 'MT', reference, title: 'T' };
  return actuary.post('/reviews', details, { 'idempotency-key': reference });
}

const openReviews = (ledger: TestLedger, count: number) =>
  Promise.all(
    Array.from({ length: count }, async (_, n) => (await openReview(ledger, `R${n}`)).status),
  );

const reviewCount = async ({ compliance }: TestLedger) =>
  (await compliance.read('/reviews', { limit: 100 })).items.length;

/** Takes one of the service's own locks: 1 holds up appends, and 2 the projections. */
async function holdUp(url: string, lock: 1 | 2): Promise<() => Promise<void>> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`select pg_advisory_lock(1918987621, ${lock})`);
  cleanUps.push(() => client.end());
  return () => client.end();
}

describe('behind PgBouncer', () => {
  it('works in session mode, at read committed whatever the default', async () => {
    const pooler = await startPgBouncer(server, 'pool_mode = session');
    const name = await newDatabase(`default_transaction_isolation = 'serializable'`);
    const ledger = await serve(urlOf(pooler, name));
    expect(await openReviews(ledger, 30)).toEqual(Array(30).fill(201));
    await ledger.admin.write('/projections/rebuild');
    expect(await reviewCount(ledger)).toBe(30);
    const { rows } = await ledger.app.get(Database).pool.query('show transaction_isolation');
    expect(rows).toEqual([{ transaction_isolation: 'read committed' }]);
  });

  it.each([
    ['transaction', 0, 0],
    ['transaction', 0, 3],
    ['transaction', 1, 2],
    ['transaction', 1, 3],
    ['statement', 0, 0],
  ])('refuses %s mode, with round robin %d and %d idle connections', async (mode, robin, idle) => {
    const settings = [`pool_mode = ${mode}`, `server_round_robin = ${robin}`];
    const url = urlOf(await startPgBouncer(server, ...settings), await newDatabase());
    await Promise.all(Array.from({ length: idle }, () => ask(url, 'select pg_sleep(0.2)')));
    await expect(serve(url)).rejects.toThrow(/transaction or statement mode.*pool_mode = session/);
    expect(await ask(url, 'show idle_session_timeout')).toEqual([{ idle_session_timeout: '0' }]);
  });
});

describe('over TLS from a private authority', () => {
  it('names sslrootcert as the cure, and works with it', async () => {
    const url = `${urlOf(server, await newDatabase())}?sslmode=require`;
    await expect(serve(url)).rejects.toThrow(/unknown authority.*sslrootcert=FILE/);
    await expect(serve(`${url}&sslrootcert=${server.folder}/none.crt`)).rejects.toThrow(
      /none\.crt.*Check sslrootcert/,
    );
    const { app } = await serve(`${url}&sslrootcert=${server.folder}/authority.crt`);
    const ownTls = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
    expect((await app.get(Database).pool.query(ownTls)).rows).toEqual([{ ssl: true }]);
  });

  it('still checks the name in the certificate', async () => {
    const tls = `sslmode=require&sslrootcert=${server.folder}/authority.crt`;
    await expect(serve(`postgres://postgres@localhost:${server.port}/x?${tls}`)).rejects.toThrow(
      "use a host name that the server's certificate has",
    );
  });
});

it('connects through a socket, written either way', async () => {
  const { folder, port } = server;
  for (const url of [
    `postgresql://postgres@/${await newDatabase()}?host=${folder}&port=${port}&sslmode=require`,
    `postgres://postgres@${encodeURIComponent(folder)}:${port}/${await newDatabase()}`,
  ]) {
    const { pool } = (await serve(url)).app.get(Database);
    expect((await pool.query('select inet_client_addr() ip')).rows).toEqual([{ ip: null }]);
  }
});

it('finds the primary among several hosts, and the next one after a failover', async () => {
  const primary = await startPrimary();
  const standby = await startStandby(primary);
  const hosts = `127.0.0.1:${standby.port},127.0.0.1:${primary.port}`;
  const url = `postgres://postgres@${hosts}/postgres?target_session_attrs=read-write`;
  const ledger = await serve(url);
  expect((await openReview(ledger, 'before')).status).toBe(201);
  const [{ lsn }] = await ask(primary.url, 'select pg_current_wal_lsn() lsn');
  const replayed = `select from pg_last_wal_replay_lsn() lsn where lsn >= '${lsn}'`;
  await until(async () => (await ask(standby.url, replayed)).length > 0);

  await primary.stop();
  expect((await openReview(ledger, 'after')).status).toBe(503);
  await expect(serve(url)).rejects.toThrow(/: it is a standby.*\n.*ECONNREFUSED/);
  await ask(standby.url, 'select pg_promote()');
  await until(async () => (await openReview(ledger, 'after')).status === 201);
  expect(await reviewCount(ledger)).toBe(2);
});

/** A write is answered before it is projected, so only the next one meets a failure. */
async function openBeforeFailure(ledger: TestLedger) {
  await openReview(ledger, 'first');
  await ledger.app.get(ProjectionRunner).settle();
}

it.each(['statement_timeout', 'lock_timeout'])(
  'says to retry a recorded write that ran into %s, and records it once',
  async (setting) => {
    const name = await newDatabase();
    const url = urlOf(server, name);
    const ledger = await serve(`${url}?${setting}=1000`);
    const letGo = await holdUp(url, 2);
    await openBeforeFailure(ledger);
    const { status, body } = await openReview(ledger, 'slow');
    expect([status, body.detail]).toEqual([503, expect.stringContaining('Idempotency-Key')]);
    expect(await ask(url, `select from events where stream like 'review%'`)).toHaveLength(2);

    await letGo();
    expect((await openReview(ledger, 'slow')).status).toBe(201);
    expect(await reviewCount(ledger)).toBe(2);
  },
);

it('says to retry a recorded write whose projection fails for any other reason', async () => {
  const url = urlOf(server, await newDatabase());
  const ledger = await serve(url);
  await ask(url, 'alter table projection_generations add constraint stuck check (false) not valid');
  await openBeforeFailure(ledger);
  expect((await openReview(ledger, 'stuck')).status).toBe(503);
  await ask(url, 'alter table projection_generations drop constraint stuck');
  expect((await openReview(ledger, 'stuck')).status).toBe(201);
  expect(await reviewCount(ledger)).toBe(2);
});

it('lets forty slow writes with keys wait together', async () => {
  const url = urlOf(server, await newDatabase());
  const ledger = await serve(url);
  const letGo = await holdUp(url, 1);
  const statuses = openReviews(ledger, 40);
  const keysHeld = `select from pg_locks where locktype = 'advisory' and objsubid = 1 and granted`;
  await until(async () => (await ask(url, keysHeld)).length === 40);
  await letGo();
  expect(await statuses).toEqual(Array(40).fill(201));
});

it('serves again after all its connections went silent under load', async () => {
  const proxy = await startSilentProxy(urlOf(server, await newDatabase()));
  const ledger = await serve(proxy.url);
  cleanUps.push(proxy.stop);
  await Promise.all(Array.from({ length: 30 }, () => reviewCount(ledger)));
  const underWay = openReviews(ledger, 30);
  await until(async () => (await reviewCount(ledger)) > 0);
  proxy.silence();

  for (const status of await underWay) expect([201, 503]).toContain(status);
  await until(async () => (await openReviews(ledger, 30)).every((status) => status === 201));
  expect(await reviewCount(ledger)).toBe(30);
});
