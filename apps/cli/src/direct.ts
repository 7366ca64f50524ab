import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config, Storage } from '#api';
import { WrongCall } from './output.js';

export const DEFAULT_DATA = '.rateledger/ledger';

/** Whether a command that can do either should open the storage itself, and not ask a service. */
export function worksDirectly(data: string | undefined, env = process.env): boolean {
  return data !== undefined || !env.RATELEDGER_TOKEN || (Boolean(env.DATABASE_URL) && !env.RATELEDGER_URL);
}

/** Opens an existing ledger's storage, as `serve` would. An embedded database must not be in use. */
export async function withStorage<Result>(
  data = DEFAULT_DATA,
  work: (storage: Storage, config: Config) => Promise<Result>,
): Promise<Result> {
  if (!process.env.DATABASE_URL && !existsSync(join(data, 'postgres'))) {
    throw new WrongCall(
      `There is no ledger in ${data}. Set RATELEDGER_URL and RATELEDGER_TOKEN, or DATABASE_URL, or give --data.`,
    );
  }
  const { configFrom, openStorage } = await import('#api');
  const config = configFrom({ host: '', port: 0, data }, process.env);
  const storage = await openStorage(config);
  try {
    return await work(storage, config);
  } finally {
    await storage.close();
  }
}
