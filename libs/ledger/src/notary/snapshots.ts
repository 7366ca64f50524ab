import { existsSync, rmSync } from 'node:fs';
import { parseCheckpoint, textOfNote, type TreeHead } from '#proofs';
import { CheckedEvents } from '../checked-events.js';
import type { EventStore } from '../event-store.js';
import { KnownLog } from '../known/known-log.js';
import type { Pace } from '../pace.js';
import type { Notary } from './notary.js';
import { takeSigned } from './signed-intake.js';
import { readSnapshot, SnapshotRefusal, writeSnapshot } from './snapshot-file.js';

/** It has neither part if there is no snapshot. */
export interface Resumption {
  /** For `Notary.start`. */
  readonly resumed?: KnownLog;
  /** Why the snapshot is not used: a predicate, such as "is damaged". */
  readonly refusal?: string;
}

const CHECKED_AT_ONCE = 500;

/**
 * Keeps the notary's memory in a file beside the checkpoint, so that a start need not wait for the
 * whole log to be read. That reading is then owed, and `check` does it.
 */
export class Snapshots {
  /** How many events the start took from a snapshot, without reading them. */
  resumedAt = 0;
  private checkedUpTo = 0;
  private savedAt = 0;

  /** @param leastSize A log of fewer events gets no snapshot. */
  constructor(
    private readonly store: EventStore,
    private readonly notary: Notary,
    private readonly leastSize: number,
  ) {}

  /** How many of the events from the snapshot have yet to be read from the store. */
  get unchecked(): number {
    return this.resumedAt - this.checkedUpTo;
  }

  /** How many known events the snapshot lacks. */
  get unsaved(): number {
    return this.notary.known.size - this.savedAt;
  }

  /**
   * The log up to the kept checkpoint, from the snapshot and the events since. It raises no alarm:
   * whatever does not fit is left for a reading of the whole log to tell.
   */
  async resume(): Promise<Resumption> {
    const { folder } = this.notary;
    if (!existsSync(folder.snapshotFile)) return {};
    try {
      const known = new KnownLog(() => folder.signers());
      known.load(await readSnapshot(folder.snapshotFile, folder.signers()));
      const { size } = known;
      await this.extendToCheckpoint(known);
      this.resumedAt = this.savedAt = size;
      return { resumed: known };
    } catch (error) {
      if (error instanceof SnapshotRefusal) return { refusal: error.message };
      throw error;
    }
  }

  /**
   * Holds every event that the start did not read to the tree. After a failure it goes on from
   * where it was.
   * @throws LogChangedError at the first fault, which raises the alarm
   */
  async check(pace: Pace): Promise<void> {
    const events = new CheckedEvents(this.store, this.notary);
    while (this.unchecked > 0) {
      await pace.rest();
      const due = Math.min(CHECKED_AT_ONCE, this.unchecked);
      await events.readAll(this.checkedUpTo, due);
      this.checkedUpTo += due;
    }
  }

  /** Writes a snapshot, if the log has grown and nothing is in doubt. One call may run at a time. */
  async save(): Promise<void> {
    const { notary } = this;
    if (notary.finding || notary.known.size < this.leastSize || this.unsaved === 0) return;
    // A start can use it only if the kept checkpoint covers all of it.
    if (!this.isAllSigned()) await notary.catchUp();
    const { known, folder } = notary;
    const { size, keyRing } = known;
    if (!keyRing.signer || !this.isAllSigned()) return;

    await writeSnapshot(folder.snapshotFile, known.save(), keyRing.signer);
    this.savedAt = size;
    this.discardIfAtOdds();
  }

  /** So that a restart finds a known fault before it answers or writes anything. */
  discardIfAtOdds(): void {
    const { doubts, folder } = this.notary;
    if (!doubts.has('altered') && !doubts.has('shortened')) return;
    rmSync(folder.snapshotFile, { force: true });
    this.savedAt = 0;
  }

  private async extendToCheckpoint(known: KnownLog): Promise<void> {
    const kept = this.headOf(this.notary.folder.keptCheckpoint());
    if (!kept || kept.size < known.size)
      throw new SnapshotRefusal('is not under a kept checkpoint');

    const [last] = await this.store.readAt([known.size]);
    const isHeld = last && known.holds(last) && (await this.store.head()) >= kept.size;
    if (!isHeld) throw new SnapshotRefusal('does not fit the end of the log');

    const fault = await takeSigned(this.store, known, kept);
    if (fault) throw new SnapshotRefusal('does not lead to the kept checkpoint');
  }

  private isAllSigned(): boolean {
    return this.headOf(this.notary.lastCheckpoint())?.size === this.notary.known.size;
  }

  private headOf(note: string | undefined): TreeHead | undefined {
    return note ? parseCheckpoint(textOfNote(note), this.notary.folder.checkpointFile) : undefined;
  }
}
