import { join } from 'node:path';
import {
  Database,
  Ledger,
  PostgresContentStore,
  PostgresEventStore,
  ProjectionRunner,
  startEmbeddedPostgres,
} from '#ledger';
import { reviewUpcasters } from '#review';
import type { Config } from './config.js';
import { projections } from './projections.js';

export interface Storage {
  readonly database: Database;
  readonly ledger: Ledger;
  readonly runner: ProjectionRunner;
  close(): Promise<void>;
}

/** Connects to the configured database, or starts the embedded one, and migrates it. */
export async function openStorage(config: Config): Promise<Storage> {
  const server = config.databaseUrl
    ? { url: config.databaseUrl, stop: () => Promise.resolve() }
    : await startEmbeddedPostgres(join(config.data, 'postgres'));
  const database = new Database(server.url);
  const close = (): Promise<void> => database.close().finally(() => server.stop());
  try {
    await database.migrate();
  } catch (error) {
    await close();
    throw new Error(`The database could not be opened: ${(error as Error).message}`, { cause: error });
  }
  const events = new PostgresEventStore(database);
  const ledger = new Ledger(events, new PostgresContentStore(database), reviewUpcasters, config.clock);
  return { database, ledger, runner: new ProjectionRunner(database, ledger, projections), close };
}
