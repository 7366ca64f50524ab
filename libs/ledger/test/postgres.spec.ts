import { sql } from 'kysely';
import {
  Database,
  emptyTip,
  Ledger,
  PostgresContentStore,
  PostgresEventStore,
  ProjectionRunner,
  type Projection,
} from '#ledger';
import { leafHash } from '#proofs';
import { createDatabase } from '../../../test/support/database.js';
import { until } from '../../../test/support/processes.js';
import { newEvent, storeContract } from './store-contract.js';

async function openBackend() {
  const url = await createDatabase();
  const databases: Database[] = [];
  return {
    async connect() {
      const database = new Database(url);
      databases.push(database);
      await database.migrate();
      return { database, events: new PostgresEventStore(database), contents: new PostgresContentStore(database) };
    },
    close: async () => void (await Promise.all(databases.map((database) => database.close()))),
  };
}

storeContract('PostgreSQL', openBackend);

describe('on PostgreSQL', () => {
  let backend: Awaited<ReturnType<typeof openBackend>>;
  let database: Database;
  let ledger: Ledger;
  let failAt: number | undefined;

  const seen: Projection = {
    name: 'seen',
    version: 1,
    create: async (into) => void (await into.execute(sql`create table ${into.table('seen')} (position bigint)`)),
    async apply(into, events) {
      await into.insert('seen', events);
      if (events.some(({ position }) => position === failAt)) throw new Error('Projection failed');
      expect(events.at(-1).command.index + 1).toBe(events.at(-1).command.count);
    },
  };
  const origin = { actor: { id: 'a', name: 'Actuary' }, idempotencyKey: null, requestDigest: '' };
  const record = (stream: string, count = 1) =>
    ledger.record(emptyTip(stream), origin, { facts: Array(count).fill({ type: 'Noted', payload: {} }) });
  const projected = async (runner: ProjectionRunner) => {
    const { generation } = await runner.view();
    const rows = await generation.tables<any>().selectFrom('seen').selectAll().orderBy('position').execute();
    return rows.map(({ position }) => position);
  };
  const started = async (projection = seen) => {
    const runner = new ProjectionRunner(database, ledger, [projection]);
    await runner.start();
    return runner;
  };

  beforeEach(async () => {
    failAt = undefined;
    backend = await openBackend();
    const [stores] = await Promise.all([backend.connect(), backend.connect()]);
    database = stores.database;
    ledger = new Ledger(stores.events, stores.contents);
  });
  afterEach(() => backend.close());

  it.each(['update $ set bytes = bytes', 'delete from $', 'truncate $'])('refuses "%s"', async (statement) => {
    for (const table of ['events', 'contents']) {
      await expect(database.pool.query(statement.replace('$', table))).rejects.toThrow('append-only');
    }
  });

  it.each([
    ['commit', [1, 2]],
    ['rollback', [1]],
  ])('leaves no gap and skips no event behind a slow %s', async (ending, positions) => {
    const runner = await started();
    const [{ bytes }] = await new Ledger({ append: async ({ events }) => events } as any, ledger.contents).record(
      emptyTip('slow'),
      origin,
      { facts: [{ type: 'Noted', payload: {} }] },
    );
    const slow = await database.pool.connect();
    await slow.query('begin');
    await slow.query(`select append_events('{slow}', '{0}', '{1}', '{0}', '{1}', $1, $2, 0, null)`, [
      [bytes.length],
      bytes,
    ]);
    const later = record('later');
    const waiting = `select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`;
    await until(async () => (await database.pool.query(waiting)).rowCount === 1);
    await runner.catchUp();
    expect(await projected(runner)).toEqual([]);

    await slow.query(ending);
    slow.release();
    await runner.catchUp((await later)[0].position);
    expect(await projected(runner)).toEqual(positions);
  });

  it('lets waiting appends share a commit', async () => {
    const append = (stream: string) => ledger.events.append({ stream, expectedRevision: 0, events: [newEvent('x')] });
    await Promise.all(Array.from({ length: 20 }, (_, index) => append(`s${index}`)));
    expect((await database.pool.query('select distinct xmin::text from events')).rowCount).toBe(2);
  });

  it('chains each event to the one before it in its stream', async () => {
    const stored = await record('a', 2);
    expect(stored.map((event) => ledger.decode(event).previous)).toEqual([
      null,
      leafHash(stored[0].bytes).toString('hex'),
    ]);
  });

  it('saves a projection and its position together, or neither', async () => {
    const runner = await started();
    await record('a', 2);
    failAt = 2;
    await expect(runner.catchUp()).rejects.toThrow('Projection failed');
    expect([await projected(runner), (await runner.view()).position]).toEqual([[], 0]);
    failAt = undefined;
    await Promise.all([runner.catchUp(), (await started()).catchUp()]);
    expect(await projected(runner)).toEqual([1, 2]);
  });

  it('feeds whole commands, even across the size of a batch', async () => {
    await record('a', 1500);
    await record('b', 1500);
    expect(await projected(await started())).toHaveLength(3000);
  });

  it('keeps the old generation live when a rebuild fails, and cleans up on the next', async () => {
    const runner = await started();
    await runner.catchUp((await record('a', 2))[1].position);
    failAt = 1;
    await expect(runner.rebuild()).rejects.toThrow('Projection failed');
    expect(await projected(runner)).toEqual([1, 2]);
    failAt = undefined;
    await runner.rebuild();
    await runner.sweep(0);
    const { rows } = await database.pool.query(`select nspname from pg_namespace where nspname like 'projections%'`);
    expect([rows, await projected(runner)]).toEqual([[{ nspname: 'projections_3' }], [1, 2]]);
  });

  it('rebuilds at start only when a projection has a new version', async () => {
    const generationOf = async (projection: Projection) => (await (await started(projection)).view()).generation.number;
    expect([await generationOf(seen), await generationOf(seen), await generationOf({ ...seen, version: 2 })]).toEqual([
      1, 1, 2,
    ]);
  });
});
