import { sql } from 'kysely';
import { ProjectionRunner } from '#ledger';
import type { TestLedger } from './service.js';

/** Every row of every table of the live projections. */
export async function dumpProjections({ app }: TestLedger) {
  await app.get(ProjectionRunner).settle();
  const { generation } = await app.get(ProjectionRunner).view();
  const tables = await generation.execute(
    sql<any>`select tablename from pg_tables where schemaname = ${generation.schema}`,
  );
  const rows: Record<string, string[]> = {};
  for (const { tablename } of tables) {
    const found = await generation.execute(
      sql<any>`select t::text as row from ${generation.table(tablename)} t order by 1`,
    );
    rows[tablename] = found.map(({ row }) => row);
  }
  return { generation: generation.number, rows };
}
