import { Injectable } from '@nestjs/common';
import { describeDiscussionFact, discussedReviewOf, isDiscussionEvent } from '#discussion';
import type { Recorded } from '#proofs';
import {
  describeReviewFact,
  isReviewEvent,
  reviewIdOf,
  type ReviewEventOf,
  type ReviewFact,
} from '#review';
import type { User } from '../platform/caller.js';
import { figureOf } from '../platform/trail.projection.js';
import { Naming, Reviews, type NamedFigure } from '../reviews/index.js';

/** Tells what events did with figures' names in place of their keys. */
@Injectable()
export class ReadableDeeds {
  constructor(
    private readonly reviews: Reviews,
    private readonly naming: Naming,
  ) {}

  /** By position, for the events that speak of a figure. */
  async of(
    user: User,
    events: readonly Recorded[],
    position: number,
  ): Promise<Map<number, string>> {
    const aboutFigures = events.filter((event) => keysOf(event).length > 0);
    const deeds = new Map<number, string>();
    for (const id of new Set(aboutFigures.map(reviewOf))) {
      const own = aboutFigures.filter((event) => reviewOf(event) === id);
      // The trail must stay readable when a review's record is not.
      const figures = await this.reviews
        .seenBy(user, id, position)
        .then(({ review }) => this.naming.figures(review, new Set(own.flatMap(keysOf))))
        .catch(() => new Map<string, NamedFigure>());
      for (const event of own) deeds.set(event.position, deedOf(named(event, figures)));
    }
    return deeds;
  }
}

function reviewOf({ stream }: Recorded): string {
  return reviewIdOf(stream) ?? discussedReviewOf(stream) ?? '';
}

function keysOf(event: Recorded): string[] {
  if (isIndication(event)) return event.payload.headline.map(({ figure }) => figure);
  const figure = isReviewEvent(event) || isDiscussionEvent(event) ? figureOf(event) : null;
  return figure === null ? [] : [figure];
}

function isIndication(event: Recorded): event is ReviewEventOf<'IndicationComputed'> {
  return isReviewEvent(event) && event.type === 'IndicationComputed';
}

function deedOf(event: Recorded): string {
  if (isDiscussionEvent(event)) return describeDiscussionFact(event).deed;
  return describeReviewFact(event as ReviewFact);
}

/** Only the fields that hold keys change, so what a user wrote is quoted as it stands. */
function named(event: Recorded, figures: ReadonlyMap<string, NamedFigure>): Recorded {
  if (isIndication(event)) {
    const headline = event.payload.headline.map((each) => ({
      ...each,
      figure: figures.get(each.figure)?.name ?? each.label,
    }));
    return { ...event, payload: { ...event.payload, headline } };
  }
  const name = figures.get(keysOf(event)[0] ?? '')?.name;
  if (name === undefined) return event;
  return { ...event, payload: { ...(event.payload as object), figure: `“${name}”` } };
}
