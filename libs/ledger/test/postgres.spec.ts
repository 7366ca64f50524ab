import { sql } from 'kysely';
import { Migrator } from 'kysely/migration';
import pg from 'pg';
import {
  Database,
  emptyTip,
  Ledger,
  PostgresContentStore,
  PostgresEventStore,
  ProjectionRunner,
  type Projection,
} from '#ledger';
import { migrations } from '#migrations';
import { leafHash } from '#proofs';
import { createDatabase } from '../../../test/support/database.js';
import { until } from '../../../test/support/processes.js';
import { HeldConnection } from '../src/postgres/held-connection.js';
import { newEvent, storeContract } from './store-contract.js';

async function openBackend() {
  const url = await createDatabase();
  const databases: Database[] = [];
  return {
    async connect() {
      const database = new Database(url);
      databases.push(database);
      await database.migrate();
      return {
        database,
        events: new PostgresEventStore(database),
        contents: new PostgresContentStore(database),
      };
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
    create: async (into) =>
      void (await into.execute(sql`create table ${into.table('seen')} (position bigint)`)),
    async apply(into, events) {
      await into.insert('seen', events);
      if (events.some(({ position }) => position === failAt)) throw new Error('Projection failed');
      expect(events.at(-1).command.index + 1).toBe(events.at(-1).command.count);
    },
  };
  const origin = { actor: { id: 'a', name: 'Actuary' }, idempotencyKey: null, requestDigest: '' };
  const record = (stream: string, count = 1) =>
    ledger.record(emptyTip(stream), origin, {
      facts: Array(count).fill({ type: 'Noted', payload: {} }),
    });
  const projected = async (runner: ProjectionRunner) => {
    const { generation } = await runner.view();
    const rows = await generation
      .tables<any>()
      .selectFrom('seen')
      .selectAll()
      .orderBy('position')
      .execute();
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

  it.each(['update $ set bytes = bytes', 'delete from $', 'truncate $'])(
    'refuses "%s"',
    async (statement) => {
      for (const table of ['events', 'contents']) {
        await expect(database.pool.query(statement.replace('$', table))).rejects.toThrow(
          'append-only',
        );
      }
    },
  );

  it('appends only while a guarded stream stands still, whoever shares the commit', async () => {
    const facts = [{ type: 'Noted', payload: {} }];
    const guarded = (stream: string, expectedRevision: number) =>
      ledger.record(emptyTip(stream), origin, { facts }, [{ stream: 'policy', expectedRevision }]);
    await guarded('before', 0);

    const others = ['a', 'b', 'c', 'd'].map((stream) => record(stream));
    const racing = [...others, record('policy'), guarded('late', 0), record('e'), record('f')];
    const outcomes = await Promise.allSettled(racing);
    const refused = outcomes.filter((outcome) => outcome.status === 'rejected');
    expect(refused.map(({ reason }) => reason.message)).toEqual([
      'The stream policy is not at revision 0',
    ]);
    expect(await ledger.events.readStream('late')).toEqual([]);
    expect(await guarded('late', 1)).toMatchObject([{ position: 9, revision: 1 }]);
  });

  it.each([
    ['commit', [1, 2]],
    ['rollback', [1]],
  ])('leaves no gap and skips no event behind a slow %s', async (ending, positions) => {
    const runner = await started();
    const [{ bytes }] = await new Ledger(
      { append: async ({ events }) => events } as any,
      ledger.contents,
    ).record(emptyTip('slow'), origin, { facts: [{ type: 'Noted', payload: {} }] });
    const slow = await database.pool.connect();
    await slow.query('begin');
    await slow.query(`select append_batch('{slow}', '{0}', $1, '{0}', $2, 0, null)`, [
      [[1, 1, 1, bytes.length]],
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

  it('holds any number of locks, nested, and gives each name to one holder at a time', async () => {
    const instances = [database, (await backend.connect()).database];
    let outer = 0;
    const inner: number[] = [];
    const holders = Array.from({ length: 50 }, (_, index) => {
      const instance = instances[index % 2];
      return instance.inTurn(`key ${index}`, async () => {
        outer++;
        await until(() => outer === 50);
        await instance.exclusively('shared', async () => {
          inner.push(index);
          await record(`s${index}`);
          expect(inner.at(-1)).toBe(index);
        });
      });
    });
    await Promise.all(holders);
    expect(await ledger.events.head()).toBe(50);
  });

  it('lets waiting appends share a commit', async () => {
    const append = (stream: string) =>
      ledger.stored.append({ stream, expectedRevision: 0, events: [newEvent('x')] });
    await Promise.all(Array.from({ length: 20 }, (_, index) => append(`s${index}`)));
    // The first goes at once, and the rest in two halves.
    expect(
      (await database.pool.query('select distinct xmin::text from events')).rowCount,
    ).toBeLessThanOrEqual(4);
  });

  it('refuses only the stale append of a shared commit, and gives the others what it stored', async () => {
    await record('s7');
    const append = (index: number) =>
      ledger.stored.append({
        stream: `s${index}`,
        expectedRevision: 0,
        events: [0, 1].map((n) => ({
          ...newEvent(`${index}.${n}`),
          recordedAt: 2e12 + ((index * 7 + n * 5) % 11),
        })),
      });
    const results = await Promise.allSettled(
      Array.from({ length: 12 }, (_, index) => append(index)),
    );
    expect(results.flatMap(({ status }, index) => (status === 'rejected' ? index : []))).toEqual([
      7,
    ]);
    const answered = results.flatMap((result) =>
      result.status === 'fulfilled' ? result.value : [],
    );
    expect(answered.sort((a, b) => a.position - b.position)).toEqual(
      await ledger.events.readAll(1, 100),
    );
  });

  it('notices that another instance has added to a stream since its own last append', async () => {
    const other = await backend.connect();
    const streams = ['a', 'b', 'c', 'd', 'e', 'f'];
    const append = (stream: string, expectedRevision: number, store = ledger.stored) =>
      store.append({ stream, expectedRevision, events: [newEvent(stream)] });
    for (const stream of streams) await append(stream, 0);
    await append('c', 1, other.events);
    const answers = await Promise.all(
      streams.map((stream) =>
        append(stream, 1).then(
          ([{ revision }]) => revision,
          ({ name }) => name,
        ),
      ),
    );
    expect(answers).toEqual([2, 2, 'WrongRevisionError', 2, 2, 2]);
    expect(await ledger.events.head()).toBe(12);
  });

  it('appends again after its connection was cut while idle', async () => {
    await record('a');
    const appending = `from pg_stat_activity where datname = current_database() and query like 'select * from append%'`;
    expect(
      (await database.pool.query(`select pg_terminate_backend(pid, 5000) ${appending}`)).rowCount,
    ).toBe(1);
    await database.pool.query('select');
    expect((await record('b'))[0].position).toBe(2);
  });

  it('lets go of an idle connection, but not during a query', async () => {
    const pool = new pg.Pool({ ...database.pool.options, max: 1, pipeline: true });
    const held = new HeldConnection(pool, 20);
    const backendOf = async () =>
      (await held.query({ text: 'select pg_sleep(0.1), pg_backend_pid() pid' })).rows[0].pid;
    const first = await backendOf();
    await until(async () => pool.totalCount === 0);
    expect(await backendOf()).not.toBe(first);
    await held.end();
  });

  it('goes on from a log that was written before the last migration', async () => {
    const older = new Database(await createDatabase());
    try {
      const provider = { getMigrations: async () => migrations };
      await new Migrator({ db: older.db, provider }).migrateTo('0002-projection-generations');
      await older.pool.query(
        `select append_events('{a}', '{0}', '{1}', '{9}', '{1}', '{1}', 'x', 0, null)`,
      );
      await older.migrate();
      const events = new PostgresEventStore(older);
      const anchor = { position: 1, leafHash: leafHash(Buffer.from('x')) };
      await events.append({
        stream: 'a',
        expectedRevision: 1,
        events: [{ ...newEvent('y'), recordedAt: 5 }],
        anchor,
      });
      expect(await events.readAll(0, 9)).toMatchObject([
        { revision: 1, time: 9 },
        { revision: 2, time: 9 },
      ]);
    } finally {
      await older.close();
    }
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
    const { rows } = await database.pool.query(
      `select nspname from pg_namespace where nspname like 'projections%'`,
    );
    expect([rows, await projected(runner)]).toEqual([[{ nspname: 'projections_3' }], [1, 2]]);
  });

  it('rebuilds at start only when a projection has a new version', async () => {
    const generationOf = async (projection: Projection) =>
      (await (await started(projection)).view()).generation.number;
    expect([
      await generationOf(seen),
      await generationOf(seen),
      await generationOf({ ...seen, version: 2 }),
    ]).toEqual([1, 1, 2]);
  });
});
