import { z } from 'zod';

const LONGEST_SEARCH = 200;

export const searchText = z.string().trim().max(LONGEST_SEARCH);

/** Text as a search compares it: in lower case, and without accents. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The words of a search, folded. */
export function wordsOf(search: string): string[] {
  return folded(search)
    .split(/[\s,:]+/)
    .filter(Boolean);
}

/** Whether folded text has every word somewhere, in any order. */
export function hasAll(text: string, words: readonly string[]): boolean {
  return words.every((word) => text.includes(word));
}
