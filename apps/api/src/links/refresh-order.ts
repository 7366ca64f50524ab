/** A review, with the ids of the reviews that each of its links takes from. */
export interface Linking {
  readonly id: string;
  readonly links: readonly { readonly id: string; readonly sources: readonly string[] }[];
}

/** A review that stands on a source. */
export interface Turn {
  readonly review: string;
  /** Those of its links that lead to the source. */
  readonly links: string[];
  /** The other dependents that it takes from. */
  readonly after: string[];
}

/**
 * Each review that links to `source`, however indirectly, after all those that it takes from.
 * Otherwise they keep their order.
 */
export function refreshOrder(source: string, reviews: readonly Linking[]): Turn[] {
  const reached = reachedFrom(source, reviews);
  const turns = new Map<string, Turn>();
  for (const { id, links } of reviews) {
    if (id === source || !reached.has(id)) continue;
    const leading = links.filter(({ sources }) => sources.some((each) => reached.has(each)));
    const sources = new Set(leading.flatMap((link) => link.sources));
    const after = [...sources].filter((each) => reached.has(each) && each !== source);
    turns.set(id, { review: id, links: leading.map((link) => link.id), after });
  }

  const ordered: Turn[] = [];
  const place = (id: string): void => {
    const turn = turns.get(id);
    if (!turn) return;
    turns.delete(id);
    turn.after.forEach(place);
    ordered.push(turn);
  };
  [...turns.keys()].forEach(place);
  return ordered;
}

/** The turns that one waits for, however indirectly, in their order. */
export function turnsBefore(turn: Turn, turns: readonly Turn[]): Turn[] {
  const awaited = new Set(turn.after);
  for (const { review, after } of turns.toReversed()) {
    if (awaited.has(review)) after.forEach((id) => awaited.add(id));
  }
  return turns.filter(({ review }) => awaited.has(review));
}

function reachedFrom(source: string, reviews: readonly Linking[]): Set<string> {
  const reached = new Set([source]);
  // A set's loop also visits what is added during it.
  for (const upstream of reached) {
    for (const { id, links } of reviews) {
      if (links.some(({ sources }) => sources.includes(upstream))) reached.add(id);
    }
  }
  return reached;
}
