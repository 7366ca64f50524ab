import { BASES, type Basis, type RatedPolicy } from './rated-book.js';

/** In percentage points. */
export const BAND_WIDTH = 5;
/** The band that starts here has no upper edge, so that one wild policy adds no more bands. */
export const TOP_BAND = 100;

export interface Band extends Record<Basis, number> {
  /** Its lower edge in percent, which it includes. */
  readonly from: number;
}

/**
 * How many policies change by how much, with and without caps. The bands run without a gap from the
 * lowest that holds a policy to the highest. A policy with no present premium is in none.
 */
export function bandsOf(policies: readonly RatedPolicy[]): Band[] {
  const bands = new Map<number, Band>();
  const bandFrom = (from: number): Band => bands.get(from) ?? { from, uncapped: 0, capped: 0 };
  for (const policy of policies) {
    if (policy.present === 0) continue;
    for (const basis of BASES) {
      const band = bandFrom(lowerEdge(policy.present, policy[basis]));
      band[basis]++;
      bands.set(band.from, band);
    }
  }

  const highest = Math.max(...bands.keys());
  const all: Band[] = [];
  for (let from = Math.min(...bands.keys()); from <= highest; from += BAND_WIDTH) {
    all.push(bandFrom(from));
  }
  return all;
}

/** One division of whole numbers, so that a change of exactly 15% is on its edge. */
function lowerEdge(present: number, proposed: number): number {
  const steps = Math.floor((100 * (proposed - present)) / (BAND_WIDTH * present));
  return Math.min(steps * BAND_WIDTH, TOP_BAND);
}
