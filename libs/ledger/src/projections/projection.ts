import { sql, type Kysely, type RawBuilder } from 'kysely';
import type { Recorded } from '#proofs';
import type { ContentStore } from '../content-store.js';

/** One generation of the projections: a schema, and a connection or transaction that reaches it. */
export class Generation {
  readonly schema: string;

  constructor(
    private readonly connection: Kysely<never>,
    readonly number: number,
  ) {
    this.schema = `projections_${number}`;
  }

  /** A query builder over a projection's own tables. */
  tables<Tables>(): Kysely<Tables> {
    return this.connection.withSchema(this.schema) as unknown as Kysely<Tables>;
  }

  /** A table's full name, for raw SQL. */
  table(name: string): RawBuilder<unknown> {
    return sql.id(this.schema, name);
  }

  async execute<Row = unknown>(query: RawBuilder<Row>): Promise<Row[]> {
    return (await query.execute(this.connection)).rows;
  }

  /** Inserts any number of rows in one statement. Keys are column names. */
  async insert(name: string, rows: readonly object[]): Promise<void> {
    if (rows.length === 0) return;
    const table = this.table(name);
    await this.execute(
      sql`insert into ${table} select * from json_populate_recordset(null::${table}, ${JSON.stringify(rows)})`,
    );
  }
}

/**
 * Tables worked out from the log alone. Rows say from which position they hold, so that a reader who filters by
 * position gets a consistent answer without a transaction.
 */
export interface Projection {
  readonly name: string;
  /** Raise it when the tables or their meaning change; the next start rebuilds. */
  readonly version: number;

  create(generation: Generation): Promise<void>;

  /** Adds the indexes that only readers need, once a new generation is filled. */
  index?(generation: Generation): Promise<void>;

  /** Takes whole commands in order. The result must not depend on how they are batched. */
  apply(generation: Generation, events: readonly Recorded[], contents: ContentStore): Promise<void>;
}
