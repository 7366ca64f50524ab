import { join } from 'node:path';
import {
  Database,
  KeyFolder,
  Ledger,
  Notary,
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
  /** Not started yet. */
  readonly notary: Notary;
  close(): Promise<void>;
}

/** Connects to the configured database, or starts the embedded one, and migrates it. */
export async function openStorage(config: Config): Promise<Storage> {
  const server = config.databaseUrl
    ? { url: config.databaseUrl, stop: () => Promise.resolve() }
    : await startEmbeddedPostgres(join(config.data, 'postgres'));
  const database = new Database(server.url);
  const folder = new KeyFolder(config.data, config.signingKeys);
  const close = (): Promise<void> => {
    folder.close();
    return database.close().finally(() => server.stop());
  };
  try {
    await database.migrate();
  } catch (error) {
    await close();
    throw new Error(`The database could not be opened: ${(error as Error).message}`, { cause: error });
  }
  const events = new PostgresEventStore(database);
  const notary = new Notary(events, folder);
  const ledger = new Ledger(events, new PostgresContentStore(database), reviewUpcasters, config.clock, notary);
  return { database, ledger, notary, runner: new ProjectionRunner(database, ledger, projections), close };
}
