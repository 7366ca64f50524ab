import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { openFindings, type FilingStatus } from '#review';
import { Companies } from '../companies/index.js';
import { Discussions } from '../discussion/index.js';
import { ListObjections } from '../filings/index.js';
import type { User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { FindingsSource, Naming, Reviews, type ReviewSummary } from '../reviews/index.js';
import { Involvement } from './involvement.js';
import { standingRejections, rejectedAdoptions, unansweredBy } from './loose-ends.js';
import { aboutReview, adoptionTitle, nameOf, selectedText } from './wording.js';
import {
  firstOf,
  type OwnReview,
  type Rejected,
  type Unanswered,
  type Work,
} from './work-shapes.js';

const FINDINGS_LISTED = 3;
/** A review with one of these needs nothing more. */
const FINISHED: readonly FilingStatus[] = ['implemented', 'informational', 'received', 'withdrawn'];
const OPEN: readonly FilingStatus[] = ['draft', 'amending'];

/** An actuary's unfinished reviews, and what others have handed back. */
@Injectable()
export class ActuaryWork {
  constructor(
    private readonly reviews: Reviews,
    private readonly involvement: Involvement,
    private readonly findings: FindingsSource,
    private readonly naming: Naming,
    private readonly companies: Companies,
    private readonly discussions: Discussions,
    private readonly queries: QueryBus,
  ) {}

  async of(
    user: User,
    view: View,
    summaries: readonly ReviewSummary[],
    limit: number,
  ): Promise<Work['actuary']> {
    const ids = await this.involvement.reviewsOf(user.id, view);
    const own = summaries.filter(({ id }) => ids.has(id));
    const unfinished = own
      .filter(({ status }) => !FINISHED.includes(status))
      .sort((a, b) => b.changed.position - a.changed.position);
    const objections = await this.queries.execute(new ListObjections(user, { asOf: view }));
    return {
      reviews: await firstOf(unfinished, limit, (summary) => this.ownReview(summary, view)),
      rejected: await firstOf(await this.rejected(user, view, own), limit, (each) => each),
      objections: await firstOf(objections.items, limit, (each) => each),
      comments: await firstOf(
        await this.unanswered(user, view, summaries, ids),
        limit,
        (each) => each,
      ),
    };
  }

  private async ownReview(summary: ReviewSummary, view: View): Promise<OwnReview> {
    const { title, status, headline, changed, pending } = summary;
    const at = await this.reviews.at(summary.id, view.position);
    const open = openFindings(await this.findings.at(at));
    return {
      ...aboutReview(at.review),
      title,
      status,
      headline,
      changed,
      pending: pending.length,
      openFindings: open.length,
      findings: open.slice(0, FINDINGS_LISTED).map(({ message }) => message),
    };
  }

  /** The latest first. */
  private async rejected(
    user: User,
    view: View,
    own: readonly ReviewSummary[],
  ): Promise<Rejected[]> {
    const all: Rejected[] = [];
    const withRejections = await this.involvement.withRejections(view);
    for (const { id, status } of own) {
      if (!OPEN.includes(status) || !withRejections.has(id)) continue;
      const { review } = await this.reviews.at(id, view.position);
      for (const { override, reason, rejected } of standingRejections(review.overrides, user.id)) {
        const first = `${await nameOf(this.naming, review, override)}: ${selectedText(override)}`;
        const others = (override.proposal.set?.size ?? 1) - 1;
        const title = others > 0 ? `${first}, and ${others} more in its set` : first;
        all.push({
          ...aboutReview(review),
          figure: override.proposal.figure,
          title,
          reason,
          rejected,
        });
      }
    }
    for (const company of await this.companies.all(view)) {
      for (const { adoption, reason, rejected } of rejectedAdoptions(company, user.id)) {
        const { reference, state } = adoption.terms;
        const title = adoptionTitle(adoption);
        all.push({ review: null, figure: null, reference, state, title, reason, rejected });
      }
    }
    return all.sort((a, b) => b.rejected.position - a.rejected.position);
  }

  /** The longest waiting first. */
  private async unanswered(
    user: User,
    view: View,
    summaries: readonly ReviewSummary[],
    own: ReadonlySet<string>,
  ): Promise<Unanswered[]> {
    const all: Unanswered[] = [];
    for (const { id } of summaries) {
      if (!this.involvement.isDiscussed(id)) continue;
      const { review, discussion } = await this.discussions.at(id, view.position);
      for (const { thread, text, made } of unansweredBy(
        user.id,
        discussion.comments,
        own.has(id),
      )) {
        all.push({ ...aboutReview(review), thread, text, made });
      }
    }
    return all.sort((a, b) => a.made.position - b.made.position);
  }
}
