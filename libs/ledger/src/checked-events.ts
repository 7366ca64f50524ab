import type { EventReader, EventStore, StoredEvent } from './event-store.js';
import type { Notary } from './notary/notary.js';
import { sharedCall } from './shared-call.js';

/**
 * The log as the notary believes it. Each event that the store gives is held to the tree, and none
 * may be left out. A mismatch raises the alarm, and the read throws a `LogChangedError`.
 * What lies beyond an unsealed event does not exist for these readers.
 */
export class CheckedEvents implements EventReader {
  private readonly follow = sharedCall(() => this.notary.follow());

  constructor(
    private readonly store: EventStore,
    private readonly notary: Notary,
  ) {}

  head(): Promise<number> {
    return this.follow();
  }

  async readAll(after: number, limit: number): Promise<StoredEvent[]> {
    await this.notary.ready();
    const due = Math.min(limit, this.notary.known.size - after);
    const events = await this.believed(await this.store.readAll(after, limit));
    this.requireAll(events, due, (index) => after + 1 + index);
    return events;
  }

  async readAt(positions: readonly number[]): Promise<StoredEvent[]> {
    await this.notary.ready();
    const { size } = this.notary.known;
    const ascending = [...new Set(positions)].filter((at) => at > 0).sort((a, b) => a - b);
    const due = ascending.filter((position) => position <= size).length;
    const events = await this.believed(await this.store.readAt(positions));
    this.requireAll(events, due, (index) => ascending[index]);
    return events;
  }

  async readStream(stream: string, afterRevision = 0, until?: number): Promise<StoredEvent[]> {
    await this.notary.ready();
    const positions = (): readonly number[] => this.notary.known.positionsOf(stream);
    const lastRevision = positions().findLastIndex((at) => at <= (until ?? Infinity)) + 1;
    const due = lastRevision - afterRevision;
    // Up to a known position, the notary can tell that there is nothing to read.
    if (due <= 0 && until !== undefined && until <= this.notary.known.size) return [];

    const events = await this.believed(await this.store.readStream(stream, afterRevision, until));
    this.requireAll(events, due, (index) => positions()[afterRevision + index]);
    return events;
  }

  /** Those of the events that belong to the log, with the times that the notary gives them. */
  private async believed(stored: readonly StoredEvent[]): Promise<StoredEvent[]> {
    const { notary } = this;
    const last = stored.at(-1)?.position ?? 0;
    if (last > notary.known.size) await notary.reach(last);

    const { known, doubts } = notary;
    // After an alteration, later seals no longer fit the tree, so it cannot tell where the log ends.
    if (last > known.size && doubts.has('altered')) doubts.requireNone();
    const believed = stored.filter(({ position }) => position <= known.size);
    return believed.map((event) => this.checked(event));
  }

  private checked(event: StoredEvent): StoredEvent {
    const { known, doubts } = this.notary;
    if (!known.holds(event)) throw doubts.raiseAltered(event.position);
    return known.described(event);
  }

  /** The store must give at least `due` events, and each at the position that is expected of it. */
  private requireAll(
    events: readonly StoredEvent[],
    due: number,
    expectedAt: (index: number) => number | undefined,
  ): void {
    for (let index = 0; index < Math.max(due, events.length); index++) {
      const expected = expectedAt(index);
      if (expected !== undefined && events[index]?.position === expected) continue;
      const finding = expected ? `position ${expected} is missing` : 'a stream has lost an event';
      throw this.notary.doubts.raise('altered', finding);
    }
  }
}
