import { Injectable } from '@nestjs/common';
import { Follower, Ledger, Notary } from '#ledger';
import { Catalogue } from '#programs';
import { PublishedRates, RATE_EVENTS, type RateLog } from '#rates';
import type { RateInForce, Review, ReviewFact } from '#review';
import { dayBefore, dayOf } from '../platform/days.js';
import { Moments } from '../platform/moments.js';
import { Records, Reviews } from '../reviews/index.js';

/** The rates in force, from checked events and content and never from a table that could be edited. */
@Injectable()
export class RateBook extends PublishedRates {
  private readonly follower: Follower<ReviewFact>;

  constructor(
    private readonly ledger: Ledger,
    private readonly moments: Moments,
    notary: Notary,
    catalogue: Catalogue,
    reviews: Reviews,
    records: Records,
  ) {
    super(checkedLog(catalogue, reviews, records), (position) => this.follower.reach(position));
    this.follower = new Follower(ledger, notary, RATE_EVENTS, (event) => this.take(event));
  }

  today(): string {
    return dayOf(this.ledger.clock());
  }

  /** The day whose rates a filing replaces: the eve of its effective date, or else today. */
  eveOf(effectiveDate: string | null): string {
    return effectiveDate ? dayBefore(effectiveDate) : this.today();
  }

  /** The rates of a review's program and state on a day, as known now. */
  async inForceFor(review: Review, day: string): Promise<RateInForce[]> {
    const now = await this.moments.view();
    return this.inForceIn(now, review.details, day);
  }
}

function checkedLog(catalogue: Catalogue, reviews: Reviews, records: Records): RateLog {
  return {
    catalogue,
    read: records.read,
    reviewAt: async (id, position) => (await reviews.at(id, position)).review,
    tableOf: async (review, name) => {
      const table = review.tables.get(name);
      return table && records.table(table);
    },
  };
}
