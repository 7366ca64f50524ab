import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Recent } from '#indication';
import type { Review } from '#review';
import { folded, hasAll } from '../platform/words.js';
import { Naming, Records, Reviews, type FoundReview } from '../reviews/index.js';
import type { Asked, FigureHit, Found } from './search-shapes.js';

/** So that a search costs the same however many reviews there are. */
const MOST_REVIEWS_SEARCHED = 12;
const INDEXES_KEPT = 2 * MOST_REVIEWS_SEARCHED;
/** A review with more is counted as unsearched. */
const MOST_FIGURES = 100_000;
const NAMED_AT_A_TIME = 1000;

interface Entry {
  readonly text: string;
  readonly hit: FigureHit;
}

/** Finds figures by their names or keys, in the reviews that a search most likely means. */
@Injectable()
export class FigureSearch {
  private readonly indexes = new Recent<readonly Entry[]>(INDEXES_KEPT);

  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly naming: Naming,
  ) {}

  /** Each word must be in the figure's name or in its review's details. Short names come first. */
  async find(
    { user, view, words, limit }: Asked,
    newestFirst: readonly FoundReview[],
  ): Promise<Pick<Found, 'figures' | 'unsearched'>> {
    const likeliest = newestFirst
      .map(({ opened, text }) => ({ opened, left: words.filter((word) => !text.includes(word)) }))
      .sort((a, b) => a.left.length - b.left.length)
      .slice(0, MOST_REVIEWS_SEARCHED);

    const figures: FigureHit[] = [];
    let unsearched = newestFirst.length;
    for (const { opened, left } of likeliest) {
      const { review } = await this.reviews.seenBy(user, opened.id, view.position);
      if ((review.indication?.figureCount ?? 0) > MOST_FIGURES) continue;
      unsearched -= 1;
      // Words that only name the review ask for none of its figures.
      const wanted = left.length > 0 ? left : words;
      const entries = await this.indexOf(review);
      const fitting = entries.filter(({ text }) => hasAll(text, wanted));
      figures.push(...fitting.slice(0, limit).map(({ hit }) => hit));
    }
    return { figures: figures.sort(shortestFirst).slice(0, limit), unsearched };
  }

  private async indexOf(review: Review): Promise<readonly Entry[]> {
    if (!review.indication) return [];
    const { inputsDigest, figuresDigest } = review.indication;
    const key = [review.id, inputsDigest, figuresDigest].join(' ');
    return this.indexes.get(key, () => this.index(review));
  }

  private async index(review: Review): Promise<Entry[]> {
    const names = await this.naming.of(review);
    const recorded = await this.records.figures(review);
    const home = { review: review.id, reference: review.details.reference };
    const entries: Entry[] = [];
    for (const { figure, label, shown, unit, numberFormat } of recorded.values()) {
      const figureName = names?.ofFigure({ key: figure, label }) ?? label;
      const hit = { ...home, figure, figureName, shown, unit, numberFormat };
      entries.push({ text: folded(`${figureName} ${figure}`), hit });
      if (entries.length % NAMED_AT_A_TIME === 0) await letOthersRun();
    }
    return entries.sort((a, b) => shortestFirst(a.hit, b.hit));
  }
}

function shortestFirst(a: FigureHit, b: FigureHit): number {
  return a.figureName.length - b.figureName.length;
}
