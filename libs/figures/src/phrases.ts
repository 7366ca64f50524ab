/** How a term reads. `{0}` stands for its first argument, and `{all}` for all of them. */
export interface TermPhrase {
  readonly reads: string;
  /** What else a reader should know. Here `{0}` is an argument with its value. */
  readonly note?: string;
  /** It counts months from the year 0, so only the difference of two such terms means much. */
  readonly isMonthCount?: true;
}

const TERMS: Readonly<Record<string, TermPhrase>> = {
  ceiling: { reads: '{0} rounded up' },
  months: { reads: '{0}', isMonthCount: true },
  'whole-months': { reads: '{0}', isMonthCount: true },
  'month-start': { reads: 'the start of month {1} of {0}', isMonthCount: true },
  'round-up-by-band': { reads: '{0} rounded up to the unit of its band' },
  'round-down-by-band': { reads: '{0} rounded down to the unit of its band' },
  'round-nearest-by-band': { reads: '{0} rounded to the unit of its band' },
  'over-latest': { reads: '{1}', note: 'It takes only the latest: {0} sets how many.' },
  'at-age': { reads: '{1}', note: 'The age in months is {0}.' },
  'index-at': { reads: '{1}', note: 'The index is read at the date of projection.' },
  'fully-developed': { reads: '{value}', note: 'It is fully developed: the age is {0}.' },
  'developed-at': { reads: '{value}', note: 'Development ends at {0}.' },
  'all-equal': { reads: 'the points are all equal' },
  'closing-in-on-1': { reads: 'the factors {0} and {1} close in on 1' },
  decay: { reads: 'the decay from {0} to {1}, at most {2}' },
  'share-of-year-from': { reads: 'the share of the year from {1} that comes after {0}' },
  'share-earned-since': {
    reads: 'the share of the year from {1} earned on {2}-month policies written since {0}',
  },
  'accident-year-share-written-and-earned-from': {
    reads: 'the share of the accident year from {2} written since {0} and earned since {1}',
  },
  'policy-year-share-written-and-earned-from': {
    reads: 'the share of the policy year from {2} written since {0} and earned since {1}',
  },
};

/** A term that is not listed, such as one of a company's own program, reads as its name. */
export function phraseOfTerm(name: string): TermPhrase {
  const listed = Object.hasOwn(TERMS, name) ? TERMS[name] : undefined;
  return listed ?? { reads: `${name.replaceAll('-', ' ')} of ({all})` };
}

const AIMS: readonly { readonly method: RegExp; readonly aim: string }[] = [
  {
    method: /least squares minimum bias/,
    aim: 'the relativities whose products are closest to the experience, by weighted squared error',
  },
  {
    method: /minimum bias/,
    aim: 'the relativities whose products balance to the experience at each level of each variable',
  },
  {
    method: /^capping and building back|^a search in steps/,
    aim: 'the factor that brings the average change after capping as near to its target as it can',
  },
];

/** What a solver of the built-in methods looks for. Nothing where its method says it all. */
export function aimOfSolver(method: string): string | undefined {
  return AIMS.find((each) => each.method.test(method))?.aim;
}
