import { Injectable } from '@nestjs/common';
import { Ledger, Repository, type View } from '#ledger';
import {
  evolveReview,
  Refusal,
  reviewStream,
  type Review,
  type ReviewDecision,
  type ReviewEvent,
  type ReviewFact,
} from '#review';
import type { User } from '../access/access.js';
import { isFiledWith, isStaff } from '../access/visibility.js';
import type { AsOf } from '../core/as-of.js';
import type { Read, Write } from '../core/messages.js';
import { Moments } from '../core/moments.js';
import { newStreamId, Recorder, type Outcome } from '../core/recorder.js';
import { reviewSummaries, type ReviewFilter, type ReviewSummary } from './reviews.projection.js';

/** A request about one review. */
export interface OfReview {
  readonly review: string;
}

export interface OfReviewAsOf extends OfReview {
  readonly asOf?: AsOf | undefined;
}

/** A review, and the position that it is shown at. */
export interface ReviewAt {
  readonly position: number;
  readonly review: Review;
}

type Reading = Pick<Read<OfReviewAsOf, unknown>, 'user' | 'request'>;
type Asked<Request> = Pick<Write<Request, unknown>, 'writer' | 'request'>;

/** The way to every review: as it stood at any moment, or to add to it. */
@Injectable()
export class Reviews {
  private readonly repository: Repository<Review | undefined, ReviewFact>;

  constructor(
    ledger: Ledger,
    private readonly moments: Moments,
    private readonly recorder: Recorder,
  ) {
    this.repository = new Repository(ledger, { initial: undefined, evolve: evolveReview });
  }

  async read(query: Reading): Promise<ReviewAt> {
    return this.at(query.request.review, await this.positionOf(query));
  }

  async positionOf({ user, request: { review: id, asOf } }: Reading): Promise<number> {
    if (!asOf || !('version' in asOf)) return (await this.moments.view(asOf)).position;
    const { review } = await this.read({ user, request: { review: id } });
    const submitted = review.filing.versions[asOf.version - 1];
    if (!submitted) throw new Refusal('not-found', `The review has no version ${asOf.version}.`);
    return submitted.position;
  }

  list(_user: User, view: View, filter: ReviewFilter): Promise<ReviewSummary[]> {
    return reviewSummaries(view, filter);
  }

  /** For a position that the caller may see. */
  async at(id: string, position: number): Promise<ReviewAt> {
    const { state } = await this.repository.load(streamOf(id), position);
    if (!state) throw noSuchReview(id);
    return { position, review: state };
  }

  history({ review, position }: ReviewAt): Promise<ReviewEvent[]> {
    return this.repository.history(reviewStream(review.id), position);
  }

  open(
    { writer, request }: Asked<unknown>,
    decide: () => ReviewDecision | Promise<ReviewDecision>,
  ): Promise<Outcome<ReviewFact>> {
    const stream = reviewStream(newStreamId(writer));
    return this.recorder.record({ writer, request, stream, repository: this.repository, decide });
  }

  record(
    { writer, request }: Asked<OfReview>,
    decide: (review: Review) => ReviewDecision | Promise<ReviewDecision>,
  ): Promise<Outcome<ReviewFact>> {
    return this.recorder.record({
      writer,
      request,
      stream: streamOf(request.review),
      repository: this.repository,
      decide: (review) => {
        const { user } = writer;
        if (!review || (user && !isStaff(user) && !isFiledWith(user, review))) throw noSuchReview(request.review);
        return decide(review);
      },
    });
  }

  /** The review as a command left it. */
  after({ first, position }: Outcome<ReviewFact>): Promise<ReviewAt> {
    return this.at(first.stream.slice(reviewStream('').length), position);
  }
}

function streamOf(id: string): string {
  if (!/^[\da-f-]{36}$/.test(id)) throw noSuchReview(id);
  return reviewStream(id);
}

function noSuchReview(id: string): Refusal {
  return new Refusal('not-found', `There is no review ${JSON.stringify(id)} at that moment.`);
}
