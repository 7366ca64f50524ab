import { compareValues, groupBy } from '#figures';
import { rateIdentity, type PublishedRate } from '#review';
import { scopeKey, type Scope } from './rate-lists.js';

/** What one revision has of one program, kind and scope. */
export interface Layer extends Scope {
  readonly program: string;
  /** The advisory date, which gives its place among the layers. */
  readonly effective_date: string;
  readonly known_from: number;
  /** The day from which it applies. A company may choose another than the advisory date. */
  readonly from: string;
  /** It replaces only its own rows, and not all of its scope. */
  readonly listed: boolean;
}

export interface LaidRate<Of extends Layer> {
  readonly layer: Of;
  readonly rate: PublishedRate;
  /** When a layer above covers it. The layer's own `from`, if it was covered from the start. */
  readonly until: string | null;
}

type RatesOf<Of> = (layer: Of) => Promise<readonly PublishedRate[]>;
type SortKey<Item> = (item: Item) => string | number | null | undefined;

/** Of two revisions with one advisory date, the one recorded later lies above. */
const LOWEST_FIRST = orderedBy<Layer>(
  (layer) => layer.effective_date,
  (layer) => layer.known_from,
);

/**
 * Lays revisions over one another in the order of their advisory dates. Gives the rates that show
 * on `day` or, without a day, every rate with its span.
 */
export async function layOver<Of extends Layer>(
  layers: readonly Of[],
  ratesOf: RatesOf<Of>,
  day?: string,
): Promise<LaidRate<Of>[]> {
  const piles = groupBy(layers, (layer) => `${layer.program} ${scopeKey(layer)}`);
  const laid: LaidRate<Of>[][] = [];
  for (const pile of piles.values()) laid.push(await layPile(pile, ratesOf, day));
  return laid.flat();
}

/** Goes down from the top, keeping the first day on which something above covers each rate. */
async function layPile<Of extends Layer>(
  pile: readonly Of[],
  ratesOf: RatesOf<Of>,
  day: string | undefined,
): Promise<LaidRate<Of>[]> {
  const hasCome = (date: string | null): boolean =>
    day !== undefined && date !== null && date <= day;
  const laid: LaidRate<Of>[] = [];
  const rowCoveredFrom = new Map<string, string | null>();
  let allCoveredFrom: string | null = null;

  for (const layer of pile.toSorted(LOWEST_FIRST).reverse()) {
    if (hasCome(allCoveredFrom)) break;
    const hasBegun = day === undefined || hasCome(layer.from);
    const rates = hasBegun || layer.listed ? await ratesOf(layer) : [];

    for (const rate of rates) {
      // Most piles have no listed layer, and identities take time to make.
      const identity = layer.listed || rowCoveredFrom.size > 0 ? rateIdentity(rate) : '';
      const covered = earlier(allCoveredFrom, rowCoveredFrom.get(identity) ?? null);
      if (layer.listed) rowCoveredFrom.set(identity, earlier(covered, layer.from));
      if (!hasBegun || hasCome(covered)) continue;
      const until = covered !== null && covered < layer.from ? layer.from : covered;
      laid.push({ layer, rate, until });
    }
    if (!layer.listed) allCoveredFrom = earlier(allCoveredFrom, layer.from);
  }
  return laid;
}

/** Null is never. */
function earlier(one: string | null, other: string | null): string | null {
  if (one === null || other === null) return one ?? other;
  return one < other ? one : other;
}

/** Compares by each key in turn. What lacks a key comes last. */
export function orderedBy<Item>(...keys: SortKey<Item>[]): (a: Item, b: Item) => number {
  return (a, b) => {
    for (const keyOf of keys) {
      const first = keyOf(a) ?? null;
      const second = keyOf(b) ?? null;
      if (first === second) continue;
      if (first === null || second === null) return first === null ? 1 : -1;
      return compareValues(first, second);
    }
    return 0;
  };
}
