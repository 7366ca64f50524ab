import { Injectable } from '@nestjs/common';
import { Recent } from '#indication';
import { Follower, Ledger, Notary, Repository } from '#ledger';
import {
  detailsIn,
  hasNumber,
  reviewIdOf,
  reviewStream,
  type ReviewDetails,
  type ReviewEvent,
  type ReviewFact,
} from '#review';
import type { View } from '../platform/moments.js';
import {
  evolveSummary,
  summaryOf,
  type KeptSummary,
  type ReviewSummary,
} from './review-summary.js';

/** A part that is undefined fits all. */
export interface ReviewFilter {
  readonly program?: string | undefined;
  readonly state?: string | undefined;
  /** A filing's reference, or a circular's number. */
  readonly reference?: string | undefined;
}

/** What never changes about a review. */
export interface OpenedReview extends ReviewDetails {
  readonly id: string;
  /** Of its first event. */
  readonly position: number;
}

const MOST_SUMMARIES_KEPT = 20_000;

/**
 * Which reviews there are, and how each stands, from checked events alone. The list decides what a
 * regulator sees and which review a reference names, so it reads no table that could be edited.
 */
@Injectable()
export class ReviewList {
  private readonly opened: OpenedReview[] = [];
  private readonly referenceById = new Map<string, string>();
  private readonly follower: Follower<ReviewFact>;
  private readonly repository: Repository<KeptSummary | undefined, ReviewFact>;
  /** By the position of the review's last event, so no entry is ever out of date. */
  private readonly summaries = new Recent<ReviewSummary>(MOST_SUMMARIES_KEPT);

  constructor(
    ledger: Ledger,
    private readonly notary: Notary,
  ) {
    this.follower = new Follower(ledger, notary, ['ReviewOpened'], (event) => this.take(event));
    this.repository = new Repository<KeptSummary | undefined, ReviewFact>(ledger, {
      initial: undefined,
      evolve: (summary, event) => evolveSummary(summary, idOf(event), event),
    });
  }

  /** The reviews opened by the view's position, in that order. */
  async openedBy({ position }: View, filter: ReviewFilter): Promise<OpenedReview[]> {
    await this.follower.reach(position);
    return this.opened
      .filter((review) => review.position <= position)
      .filter(({ program }) => program === (filter.program ?? program))
      .filter(({ state }) => state === (filter.state ?? state))
      .filter((review) => filter.reference === undefined || hasNumber(review, filter.reference));
  }

  /** By id, the reference of every review that was opened by the view's position, and maybe later. */
  async references({ position }: View): Promise<ReadonlyMap<string, string>> {
    await this.follower.reach(position);
    return this.referenceById;
  }

  /** Each of them as it stood at the view's position. */
  async summarize(reviews: readonly OpenedReview[], view: View): Promise<ReviewSummary[]> {
    const summaries: ReviewSummary[] = [];
    for (const { id } of reviews) summaries.push(await this.summaryAt(id, view.position));
    return summaries;
  }

  private summaryAt(id: string, position: number): Promise<ReviewSummary> {
    const stream = reviewStream(id);
    const last = this.notary.known.positionsOf(stream).findLast((each) => each <= position);
    return this.summaries.get(`${id} ${last}`, async () => {
      const { state } = await this.repository.load(stream, position);
      if (!state) throw new RangeError(`The review ${id} was not open at position ${position}`);
      return summaryOf(state);
    });
  }

  private take(event: ReviewEvent): void {
    if (event.type !== 'ReviewOpened') return;
    this.referenceById.set(idOf(event), event.payload.reference);
    this.opened.push({ id: idOf(event), position: event.position, ...detailsIn(event.payload) });
  }
}

function idOf({ stream }: ReviewEvent): string {
  return reviewIdOf(stream) ?? '';
}
