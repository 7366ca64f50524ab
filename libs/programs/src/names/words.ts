/** The entry of a record, where the key is a user's text and might be `constructor`. */
export function entryOf<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Whether a code is lower-case words, such as `other-durables`, and so can be read out. */
export const isWords = (code: string): boolean => /^[a-z]+([-_][a-z\d]+)*$/.test(code);

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** What some words of a code mean. One that stands apart is set off by commas. */
export interface Meaning {
  readonly text: string;
  readonly standsApart: boolean;
}

/** A code in words. At each place, the longest run of its words that has a meaning is taken. */
export function spell(code: string, meaningOf: (words: string) => Meaning | undefined): string {
  const words = code.split(/[-_]/);
  let spelt = '';
  let previous: Meaning | undefined;
  for (let start = 0; start < words.length;) {
    const { meaning, length } = longestMeaning(words.slice(start), meaningOf);
    if (previous) spelt += previous.standsApart || meaning.standsApart ? ', ' : ' ';
    spelt += meaning.text;
    previous = meaning;
    start += length;
  }
  return spelt;
}

function longestMeaning(
  words: readonly string[],
  meaningOf: (words: string) => Meaning | undefined,
): { meaning: Meaning; length: number } {
  for (let length = words.length; length > 0; length--) {
    const meaning = meaningOf(words.slice(0, length).join('-'));
    if (meaning) return { meaning, length };
  }
  return { meaning: { text: words[0] ?? '', standsApart: false }, length: 1 };
}
