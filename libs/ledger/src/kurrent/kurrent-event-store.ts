import { binaryEvent, type RecordedEvent } from '@kurrent/kurrentdb-client';
import { leafHash } from '#proofs';
import {
  LogChangedError,
  WrongRevisionError,
  type Anchor,
  type Append,
  type EventStore,
  type StoredEvent,
} from '../event-store.js';
import { UnavailableError } from '../unavailable.js';
import { bytesOf, type Connection } from './connection.js';
import { inGroups } from './in-groups.js';
import { Order, revisionOf, type EventMetadata, type Run } from './order.js';
import { Scan } from './scan.js';

const READS_AT_ONCE = 32;

/**
 * Only the scan looks through `$all`. Events are fetched from their streams, so that a read takes
 * no longer on a server that is full of other people's events.
 */
export class KurrentEventStore implements EventStore {
  readonly checksGuards = false;
  private readonly streamPrefix: string;
  private readonly order = new Order();
  private readonly scan: Scan;

  constructor(
    private readonly connection: Connection,
    prefix: string,
  ) {
    this.streamPrefix = `${prefix}.log-`;
    this.scan = new Scan(connection, this.streamPrefix, (event) =>
      this.order.add(event.streamId.slice(this.streamPrefix.length), event),
    );
  }

  /** Numbers the events so far. It fails only once a try has got no further than the last. */
  async start(): Promise<void> {
    for (;;) {
      const before = this.scan.place;
      try {
        await this.head();
        return;
      } catch (error) {
        if (!(error instanceof UnavailableError) || this.scan.place === before) throw error;
      }
    }
  }

  async append(append: Append): Promise<StoredEvent[]> {
    const { stream, expectedRevision, events, anchor } = append;
    if (anchor) await this.requireAnchor(anchor);

    // Binary, because the client would parse and rewrite JSON, and the bytes are what is hashed.
    const data = events.map(({ id, recordedAt, bytes }, index) => {
      const metadata: EventMetadata = { recordedAt, endsAppend: index === events.length - 1 };
      return binaryEvent({ id, type: 'LedgerEvent', data: bytes, metadata: { ...metadata } });
    });
    const result = await this.connection.append(this.streamPrefix + stream, expectedRevision, data);
    if (!result) throw new WrongRevisionError(append);

    const revision = expectedRevision + events.length;
    await this.scan.until(
      () => this.isNumbered(stream, revision) || this.scan.hasPassed(result.position),
    );
    // The answer to a repeated append may have no position to wait for.
    if (!this.isNumbered(stream, revision)) await this.head();
    return events.map(({ bytes }, index) =>
      this.stored(stream, expectedRevision + index + 1, bytes),
    );
  }

  async head(): Promise<number> {
    const { order } = this;
    const known = order.size;
    const tip = await this.connection.readTip(([last]) => order.countUpTo(last) >= known);
    if (tip) await this.scan.pass(tip);
    return order.countUpTo(tip);
  }

  async readAll(after: number, limit: number): Promise<StoredEvent[]> {
    if (after + limit > this.order.size) await this.head();
    const length = Math.min(limit, this.order.size - after);
    return this.fetch(Array.from({ length }, (_, index) => after + index + 1));
  }

  async readAt(positions: readonly number[]): Promise<StoredEvent[]> {
    if (positions.some((position) => position > this.order.size)) await this.head();
    return this.fetch(new Set(positions.toSorted((a, b) => a - b)));
  }

  async readStream(
    stream: string,
    afterRevision = 0,
    untilPosition = Infinity,
  ): Promise<StoredEvent[]> {
    const due = this.order.lengthOf(stream) - afterRevision;
    const events = await this.connection.readStream(
      this.streamPrefix + stream,
      { fromRevision: BigInt(afterRevision) },
      (found) => found.length >= due,
    );
    const last = events.at(-1);
    if (last && !this.isNumbered(stream, revisionOf(last))) await this.head();
    return this.allStored(stream, events).filter(({ position }) => position <= untilPosition);
  }

  close(): void {
    this.scan.stop();
  }

  private async fetch(positions: Iterable<number>): Promise<StoredEvent[]> {
    const runs = this.order.runsOf(positions);
    const found = await inGroups(runs, READS_AT_ONCE, (run) => this.fetchRun(run));
    return found.flat().sort((a, b) => a.position - b.position);
  }

  private async fetchRun({ stream, afterRevision, length }: Run): Promise<StoredEvent[]> {
    const events = await this.connection.readStream(
      this.streamPrefix + stream,
      { fromRevision: BigInt(afterRevision), maxCount: length },
      (found) => found.length === length,
    );
    // A stream that was truncated answers with later events.
    const asked = events.filter((event) => revisionOf(event) <= afterRevision + length);
    return this.allStored(stream, asked);
  }

  private async requireAnchor(anchor: Anchor): Promise<void> {
    const [held] = await this.readAt([anchor.position]);
    if (held && leafHash(held.bytes).equals(anchor.leafHash)) return;
    throw new LogChangedError(`The log no longer holds event ${anchor.position} as it was`);
  }

  private isNumbered(stream: string, revision: number): boolean {
    return this.order.positionOf(stream, revision) !== undefined;
  }

  private allStored(stream: string, events: readonly RecordedEvent[]): StoredEvent[] {
    return events.map((event) => this.stored(stream, revisionOf(event), bytesOf(event)));
  }

  private stored(stream: string, revision: number, bytes: Buffer): StoredEvent {
    const position = this.order.positionOf(stream, revision);
    if (position === undefined) {
      throw new UnavailableError(
        `KurrentDB has not shown event ${revision} of ${stream} in $all. ` +
          'If the server was restored from a backup, restart the service',
      );
    }
    return { position, time: this.order.timeAt(position), stream, revision, bytes };
  }
}
