import { isPossibleRate } from '#programs';
import { byIdentity, isByJudgment, rateIdentity, rateName, type PublishedRate } from '../rates.js';
import { Refusal } from '../refusal.js';

const MOST_QUOTED = 3;

/** Names the rates that no policy could be charged; nothing if there are none. */
export function describeImpossibleRates(rates: readonly PublishedRate[]): string | undefined {
  const known = byIdentity(rates);
  const impossible = rates.flatMap((rate) => describeFault(rate, known) ?? []);
  if (impossible.length === 0) return undefined;
  const quoted = impossible.slice(0, MOST_QUOTED);
  const unquoted = impossible.length - quoted.length;
  const more = unquoted > 0 ? `; and ${unquoted} more` : '';
  return quoted.join('; ') + more;
}

/** Refuses rates of which any is impossible as it is shown. `cure` tells the user what to do. */
export function requirePossibleRates(rates: readonly PublishedRate[], cure: string): void {
  const impossible = describeImpossibleRates(rates);
  if (!impossible) return;
  throw new Refusal('invalid', `An impossible rate cannot be put in force: ${impossible}. ${cure}`);
}

function describeFault(
  rate: PublishedRate,
  known: ReadonlyMap<string, PublishedRate>,
): string | undefined {
  const { kind, of, shown } = rate;
  if (isByJudgment(rate)) return undefined;
  if (!isPossibleRate(kind, Number(shown))) return `${rateName(rate)} is ${shown}`;
  if (kind !== 'wind-credit') return undefined;
  // A credit comes off its loss cost, which must not turn negative.
  const lossCost = known.get(rateIdentity({ kind: 'loss-cost', of }));
  if (!lossCost || Number(shown) <= Number(lossCost.shown)) return undefined;
  return `${rateName(rate)} is ${shown}, more than its loss cost of ${lossCost.shown}`;
}
