import { Recent } from '#indication';
import { leafHash, parseJson, upcast, type Envelope, type Fact } from '#proofs';
import {
  evolveReview,
  Refusal,
  reviewStream,
  reviewUpcasters,
  type Review,
  type ReviewEvent,
} from '#review';
import type { LedgerSource } from './ledger-source.js';

const MOST_STATES_KEPT = 200;
const MOST_HISTORIES_KEPT = 20;

/** An event that the pass has seen. */
interface Seen {
  readonly position: number;
  /** Its leaf hash, in base64. */
  readonly hash: string;
}

/**
 * Reviews as they stood earlier in a log that is being verified. Keeping every state would fill the
 * memory, so events are read again, and held to the hashes that they had the first time.
 */
export class PastReviews {
  private readonly seenByStream = new Map<string, Seen[]>();
  private readonly states = new Recent<Review | undefined>(MOST_STATES_KEPT);
  private readonly histories = new Recent<readonly ReviewEvent[]>(MOST_HISTORIES_KEPT);

  /** @param latest By stream, as the events so far leave them. */
  constructor(
    private readonly source: Pick<LedgerSource, 'events'>,
    private readonly latest: ReadonlyMap<string, Review>,
  ) {}

  note({ stream, position }: ReviewEvent, hash: Buffer): void {
    const seen = this.seenByStream.get(stream) ?? [];
    seen.push({ position, hash: hash.toString('base64') });
    this.seenByStream.set(stream, seen);
  }

  /** Refuses a review that had not been opened by the position. */
  async at(id: string, position: number): Promise<Review> {
    const stream = reviewStream(id);
    const latest = this.latest.get(stream);
    if (latest && latest.changed.position <= position) return latest;

    const seen = (this.seenByStream.get(stream) ?? []).filter((each) => each.position <= position);
    const review = await this.states.get(`${stream} ${seen.length}`, () => this.fold(seen));
    if (review) return review;
    throw new Refusal('not-found', `There is no review ${id} at position ${position}.`);
  }

  /** A review's events up to a position. */
  async history(id: string, position: number): Promise<readonly ReviewEvent[]> {
    const all = this.seenByStream.get(reviewStream(id)) ?? [];
    const seen = all.filter((each) => each.position <= position);
    return this.histories.get(`${id} ${seen.length}`, async () => {
      const events: ReviewEvent[] = [];
      for (const each of seen) events.push(await this.readAgain(each));
      return events;
    });
  }

  private async fold(events: readonly Seen[]): Promise<Review | undefined> {
    let review: Review | undefined;
    for (const seen of events) review = evolveReview(review, await this.readAgain(seen));
    return review;
  }

  private async readAgain({ position, hash }: Seen): Promise<ReviewEvent> {
    const [entry] = await this.source.events(position - 1, 1);
    if (!entry || leafHash(entry.bytes).toString('base64') !== hash) {
      throw new Error(`the event at position ${position} changed while the log was being read`);
    }
    const envelope = upcast(parseJson<Fact & Envelope>(entry.bytes), reviewUpcasters);
    return { ...envelope, position, time: envelope.recordedAt } as ReviewEvent;
  }
}
