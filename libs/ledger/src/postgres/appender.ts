import { LRUCache } from 'lru-cache';
import type pg from 'pg';
import {
  LogChangedError,
  WrongRevisionError,
  type Append,
  type Guard,
  type StoredEvent,
} from '../event-store.js';
import { appendBatchQuery, type BatchResult } from './append-batch.js';

/** Runs a query, and commits it. */
export type Commit = (query: pg.QueryConfig<unknown[]>) => Promise<{ rows: BatchResult[] }>;

interface Waiting {
  readonly append: Append;
  resolve(events: StoredEvent[]): void;
  reject(error: unknown): void;
}

const MOST_COMMITS = 2;
const MOST_APPENDS_PER_COMMIT = 256;
const MOST_STREAMS_REMEMBERED = 2000;

// SQLSTATE codes. The first is raised by `append_batch`.
const ANCHOR_LOST = 'RL001';
const UNIQUE_VIOLATION = '23505';

/**
 * Appends to the log. Waiting appends share a commit, and take turns in two halves: while the
 * server commits one, this process signs for the other and encodes what its writers do next.
 */
export class Appender {
  private waiting: Waiting[] = [];
  /** A stream has one append under way at most, which keeps its appends in order. */
  private readonly busyStreams = new Set<string>();
  /**
   * Revisions that this process appended. Not looking them up again saves a seventh of a commit's
   * time.
   */
  private readonly reached = new LRUCache<string, number>({ max: MOST_STREAMS_REMEMBERED });
  private commitsUnderWay = 0;
  private gathering = false;

  constructor(private readonly run: Commit) {}

  /** As `EventStore.append`. */
  append(append: Append): Promise<StoredEvent[]> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ append, resolve, reject });
      const isIdle = this.commitsUnderWay === 0 && !this.gathering;
      if (isIdle) this.send();
      else this.gatherThenSend();
    });
  }

  /** Lets the writers that were just answered join the next commit. */
  private gatherThenSend(): void {
    if (this.gathering) return;
    this.gathering = true;
    setImmediate(() => {
      this.gathering = false;
      this.send();
    });
  }

  private send(): void {
    const writers = this.busyStreams.size + this.waiting.length;
    const evenShare = Math.ceil(writers / MOST_COMMITS);
    const batchSize = Math.min(evenShare, MOST_APPENDS_PER_COMMIT);

    while (this.commitsUnderWay < MOST_COMMITS) {
      const batch = this.takeBatch(batchSize);
      if (batch.length === 0) return;
      void this.commit(batch);
    }
  }

  private takeBatch(size: number): Waiting[] {
    const batch: Waiting[] = [];
    const left: Waiting[] = [];
    for (const writer of this.waiting) {
      if (batch.length < size && this.isFree(writer.append)) {
        this.busyStreams.add(writer.append.stream);
        batch.push(writer);
      } else {
        left.push(writer);
      }
    }
    this.waiting = left;
    return batch;
  }

  /** Guards are checked as a commit begins, so none may follow an append to its stream in one. */
  private isFree(append: Append): boolean {
    return expectationsOf(append).every(({ stream }) => !this.busyStreams.has(stream));
  }

  private async commit(batch: readonly Waiting[]): Promise<void> {
    this.commitsUnderWay++;
    try {
      const result = await this.insert(batch);
      if (result.stale?.length) this.refuseStale(batch, result.stale);
      else this.answer(batch, result);
    } catch (error) {
      this.fail(batch, error as Error);
    }
    this.commitsUnderWay--;

    for (const { append } of batch) this.busyStreams.delete(append.stream);
    const othersAreWriting = batch.length > 1 || this.waiting.length > 0;
    if (othersAreWriting) this.gatherThenSend();
  }

  private async insert(batch: readonly Waiting[]): Promise<BatchResult> {
    const appends = batch.map(({ append }) => append);
    const query = appendBatchQuery(appends, (append) => !this.isReached(append));
    const { rows } = await this.run(query);
    return rows[0] as BatchResult;
  }

  private isReached({ stream, expectedRevision }: Append): boolean {
    return this.reached.get(stream) === expectedRevision;
  }

  private answer(batch: readonly Waiting[], before: BatchResult): void {
    let position = before.head;
    let time = before.head_time ?? -Infinity;

    for (const writer of batch) {
      const { stream, expectedRevision, events } = writer.append;
      const stored: StoredEvent[] = [];
      let revision = expectedRevision;
      for (const { recordedAt, bytes } of events) {
        position++;
        revision++;
        time = Math.max(time, recordedAt);
        stored.push({ position, time, stream, revision, bytes });
      }
      this.reached.set(stream, revision);
      writer.resolve(stored);
    }
  }

  /** The stale streams kept the whole batch out, so the others go again. */
  private refuseStale(batch: readonly Waiting[], staleStreams: readonly string[]): void {
    const others: Waiting[] = [];
    for (const writer of batch) {
      const stale = expectationsOf(writer.append).find(({ stream }) =>
        staleStreams.includes(stream),
      );
      if (stale) writer.reject(new WrongRevisionError(stale));
      else others.push(writer);
    }
    this.waiting.unshift(...others);
  }

  private fail(batch: readonly Waiting[], error: Error & { code?: string }): void {
    const skippedLookUp = batch.some(({ append }) => this.isReached(append));
    for (const { append } of batch) this.reached.delete(append.stream);

    if (error.code === UNIQUE_VIOLATION && skippedLookUp) {
      // Another instance has added to one of the streams. Looking them all up will tell which.
      this.waiting.unshift(...batch);
      return;
    }
    const reason = error.code === ANCHOR_LOST ? new LogChangedError(error.message) : error;
    for (const writer of batch) writer.reject(reason);
  }
}

function expectationsOf(append: Append): Guard[] {
  return [append, ...(append.guards ?? [])];
}
