import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configFrom, startService, type Service } from '#api';
import { createClient, type Client, type Schemas } from '#client';
import { Database } from '#ledger';
import { readReviewFolder, type ReviewFolder } from '#review-folder';
import { importFolder } from '../apps/cli/src/import-folder.js';
import { packageFile } from '../apps/cli/src/package-files.js';

export interface BenchLedger {
  readonly service: Service;
  readonly data: string;
  readonly database: Database;
  readonly actuary: Client;
  readonly approver: Client;
  readonly readerToken: string;
}

/** Runs work against a new ledger on an embedded server with its usual, durable settings. */
export async function withLedger<Result>(
  work: (ledger: BenchLedger) => Promise<Result>,
): Promise<Result> {
  const data = mkdtempSync(join(tmpdir(), 'rateledger-bench-'));
  const service = await startService(
    configFrom({ host: '127.0.0.1', port: 0, data }, { RATELEDGER_LOG_LEVEL: 'error' }),
  );
  try {
    return await work({
      service,
      data,
      database: service.app.get(Database),
      actuary: clientOf(service, await addUser(service, 'actuary')),
      approver: clientOf(service, await addUser(service, 'approver')),
      readerToken: await addUser(service, 'reader'),
    });
  } finally {
    await service.stop();
    rmSync(data, { recursive: true, force: true });
  }
}

/** It never retries, so that no failure can pass as a slow answer. */
function clientOf({ url }: Service, token: string): Client {
  return createClient({ url, token, retries: 0 });
}

/** Gives the user's token. */
export async function addUser(
  service: Service,
  role: Schemas['User']['roles'][number],
  name: string = role,
): Promise<string> {
  const admin = clientOf(service, service.newAdminToken ?? '');
  const { token } = await admin.post('/users', { body: { name, roles: [role] } });
  return token ?? '';
}

export const LOAD = { source: 'Example', reason: 'Benchmark' };

export const readExample = (name: string): ReviewFolder =>
  readReviewFolder(packageFile(`examples/${name}`));

/** Imports an example without its overrides, and gives its id. */
export async function openExample({ actuary }: BenchLedger, name: string): Promise<string> {
  const { id } = await importFolder(actuary, { ...readExample(name), overrides: [] }, LOAD);
  return id;
}

export async function implementExample(bench: BenchLedger, name: string): Promise<string> {
  const { id, proposals } = await importFolder(bench.actuary, readExample(name), LOAD);
  for (const proposal of proposals) await approve(bench, id, proposal.id);
  await implement(bench, id, '2021-01-01');
  return id;
}

export async function approve(
  { approver }: BenchLedger,
  review: string,
  override: string,
): Promise<void> {
  await approver.post('/reviews/{review}/overrides/{override}/approval', {
    path: { review, override },
    body: {},
  });
}

export async function implement(
  { approver }: BenchLedger,
  review: string,
  effectiveDate: string,
): Promise<void> {
  const path = { review };
  await approver.post('/reviews/{review}/filing/submission', { path, body: {} });
  await approver.post('/reviews/{review}/filing/implementation', {
    path,
    body: { effectiveDate, fileAndUseBasis: 'Benchmark' },
  });
}

/** In bytes, without the write-ahead log. */
export async function databaseSize({ database }: BenchLedger): Promise<number> {
  const { rows } = await database.pool.query<{ size: number }>(
    'select pg_database_size(current_database()) size',
  );
  return rows[0]?.size ?? NaN;
}

/** The bytes of all events and content, uncompressed. */
export async function storedBytes({ database }: BenchLedger): Promise<number> {
  const sum = (table: string): string => `(select sum(length(bytes)) from ${table})`;
  const { rows } = await database.pool.query<{ size: number }>(
    `select ${sum('events')} + ${sum('contents')} size`,
  );
  return rows[0]?.size ?? NaN;
}
