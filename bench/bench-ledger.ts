import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configFrom, startService, type Role, type Service, type TokenReceipt } from '#api';
import { Database } from '#ledger';
import { Client } from '../apps/cli/src/client.js';
import { importFolder } from '../apps/cli/src/import-folder.js';
import { packageFile } from '../apps/cli/src/package-files.js';
import { readReviewFolder } from '../apps/cli/src/review-folder.js';

export interface BenchLedger {
  readonly service: Service;
  readonly database: Database;
  readonly actuary: Client;
  readonly approver: Client;
  readonly readerToken: string;
}

/** Runs work against a new ledger on an embedded server with its usual, durable settings. */
export async function withLedger<Result>(work: (ledger: BenchLedger) => Promise<Result>): Promise<Result> {
  const data = mkdtempSync(join(tmpdir(), 'rateledger-bench-'));
  const service = await startService(
    configFrom({ host: '127.0.0.1', port: 0, data }, { RATELEDGER_LOG_LEVEL: 'error' }),
  );
  try {
    const admin = new Client(service.url, service.newAdminToken ?? '');
    const tokenOf = async (role: Role): Promise<string> =>
      (await admin.post<TokenReceipt>('/users', { name: role, roles: [role] })).token ?? '';
    const user = async (role: Role): Promise<Client> => new Client(service.url, await tokenOf(role));
    const database = service.app.get(Database);
    return await work({
      service,
      database,
      actuary: await user('actuary'),
      approver: await user('approver'),
      readerToken: await tokenOf('reader'),
    });
  } finally {
    await service.stop();
    rmSync(data, { recursive: true, force: true });
  }
}

/** Imports an example, with its overrides approved or left out, and gives its id. */
export async function openExample(
  { actuary, approver }: BenchLedger,
  name: string,
  { overrides }: { overrides: boolean },
): Promise<string> {
  const folder = readReviewFolder(packageFile(`examples/${name}`));
  const load = { source: 'Example', reason: 'Benchmark' };
  const { id, proposals } = await importFolder(actuary, overrides ? folder : { ...folder, overrides: [] }, load);
  for (const proposal of proposals) await approver.post(`/reviews/${id}/overrides/${proposal.id}/approval`, {});
  return id;
}

export async function implementExample(bench: BenchLedger, name: string): Promise<string> {
  const id = await openExample(bench, name, { overrides: true });
  await bench.approver.post(`/reviews/${id}/filing/submission`, {});
  const implementation = { effectiveDate: '2021-01-01', fileAndUseBasis: 'Benchmark' };
  await bench.approver.post(`/reviews/${id}/filing/implementation`, implementation);
  return id;
}

/** In bytes, without the write-ahead log. */
export async function databaseSize({ database }: BenchLedger): Promise<number> {
  const { rows } = await database.pool.query<{ size: number }>('select pg_database_size(current_database()) size');
  return rows[0]?.size ?? NaN;
}
