import type { Figure } from '#figures';
import type { Calculation } from '#programs';

/** The figures of those keys that the calculation has. */
export function figuresAmong({ sheet }: Calculation, keys: readonly string[]): Figure[] {
  return keys.flatMap((key) => sheet.find(key) ?? []);
}

/** Each figure's value as shown. */
export function shownByKey(figures: Iterable<Figure>): Map<string, string> {
  return new Map([...figures].map(({ key, shown }) => [key, shown]));
}
