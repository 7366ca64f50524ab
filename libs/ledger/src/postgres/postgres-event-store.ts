import { sql } from 'kysely';
import { LogChangedError, WrongRevisionError, type Append, type EventStore, type StoredEvent } from '../event-store.js';
import type { Database } from './database.js';

interface Waiting {
  readonly append: Append;
  resolve(events: StoredEvent[]): void;
  reject(error: unknown): void;
}

interface Placed {
  event_position: number;
  event_time: number;
  event_stream: string;
}

const MOST_APPENDS_PER_COMMIT = 256;
const ANCHOR_LOST = 'RL001';

export class PostgresEventStore implements EventStore {
  private waiting: Waiting[] = [];
  private writing = false;

  constructor(private readonly database: Database) {}

  append(append: Append): Promise<StoredEvent[]> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ append, resolve, reject });
      if (!this.writing) void this.drain();
    });
  }

  async head(): Promise<number> {
    const { rows } = await this.database.pool.query<{ head: number | null }>('select max(position) head from events');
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

  async readStream(stream: string, afterRevision = 0, untilPosition = Number.MAX_SAFE_INTEGER): Promise<StoredEvent[]> {
    const { rows } = await this.database.pool.query<StoredEvent>({
      name: 'read-stream',
      // "+ 0" keeps the planner on the stream's index.
      text: 'select * from events where stream = $1 and revision > $2 and position + 0 <= $3 order by revision',
      values: [stream, afterRevision, untilPosition],
    });
    return rows;
  }

  /** Appends that arrive during a commit share the next one. */
  private async drain(): Promise<void> {
    this.writing = true;
    while (this.waiting.length > 0) {
      const batch = this.takeBatch();
      try {
        const placed = await this.insert(batch.map(({ append }) => append));
        for (const each of batch) settle(each, placed);
      } catch (error) {
        const lost = (error as { code?: string }).code === ANCHOR_LOST;
        for (const each of batch) each.reject(lost ? new LogChangedError((error as Error).message) : error);
      }
      // Lets the writers just answered join the next commit.
      if (batch.length + this.waiting.length > 1) await new Promise(setImmediate);
    }
    this.writing = false;
  }

  private takeBatch(): Waiting[] {
    const batch = new Map<string, Waiting>();
    this.waiting = this.waiting.filter((each) => {
      if (batch.has(each.append.stream) || batch.size === MOST_APPENDS_PER_COMMIT) return true;
      batch.set(each.append.stream, each);
      return false;
    });
    return [...batch.values()];
  }

  private async insert(appends: readonly Append[]): Promise<Placed[]> {
    let end = 1;
    const events = appends.flatMap(({ stream, expectedRevision, events }) =>
      events.map(({ recordedAt, bytes }, index) => {
        const start = end;
        end += bytes.length;
        return { stream, expectedRevision, revision: expectedRevision + index + 1, recordedAt, bytes, start };
      }),
    );
    const [anchor] = appends.flatMap((append) => append.anchor ?? []).sort((a, b) => b.position - a.position);
    const { rows } = await this.database.pool.query<Placed>({
      name: 'append-events',
      text: 'select * from append_events($1, $2, $3, $4, $5, $6, $7, $8, $9)',
      values: [
        events.map((event) => event.stream),
        events.map((event) => event.expectedRevision),
        events.map((event) => event.revision),
        events.map((event) => event.recordedAt),
        events.map((event) => event.start),
        events.map((event) => event.bytes.length),
        Buffer.concat(events.map((event) => event.bytes)),
        anchor?.position ?? 0,
        anchor?.leafHash ?? null,
      ],
    });
    return rows.sort((a, b) => a.event_position - b.event_position);
  }
}

function settle(waiting: Waiting, placed: readonly Placed[]): void {
  const { stream, expectedRevision, events } = waiting.append;
  const places = placed.filter((place) => place.event_stream === stream);
  const stored = events.flatMap(({ bytes }, index) => {
    const place = places[index];
    const revision = expectedRevision + index + 1;
    return place ? { position: place.event_position, time: place.event_time, stream, revision, bytes } : [];
  });
  if (stored.length > 0) waiting.resolve(stored);
  else waiting.reject(new WrongRevisionError(waiting.append));
}
