import { distance } from 'fastest-levenshtein';
import type { Finding } from '#figures';
import type { Catalogue } from '#programs';
import type { PublishedRate } from '../rates.js';

/** Among short names, two edits make another word: `fire` and `hired`. */
const LONG_NAME = 8;
const MOST_EDITS = 2;

/**
 * Finds each line of a circular that is new to the ledger, and nearly the name of a program, of a
 * line in force, or of a line with more rows in the circular. It would replace no rate.
 */
export function misspeltLines(
  byLine: ReadonlyMap<string, readonly PublishedRate[]>,
  linesInForce: readonly string[],
  catalogue: Catalogue,
): Finding[] {
  const known = [...linesInForce, ...catalogue.programs.map(({ name }) => name)];
  return [...byLine].flatMap(([line, rates]) => {
    if (known.includes(line)) return [];
    const commoner = [...byLine].filter(([, others]) => others.length > rates.length);
    const candidates = [...known, ...commoner.map(([name]) => name)];
    const meant = candidates.find((name) => isNearMiss(line, name));
    if (meant === undefined) return [];
    const message =
      `The program "${line}" would start a new line of business, and replace no rate of ` +
      `"${meant}". If you meant that, correct the name.`;
    return { kind: 'program-misspelt', message };
  });
}

function isNearMiss(given: string, name: string): boolean {
  const [one, other] = [given.replaceAll('-', ''), name.replaceAll('-', '')];
  const edits = distance(one, other);
  if (edits < MOST_EDITS) return true;
  const isSwap = lettersOf(one) === lettersOf(other);
  return edits === MOST_EDITS && (isSwap || other.length >= LONG_NAME);
}

function lettersOf(name: string): string {
  return name.split('').sort().join('');
}
