import { CompiledQuery, sql } from 'kysely';
import type { Append, EventStore, StoredEvent } from '../event-store.js';
import { heldLocks } from '../held-locks.js';
import { Appender } from './appender.js';
import type { Database } from './database.js';

export class PostgresEventStore implements EventStore {
  readonly checksGuards = true;
  private readonly appender: Appender;

  constructor(private readonly database: Database) {
    this.appender = new Appender((query) => database.appending.query(query));
  }

  append(append: Append): Promise<StoredEvent[]> {
    const appender = heldLocks().length > 0 ? this.fencedAppender() : this.appender;
    return appender.append(append);
  }

  /** An append that relies on a lock shares no commit, since the server must check that lock. */
  private fencedAppender(): Appender {
    return new Appender(({ text, values }) =>
      this.database.db
        .transaction()
        .execute((db) => db.executeQuery(CompiledQuery.raw(text, values))),
    );
  }

  async head(): Promise<number> {
    const { rows } = await this.database.pool.query<{ head: number | null }>({
      name: 'head',
      text: 'select max(position) head from events',
    });
    return rows[0]?.head ?? 0;
  }

  readAll(after: number, limit: number): Promise<StoredEvent[]> {
    const events = this.database.db.selectFrom('events').selectAll();
    return events.where('position', '>', after).orderBy('position').limit(limit).execute();
  }

  readAt(positions: readonly number[]): Promise<StoredEvent[]> {
    const events = this.database.db.selectFrom('events').selectAll();
    return events
      .where('position', '=', sql<number>`any(${positions}::bigint[])`)
      .orderBy('position')
      .execute();
  }

  async readStream(
    stream: string,
    afterRevision = 0,
    untilPosition = Number.MAX_SAFE_INTEGER,
  ): Promise<StoredEvent[]> {
    const { rows } = await this.database.pool.query<StoredEvent>({
      name: 'read-stream',
      // "+ 0" keeps the planner on the stream's index.
      text: 'select * from events where stream = $1 and revision > $2 and position + 0 <= $3 order by revision',
      values: [stream, afterRevision, untilPosition],
    });
    return rows;
  }
}
