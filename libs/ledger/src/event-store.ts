export interface NewEvent {
  readonly id: string;
  /** Milliseconds since 1970, as in the bytes. */
  readonly recordedAt: number;
  readonly bytes: Buffer;
}

export interface StoredEvent {
  /** From 1, without gaps. */
  readonly position: number;
  /**
   * In milliseconds. A store gives the running maximum of recorded times, and checked reads give the
   * time that the event shows.
   */
  readonly time: number;
  readonly stream: string;
  /** From 1 within the stream. */
  readonly revision: number;
  readonly bytes: Buffer;
  /** Only checked reads tell. */
  readonly isDisowned?: boolean;
}

/** An event that the writer knows the log to hold. */
export interface Anchor {
  readonly position: number;
  readonly leafHash: Buffer;
}

/** Another stream that a decision rests on, and how many events it had. */
export interface Guard {
  readonly stream: string;
  readonly expectedRevision: number;
}

export interface Append {
  readonly stream: string;
  /** How many events the stream must have so far. */
  readonly expectedRevision: number;
  /** One or more. */
  readonly events: readonly NewEvent[];
  /** If the log has lost or changed this event, nothing is appended. */
  readonly anchor?: Anchor | undefined;
  /** If one of these has moved on, nothing is appended. Only for a store that `checksGuards`. */
  readonly guards?: readonly Guard[];
}

/** Once a position can be read, so can every earlier one, and the rest of its append. */
export interface EventReader {
  /**
   * The last position, 0 for an empty log. It covers every append answered so far, by any process.
   */
  head(): Promise<number>;

  /** Up to `limit` events after a position, in order. */
  readAll(after: number, limit: number): Promise<StoredEvent[]>;

  /** The events at those of the positions that exist, in position order. */
  readAt(positions: readonly number[]): Promise<StoredEvent[]>;

  /** A stream's events after a revision, in order, up to and including a position. */
  readStream(
    stream: string,
    afterRevision?: number,
    untilPosition?: number,
  ): Promise<StoredEvent[]>;
}

/** The log, as it is stored. */
export interface EventStore extends EventReader {
  readonly checksGuards: boolean;

  /**
   * Appends all of the events at consecutive positions, durably, or none.
   * @throws WrongRevisionError if the stream, or a guard's, is not at the expected revision
   * @throws LogChangedError if the anchor is gone
   */
  append(append: Append): Promise<StoredEvent[]>;
}

export class WrongRevisionError extends Error {
  override readonly name = 'WrongRevisionError';

  constructor({ stream, expectedRevision }: Guard) {
    super(`The stream ${stream} is not at revision ${expectedRevision}`);
  }
}

/** The log is not what it was seen to be before: something was removed or rewritten. */
export class LogChangedError extends Error {
  override readonly name = 'LogChangedError';
}

/** How many events to read at once. */
export const BATCH_SIZE = 2000;

/** Reads the log in batches, from after one position up to another. */
export async function* readBatches(
  store: EventReader,
  after: number,
  until: number,
  size = BATCH_SIZE,
): AsyncGenerator<StoredEvent[]> {
  while (after < until) {
    const batch = await store.readAll(after, Math.min(size, until - after));
    const last = batch.at(-1);
    if (!last) return;
    yield batch;
    after = last.position;
  }
}
