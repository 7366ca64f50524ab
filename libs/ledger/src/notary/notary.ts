import { checkpointText, parseCheckpoint, textOfNote, type Signer, type TreeHead } from '#proofs';
import { LogChangedError, type Anchor, type EventStore, type StoredEvent } from '../event-store.js';
import type { KnownKey } from '../known/key-ring.js';
import { KnownLog } from '../known/known-log.js';
import { Doubts } from './doubts.js';
import type { KeyFolder } from './key-folder.js';
import { SealedIntake } from './sealed-intake.js';
import type { LeafReader } from './signed-intake.js';
import { surveyLog } from './survey.js';

export interface StartOptions {
  readonly progress?: (done: number, total: number) => void;
  /** The leaf hashes as they were stored. They serve only to tell which events were altered. */
  readonly leaves?: LeafReader;
  /** After a restore that is accepted. */
  readonly ignoreKept?: boolean;
  /** What a snapshot knew, which fits the kept checkpoint. Only what follows it is read. */
  readonly resumed?: KnownLog | undefined;
}

const OLD_FORMAT_CURE =
  'Run "rateledger disown" to see the events from there on. If the earlier release wrote them, ' +
  'start once with --accept-restore "<reason>". If not, set them aside.';

interface SignedNote {
  readonly note: string;
  readonly size: number;
}

/**
 * Decides what belongs to the log. It takes in only what a kept checkpoint covers or a key of the
 * ledger sealed, and signs only extensions of the last checkpoint that it signed.
 */
export class Notary {
  readonly doubts = new Doubts();
  known: KnownLog;
  /** How many events something outside the store vouched for, at the start. */
  vouchedFor = 0;
  private intake: SealedIntake;
  private started: Promise<void> | undefined;
  private signed: SignedNote | undefined;
  private settled: TreeHead | undefined;
  /** Commands that this process appended, by their first position. They need no checking. */
  private readonly answered = new Map<number, readonly StoredEvent[]>();
  private wanted = 0;
  /** Reading stopped at an unsealed event while the log ended here. */
  private stoppedUnder = 0;
  private round: Promise<void> | undefined;

  constructor(
    private readonly store: EventStore,
    readonly folder: KeyFolder,
  ) {
    this.known = new KnownLog(() => folder.signers());
    this.intake = new SealedIntake(store, this.known);
  }

  /** What is wrong with the ledger, once something is. */
  get finding(): string | undefined {
    return this.doubts.gravest?.finding;
  }

  get keys(): readonly KnownKey[] {
    return this.known.keyRing.keys;
  }

  /** The last known event. */
  get anchor(): Anchor | undefined {
    const { size, tree } = this.known;
    return size === 0 ? undefined : { position: size, leafHash: tree.leafAt(size) };
  }

  /** Reads the log anew. What it finds wrong goes into `doubts`. It signs nothing. */
  start(options: StartOptions = {}): Promise<void> {
    this.started = this.survey(options);
    return this.started;
  }

  /** Starts, unless that has been done. */
  ready(): Promise<void> {
    return this.started ?? this.start();
  }

  /** The key of the last checkpoint, even when the log is at odds with it. */
  verifierKey(): string | undefined {
    const signer = this.known.keyRing.signer ?? this.folder.signers().at(-1);
    return signer?.verifier.text;
  }

  hasSigner(): boolean {
    return this.known.keyRing.signer !== undefined;
  }

  /**
   * The newest key that is in use and that this instance holds.
   * @throws LogChangedError if there is none, or anything is in doubt
   */
  requireSigner(): Signer {
    this.doubts.requireNone();
    const { signer } = this.known.keyRing;
    if (signer) return signer;
    throw new LogChangedError(
      'The signing key was rotated to one that this instance lacks. Give it the new key and restart it.',
    );
  }

  /** The tree that a seal or a checkpoint made now vouches for. */
  basis(): TreeHead {
    const size = this.intake.settledSize;
    if (this.settled?.size !== size) this.settled = { size, root: this.known.tree.rootAt(size) };
    return this.settled;
  }

  /** Resolves once a kept checkpoint covers this command, which this process has just appended. */
  async cover(stored: readonly StoredEvent[]): Promise<void> {
    const first = stored[0]?.position ?? 0;
    const last = first + stored.length - 1;
    if (first > this.known.size) this.answered.set(first, stored);
    await this.reach(last);
    if ((this.signed?.size ?? 0) < last) this.sign();
  }

  /** A checkpoint that covers every write answered so far, by any instance. */
  async checkpoint(): Promise<string> {
    await this.catchUp();
    this.requireSigner();
    return this.signed?.note ?? '';
  }

  /** The last checkpoint signed, even when the log is at odds with it. */
  lastCheckpoint(): string | undefined {
    return this.signed?.note;
  }

