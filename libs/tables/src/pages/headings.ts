import type { Declarations, PageLayout } from '#figures';
import {
  codeFor,
  codeNamed,
  codesIn,
  COVERAGE,
  readPhrase,
  TERRITORY,
  type Mention,
  type Part,
} from './phrases.js';

/** What a column holds, going by its heading alone. */
export type Heading =
  | { readonly kind: 'rates'; readonly codes: ReadonlyMap<Part, string> }
  /** Each row has its own code of this part. */
  | { readonly kind: 'codes'; readonly part: Part }
  | { readonly kind: 'unknown' };

const UNKNOWN: Heading = { kind: 'unknown' };
const USUAL_TERRITORY = /^\d{1,3}$/;

/** Reads the lines of one column's heading. `parts` are those that the table has. */
export function readHeading(
  texts: readonly string[],
  parts: readonly Part[],
  layout: PageLayout,
  declared: Declarations['pageColumns'],
): Heading {
  const phrases = texts.map((text) => readPhrase(text, layout));
  const labels = phrases.flatMap((phrase) => phrase.labels);
  const rest = phrases.flatMap((phrase) => phrase.rest);
  const named = phrases.flatMap((phrase) => phrase.mentions);
  const [label] = labels;
  if (label && named.length === 0 && rest.length === 0)
    return parts.includes(label) ? { kind: 'codes', part: label } : UNKNOWN;

  const wanted = [...labels, ...(declared === 'both' ? [COVERAGE, TERRITORY] : [declared])];
  const bare = mentionsAmong(rest, named, wanted, layout);
  if (!bare) return UNKNOWN;
  const codes = new Map<Part, string>();
  for (const [part, code] of codesIn([...named, ...bare])) {
    if (code === null || !parts.includes(part)) return UNKNOWN;
    codes.set(part, part === TERRITORY ? asPrinted(code, texts) : code);
  }
  return { kind: 'rates', codes };
}

/** What the remaining words are, given the parts that are `wanted`. Nothing if that is unsure. */
function mentionsAmong(
  rest: readonly string[],
  named: readonly Mention[],
  wanted: readonly (Part | undefined)[],
  layout: PageLayout,
): Mention[] | undefined {
  const has = (part: Part): boolean => named.some((mention) => mention.part === part);
  const isOpen = (part: Part): boolean => wanted.includes(part) && !has(part);
  const isNews = (word: string): boolean =>
    !named.some(({ part, code }) => code === codeNamed(word, part, layout));
  const words = rest.filter(isNews);
  const last = words.at(-1);
  if (last === undefined) return [];

  const followsCoverage = has(COVERAGE) && !has(TERRITORY) && USUAL_TERRITORY.test(last);
  const isOtherSubline = followsCoverage && codeNamed(last, COVERAGE, layout) !== undefined;
  const isOnlyCoverage = isOpen(COVERAGE) && words.length === 1 && !isOpen(TERRITORY);
  const endsInTerritory =
    !isOnlyCoverage && (isOpen(TERRITORY) || (followsCoverage && !isOtherSubline));
  const mentions: Mention[] = endsInTerritory ? [{ part: TERRITORY, code: last }] : [];
  const name = (endsInTerritory ? words.slice(0, -1) : words).join(' ');
  if (name === '') return mentions;
  if (!isOpen(COVERAGE)) return undefined;
  return [...mentions, { part: COVERAGE, code: codeFor(name, COVERAGE, layout) }];
}

/** A territory keeps its capitals, as in `1A`. */
function asPrinted(code: string, texts: readonly string[]): string {
  const printed = texts.flatMap((text) => text.split(/[^\p{L}\d]+/u));
  return printed.findLast((word) => word.toLowerCase() === code) ?? code;
}
