import { sql, type Kysely } from 'kysely';

/** How far each webhook has been served. A lost row loses no message: they are all sent again. */
export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table webhook_progress (
      webhook text primary key,
      delivered_id text,
      delivered_position bigint,
      delivered_at timestamptz,
      failures integer not null default 0,
      failure text not null default '',
      failed_at timestamptz,
      is_gone boolean not null default false,
      retry_at timestamptz not null default now(),
      claim text not null,
      claimed_until timestamptz not null
    )
  `.execute(db);
}
