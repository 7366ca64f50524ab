import { crc32 } from 'node:zlib';
import { DISOWNED, DISOWNED_ACTOR, type Envelope, type Fact } from '#proofs';
import type { StoredEvent } from '../event-store.js';
import { NameColumn, NumberColumn, type SavedNames } from './columns.js';

/** The fields that open an event's canonical bytes. */
type Opening = Pick<Envelope, 'actor' | 'command'>;
type Kind = Pick<Envelope & Fact, 'stream' | 'type'>;

export interface SavedIndex {
  readonly streams: SavedNames;
  readonly types: SavedNames;
  readonly actors: SavedNames;
  readonly commandEnds: Uint32Array;
  readonly fingerprints: Uint32Array;
  readonly lastInBucket: Uint32Array;
  readonly earlierInBucket: Uint32Array;
}

/** What follows the opening. No string can hold it, since a string's quotes are escaped. */
const AFTER_OPENING = Buffer.from(',"id":"');
const END_OF_COMMAND = Buffer.from('"requestDigest":');
const BUCKETS = 2 ** 16;

/**
 * What events are looked up by, taken from their own bytes as they are believed. It is kept in
 * memory, where the store's owner can neither add to it nor take from it.
 */
export class EventIndex {
  readonly streams = new NameColumn();
  readonly types = new NameColumn();
  /** Their ids. */
  readonly actors = new NameColumn();
  /** The last position of the same command. */
  readonly commandEnds = new NumberColumn();
  // A hash table of idempotency keys that holds no key: each bucket is a chain of positions.
  private readonly fingerprints = new NumberColumn();
  private readonly lastInBucket = new NumberColumn();
  private readonly earlierInBucket = new NumberColumn();

  /** Answers false if the bytes do not open as an event's do. */
  add({ position, bytes }: StoredEvent, kind: Kind): boolean {
    const opening = openingOf(bytes);
    if (!opening) return false;

    const { actor, command } = opening;
    this.describe(position, kind, actor.id);
    this.commandEnds.set(position, position + command.count - command.index - 1);
    if (command.idempotencyKey !== null && command.index === 0) {
      this.addKey(position, fingerprintOf(actor.id, command.idempotencyKey));
    }
    return true;
  }

  /** Takes a position as its placeholder describes it. */
  addDisowned(position: number): void {
    this.describe(position, { stream: DISOWNED, type: DISOWNED }, DISOWNED_ACTOR.id);
    this.commandEnds.set(position, position);
  }

  /**
   * The first position of every command that an actor recorded under an idempotency key. Rarely it
   * gives another command too, so the caller must read the events.
   */
  mayHaveKey(actor: string, key: string): number[] {
    const fingerprint = fingerprintOf(actor, key);
    const found: number[] = [];
    let position = this.lastInBucket.at(fingerprint % BUCKETS);
    while (position > 0) {
      if (this.fingerprints.at(position) === fingerprint) found.push(position);
      position = this.earlierInBucket.at(position);
    }
    return found;
  }

  save(lastPosition: number): SavedIndex {
    return {
      streams: this.streams.save(lastPosition),
      types: this.types.save(lastPosition),
      actors: this.actors.save(lastPosition),
      commandEnds: this.commandEnds.save(lastPosition),
      fingerprints: this.fingerprints.save(lastPosition),
      lastInBucket: this.lastInBucket.save(BUCKETS),
      earlierInBucket: this.earlierInBucket.save(lastPosition),
    };
  }

  load(saved: SavedIndex): void {
    this.streams.load(saved.streams);
    this.types.load(saved.types);
    this.actors.load(saved.actors);
    this.commandEnds.load(saved.commandEnds);
    this.fingerprints.load(saved.fingerprints);
    this.lastInBucket.load(saved.lastInBucket);
    this.earlierInBucket.load(saved.earlierInBucket);
  }

  private describe(position: number, { stream, type }: Kind, actor: string): void {
    this.streams.set(position, stream);
    this.types.set(position, type);
    this.actors.set(position, actor);
  }

  private addKey(position: number, fingerprint: number): void {
    const bucket = fingerprint % BUCKETS;
    this.fingerprints.set(position, fingerprint);
    this.earlierInBucket.set(position, this.lastInBucket.at(bucket));
    this.lastInBucket.set(bucket, position);
  }
}

function fingerprintOf(actor: string, key: string): number {
  return crc32(`${actor} ${key}`);
}

function openingOf(bytes: Buffer): Opening | undefined {
  try {
    const end = bytes.indexOf(AFTER_OPENING, bytes.indexOf(END_OF_COMMAND));
    const opening = JSON.parse(`${bytes.toString('utf8', 0, end)}}`) as Opening;
    const isWhole = typeof opening.actor.id === 'string' && opening.command.count > 0;
    return isWhole ? opening : undefined;
  } catch {
    return undefined;
  }
}
