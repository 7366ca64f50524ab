import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { displayValue } from '#figures';
import type { SourceChange } from '#indication';
import type { Particulars, ReportedChanges } from '#reports';
import { isOpen, Refusal, type FilingVersion, type Review } from '#review';
import { Compare, type Comparison } from '../comparisons/index.js';
import type { User } from '../platform/caller.js';
import { Reviews, type ReviewAt } from '../reviews/index.js';

/** A submitted version of an earlier review. */
interface PriorFiling {
  readonly review: Review;
  readonly version: FilingVersion;
}

/** What a report says has changed, and why. */
@Injectable()
export class ChangeFinder {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
  ) {}

  async sincePrevious(
    { review, position }: ReviewAt,
    user: User,
  ): Promise<Particulars['sincePrevious']> {
    // An amendment follows the latest version. Otherwise the latest is the one reported on.
    const { versions, amending } = review.filing;
    const previous = amending ? versions.at(-1) : versions.at(-2);
    if (!previous) return null;
    const moments = { from: { position: previous.position }, to: { position } };
    const comparison = await this.queries.execute(
      new Compare(user, { review: review.id, ...moments, limit: 0 }),
    );
    return { version: previous.version, ...changesIn(comparison) };
  }

  /** Only what was submitted is compared, whoever asks: anyone's report may be sent to a regulator. */
  async sincePriorReview(
    { review, position }: ReviewAt,
    user: User,
  ): Promise<Particulars['sincePriorReview']> {
    // What the earlier review does later must not change the memorandum of a submitted version.
    const submitted = isOpen(review.filing) ? undefined : review.filing.versions.at(-1);
    const prior = await this.priorFiling(review, submitted?.position ?? position);
    if (!prior) return undefined;

    const { reference } = prior.review.details;
    const opening = `The prior review is ${reference}, as submitted in its version ${prior.version.version}.`;
    const moments = { from: { position: prior.version.position }, to: { position } };
    const request = { review: review.id, other: prior.review.id, ...moments, limit: 0 };
    try {
      const comparison = await this.queries.execute(new Compare(user, request));
      const { summary, steps } = changesIn(comparison);
      return {
        reference,
        movement: movementIn(comparison),
        summary: `${opening} ${summary}`,
        steps,
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const summary = `${opening} It could not be compared: ${error.message}`;
      return { reference, movement: 'Not compared', summary, steps: [] };
    }
  }

  /** The nearest of the reviews that one comes from to have been submitted by `position`. */
  private async priorFiling(
    { basedOn }: Review,
    position: number,
  ): Promise<PriorFiling | undefined> {
    if (!basedOn) return undefined;
    const { review } = await this.reviews.at(basedOn.review, position);
    const version = review.filing.versions.at(-1);
    return version ? { review, version } : this.priorFiling(review, position);
  }
}

function shownIn({ unit, numberFormat }: Comparison, value: string | null): string {
  return value === null ? 'none' : displayValue(value, unit, numberFormat);
}

function movementIn(comparison: Comparison): string {
  const { label, before, after } = comparison;
  return `${label}: ${shownIn(comparison, before)} then, ${shownIn(comparison, after)} now.`;
}

function changesIn(comparison: Comparison): ReportedChanges {
  const { counts, steps } = comparison;
  const differences = `Input cells that differ: ${counts.cells}; selections: ${counts.overrides}; figures: ${counts.figures}.`;
  return {
    summary: `${movementIn(comparison)} ${differences}`,
    steps: steps.map(({ change, actor, proposer, reason, effectShown, inSource = [] }) => ({
      change,
      reason: [reason, ...inSource.map(describeSourceChange)].join('\n'),
      by: proposer ? `${proposer.name}, approved by ${actor.name}` : actor.name,
      effect: shownIn(comparison, effectShown),
    })),
  };
}

function describeSourceChange({ reference, change, actor, reason }: SourceChange): string {
  return `In ${reference}, by ${actor.name}: ${change}. ${reason}`;
}
