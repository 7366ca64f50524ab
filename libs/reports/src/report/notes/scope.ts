// Which of a column's entries a formula holds for.

import type { Inside, Spot } from './exhibit-index.js';
import { rowWord, someOf } from './references.js';
import { listed } from './wording.js';

const MOST_LABELS = 3;
export const THE_TOTALS = 'the totals';

/** Names `group` among `all` the entries of its column, or else counts it and gives one example. */
export function scopeOf(group: readonly Spot[], all: readonly Spot[], inside: Inside): string {
  const repeatOf = ({ series }: Spot): string => inside.repeatName(series);
  const placeOf = ({ place }: Spot): string => inside.placeName(place);
  const bothOf = (spot: Spot): string =>
    [repeatOf(spot), placeOf(spot)].filter(Boolean).join(' at ');
  const isTotal = ({ place }: Spot): boolean => inside.isTotal(place);
  const areTheTotals = group.every(isTotal) && all.filter(isTotal).length === group.length;
  if (areTheTotals && new Set(group.map(placeOf)).size > 1) return THE_TOTALS;

  const byPlace = all.toSorted((a, b) => a.place - b.place);
  const bySeries = inside.inOrder(all);
  for (const nameOf of [placeOf, repeatOf, bothOf]) {
    const own = new Set(group.map(nameOf));
    if (all.filter((spot) => own.has(nameOf(spot))).length !== group.length) continue;
    const names = new Set((nameOf === placeOf ? byPlace : bySeries).map(nameOf));
    const some = someOf([...own], [...names], nameOf !== bothOf);
    if (some) return some;
  }
  for (const position of [0, -1]) {
    const labelOf = ({ place }: Spot): string => inside.placeLabels(place).at(position) ?? '';
    const own = new Set(group.map(labelOf));
    const areAllOwn = all.filter((spot) => own.has(labelOf(spot))).length === group.length;
    if (areAllOwn && own.size <= MOST_LABELS)
      return `each ${listed([...own], 'or')} ${rowWord(inside)}`;
  }
  const [first] = group;
  const things = first && repeatOf(first) ? 'figures' : `${rowWord(inside)}s`;
  return `${group.length} ${things} (such as ${first ? bothOf(first) : ''})`;
}
