import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configFrom, startService, type Role, type Service, type TokenReceipt } from '#api';
import { Database } from '#ledger';
import { Client } from '../apps/cli/src/client.js';

export interface BenchLedger {
  readonly service: Service;
  readonly database: Database;
  readonly actuary: Client;
  readonly approver: Client;
}

/** Runs work against a new ledger on an embedded server with its usual, durable settings. */
export async function withLedger<Result>(work: (ledger: BenchLedger) => Promise<Result>): Promise<Result> {
  const data = mkdtempSync(join(tmpdir(), 'rateledger-bench-'));
  const service = await startService(
    configFrom({ host: '127.0.0.1', port: 0, data }, { RATELEDGER_LOG_LEVEL: 'error' }),
  );
  try {
    const admin = new Client(service.url, service.newAdminToken ?? '');
    const user = async (role: Role): Promise<Client> =>
      new Client(service.url, (await admin.post<TokenReceipt>('/users', { name: role, roles: [role] })).token ?? '');
    const database = service.app.get(Database);
    return await work({ service, database, actuary: await user('actuary'), approver: await user('approver') });
  } finally {
    await service.stop();
    rmSync(data, { recursive: true, force: true });
  }
}
