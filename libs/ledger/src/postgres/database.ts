import { Kysely, type Generated } from 'kysely';
import { Migrator } from 'kysely/migration';
import pg from 'pg';
import { migrations } from '#migrations';
import { parseAddress } from './address.js';
import { promptly } from './connect.js';
import { FencedDialect } from './fence.js';
import { HeldConnection } from './held-connection.js';
import { Locks, type LockedWork } from './locks.js';
import { Lookout } from './lookout.js';
import { Session } from './session.js';
import { DEFAULT_LIMITS, type TimeLimits } from './time-limits.js';

export interface LedgerTables {
  events: { position: number; time: number; revision: number; stream: string; bytes: Buffer };
  contents: { digest: string; bytes: Buffer };
  projection_generations: {
    generation: Generated<number>;
    status: 'building' | 'live' | 'retired';
    shape: string;
    position: Generated<number>;
    changed_at: Generated<Date>;
  };
  webhook_progress: {
    webhook: string;
    delivered_id: string | null;
    delivered_position: number | null;
    delivered_at: Date | null;
    failures: Generated<number>;
    failure: Generated<string>;
    failed_at: Date | null;
    is_gone: Generated<boolean>;
    retry_at: Generated<Date>;
    claim: string;
    claimed_until: Date;
  };
}

const MOST_QUERIES_AT_ONCE = 12;

/** Connections to PostgreSQL. */
export class Database {
  readonly pool: pg.Pool;
  readonly db: Kysely<LedgerTables>;
  /** Appends take turns anyway, and so never wait behind readers for a connection. */
  readonly appending: HeldConnection;
  private readonly lookout: Lookout;
  private readonly locks: Locks;

  /** @param url As `parseAddress` reads it. */
  constructor(
    private readonly url: string,
    private readonly limits: TimeLimits = DEFAULT_LIMITS,
  ) {
    this.lookout = new Lookout(parseAddress(url), limits);
    this.locks = new Locks(this.lookout, limits);
    this.pool = this.createPool({ max: MOST_QUERIES_AT_ONCE });
    this.appending = new HeldConnection(this.createPool({ max: 1, pipeline: true }));
    this.db = new Kysely({ dialect: new FencedDialect(this.pool) });
  }

  /**
   * Finds the server, refuses one that will not do, and brings the schema up to date. Instances
   * that start together take turns.
   */
  async migrate(): Promise<void> {
    await this.lookout.start();
    const { rows } = await this.pool.query<{ server_encoding: string }>('show server_encoding');
    const encoding = rows[0]?.server_encoding;
    if (encoding !== 'UTF8')
      throw new Error(`The database's encoding is ${encoding}; create one with UTF8`);
    const migrator = new Migrator({
      db: this.db,
      provider: { getMigrations: () => Promise.resolve(migrations) },
    });
    const { error } = await this.exclusively('migrations', () => migrator.migrateToLatest());
    if (error)
      throw error instanceof Error ? error : new Error('Migration failed', { cause: error });
  }

  /**
   * Runs work while no other holder of the name does, in any process. A dead process holds nothing.
   * Locks may be nested, each name once, and always in the same order.
   *
   * If the lock is lost with its session, the work fails with an `UnavailableError` at its next
   * query. None of its transactions or appends to PostgreSQL commits once another holder has begun.
   */
  exclusively<Result>(name: string, work: LockedWork<Result>): Promise<Result> {
    return this.locks.fenced(name, work);
  }

  /**
   * As `exclusively`, for the price of one round trip. Nothing stops work whose lock is lost, so it
   * must heed the signal, and must not rely on the lock alone.
   */
  inTurn<Result>(name: string, work: LockedWork<Result>): Promise<Result> {
    return this.locks.unfenced(name, work);
  }

  /** Runs work on a connection of its own, which ends with the work or when `signal` aborts. */
  async inOwnSession<Result>(
    signal: AbortSignal,
    work: (session: Kysely<LedgerTables>) => Promise<Result>,
  ): Promise<Result> {
    const pool = this.createPool({ max: 1 });
    const db = new Kysely<LedgerTables>({ dialect: new FencedDialect(pool) });
    let client: pg.PoolClient | undefined;
    pool.on('connect', (connected) => (client = connected));
    const hangUp = (): void => void client?.end();

    signal.addEventListener('abort', hangUp);
    try {
      return await db.connection().execute((session) => {
        signal.throwIfAborted();
        return work(session);
      });
    } finally {
      signal.removeEventListener('abort', hangUp);
      await pool.end();
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.pool.end(), this.appending.end(), this.locks.close()]);
    // It goes last, since the others may be waiting on a silent connection.
    await this.lookout.close();
  }

  private createPool(config: pg.PoolConfig): pg.Pool {
    const { lookout, limits } = this;
    const options = {
      ...config,
      connectionString: this.url,
      connectionTimeoutMillis: limits.answerMs,
      Client: class extends Session {
        constructor(given?: pg.ClientConfig) {
          super({ ...given, connectionString: lookout.host.url });
        }
      },
      async onConnect(client: pg.ClientBase): Promise<void> {
        const session = client as Session;
        await promptly(session, limits, session.identify());
        await lookout.adopt(session);
      },
    };
    // The pool drops an idle connection that is lost; unheard, the event would end the process.
    return new pg.Pool(options).on('error', () => undefined);
  }
}
