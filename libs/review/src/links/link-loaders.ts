import type { Actor } from '#proofs';
import type { ReviewEvent } from '../events.js';
import type { Review } from '../review.js';
import { evolveReview } from '../state.js';

/** A review at a position: one of its tables or, without `table`, all of it. */
export interface DataPlace {
  readonly review: string;
  readonly position: number;
  readonly table?: string | undefined;
}

/** A review's events, up to a position. */
export type HistoryReader = (review: string, position: number) => Promise<readonly ReviewEvent[]>;

/**
 * All who had loaded or linked the data at these places, through links and earlier reviews too.
 * Each is given once, in the order of their ids.
 */
export async function loadersAt(
  places: readonly DataPlace[],
  historyOf: HistoryReader,
): Promise<Actor[]> {
  const found = await Promise.all(places.map((place) => loadersOf(place, historyOf)));
  const byId = new Map(found.flat().map(({ id, name }) => [id, { id, name }]));
  return [...byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

async function loadersOf(place: DataPlace, historyOf: HistoryReader): Promise<Actor[]> {
  const isWanted = (name: string): boolean => place.table === undefined || name === place.table;
  const events = await historyOf(place.review, place.position);
  const own = events.flatMap((event) => loadersIn(event, isWanted));

  const review = events.reduce<Review | undefined>(evolveReview, undefined);
  if (!review?.basedOn) return own;
  const isInherited = [...review.tables.values()].some(
    ({ name, loaded }) =>
      isWanted(name) && loaded && loaded.digest === review.inherited?.get(name)?.loaded?.digest,
  );
  if (!isInherited) return own;
  return [...own, ...(await loadersOf({ ...review.basedOn, table: place.table }, historyOf))];
}

function loadersIn(event: ReviewEvent, isWanted: (table: string) => boolean): Actor[] {
  switch (event.type) {
    case 'TablesLoaded':
      return event.payload.tables.some(({ name }) => isWanted(name)) ? [event.actor] : [];
    case 'TableLinked':
    case 'LinkRefreshed':
      return isWanted(event.payload.table) ? [event.actor, ...event.payload.loaders] : [];
    default:
      return [];
  }
}
