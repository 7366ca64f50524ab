import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  Database,
  heldLocks,
  Ledger,
  LogChangedError,
  Notary,
  ProjectionRunner,
  Turns,
  UnavailableError,
  within,
  WrongRevisionError,
  type Decision,
  type Guard,
  type Origin,
  type Repository,
  type StoredEvent,
} from '#ledger';
import { jsonContent, sha256, type Actor, type Fact, type Recorded } from '#proofs';
import { Refusal } from '#review';
import { CommittedEvents } from './committed-events.js';
import type { Writer } from './messages.js';

export interface Recording<State, Of extends Fact> {
  readonly writer: Writer;
  /** Plain data; a retry must give the same. */
  readonly request: unknown;
  readonly repository: Repository<State, Of>;
  readonly stream: string;
  /** The position of the last change that the writer may know of, if not the stream's last. */
  lastSeen?(): Promise<number | undefined>;
  decide(state: State): Decision<Of> | Promise<Decision<Of>>;
}

export interface Outcome<Of extends Fact> {
  /** Of the command's last event. */
  readonly position: number;
  readonly first: Recorded<Of>;
  readonly events: readonly Recorded<Of>[];
  /** An earlier request with the same idempotency key recorded these. */
  readonly replayed: boolean;
}

/** A command that its own stream's rules allow, and that is about to be appended. */
export interface DecidedCommand {
  readonly stream: string;
  readonly actor: Actor;
  readonly facts: readonly Fact[];
}

/** Appends a command, unless a guard's stream has moved on. It is then decided again. */
export type GuardedAppend = (...guards: Guard[]) => Promise<StoredEvent[]>;

/** A rule over all streams. It calls `append`, or throws a `Refusal`. */
export interface Gate {
  pass(command: DecidedCommand, append: GuardedAppend): Promise<StoredEvent[]>;
}

const OPEN_GATE: Gate = { pass: (_, append) => append() };

const MOST_ATTEMPTS = 50;
const STORE_TIMEOUT_MS = 5000;

/**
 * The one way a command reaches the log: load, decide, append, and hand it to the projections.
 */
