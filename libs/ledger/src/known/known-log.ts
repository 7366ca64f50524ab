import {
  leafHash,
  LEDGER_STREAM,
  parseJson,
  type Envelope,
  type Fact,
  type LedgerFact,
  type Signer,
} from '#proofs';
import type { StoredEvent } from '../event-store.js';
import { EventIndex, type SavedIndex } from './event-index.js';
import { KeyRing, type SavedKeys } from './key-ring.js';
import { MemoryTree, type SavedTree } from './memory-tree.js';
import { Timeline, type ClockStep, type SavedTimeline } from './timeline.js';

/** The fields that follow the payload in an event's canonical bytes. */
type Trailer = Pick<Envelope & Fact, 'recordedAt' | 'revision' | 'seal' | 'stream' | 'type'>;

/** Raise this when `SavedLog` changes, or how any part of it is worked out from events. */
export const SAVED_LOG_VERSION = 1;

/** All that is known of a log that has no suspects, as plain data. */
export interface SavedLog {
  readonly tree: SavedTree;
  readonly timeline: SavedTimeline;
  readonly index: SavedIndex;
  readonly keyRing: SavedKeys;
  readonly disowned: ReadonlySet<number>;
  readonly disownedBy: ReadonlyMap<number, number>;
  readonly streams: ReadonlyMap<string, number[]>;
  readonly hasSeals: boolean;
  readonly lastRestore: number;
  readonly olderThanSeals: number;
}

const NO_LEAF = Buffer.alloc(32);

/**
 * What this process knows the log to hold: each event's hash, stream and time. It is kept in
 * memory, so that what the store answers can be held to it.
 */
export class KnownLog {
  readonly tree = new MemoryTree();
  readonly timeline = new Timeline();
  readonly index = new EventIndex();
  readonly keyRing: KeyRing;
  /** Positions that count for nothing. */
  readonly disowned = new Set<number>();
  /** For each position that a known event disowns, the position of that event. */
  readonly disownedBy = new Map<number, number>();
  /** Positions whose leaf here is not known to be the one that was signed. */
  readonly suspects = new Set<number>();
  /** Whether any event carries a seal. */
  hasSeals = false;
  /** The position of the last accepted restore; 0 if there was none. */
  lastRestore = 0;
  onClockStep: ((step: ClockStep) => void) | undefined;
  /** How many events the first seal found before it, until a `LedgerSealed` has told of them. */
  private olderThanSeals = 0;
  /** Each stream's positions, in order of revision. */
  private readonly streams = new Map<string, number[]>();

  constructor(held: () => readonly Signer[]) {
    this.keyRing = new KeyRing(held);
  }

  get size(): number {
    return this.tree.size;
  }

  /** How many events of format 0.1 begin the log, until their sealing has been recorded. */
  get awaitingSealing(): number {
    return this.hasSeals ? this.olderThanSeals : this.size;
  }

  /**
   * Takes the next event, which the caller has reason to believe.
   * @returns False if it is not an event, or is not stored where it says. It is then a suspect.
   */
  add(event: StoredEvent): boolean {
    const trailer = trailerOf(event.bytes);
    const isInPlace = trailer?.stream === event.stream && trailer.revision === event.revision;
    this.place(event, trailer ?? event);
    if (!trailer) this.timeline.skip();

    const isRead = trailer && this.note(event, trailer) && this.index.add(event, trailer);
    const isSound = isRead === true && isInPlace;
    if (!isSound) this.suspects.add(event.position);
    return isSound;
  }

  /** Takes the next event for its leaf and its place in its stream alone. */
  addDisowned(event: StoredEvent): void {
    this.place(event, event);
    this.timeline.skip();
    this.index.addDisowned(event.position);
    this.disowned.add(event.position);
  }

  /** Takes the next position, which the store has lost. */
  addMissing(): void {
    this.tree.append(NO_LEAF);
    this.timeline.skip();
    this.suspects.add(this.size);
  }

  /** A stream's positions, in order of revision. */
  positionsOf(stream: string): readonly number[] {
    return this.streams.get(stream) ?? [];
  }

