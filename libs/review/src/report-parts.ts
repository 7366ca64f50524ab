import type { CoverChanges } from './fields.js';

/** The parts of a report that an actuary may write, in the order in which they are printed. */
export const SECTIONS = [
  'summary',
  'purpose',
  'method',
  'selections',
  'changes',
  'other',
  'data',
] as const;

export type Section = (typeof SECTIONS)[number];

const COVER_WORDS: Readonly<Record<keyof CoverChanges, string>> = {
  filer: 'filer',
  line: 'line',
  ruleOfApplication: 'rule of application',
};

export const COVER_DETAILS = Object.keys(COVER_WORDS) as (keyof CoverChanges)[];

/** Each of the cover's details that is given, such as `line: Businessowners`. */
export function describeCover(cover: CoverChanges): string[] {
  const given = COVER_DETAILS.filter((field) => cover[field] !== undefined);
  return given.map((field) => `${COVER_WORDS[field]}: ${cover[field] ?? 'none'}`);
}
