export const SIDES = ['property', 'liability'] as const;

export const METHODS = [
  'least-squares',
  'bayes-least-squares',
  'bailey',
  'given-formula',
  'given-top',
  'one-way',
  'none',
] as const;
export type AnalysisMethod = (typeof METHODS)[number];

export const VARIABLES = ['top', 'class'] as const;
export type Variable = (typeof VARIABLES)[number];

/** These name totals in keys, so no type of policy can have them as its code. */
export const RESERVED_TOPS: readonly string[] = ['all', 'multiline', 'statewide'];

export const multistateOf = (coverage: string): string => `${coverage}-multistate`;
