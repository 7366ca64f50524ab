import { Injectable } from '@nestjs/common';
import { Ledger, Repository } from '#ledger';
import {
  evolveReview,
  hasBeenFiled,
  isDisclosed,
  Refusal,
  reviewIdOf,
  reviewStream,
  withoutDraftName,
  type Review,
  type ReviewDecision,
  type ReviewEvent,
  type ReviewFact,
} from '#review';
import type { AsOf } from '../platform/as-of.js';
import { isStaff, regulates, type User } from '../platform/caller.js';
import type { Read, Write } from '../platform/messages.js';
import { Moments, type View } from '../platform/moments.js';
import { newStreamId, Recorder, type Outcome } from '../platform/recorder.js';
import { CompanySource } from './company-source.js';
import { ReviewList, type ReviewFilter } from './review-list.js';
import { summaryOfEvents, type ReviewSummary } from './review-summary.js';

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
  /** For a regulator: the position of the latest submission, after which most events are hidden. */
  readonly submitted?: number;
  /** For a regulator: the reference of a draft that the review's stored events name. */
  readonly hiddenDraft?: string | undefined;
}

/** A review that has been submitted, with the position of its latest submission. */
export interface FiledReview {
  readonly id: string;
  readonly submitted: number;
}

const REVIEW_ID = /^[\da-f-]{36}$/;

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
    private readonly all: ReviewList,
    private readonly companies: CompanySource,
  ) {
    this.repository = new Repository(ledger, { initial: undefined, evolve: evolveReview });
  }

  /** The review as the caller may see it, at the moment that they ask for. */
  async read(query: Reading): Promise<ReviewAt> {
    const position = await this.positionOf(query);
    return this.seenBy(query.user, query.request.review, position);
  }

  async positionOf({ user, request }: Reading): Promise<number> {
    const { review: id, asOf } = request;
    if (!asOf || !('version' in asOf)) {
      const view = await this.moments.view(asOf);
      return view.position;
    }
    const { review } = await this.read({ user, request: { review: id } });
    const submitted = review.filing.versions[asOf.version - 1];
    if (!submitted) throw new Refusal('not-found', `The review has no version ${asOf.version}.`);
    return submitted.position;
  }

  async list(user: User, view: View, filter: ReviewFilter): Promise<ReviewSummary[]> {
    if (isStaff(user)) return this.all.summarize(await this.all.openedBy(view, filter), view);
    return this.disclosedSummaries(await this.filedWith(user, filter), view);
  }

  /** As a regulator sees them at the view's position. Those not yet opened are left out. */
  async disclosedSummaries(filed: readonly FiledReview[], view: View): Promise<ReviewSummary[]> {
    const summaries: ReviewSummary[] = [];
    for (const { id, submitted } of filed) {
      const events = await this.repository.history(reviewStream(id), view.position);
      const disclosed = events.filter((event) => isDisclosed(event, submitted));
      const summary = summaryOfEvents(id, disclosed);
      if (summary) summaries.push(summary);
    }
    return summaries;
  }

  /** The reviews submitted so far in a regulator's states. */
  async filedWith(user: User, filter: ReviewFilter = {}): Promise<FiledReview[]> {
    const now = await this.moments.view();
    const filed: FiledReview[] = [];
    const opened = await this.all.openedBy(now, filter);
    const inTheirStates = opened.filter(({ state }) => regulates(user, state));
    for (const { id, submittedAt } of await this.all.summarize(inTheirStates, now)) {
      if (submittedAt) filed.push({ id, submitted: submittedAt });
    }
    return filed;
  }

  /** To a regulator, a review that is not theirs to see is one that does not exist. */
  async seenBy(user: User, id: string, position: number): Promise<ReviewAt> {
    if (isStaff(user)) return this.at(id, position);
    const { state: latest } = await this.repository.load(streamOf(id));
    const coming = user.standIn?.submitting;
    const submitted = (coming?.review === id ? coming : latest?.filing.versions.at(-1))?.position;
    if (!latest || !submitted || !regulates(user, latest.details.state)) throw noSuchReview(id);

    const { review } = await this.at(id, Math.min(position, submitted));
    const hiddenDraft = await this.draftNamedBy(review);
    const filed = { position, review, submitted, hiddenDraft };
    if (position <= submitted && !hiddenDraft) return filed;

    // Folding from the opening starts the review afresh.
    const disclosed = await this.history(filed);
    const toFold = hiddenDraft
      ? disclosed
      : disclosed.filter((event) => event.position > submitted);
    return { ...filed, review: toFold.reduce(evolveReview, review) };
  }

  /** The review that one was opened from, as it stands now. */
  async predecessorOf({ basedOn }: Review): Promise<Review | undefined> {
    return basedOn && (await this.repository.load(streamOf(basedOn.review))).state;
  }

  /** The reviews that one comes from, nearest first, each as it stood when its successor opened. */
  async predecessorsOf({ basedOn }: Review): Promise<Review[]> {
    if (!basedOn) return [];
    const { review } = await this.at(basedOn.review, basedOn.position);
    return [review, ...(await this.predecessorsOf(review))];
  }

  /** Release 0.1 wrote a predecessor's reference into its successor, filed or not. */
  private async draftNamedBy(review: Review): Promise<string | undefined> {
    const { reference, filed } = review.basedOn ?? {};
    if (reference === undefined || filed) return undefined;
    const earlier = await this.predecessorOf(review);
    return earlier && hasBeenFiled(earlier) ? undefined : reference;
  }

  /** For a position that the caller may see. */
  async at(id: string, position: number): Promise<ReviewAt> {
    const { state } = await this.repository.load(streamOf(id), position);
    if (!state) throw noSuchReview(id);
    return { position, review: state };
  }

  /** The events that the caller may see, up to the position. */
  async history(at: ReviewAt): Promise<ReviewEvent[]> {
    const { review, position, submitted = Infinity, hiddenDraft } = at;
    const events = await this.repository.history(reviewStream(review.id), position);
    const disclosed = events.filter((event) => isDisclosed(event, submitted));
    return hiddenDraft ? disclosed.map((event) => withoutDraftName(event, hiddenDraft)) : disclosed;
  }

  /** Records the first command of a new review. */
  open(
    { writer, request }: Asked<unknown>,
    decide: () => ReviewDecision | Promise<ReviewDecision>,
  ): Promise<Outcome<ReviewFact>> {
    const stream = reviewStream(newStreamId(writer));
    return this.recorder.record({
      writer,
      request,
      stream,
      repository: this.repository,
      decide: async () => this.ofKnownCompany(await decide()),
    });
  }

  private async ofKnownCompany(decision: ReviewDecision): Promise<ReviewDecision> {
    const company = decision.facts.find((fact) => fact.type === 'ReviewOpened')?.payload.company;
    if (company !== undefined) await this.companies.requireKnown(company);
    return decision;
  }

  /** Records a command on a review. `decide` runs again if another writer gets in first. */
  record(
    { writer, request }: Asked<OfReview>,
    decide: (review: Review) => ReviewDecision | Promise<ReviewDecision>,
  ): Promise<Outcome<ReviewFact>> {
    return this.recorder.record({
      writer,
      request,
      stream: streamOf(request.review),
      repository: this.repository,
      lastSeen: () => this.lastSeenBy(writer.user, request.review),
      decide: (review) => {
        if (!review) throw noSuchReview(request.review);
        return decide(review);
      },
    });
  }

  /** The review as a command left it. */
  after({ first, position }: Outcome<ReviewFact>, user?: User): Promise<ReviewAt> {
    const id = reviewIdOf(first.stream) ?? '';
    return user ? this.seenBy(user, id, position) : this.at(id, position);
  }

  /** A regulator's If-Match is held against the last change that they can see. */
  private async lastSeenBy(user: User | undefined, id: string): Promise<number | undefined> {
    if (!user || isStaff(user)) return undefined;
    const { review } = await this.read({ user, request: { review: id } });
    return review.changed.position;
  }
}

function streamOf(id: string): string {
  if (!REVIEW_ID.test(id)) throw noSuchReview(id);
  return reviewStream(id);
}

function noSuchReview(id: string): Refusal {
  return new Refusal('not-found', `There is no review ${JSON.stringify(id)} at that moment.`);
}
