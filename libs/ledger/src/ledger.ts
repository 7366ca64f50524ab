import {
  parseJson,
  placeholderFor,
  upcast,
  LEDGER_STREAM,
  SERVICE_ACTOR,
  sha256,
  type Envelope,
  type Fact,
  type LedgerFact,
  type Recorded,
  type Signer,
  type Upcasters,
} from '#proofs';
import { CheckedEvents } from './checked-events.js';
import { watchedContents, type ContentStore } from './content-store.js';
import { encodeCommand, type Decision, type Origin } from './encode.js';
import {
  LogChangedError,
  type EventReader,
  type EventStore,
  type Guard,
  type StoredEvent,
} from './event-store.js';
import { requireLocksHeld } from './held-locks.js';
import type { Doubts } from './notary/doubts.js';
import type { Notary } from './notary/notary.js';
import { emptyTip, tipAt, type StreamTip } from './stream-tip.js';

/** Milliseconds since 1970. */
export type Clock = () => number;

const BY_THE_SERVICE: Origin = {
  actor: SERVICE_ACTOR,
  idempotencyKey: null,
  requestDigest: sha256(''),
};

/** Turns decisions into events in the log, and stored bytes back into events. */
export class Ledger {
  /** The log, held to the notary's tree. All that acts on events reads them here. */
  readonly events: EventReader;
  readonly contents: ContentStore;

  /**
   * @param stored The log as it is stored, unchecked. It is for verifying and copying.
   * @param notary Without one, nothing is sealed, signed or checked.
   */
  constructor(
    readonly stored: EventStore,
    contents: ContentStore,
    private readonly upcasters: Upcasters = {},
    readonly clock: Clock = Date.now,
    private readonly notary?: Notary,
  ) {
    this.events = notary ? new CheckedEvents(stored, notary) : stored;
    this.contents = notary ? watchedContents(contents, notary.doubts) : contents;
  }

  /** The alarm. A ledger without a notary has none. */
  get doubts(): Doubts | undefined {
    return this.notary?.doubts;
  }

  /**
   * Records one command after `tip`. Content goes first, so that no event names content that is not
   * there, and a checkpoint covers the events before they are answered.
   * @throws WrongRevisionError if the stream has moved on from `tip`, or a guard's has
   * @throws LogChangedError if the log is in doubt
   */
  async record(
    tip: StreamTip,
    origin: Origin,
    decision: Decision,
    guards: readonly Guard[] = [],
  ): Promise<StoredEvent[]> {
    if (guards.length > 0 && !this.stored.checksGuards)
      throw new RangeError('This store checks no guards');
    const { facts, contents = [] } = decision;
    this.notary?.doubts.requireNone();
    if (contents.length > 0) await this.contents.put(contents);
    const confirmsClock = facts[0]?.type === 'ClockConfirmed';
    if (this.isClockSetBack() && !confirmsClock) await this.recordClockStep();
    return this.append(tip, origin, facts, this.sealerOf(facts), guards);
  }

  /**
   * Records that events which nobody sealed count for nothing, so that the log can go on past them.
   * It is the one command that is taken while they keep the log in doubt.
   * @throws WrongRevisionError if the ledger's own stream moves on meanwhile
   */
  async disown(origin: Origin, fact: LedgerFact, signer: Signer): Promise<StoredEvent[]> {
    // The tip as it is stored, since it may itself be one of those events.
    return this.append(await this.tipOfAffairs(this.stored), origin, [fact], signer);
  }

  /** The position, or else the last one that can be believed. */
  async believedUpTo(position: number): Promise<number> {
    const { notary } = this;
    if (!notary) return position;
    await notary.ready();
    return position <= notary.known.size ? position : Math.min(position, await notary.follow());
  }

  /** The event in today's schema. Its stored bytes stay as they are. */
  decode<Of extends Fact = Fact>(stored: StoredEvent): Recorded<Of> {
    const { position, bytes, isDisowned } = stored;
    const time = new Date(stored.time).toISOString();
    if (isDisowned) return placeholderFor(stored, time) as Recorded<Of>;

    const event = upcast(parseJson<Of & Envelope>(bytes), this.upcasters);
    return Object.assign(event, { position, time });
  }

  private async append(
    tip: StreamTip,
    origin: Origin,
    facts: readonly Fact[],
    signer: Signer | undefined,
    guards: readonly Guard[] = [],
  ): Promise<StoredEvent[]> {
    const { notary, upcasters } = this;
    const sealing = notary && signer && { signer, basis: notary.basis() };
    const events = encodeCommand({ tip, origin, facts, now: this.clock(), upcasters, sealing });
    const { stream, revision: expectedRevision } = tip;

    requireLocksHeld();
    let stored: StoredEvent[];
    try {
      stored = await this.stored.append({
        stream,
        expectedRevision,
        events,
        anchor: notary?.anchor,
        guards,
      });
    } catch (error) {
      if (!notary || !(error instanceof LogChangedError)) throw error;
      throw notary.doubts.raise('altered', 'it has lost or changed an event that it held');
    }
    if (!notary) return stored;
    await notary.cover(stored);
    return stored.map((event) => notary.known.described(event));
  }

  /** An instance that holds none of the ledger's keys adds one, which seals that command itself. */
  private sealerOf([first]: readonly Fact[]): Signer | undefined {
    const { notary } = this;
    if (!notary) return undefined;
    notary.doubts.requireNone();
    const { type, payload } = first as LedgerFact;
    if (notary.hasSigner() || type !== 'KeyAdded') return notary.requireSigner();

    const unused = notary.known.keyRing.unusedSigners();
    const added = unused.find(({ verifier }) => verifier.text === payload.verifierKey);
    return added ?? notary.requireSigner();
  }

  private isClockSetBack(): boolean {
    const step = this.notary?.known.timeline.stepTo(this.clock());
    return step !== undefined && step.kind !== 'leap';
  }

  /** Of writers that see the step together, one records it, and the others must decide again. */
  private async recordClockStep(): Promise<void> {
    const tip = await this.tipOfAffairs(this.events);
    const { notary } = this;
    const step = notary?.known.timeline.stepTo(this.clock());
    if (!notary?.hasSigner() || !step?.firstAhead) return;

    const fact: LedgerFact = {
      type: 'ClockStepped',
      payload: {
        from: new Date(step.from).toISOString(),
        to: new Date(step.to).toISOString(),
        firstAhead: step.firstAhead,
        corrected: step.kind === 'corrected',
      },
    };
    await this.append(tip, BY_THE_SERVICE, [fact], notary.requireSigner());
  }

  private async tipOfAffairs(log: EventReader): Promise<StreamTip> {
    const knownRevision = this.notary?.known.positionsOf(LEDGER_STREAM).length ?? 0;
    const affairs = await log.readStream(LEDGER_STREAM, Math.max(0, knownRevision - 1));
    const last = affairs.at(-1);
    return last ? tipAt(last) : emptyTip(LEDGER_STREAM);
  }
}
