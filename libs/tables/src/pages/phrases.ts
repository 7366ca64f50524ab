import type { PageLayout } from '#figures';

/** A column of the table that a page names in a title or heading, such as `territory`. */
export type Part = string;

/** One thing that a text says: this territory, or that coverage. */
export interface Mention {
  readonly part: Part;
  /** Null if it speaks of the part, but not of one code beyond doubt. */
  readonly code: string | null;
}

export interface Phrase {
  readonly mentions: readonly Mention[];
  /** The parts that it names without a code, as "Territory" does. */
  readonly labels: readonly Part[];
  /** Its words that mean nothing known, in lower case. */
  readonly rest: readonly string[];
}

export const PROGRAM = 'program';
export const COVERAGE = 'coverage';
export const TERRITORY = 'territory';

const LABELS: ReadonlyMap<string, Part> = new Map([
  ...['territory', 'territories', 'terr', 'ter'].map((word) => [word, TERRITORY] as const),
  ...['coverage', 'coverages', 'subline', 'sublines'].map((word) => [word, COVERAGE] as const),
  ['program', PROGRAM],
  ['side', 'side'],
]);
const FILLER =
  /^(loss|costs?|rates?|pmfs?|package|modification|factors?|advisory|prospective|proposed|revised|code)$/;
const TERRITORY_CODE =
  /\b(?:territor(?:y|ies)|terr?)(?:\.|\b|(?=\d))\s*(?:code|no\.?|number)?[\s:#=]*(?<code>[a-z]?\d(?:\w|[.–-](?=\w))*|[a-z]\b(?!\/))/gi;
const RANGE = /\d[–-]\d/;
const SUBLINE_NUMBER = /\bsubline\s*(?:code)?[\s:#]*(?<code>\d+)\b/gi;

/** The words and numbers of a text, in lower case. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d%]+/gu) ?? [];
}

/** The code that a whole text is a name of, if it is one. */
export function codeNamed(text: string, part: Part, { names }: PageLayout): string | undefined {
  const plain = wordsOf(text).join('');
  const isCalled = (name: string): boolean => wordsOf(name).join('') === plain;
  const codes = Object.entries(names[part] ?? {});
  return codes.find(([code, others]) => [code, ...others].some(isCalled))?.[0];
}

/** The known code for a name, or else the name in lower case with hyphens. */
export function codeFor(text: string, part: Part, layout: PageLayout): string {
  return codeNamed(text, part, layout) ?? wordsOf(text).join('-');
}

/** Finds the codes and labels in a heading, or in one clause of a title. */
export function readPhrase(text: string, layout: PageLayout): Phrase {
  const mentions: Mention[] = [];
  const unlabelled = text
    .replace(TERRITORY_CODE, (_whole, code: string) => {
      mentions.push({ part: TERRITORY, code: RANGE.test(code) ? null : code });
      return ' ';
    })
    .replace(SUBLINE_NUMBER, (_whole, code: string) => {
      mentions.push({ part: COVERAGE, code: codeFor(code, COVERAGE, layout) });
      return ' ';
    });

  const labels: Part[] = [];
  const rest: string[] = [];
  const words = wordsOf(unlabelled);
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    const name = longestNameAt(words, at, layout);
    const label = LABELS.get(word);
    if (name) {
      mentions.push(name.mention);
      at += name.length - 1;
    } else if (label) labels.push(label);
    else if (!FILLER.test(word)) rest.push(word);
  }
  // The 334 of "Prem/Ops (334)" says the same again.
  const repeats = (word: string): boolean =>
    mentions.some(({ part, code }) => code === codeNamed(word, part, layout));
  return { mentions, labels, rest: rest.filter((word) => !repeats(word)) };
}

const MOST_WORDS_IN_A_NAME = 5;

function longestNameAt(
  words: readonly string[],
  at: number,
  layout: PageLayout,
): { mention: Mention; length: number } | undefined {
  for (let length = Math.min(MOST_WORDS_IN_A_NAME, words.length - at); length > 0; length--) {
    const text = words.slice(at, at + length).join(' ');
    // A bare number may as well be a territory.
    if (!/\p{L}/u.test(text)) continue;
    for (const part of Object.keys(layout.names)) {
      const code = codeNamed(text, part, layout);
      if (code) return { mention: { part, code }, length };
    }
  }
  return undefined;
}

/** The code of each part that is mentioned; null where the mentions differ. */
export function codesIn(mentions: readonly Mention[]): Map<Part, string | null> {
  const codes = new Map<Part, string | null>();
  for (const { part, code } of mentions)
    codes.set(part, codes.has(part) && codes.get(part) !== code ? null : code);
  return codes;
}
