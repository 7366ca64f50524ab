import { Injectable } from '@nestjs/common';
import { basisOf, type FilingStatus, type Movement, type Review } from '#review';
import { regulates, type User } from '../platform/caller.js';
import type { View } from '../platform/moments.js';
import { Naming, Reviews, type ReviewSummary } from '../reviews/index.js';
import { aboutReview, nameOf, selectedText } from './wording.js';
import { firstOf, type Filed, type Work } from './work-shapes.js';

/** The filings of a regulator's states, each against its version before. */
@Injectable()
export class RegulatorWork {
  constructor(
    private readonly reviews: Reviews,
    private readonly naming: Naming,
  ) {}

  /** Those that await the regulator come first, and then the latest. */
  async of(
    user: User,
    view: View,
    summaries: readonly ReviewSummary[],
    limit: number,
  ): Promise<Work['regulator']> {
    const turnOf = (status: FilingStatus): number => (status === 'submitted' ? 0 : 1);
    const filed = summaries
      .filter(({ state, version }) => version > 0 && regulates(user, state))
      .sort(
        (a, b) =>
          turnOf(a.status) - turnOf(b.status) || Number(b.submittedAt) - Number(a.submittedAt),
      );
    return { filings: await firstOf(filed, limit, (summary) => this.filed(user, view, summary)) };
  }

  private async filed(user: User, view: View, summary: ReviewSummary): Promise<Filed> {
    const seenAt = async (position: number): Promise<Review> =>
      (await this.reviews.seenBy(user, summary.id, position)).review;
    const review = await seenAt(summary.submittedAt ?? view.position);
    const earlier = review.filing.versions.at(-2);
    return {
      ...aboutReview(review),
      title: summary.title,
      status: summary.status,
      version: summary.version,
      submitted: review.changed,
      headline: review.indication?.headline ?? [],
      sinceLast: earlier ? await this.changes(await seenAt(earlier.position), review) : null,
    };
  }

  private async changes(before: Review, after: Review): Promise<Filed['sinceLast']> {
    const [was, is] = [basisOf(before).tables, basisOf(after).tables];
    const method = { before: before.methodVersion, after: after.methodVersion };
    const tables = Object.keys({ ...was, ...is }).filter((name) => was[name] !== is[name]);
    return {
      headline: headlineMoves(before, after),
      method: method.before === method.after ? null : method,
      tables,
      overrides: await this.overrideChanges(before, after),
    };
  }

  private async overrideChanges(before: Review, after: Review): Promise<string[]> {
    const changes: string[] = [];
    const [was, is] = [before.overrides.approved, after.overrides.approved];
    for (const [figure, override] of new Map([...was, ...is])) {
      const [from, to] = [was.get(figure), is.get(figure)].map((each) =>
        each ? selectedText(each) : 'the formula',
      );
      if (from === to) continue;
      changes.push(`${await nameOf(this.naming, after, override)}: from ${from} to ${to}`);
    }
    return changes;
  }
}

function headlineMoves(before: Review, after: Review): Movement[] {
  const earlier = new Map(before.indication?.headline.map(({ figure, shown }) => [figure, shown]));
  return (after.indication?.headline ?? [])
    .filter(({ figure, shown }) => earlier.get(figure) !== shown)
    .map(({ figure, label, unit, numberFormat, shown }) => ({
      figure,
      figureName: label,
      unit,
      numberFormat,
      before: earlier.get(figure) ?? null,
      after: shown,
    }));
}