@Injectable()
export class Recorder {
  private readonly turns = new Turns();
  private gate = OPEN_GATE;

  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly runner: ProjectionRunner,
    private readonly committed: CommittedEvents,
  ) {}

  /** From here on, every command must also pass this gate. */
  addGate(added: Gate): void {
    const { gate } = this;
    this.gate = {
      pass: (command, append) =>
        gate.pass(command, (...earlier) =>
          added.pass(command, (...later) => append(...earlier, ...later)),
        ),
    };
  }

  async record<State, Of extends Fact>(recording: Recording<State, Of>): Promise<Outcome<Of>> {
    // Nothing should be added after an event that is not ours, if it can be seen in time. Signing in
    // has just looked, but the holder of a lock must also see what the last holder did.
    const hasJustLooked = recording.writer.user !== undefined && heldLocks().length === 0;
    if (!hasJustLooked) await this.takeInLog();

    const outcome = await this.turns.take(recording.stream, () => this.commit(recording));
    await this.project(outcome.position);
    if (!outcome.replayed) this.committed.publish(outcome.events);
    return outcome;
  }

  private async takeInLog(): Promise<void> {
    await within(STORE_TIMEOUT_MS, 'The log', this.ledger.events.head());
  }

  /** Requests with one idempotency key take turns, on whichever instance they arrive. */
  private commit<State, Of extends Fact>(recording: Recording<State, Of>): Promise<Outcome<Of>> {
    const { actor, idempotencyKey } = recording.writer;
    if (idempotencyKey === null) return this.retryLostRaces(recording);

    const lock = `${actor.id} ${idempotencyKey}`;
    // A retry goes to the same stream, whose revision keeps it out even if the lock is lost.
    return this.database.inTurn(lock, (lost) => this.retryLostRaces(recording, lost));
  }

  /** The write is in the log, so whatever goes wrong now must tell its writer to ask again. */
  private async project(position: number): Promise<void> {
    try {
      await this.runner.trail(position);
    } catch (cause) {
      if (cause instanceof LogChangedError) throw cause;
      throw new UnavailableError(`Event ${position} is recorded, but not projected`, { cause });
    }
  }

  private async retryLostRaces<State, Of extends Fact>(
    recording: Recording<State, Of>,
    keyLost?: AbortSignal,
  ): Promise<Outcome<Of>> {
    for (let count = 0; count < MOST_ATTEMPTS; count++) {
      try {
        return await this.attempt(recording, keyLost);
      } catch (error) {
        if (!(error instanceof WrongRevisionError)) throw error;
      }
      await this.takeInLog();
    }
    throw new Refusal('conflict', 'Others kept changing this meanwhile. Try again.');
  }

  private async attempt<State, Of extends Fact>(
    recording: Recording<State, Of>,
    keyLost?: AbortSignal,
  ): Promise<Outcome<Of>> {
    const { writer, request, repository, stream } = recording;
    const requestDigest = jsonContent([writer.route, request]).digest;
    const origin = { ...writer, requestDigest };

    // The state is loaded before the key is looked up: an earlier try that commits after this loses
    // us the append.
    const loaded = await repository.load(stream, this.knownEnd());
    const { state, tip } = loaded;
    const earlier = await this.recordedEarlier(origin);
    if (earlier) return this.outcomeOf(earlier, { replayed: true });

    const lastSeen = await recording.lastSeen?.();
    await this.checkIfMatch(writer, lastSeen ?? tip.position);

    const decision = await recording.decide(state);
    keyLost?.throwIfAborted();
    const command = { stream, actor: writer.actor, facts: decision.facts };
    const stored = await this.gate.pass(command, (...guards) =>
      this.ledger.record(tip, origin, decision, guards),
    );
    repository.advance(loaded, stored);
    return this.outcomeOf(stored, { replayed: false });
  }

  /** Up to here a cached state needs no read. In doubt, the store is asked for what lies beyond. */
  private knownEnd(): number | undefined {
    return this.notary.finding ? undefined : this.notary.known.size;
  }

  /** The events of an earlier request with the same idempotency key. */
  async recordedEarlier(origin: Origin): Promise<StoredEvent[] | undefined> {
    if (origin.idempotencyKey === null) return undefined;

    const first = await this.firstEventUnder(origin.actor.id, origin.idempotencyKey);
    if (!first) return undefined;

    const { command, position } = first;
    if (command.requestDigest !== origin.requestDigest) {
      throw new Refusal(
        'invalid',
        'This Idempotency-Key was already used for a different request.',
      );
    }
    return this.ledger.events.readAll(position - 1, command.count);
  }

  /** From the notary's index and checked events, so that no edited row can fake or hide a command. */
  private async firstEventUnder(actor: string, key: string): Promise<Recorded | undefined> {
    await this.ledger.events.head();
    const positions = this.notary.known.index.mayHaveKey(actor, key);
    if (positions.length === 0) return undefined;

    const stored = await this.ledger.events.readAt(positions);
    return stored
      .map((event) => this.ledger.decode(event))
      .find((event) => event.actor.id === actor && event.command.idempotencyKey === key);
  }

  /** The tag of any answer since the stream's last event is fresh. */
  private async checkIfMatch({ ifMatch }: Writer, changed: number): Promise<void> {
    if (ifMatch === undefined || ifMatch === '*') return;

    const head = await this.ledger.events.head();
    const seen = ifMatch.split(',').map(positionInTag);
    const isFresh = seen.some((position) => position >= changed && position <= head);
    if (isFresh) return;

    throw new Refusal(
      'stale',
      `If-Match is stale: the last change here was at position ${changed}. Read again.`,
    );
  }

  private outcomeOf<Of extends Fact>(
    stored: readonly StoredEvent[],
    { replayed }: { replayed: boolean },
  ): Outcome<Of> {
    const events = stored.map((event) => this.ledger.decode<Of>(event));
    const [first] = events;
    if (!first) throw new RangeError('A command records at least one event');

    const position = first.position + events.length - 1;
    return { position, first, events, replayed };
  }
}

/** Not a number, for an ETag that is not ours. */
function positionInTag(tag: string): number {
  const digits = /^\s*"?(\d+)"?\s*$/.exec(tag)?.[1];
  return Number(digits);
}

/** An id for a new stream. Retries of one request get the same, so that they cannot open two. */
export function newStreamId({ actor, idempotencyKey }: Writer): string {
  if (idempotencyKey === null) return randomUUID();
  return uuidFrom(sha256(`${actor.id} ${idempotencyKey}`));
}

/** A UUID of version 8, which RFC 9562 leaves to the application. */
function uuidFrom(hex: string): string {
  const version = '8';
  const variant = '8';
  const groups = [
    hex.slice(0, 8),
    hex.slice(8, 12),
    version + hex.slice(13, 16),
    variant + hex.slice(17, 20),
    hex.slice(20, 32),
  ];
  return groups.join('-');
}
