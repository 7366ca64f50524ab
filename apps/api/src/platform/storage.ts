import { join } from 'node:path';
import { startEmbeddedPostgres } from '#embedded-postgres';
import {
  Database,
  KeyFolder,
  Ledger,
  Notary,
  openKurrent,
  PostgresContentStore,
  PostgresEventStore,
  ProjectionRunner,
  Snapshots,
  type Log,
  type Projection,
} from '#ledger';
import { reviewUpcasters } from '#review';
import type { Config } from './config.js';

export interface Storage {
  readonly database: Database;
  readonly ledger: Ledger;
  readonly runner: ProjectionRunner;
  /** Not started yet. */
  readonly notary: Notary;
  readonly snapshots: Snapshots;
  close(): Promise<void>;
}

/**
 * Connects to the configured stores, starting the embedded database if there is none, and migrates.
 */
export async function openStores(
  config: Config,
  projections: readonly Projection[],
): Promise<Storage> {
  const server = await databaseServer(config);
  const database = new Database(server.url);
  const folder = new KeyFolder(config.data, config.signingKeys);
  let log: Log | undefined;

  async function close(): Promise<void> {
    folder.close();
    try {
      await Promise.all([log?.close(), database.close()]);
    } finally {
      await server.stop();
    }
  }

  try {
    await database.migrate();
    log = await openLog(config, database);
  } catch (error) {
    await close();
    // A refused connection can have a code and no message.
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Error(`The ledger could not be opened: ${message || code}`, { cause: error });
  }

  const notary = new Notary(log.events, folder);
  const ledger = new Ledger(log.events, log.contents, reviewUpcasters, config.clock, notary);
  const runner = new ProjectionRunner(database, ledger, projections);
  const snapshots = new Snapshots(log.events, notary, config.snapshotFrom);
  return { database, ledger, notary, snapshots, runner, close: () => runner.settle().then(close) };
}

interface DatabaseServer {
  readonly url: string;
  stop(): Promise<void>;
}

async function databaseServer(config: Config): Promise<DatabaseServer> {
  if (config.databaseUrl) {
    return { url: config.databaseUrl, stop: () => Promise.resolve() };
  }
  return startEmbeddedPostgres(embeddedFolderOf(config));
}

export function embeddedFolderOf({ data }: Config): string {
  return join(data, 'postgres');
}

async function openLog({ kurrent }: Config, database: Database): Promise<Log> {
  const events = new PostgresEventStore(database);
  if (!kurrent) {
    const contents = new PostgresContentStore(database);
    return { events, contents, close: () => Promise.resolve() };
  }
  const eventsInDatabase = await events.head();
  if (eventsInDatabase > 0) {
    throw new Error('the database holds a log of its own. With KURRENTDB_URL, use an empty one');
  }
  return openKurrent(kurrent.url, kurrent.prefix);
}
