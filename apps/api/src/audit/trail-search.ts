import { Injectable } from '@nestjs/common';
import { Ledger, Notary, ProjectionRunner, type StoredEvent } from '#ledger';
import { isDisclosed, reviewStream, type ReviewEvent } from '#review';
import type { Moment } from '../platform/as-of.js';
import { Moments, type View } from '../platform/moments.js';
import { figureOf, positionsOfFigure } from '../platform/trail.projection.js';
import type { FiledReview } from '../reviews/index.js';

/** Which events are wanted. A part that is undefined fits all. */
export interface TrailSearch {
  readonly review?: string | undefined;
  readonly type?: string | undefined;
  readonly figure?: string | undefined;
  /** Users' ids. */
  readonly actors?: readonly string[] | undefined;
  /** For a regulator: the reviews whose disclosed events are all that they see. */
  readonly filed?: readonly FiledReview[] | undefined;
  /** For a regulator: the positions in other streams that they see as well. */
  readonly disclosedBeside?: ReadonlySet<number> | undefined;
  /** With `review`: the positions in other streams that are about it. */
  readonly aboutReview?: ReadonlySet<number> | undefined;
  readonly from?: Moment | undefined;
  readonly to?: Moment | undefined;
  readonly order: 'asc' | 'desc';
  /** The last position of the page before. */
  readonly after?: number | undefined;
  readonly limit: number;
}

/** Both ends are included. */
interface PositionRange {
  readonly first: number;
  readonly last: number;
}

type PositionBy = (time: number) => number;
type PositionTest = (position: number) => boolean;

/**
 * Finds events by the notary's index, which alone decides who sees what. Only a search by figure
 * asks a projection, and what that gives is held to the events.
 */
@Injectable()
export class Trail {
  constructor(
    private readonly moments: Moments,
    private readonly ledger: Ledger,
    private readonly notary: Notary,
    private readonly runner: ProjectionRunner,
  ) {}

  /** The positions of the events that fit, in the search's order. */
  async find(view: View, search: TrailSearch): Promise<number[]> {
    const range = rangeOf(search, view.position, (time) => this.moments.lastPositionBy(view, time));
    const fits = this.testOf(search);
    const { figure } = search;
    if (figure === undefined) return firstThatFit(range, search, fits);

    await this.runner.catchUp();
    const { generation } = await this.runner.view();
    const proposed = await positionsOfFigure(generation, figure);
    const found = firstThatFit(range, search, (at) => proposed.has(at) && fits(at));

    const isOfFigure = (event: StoredEvent): boolean =>
      figureOf(this.ledger.decode(event)) === figure;
    const events = await this.ledger.events.readAt(found);
    if (events.every(isOfFigure)) return found;

    const finding = 'the projection trail names a figure that the log does not';
    this.runner.distrust({ generation: generation.number, finding });
    throw this.notary.doubts.raise('projection', finding);
  }

  private testOf(search: TrailSearch): PositionTest {
    const { review, type, actors, filed, disclosedBeside, aboutReview } = search;
    const { index, suspects } = this.notary.known;
    const stream = review && reviewStream(review);
    const submissions = new Map(filed?.map(({ id, submitted }) => [reviewStream(id), submitted]));

    function isDisclosedAt(position: number): boolean {
      if (disclosedBeside?.has(position)) return true;
      const submitted = submissions.get(index.streams.at(position));
      const event = { position, type: index.types.at(position) } as ReviewEvent;
      return submitted !== undefined && isDisclosed(event, submitted);
    }

    function isOfReview(position: number): boolean {
      return index.streams.at(position) === stream || aboutReview?.has(position) === true;
    }

    return (position) => {
      // An altered event may have fitted before. Reading it is refused, so it is not passed over.
      if (suspects.has(position)) return true;
      if (stream !== undefined && !isOfReview(position)) return false;
      if (type !== undefined && index.types.at(position) !== type) return false;
      if (actors && !actors.includes(index.actors.at(position))) return false;
      return !filed || isDisclosedAt(position);
    };
  }
}

function firstThatFit(
  { first, last }: PositionRange,
  { order, limit }: TrailSearch,
  fits: PositionTest,
): number[] {
  const found: number[] = [];
  for (let step = 0; step <= last - first && found.length < limit; step++) {
    const position = order === 'asc' ? first + step : last - step;
    if (fits(position)) found.push(position);
  }
  return found;
}

function rangeOf(search: TrailSearch, end: number, positionBy: PositionBy): PositionRange {
  const { from, to, order, after } = search;
  const first = Math.max(1, from ? firstPositionOf(from, positionBy) : 1);
  const last = to ? Math.min(end, lastPositionOf(to, positionBy)) : end;

  if (after === undefined) return { first, last };
  if (order === 'asc') return { first: Math.max(first, after + 1), last };
  return { first, last: Math.min(last, after - 1) };
}

function firstPositionOf(moment: Moment, positionBy: PositionBy): number {
  return 'position' in moment ? moment.position : positionBy(moment.start - 1) + 1;
}

function lastPositionOf(moment: Moment, positionBy: PositionBy): number {
  return 'position' in moment ? moment.position : positionBy(moment.end);
}