  /**
   * Checks that the log still ends as it did, takes in what other instances have added, and signs.
   * @throws LogChangedError if anything is in doubt
   */
  async catchUp(): Promise<void> {
    await this.follow();
    const { anchor, known } = this;
    if (anchor && !this.finding) {
      const [last] = await this.store.readAt([anchor.position]);
      if (!last || !known.holds(last)) {
        this.doubts.raise('altered', `it no longer holds event ${anchor.position} as it was`);
      }
    }
    this.sign();
  }

  /** Takes in all that the store holds and that can be believed. Answers with the last position. */
  async follow(): Promise<number> {
    await this.ready();
    const { size } = this.known;
    const head = await this.store.head();
    if (head < size) this.doubts.raise('shortened', `it ends at position ${head}, before ${size}`);
    await this.reach(head);
    return this.known.size;
  }

  /** Takes in the log up to a position that the store has shown, or as far as can be believed. */
  async reach(position: number): Promise<void> {
    this.wanted = Math.max(this.wanted, position);
    while (this.known.size < position && this.stoppedUnder < position) {
      // Waiting a tick lets all the appends of one commit share a signature.
      this.round ??= new Promise((resolve) => process.nextTick(resolve))
        .then(() => this.extend())
        .finally(() => (this.round = undefined));
      await this.round;
    }
  }

  /** Raises the alarm unless these are the events that follow a position. */
  inspect(after: number, events: readonly StoredEvent[]): void {
    const { known, doubts } = this;
    const due = Math.min(events.length, known.size - after);
    for (let index = 0; index < due; index++) {
      const position = after + 1 + index;
      const event = events[index];
      if (event?.position === position && known.holds(event)) continue;
      doubts.raiseAltered(position);
      return;
    }
  }

  /** The events that must be disowned before the log can go on. */
  async unsealed(): Promise<StoredEvent[]> {
    await this.follow();
    return this.doubts.has('unsealed') ? this.intake.unsealed() : [];
  }

  private async survey({ progress, leaves, ignoreKept, resumed }: StartOptions): Promise<void> {
    const { store, folder, doubts } = this;
    const note = ignoreKept ? undefined : folder.keptCheckpoint();
    const kept = note ? parseCheckpoint(textOfNote(note), folder.checkpointFile) : undefined;
    const known = resumed ?? new KnownLog(() => folder.signers());
    const intake = new SealedIntake(store, known);
    // A checkpoint that is let go only for what lies beyond it has still vouched for the rest.
    const vouchedBefore = ignoreKept && doubts.gravest?.kind === 'unsealed' ? this.vouchedFor : 0;
    doubts.clearAll();

    const { vouchedFor, stoppedAt } = await surveyLog({
      store,
      known,
      intake,
      doubts,
      keys: folder.signers().map(({ verifier }) => verifier),
      kept,
      restored: folder.restored(),
      leaves,
      progress,
    });
    this.known = known;
    this.intake = intake;
    this.vouchedFor = Math.max(vouchedFor, vouchedBefore);
    this.signed = note && kept ? { note, size: kept.size } : undefined;
    this.settled = undefined;
    this.wanted = 0;
    this.stoppedUnder = 0;
    if (stoppedAt !== undefined) this.stopAt(stoppedAt);
  }

  private async extend(): Promise<void> {
    const { known, intake, wanted } = this;
    this.takeAnswered();
    const stoppedAt = await intake.take(wanted);
    for (const first of this.answered.keys()) {
      if (first <= known.size) this.answered.delete(first);
    }

    if (stoppedAt !== undefined) {
      this.stoppedUnder = wanted;
      this.stopAt(stoppedAt);
    } else if (known.size < wanted) {
      this.stoppedUnder = wanted;
      this.doubts.raise('shortened', `it ends at position ${known.size}, before ${wanted}`);
    } else {
      this.doubts.clear('unsealed');
    }
    if (known.disownedBy.size > known.disowned.size) {
      this.doubts.raise('altered', 'events that this instance had acted on were disowned');
    }
  }

  private takeAnswered(): void {
    const { known, answered } = this;
    while (this.intake.isSettled) {
      const events = answered.get(known.size + 1);
      if (!events) return;
      for (const event of events) known.add(event);
    }
  }

  private stopAt(position: number): void {
    const isOfOldFormat = !this.known.hasSeals && this.known.size > 0;
    // It is raised anew, because disowning one event may uncover the next.
    if (this.doubts.gravest?.finding.startsWith(`position ${position} `)) return;
    this.doubts.clear('unsealed');
    if (isOfOldFormat) {
      const finding = `position ${position} is neither sealed nor under the kept checkpoint`;
      this.doubts.raise('unsealed', finding, OLD_FORMAT_CURE);
    } else {
      this.doubts.raise('unsealed', `position ${position} is not sealed by any of its keys`);
    }
  }

  private sign(): void {
    this.doubts.requireNone();
    const { signer } = this.known.keyRing;
    const { size, root } = this.basis();
    if (!signer || size === this.signed?.size) return;
    const note = signer.sign(checkpointText({ origin: signer.verifier.name, size, root }));
    this.folder.keepCheckpoint(note);
    this.signed = { note, size };
  }
}
