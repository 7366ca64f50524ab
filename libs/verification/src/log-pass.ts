import {
  Frontier,
  leafHash,
  LEDGER_STREAM,
  upcast,
  Verifier,
  type Envelope,
  type LedgerFact,
} from '#proofs';
import { isReviewEvent, reviewUpcasters } from '#review';
import { Chain, Fault } from './chain.js';
import type { ClaimQueue } from './claim-queue.js';
import { reaches, type Depth } from './depth.js';
import type { DisownedEvents } from './disowned-events.js';
import type { LedgerAttestations } from './ledger-attestations.js';
import type { LogEntry } from './ledger-source.js';
import type { LinkSourceChecker } from './link-source-checker.js';
import type { ReadAhead } from './read-ahead.js';
import type { ReviewChecker } from './review-checker.js';
import type { SideCheckers } from './side-checkers.js';

/** One pass over a log from its start: it builds the tree, and checks each event on the way. */
export class LogPass {
  readonly tree = new Frontier();
  /** The first fault. It waits for the tree's check, since a changed event would explain it. */
  fault: Fault | undefined;
  private readonly chain = new Chain();
  private readonly keysByPosition = new Map<number, Verifier>();
  private latestTime = 0;

  constructor(
    private readonly checker: ReviewChecker,
    private readonly sides: SideCheckers,
    private readonly links: LinkSourceChecker,
    private readonly depth: Depth,
    readonly disowned: DisownedEvents,
    private readonly attestations: LedgerAttestations,
    private readonly queue: ClaimQueue | undefined,
    private readonly ahead: ReadAhead,
  ) {}

  /** The keys that the log names before any fault. Believe them only once the tree is checked. */
  get keys(): Verifier[] {
    const end = this.fault?.position ?? Infinity;
    return [...this.keysByPosition].filter(([position]) => position <= end).map(([, key]) => key);
  }

  /** Waits for the results that are still being computed, so that `fault` is the first so far. */
  async settle(isLast: boolean): Promise<void> {
    await this.queue?.settle(isLast);
    const ofResult = this.queue?.fault;
    if (ofResult && ofResult.position <= (this.fault?.position ?? Infinity)) this.fault = ofResult;
  }

  /**
   * Takes the next events.
   *
   * @throws Fault for a gap in their positions. Any other fault is kept in `fault`.
   */
  async take(batch: readonly LogEntry[]): Promise<void> {
    if (this.fault || !reaches(this.depth, 'bytes')) return this.takeEach(batch);
    for await (const lot of this.ahead.lotsOf(batch)) await this.takeEach(lot);
  }

  private async takeEach(entries: readonly LogEntry[]): Promise<void> {
    for (const entry of entries) {
      const expected = this.tree.size + 1;
      if (entry.position !== expected) throw new Fault(expected, 'this event is missing.');
      const hash = leafHash(entry.bytes);
      this.tree.append(hash);
      this.attestations.takeLeaf(hash);
      if (this.fault ?? this.queue?.fault) continue;
      try {
        await this.check(entry, hash);
      } catch (error) {
        this.fault = asFault(error as Error, entry.position);
      }
    }
  }

  private async check(entry: LogEntry, hash: Buffer): Promise<void> {
    const { position, bytes } = entry;
    if (this.disowned.passesOver(position, hash)) {
      this.chain.skip(entry.stream, position, hash);
      // The store goes on from whatever time was put beside it.
      this.latestTime = entry.time;
      return;
    }
    const envelope = this.chain.add(position, bytes, hash);
    const affair = envelope.stream === LEDGER_STREAM ? (envelope as LedgerFact) : undefined;
    if (affair?.type === 'KeyAdded') {
      this.keysByPosition.set(position, new Verifier(affair.payload.verifierKey));
    }
    const named = affair?.type === 'EventsDisowned' ? affair.payload.events : undefined;
    this.disowned.take(position, envelope, named);
    this.attestations.take(position, envelope);
    if (!reaches(this.depth, 'bytes')) return;

    this.checkStoredBeside(entry, envelope);
    const current = upcast(envelope, reviewUpcasters);
    const event = Object.assign(current, { position, time: envelope.recordedAt });
    const checksMeaning = reaches(this.depth, 'indications');
    if (checksMeaning) this.sides.check(event);
    if (isReviewEvent(event)) {
      await this.checker.checkContent(event);
      if (checksMeaning) await this.checker.checkMeaning(event);
    }
    if (checksMeaning) await this.links.take(event, hash);
  }

  /** The stored time never goes back, even where the clock did. */
  private checkStoredBeside(entry: LogEntry, { recordedAt, stream, revision }: Envelope): void {
    this.latestTime = Math.max(this.latestTime, Date.parse(recordedAt));
    const agrees =
      entry.time === this.latestTime && entry.stream === stream && entry.revision === revision;
    if (agrees) return;
    throw new Fault(
      entry.position,
      "the time, stream or revision stored beside this event is not the event's own.",
    );
  }
}

function asFault(error: Error, position: number): Fault {
  if (error instanceof Fault) return error;
  return new Fault(position, `this event could not be checked: ${error.message}`);
}
