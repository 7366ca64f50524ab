import { Injectable } from '@nestjs/common';
import { Recent } from '#indication';
import { CIRCULAR } from '#programs';
import type { RateInForce, Review, Surroundings } from '#review';
import type { View } from '../platform/moments.js';
import { marketKey, RateBook, type ImplementedFiling, type Market } from '../rates/index.js';
import { Reviews } from '../reviews/index.js';

/**
 * A review without an effective date replaces the latest rates, so that no finding depends on the
 * day of asking.
 */
const LAST_DAY = '9999-12-31';
const MOST_FILED_REVIEWS = 500;

/** What has been put in force for a program and state, as known at a position. */
@Injectable()
export class Published {
  private readonly filed = new Recent<Review>(MOST_FILED_REVIEWS);

  constructor(
    private readonly book: RateBook,
    private readonly reviews: Reviews,
  ) {}

  /**
   * Gives, for a program and state, the last position at which rates were put in force or taken
   * back; or else 0. A circular may price any program, so for it that is the state's last.
   */
  async lastChanges(view: View, only: Partial<Market> = {}): Promise<(market: Market) => number> {
    const wanted = only.program === CIRCULAR ? { state: only.state } : only;
    const changes = await this.book.lastChanges(view, wanted);
    const byMarket = new Map(changes.map((change) => [marketKey(change), change.changed]));
    for (const { state, changed } of changes) {
      const key = marketKey({ program: CIRCULAR, state });
      byMarket.set(key, Math.max(changed, byMarket.get(key) ?? 0));
    }
    return ({ program, state, company }) => {
      const owner = program === CIRCULAR ? null : company;
      return byMarket.get(marketKey({ program, state, company: owner })) ?? 0;
    };
  }

  /** `changed` is from `lastChanges`, for the same view. */
  async around({ details }: Review, view: View, changed: number): Promise<Surroundings> {
    if (changed === 0) return { inForce: [], implemented: [], changed };

    const day = details.effectiveDate ? this.book.eveOf(details.effectiveDate) : LAST_DAY;
    if (details.program === CIRCULAR) {
      const inForceOf = (program: string): Promise<RateInForce[]> =>
        this.book.inForceIn(view, { program, state: details.state }, day);
      return { inForce: [], inForceOf, implemented: [], changed };
    }
    const inForce = await this.book.inForceIn(view, details, day);
    const filings = await this.book.implementedFilings(view, details);
    const implemented = await Promise.all(filings.map((filing) => this.asFiled(filing)));
    return { inForce, implemented, changed };
  }

  /** Each line of business that has advisory rates in any state, in alphabetical order. */
  async lines(view: View): Promise<string[]> {
    const revisions = await this.book.revisions(view);
    return [...new Set(revisions.map(({ program }) => program))].sort();
  }

  private asFiled({ review: id, submitted }: ImplementedFiling): Promise<Review> {
    return this.filed.get(`${id} ${submitted}`, async () => {
      const { review } = await this.reviews.at(id, submitted);
      return review;
    });
  }
}
