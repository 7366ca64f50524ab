import { Injectable } from '@nestjs/common';
import { Database, Ledger, type StoredEvent } from '#ledger';
import {
  requireNoCircle,
  reviewIdOf,
  type LinkRecord,
  type Review,
  type ReviewFact,
} from '#review';
import { Recorder, type DecidedCommand, type Gate } from '../platform/recorder.js';
import { Reviews } from '../reviews/index.js';
import { LinkTaker, type WantedAt } from './link-taker.js';

const LOCK = 'links';

/** Refuses a link that would close a circle. Links take turns, so two cannot close one together. */
@Injectable()
export class CircleGate implements Gate {
  constructor(
    recorder: Recorder,
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly reviews: Reviews,
    private readonly taker: LinkTaker,
  ) {
    recorder.addGate(this);
  }

  pass(command: DecidedCommand, append: () => Promise<StoredEvent[]>): Promise<StoredEvent[]> {
    const id = reviewIdOf(command.stream);
    const links = id === undefined ? [] : linksToCheck(command.facts as readonly ReviewFact[]);
    if (id === undefined || links.length === 0) return append();
    return this.database.exclusively(LOCK, async () => {
      await this.requireAllowed(id, links);
      return append();
    });
  }

  /** Refuses links that the review could not take now. */
  async requireAllowed(id: string, added: readonly WantedAt[]): Promise<void> {
    const head = await this.ledger.events.head();
    const latest = async (each: string): Promise<Review> =>
      (await this.reviews.at(each, head)).review;
    await requireNoCircle(
      id,
      await this.sourcesOf(await latest(id), added),
      async (each) => {
        const review = await latest(each);
        return this.sourcesOf(review, [...review.links.values()]);
      },
      async (each) => (await latest(each)).details.reference,
    );
  }

  private async sourcesOf(review: Review, links: readonly WantedAt[]): Promise<string[]> {
    const behind = await Promise.all(links.map((link) => this.taker.reviewsBehind(review, link)));
    return behind.flat();
  }
}

/** Nothing takes from a review that is being opened, and only rates can change their reviews. */
function linksToCheck(facts: readonly ReviewFact[]): LinkRecord[] {
  if (facts.some(({ type }) => type === 'ReviewOpened')) return [];
  return facts.flatMap(({ type, payload }) => {
    if (type === 'TableLinked') return payload;
    return type === 'LinkRefreshed' && payload.source.kind === 'rates' ? payload : [];
  });
}
