import { sql, type Kysely } from 'kysely';
import type { Database, LedgerTables } from './database.js';

/**
 * Lets a role run the service: it can read and add to the log, but neither change it nor drop its
 * triggers. Projections made by anyone else are dropped, so that the role builds and owns its own.
 */
export function grantServiceRole({ db }: Database, name: string): Promise<void> {
  return db.transaction().execute(async (transaction) => {
    await grantPrivileges(transaction, name);
    await dropProjectionsOfOthers(transaction, name);
  });
}

async function grantPrivileges(db: Kysely<LedgerTables>, name: string): Promise<void> {
  const here = await db
    .selectNoFrom([
      sql<string>`current_database()`.as('database'),
      sql<string>`current_schema()`.as('schema'),
    ])
    .executeTakeFirstOrThrow();
  const role = sql.id(name);
  await sql`
    grant connect, create, temporary on database ${sql.id(here.database)} to ${role};
    grant usage on schema ${sql.id(here.schema)} to ${role};
    grant select, insert on events, contents to ${role};
    grant select on kysely_migration, kysely_migration_lock to ${role};
    grant select, insert, update on webhook_progress to ${role};
    grant select, insert, update, delete on projection_generations to ${role}
  `.execute(db);
}

async function dropProjectionsOfOthers(db: Kysely<LedgerTables>, name: string): Promise<void> {
  const { rows } = await sql<{ generation: number }>`
    delete from projection_generations using pg_namespace
    where nspname = 'projections_' || generation and pg_get_userbyid(nspowner) <> ${name}
    returning generation
  `.execute(db);
  for (const { generation } of rows) {
    await db.schema.dropSchema(`projections_${generation}`).cascade().execute();
  }
}
