import { Injectable } from '@nestjs/common';
import { compareValues } from '#figures';
import { Catalogue, levelChanges } from '#programs';
import type { PreviousFiling, Review } from '#review';
import type { View } from '../platform/moments.js';
import type { Market } from '../rates/index.js';
import { Records, ReviewList, Reviews, type ReviewSummary } from '../reviews/index.js';

/** A review that has been submitted, and where it last was. */
interface Filed {
  readonly review: Review;
  readonly submitted: number;
}

/** Finds the filing before a review, for the programs whose off-level factor depends on it. */
@Injectable()
export class PreviousFilings {
  constructor(
    private readonly list: ReviewList,
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly catalogue: Catalogue,
  ) {}

  /** The last position at which the answer of `before` may have changed in a market; or else 0. */
  async lastChange(market: Market, view: View): Promise<number> {
    const summaries = await this.pastDraft(market, view);
    return Math.max(0, ...summaries.map(({ changed }) => changed.position));
  }

  /** Of the filings that precede the review, the one proposed for the latest day. */
  async before(review: Review, view: View): Promise<PreviousFiling | undefined> {
    const filings: Filed[] = [];
    for (const { id } of await this.pastDraft(review.details, view)) {
      const { review: other } = await this.reviews.at(id, view.position);
      const submitted = other.filing.versions.at(-1)?.position;
      if (submitted && precedes(other, review)) filings.push({ review: other, submitted });
    }
    const latest = filings.sort(inOrderOfEffect).at(-1);
    return latest && this.describe(latest);
  }

  private async pastDraft(
    { program, state, company }: Market,
    view: View,
  ): Promise<ReviewSummary[]> {
    if (!this.catalogue.find(program)?.offLevel) return [];
    const opened = await this.list.openedBy(view, { program, state });
    const ofOwner = opened.filter((each) => each.company === (company ?? undefined));
    const summaries = await this.list.summarize(ofOwner, view);
    return summaries.filter(({ status }) => status !== 'draft');
  }

  private async describe({ review, submitted }: Filed): Promise<PreviousFiling> {
    const { id, details, filing, changed } = review;
    const asFiled = await this.reviews.at(id, submitted);
    return {
      reference: details.reference,
      effectiveDate: details.effectiveDate,
      status: filing.stage,
      isImplemented: filing.effectiveDate !== undefined,
      changes: levelChanges(await this.records.figures(asFiled.review)),
      changed: changed.position,
    };
  }
}

/** A filing for the same day is another try at the same change, not the one before it. */
function precedes(other: Review, review: Review): boolean {
  const otherDay = other.details.effectiveDate;
  const day = review.details.effectiveDate;
  return otherDay && day ? otherDay < day : other.opened.position < review.opened.position;
}

function inOrderOfEffect(a: Filed, b: Filed): number {
  const dayOf = ({ review }: Filed): string | null => review.details.effectiveDate;
  const byDay = dayOf(a) && dayOf(b) ? compareValues(dayOf(a), dayOf(b)) : 0;
  return byDay || a.submitted - b.submitted;
}
