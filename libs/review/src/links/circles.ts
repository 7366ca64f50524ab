import { Refusal } from '../refusal.js';

/** The reviews that a review's links take from. */
export type SourcesReader = (review: string) => Promise<readonly string[]>;

/**
 * Refuses to let a review take from `sources` if one of them is that review, or takes from it
 * however indirectly. Which tables are linked does not matter.
 *
 * @param nameOf Gives a review's name, for the message.
 */
export async function requireNoCircle(
  review: string,
  sources: readonly string[],
  sourcesOf: SourcesReader,
  nameOf: (review: string) => Promise<string>,
): Promise<void> {
  const paths = new Map(sources.map((source) => [source, [review, source]]));
  // A map's loop also visits what is added during it.
  for (const [reached, path] of paths) {
    if (reached === review) {
      const [own, ...others] = await Promise.all(path.map(nameOf));
      const circle = `${own} would take from ${others.join(', which takes from ')}`;
      throw new Refusal('conflict', `Links may not form a circle: ${circle}.`);
    }
    for (const next of await sourcesOf(reached)) {
      if (!paths.has(next)) paths.set(next, [...path, next]);
    }
  }
}
