import { migrations } from '#migrations';
import type { Database } from './database.js';

/** How a database's tables stand, for the role that asks. */
export interface SchemaFacts {
  readonly role: string;
  /** Whether the tables of a log are there. */
  readonly hasLog: boolean;
  /** The migrations that the next start would run. */
  readonly pending: readonly string[];
  /** Migrations that were run, and that this release does not have. */
  readonly unknown: readonly string[];
  /** What the service needs and the role may not do, such as `insert on events`. */
  readonly lacking: readonly string[];
  /** Whether the role may alter the tables that are there, or else make them. */
  readonly mayMigrate: boolean;
  /** The tables of the log whose trigger against changes is gone or disabled. */
  readonly unguarded: readonly string[];
}

/** What `grantServiceRole` gives. */
const NEEDED_ON_TABLES: Readonly<Record<string, readonly string[]>> = {
  events: ['select', 'insert'],
  contents: ['select', 'insert'],
  kysely_migration: ['select'],
  kysely_migration_lock: ['select'],
  projection_generations: ['select', 'insert', 'update', 'delete'],
  webhook_progress: ['select', 'insert', 'update'],
};

/** Reads the catalogue. It changes nothing, and needs no right but that to connect. */
export async function inspectSchema(database: Database): Promise<SchemaFacts> {
  const lacking = [...(await lackingOnDatabase(database)), ...(await lackingOnTables(database))];
  const { hasHistory, ...facts } = await roleAndTables(database);

  const mayReadHistory = !lacking.includes('select on kysely_migration');
  const known = Object.keys(migrations);
  let run: readonly string[] = hasHistory ? known : [];
  if (hasHistory && mayReadHistory)
    run = await namesFrom(database, 'select name from kysely_migration');
  return {
    ...facts,
    lacking,
    pending: known.filter((name) => !run.includes(name)),
    unknown: run.filter((name) => !known.includes(name)),
    unguarded: await unguardedTables(database),
  };
}

type RoleAndTables = Pick<SchemaFacts, 'role' | 'hasLog' | 'mayMigrate'> & { hasHistory: boolean };

async function roleAndTables({ pool }: Database): Promise<RoleAndTables> {
  const { rows } = await pool.query<RoleAndTables>(`
    select current_user as role,
      to_regclass('events') is not null as "hasLog",
      to_regclass('kysely_migration') is not null as "hasHistory",
      coalesce(has_schema_privilege(current_schema(), 'create'), false) and not exists (
        select from pg_class where oid = to_regclass('events') and not pg_has_role(relowner, 'usage')
      ) as "mayMigrate"`);
  return rows[0] as RoleAndTables;
}

/** Each generation of the projections is a schema, and the background check uses temporary tables. */
function lackingOnDatabase(database: Database): Promise<string[]> {
  return namesFrom(
    database,
    `select privilege || ' on the database' as name from unnest(array['create', 'temporary']) privilege
    where not has_database_privilege(current_database(), privilege)`,
  );
}

async function lackingOnTables(database: Database): Promise<string[]> {
  const query = `select privilege || ' on ' || $1 as name from unnest($2::text[]) privilege
    where not has_table_privilege(to_regclass($1), privilege)`;
  const lacking: string[] = [];
  for (const [table, privileges] of Object.entries(NEEDED_ON_TABLES)) {
    lacking.push(...(await namesFrom(database, query, [table, privileges])));
  }
  return lacking;
}

function unguardedTables(database: Database): Promise<string[]> {
  return namesFrom(
    database,
    `select name from unnest(array['events', 'contents']) name
    where to_regclass(name) is not null and not exists (
      select from pg_trigger
      where tgrelid = to_regclass(name) and tgname = 'append_only' and tgenabled in ('O', 'A')
    )`,
  );
}

async function namesFrom({ pool }: Database, query: string, values?: unknown[]): Promise<string[]> {
  const { rows } = await pool.query<{ name: string }>(query, values);
  return rows.map(({ name }) => name);
}
