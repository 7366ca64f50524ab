import { parseJson } from '#proofs';
import type { LogEntry } from './ledger-source.js';
import type { UncheckedReader } from './review-checker.js';

/** The records of so many events are fetched together. Two such lots are held at most. */
const EVENTS_IN_A_LOT = 100;
/** Parts that were fetched lately are taken to have been checked, and are not fetched again. */
const MOST_REMEMBERED = 20_000;
/** About 25 MB. Any further parts are read when they are asked for. */
const MOST_PARTS_IN_A_LOT = 1000;
const RECORD = /"figuresDigest":"([\da-f]{64})"/;
const DIGEST = /^[\da-f]{64}$/;

type Lot = ReadonlyMap<string, Uint8Array | undefined>;

/**
 * Fetches records of figures before the pass comes to them, in two requests for many events. It only
 * guesses what will be asked for, and checks nothing: its readers do, as for any content.
 */
export class ReadAhead {
  private current: Lot = new Map();
  private readonly fetched = new Set<string>();

  constructor(private readonly source: UncheckedReader) {}

  readonly read: UncheckedReader = async (digests) => {
    const lot = this.current;
    const others = digests.filter((digest) => !lot.has(digest));
    const found = others.length > 0 ? await this.fetch(others) : lot;
    return digests.map((digest) => lot.get(digest) ?? found.get(digest));
  };

  /** Gives the events a lot at a time. The next lot's records are fetched in the meantime. */
  async *lotsOf(batch: readonly LogEntry[]): AsyncGenerator<readonly LogEntry[]> {
    const lotAt = (start: number): LogEntry[] => batch.slice(start, start + EVENTS_IN_A_LOT);
    let next = this.recordsOf(lotAt(0));
    for (let start = 0; start < batch.length; start += EVENTS_IN_A_LOT) {
      this.current = await next;
      next = this.recordsOf(lotAt(start + EVENTS_IN_A_LOT));
      yield lotAt(start);
    }
  }

  private async recordsOf(events: readonly LogEntry[]): Promise<Lot> {
    const records = events.flatMap(({ bytes }) => RECORD.exec(textOf(bytes))?.[1] ?? []);
    if (records.length === 0) return new Map();
    try {
      const lists = await this.fetch(records);
      const parts = await this.fetch(this.takeNewParts(lists));
      return new Map([...lists, ...parts]);
    } catch {
      // The pass meets the same trouble, and knows at which event.
      return new Map();
    }
  }

  private takeNewParts(lists: Lot): string[] {
    if (this.fetched.size > MOST_REMEMBERED) this.fetched.clear();
    const parts: string[] = [];
    for (const list of lists.values()) {
      for (const part of list ? parseJson<string[][]>(list).flat() : []) {
        if (this.fetched.has(part) || !DIGEST.test(part)) continue;
        this.fetched.add(part);
        parts.push(part);
      }
    }
    return parts.slice(0, MOST_PARTS_IN_A_LOT);
  }

  private async fetch(digests: readonly string[]): Promise<Lot> {
    const found = await this.source(digests);
    return new Map(digests.map((digest, index) => [digest, found[index]]));
  }
}

function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('latin1');
}
