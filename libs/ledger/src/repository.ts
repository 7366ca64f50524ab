import { LRUCache } from 'lru-cache';
import type { Fact, Recorded } from '#proofs';
import type { StoredEvent } from './event-store.js';
import type { Ledger } from './ledger.js';
import { emptyTip, tipAt, type StreamTip } from './stream-tip.js';

/** How a stream's events add up to a state. States are never changed in place. */
export interface Aggregate<State, Of extends Fact> {
  readonly initial: State;
  evolve(state: State, event: Recorded<Of>): State;
}

export interface Loaded<State> {
  readonly state: State;
  readonly tip: StreamTip;
}

const MOST_CACHED = 2000;

/** Gives a stream's state from the log, reading only the events that it has not seen. */
export class Repository<State, Of extends Fact> {
  private readonly latest = new LRUCache<string, Loaded<State>>({ max: MOST_CACHED });

  constructor(
    private readonly ledger: Ledger,
    private readonly aggregate: Aggregate<State, Of>,
  ) {}

  /** The state now, or as it stood at a position. */
  async load(stream: string, position?: number): Promise<Loaded<State>> {
    const start = this.startFor(stream, position);
    const events = await this.ledger.events.readStream(stream, start.tip.revision, position);
    return this.advance(start, events);
  }

  /** Takes the checked events that follow a state, such as a command's own, and keeps the result. */
  advance(start: Loaded<State>, events: readonly StoredEvent[]): Loaded<State> {
    const last = events.at(-1);
    if (!last) return start;

    let { state } = start;
    for (const event of events) {
      if (event.isDisowned) continue;
      state = this.aggregate.evolve(state, this.ledger.decode<Of>(event));
    }
    const loaded = { state, tip: tipAt(last) };
    this.remember(loaded);
    return loaded;
  }

  /** The stream's events up to a position. */
  async history(stream: string, position: number): Promise<Recorded<Of>[]> {
    const events = await this.ledger.events.readStream(stream, 0, position);
    const counting = events.filter(({ isDisowned }) => !isDisowned);
    return counting.map((event) => this.ledger.decode<Of>(event));
  }

  /** The cached state, unless it is already past the position. */
  private startFor(stream: string, position = Infinity): Loaded<State> {
    const cached = this.latest.get(stream);
    if (cached && cached.tip.position <= position) return cached;
    return { state: this.aggregate.initial, tip: emptyTip(stream) };
  }

  private remember(loaded: Loaded<State>): void {
    const { stream, revision } = loaded.tip;
    const cachedRevision = this.latest.get(stream)?.tip.revision ?? 0;
    if (revision > cachedRevision) this.latest.set(stream, loaded);
  }
}
