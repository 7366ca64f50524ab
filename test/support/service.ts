import { configFrom, startService, type Config } from '#api';
import { ProjectionRunner } from '#ledger';
import { ADMIN_TOKEN, team } from './api.js';
import { createDatabase } from './database.js';
import { scratchFolder } from './folders.js';

export async function testConfig(env: Record<string, string> = {}): Promise<Config> {
  const settings = {
    RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN,
    RATELEDGER_LOG_LEVEL: 'silent',
    // Tests edit the store, and then say who is to notice.
    RATELEDGER_CHECK_PAUSE_SECONDS: '0',
    ...env,
  };
  const options = { host: '127.0.0.1', port: 0, data: scratchFolder() };
  return configFrom(options, {
    DATABASE_URL: env.DATABASE_URL ?? (await createDatabase()),
    ...settings,
  });
}

/** A service in this process, on a ledger of its own, with a user of each role. */
export async function startLedger(changes: Partial<Config> = {}, env: Record<string, string> = {}) {
  const config = { ...(await testConfig(env)), ...changes };
  const service = await startService(config);
  const runner = service.app.get(ProjectionRunner);
  runners.add(runner);
  const stop = () => service.stop().finally(() => runners.delete(runner));
  return { ...(await team(service.url)), config, app: service.app, stop };
}

const runners = new Set<ProjectionRunner>();

/** Projections trail the writes, so a test that goes to the database itself waits for them. */
export async function settleProjections() {
  for (const runner of runners) await runner.settle();
}

export type TestLedger = Awaited<ReturnType<typeof startLedger>>;
