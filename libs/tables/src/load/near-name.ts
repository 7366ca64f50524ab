import { distance } from 'fastest-levenshtein';
import { plainName } from '../files/grid.js';

const MOST_TYPOS = 2;

/** The first of `names` that `given` may be a misspelling of. Both are compared as plain names. */
export function nearName(names: readonly string[], given: string): string | undefined {
  return names.find((name) => distance(plainName(name), plainName(given)) <= MOST_TYPOS);
}
