import { Injectable } from '@nestjs/common';
import type { Recorded } from '#proofs';
import { describeReviewFact, isReviewEvent, reviewIdOf, type ReviewFact } from '#review';
import type { User } from '../platform/caller.js';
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
    const aboutFigures = events.filter(isReviewEvent).filter((event) => keysOf(event).length > 0);
    const deeds = new Map<number, string>();
    for (const id of new Set(aboutFigures.map(({ stream }) => reviewIdOf(stream) ?? ''))) {
      const own = aboutFigures.filter(({ stream }) => reviewIdOf(stream) === id);
      // The trail must stay readable when a review's record is not.
      const figures = await this.reviews
        .seenBy(user, id, position)
        .then(({ review }) => this.naming.figures(review, new Set(own.flatMap(keysOf))))
        .catch(() => new Map<string, NamedFigure>());
      for (const event of own) deeds.set(event.position, describeReviewFact(named(event, figures)));
    }
    return deeds;
  }
}

function keysOf({ type, payload }: ReviewFact): string[] {
  if (type === 'IndicationComputed') return payload.headline.map(({ figure }) => figure);
  return 'figure' in payload && typeof payload.figure === 'string' ? [payload.figure] : [];
}

/** Only the fields that hold keys change, so what a user wrote is quoted as it stands. */
function named(fact: ReviewFact, figures: ReadonlyMap<string, NamedFigure>): ReviewFact {
  if (fact.type === 'IndicationComputed') {
    const headline = fact.payload.headline.map((each) => ({
      ...each,
      figure: figures.get(each.figure)?.name ?? each.label,
    }));
    return { ...fact, payload: { ...fact.payload, headline } };
  }
  const name = figures.get(keysOf(fact)[0] ?? '')?.name;
  if (name === undefined) return fact;
  return { ...fact, payload: { ...fact.payload, figure: `“${name}”` } } as ReviewFact;
}