  /**
   * The positions in a stretch that may hold an event of these types. A suspect may have been of
   * any, so it is among them, and a checked read of it is refused.
   */
  positionsOfTypes(types: Iterable<string>, after: number, until: number): number[] {
    const wanted = new Set(types);
    const found: number[] = [];
    for (let position = after + 1; position <= until; position++) {
      const fits = wanted.has(this.index.types.at(position));
      if (fits || this.suspects.has(position)) found.push(position);
    }
    return found;
  }

  /** The hash of a stream's last event, in hexadecimal; null for an empty stream. */
  lastHashOf(stream: string): string | null {
    const position = this.positionsOf(stream).at(-1);
    return position === undefined ? null : this.tree.leafAt(position).toString('hex');
  }

  /** Whether this is the event that belongs at its position, which must be a known one. */
  holds({ position, stream, revision, bytes }: StoredEvent): boolean {
    if (this.suspects.has(position)) return false;
    if (this.positionsOf(stream)[revision - 1] !== position) return false;
    return this.tree.leafAt(position).equals(leafHash(bytes));
  }

  /** A known event, with the time that it shows in place of the store's, and whether it counts. */
  described({ position, stream, revision, bytes }: StoredEvent): StoredEvent {
    const time = this.timeline.timeAt(position);
    return { position, time, stream, revision, bytes, isDisowned: this.disowned.has(position) };
  }

  /** It shares this log's memory, so it must be written out before another event is taken. */
  save(): SavedLog {
    return {
      tree: this.tree.save(),
      timeline: this.timeline.save(),
      index: this.index.save(this.size),
      keyRing: this.keyRing.save(),
      disowned: this.disowned,
      disownedBy: this.disownedBy,
      streams: this.streams,
      hasSeals: this.hasSeals,
      lastRestore: this.lastRestore,
      olderThanSeals: this.olderThanSeals,
    };
  }

  /** Fills a log that is still empty. */
  load(saved: SavedLog): void {
    this.tree.load(saved.tree);
    this.timeline.load(saved.timeline);
    this.index.load(saved.index);
    this.keyRing.load(saved.keyRing);
    for (const position of saved.disowned) this.disowned.add(position);
    for (const [position, by] of saved.disownedBy) this.disownedBy.set(position, by);
    for (const [stream, positions] of saved.streams) this.streams.set(stream, positions);
    this.hasSeals = saved.hasSeals;
    this.lastRestore = saved.lastRestore;
    this.olderThanSeals = saved.olderThanSeals;
  }

  private place(event: StoredEvent, { stream, revision }: Trailer | StoredEvent): void {
    this.tree.append(leafHash(event.bytes));
    const positions = this.streams.get(stream) ?? [];
    if (positions.length === 0) this.streams.set(stream, positions);
    positions[revision - 1] = event.position;
  }

  /** Answers false for an affair of the ledger's that cannot be read. */
  private note({ position, bytes }: StoredEvent, trailer: Trailer): boolean {
    const time = Date.parse(trailer.recordedAt);
    const isAffair = trailer.stream === LEDGER_STREAM;
    const step = this.timeline.add(time, isAffair && trailer.type === 'ClockConfirmed');
    if (step) this.onClockStep?.(step);
    this.keyRing.passTime(time);

    if (trailer.seal && !this.hasSeals) {
      this.hasSeals = true;
      this.olderThanSeals = trailer.seal.size;
    }
    if (!isAffair) return true;
    try {
      this.noteAffair(parseJson<LedgerFact>(bytes), position, time);
      return true;
    } catch {
      return false;
    }
  }

  private noteAffair({ type, payload }: LedgerFact, position: number, time: number): void {
    if (type === 'KeyAdded') this.keyRing.add(payload, position, time);
    if (type === 'LedgerSealed') this.olderThanSeals = 0;
    if (type === 'RestoreAccepted') this.lastRestore = position;
    if (type === 'EventsDisowned') {
      for (const event of payload.events) this.disownedBy.set(event.position, position);
    }
  }
}

/** Parsing the end of an event alone makes a start several times faster. */
function trailerOf(bytes: Buffer): Trailer | undefined {
  try {
    const start = bytes.lastIndexOf('"recordedAt":');
    const trailer = JSON.parse(`{${bytes.toString('utf8', start)}`) as Trailer;
    const hasTime = !Number.isNaN(Date.parse(trailer.recordedAt));
    return hasTime && Number.isInteger(trailer.revision) ? trailer : undefined;
  } catch {
    return undefined;
  }
}
