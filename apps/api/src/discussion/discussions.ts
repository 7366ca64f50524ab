import { Injectable } from '@nestjs/common';
import {
  discussionStream,
  evolveDiscussion,
  NO_DISCUSSION,
  type Discussion,
  type DiscussionFact,
} from '#discussion';
import { Ledger, Repository } from '#ledger';
import { Refusal } from '#review';
import { isStaff } from '../platform/caller.js';
import type { Read, Write } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { Recorder, type Outcome } from '../platform/recorder.js';
import { Reviews, type OfReview, type OfReviewAsOf, type ReviewAt } from '../reviews/index.js';

/** A review and the discussion beside it, at one position. */
export interface DiscussionAt extends ReviewAt {
  readonly discussion: Discussion;
}

type Reading = Pick<Read<OfReviewAsOf, unknown>, 'user' | 'request'>;
type Asked = Pick<Write<OfReview, unknown>, 'writer' | 'request'>;

/** The way to every review's discussion: as it stood at any moment, or to add to it. */
@Injectable()
export class Discussions {
  private readonly repository: Repository<Discussion, DiscussionFact>;

  constructor(
    ledger: Ledger,
    private readonly moments: Moments,
    private readonly recorder: Recorder,
    private readonly reviews: Reviews,
  ) {
    this.repository = new Repository(ledger, { initial: NO_DISCUSSION, evolve: evolveDiscussion });
  }

  /** At the moment that the caller asks for. Only staff may, whatever a route allows. */
  async read(query: Reading): Promise<DiscussionAt> {
    if (!isStaff(query.user)) throw new Refusal('forbidden', 'Only staff see a discussion.');
    return this.at(query.request.review, await this.reviews.positionOf(query));
  }

  /** For staff. Refuses a review that did not exist at the position. */
  async at(review: string, position: number): Promise<DiscussionAt> {
    const at = await this.reviews.at(review, position);
    const { state } = await this.repository.load(discussionStream(review), position);
    return { ...at, discussion: state };
  }

  /** Records a command, on a frozen review too. `decide` runs again if another writer is first. */
  async record(
    { writer, request }: Asked,
    decide: (at: DiscussionAt) => DiscussionFact | Promise<DiscussionFact>,
  ): Promise<Outcome<DiscussionFact>> {
    // What names no review is refused before it reaches the store.
    await this.reviewNow(request.review);
    return this.recorder.record({
      writer,
      request,
      stream: discussionStream(request.review),
      repository: this.repository,
      decide: async (discussion) => {
        const at = await this.reviewNow(request.review);
        return { facts: [await decide({ ...at, discussion })] };
      },
    });
  }

  private async reviewNow(id: string): Promise<ReviewAt> {
    const { position } = await this.moments.view();
    return this.reviews.at(id, position);
  }
}
