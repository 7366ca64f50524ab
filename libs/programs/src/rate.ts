/** The kinds of number that a filing can put in force. */
export const RATE_KINDS = [
  'loss-cost',
  'wind-credit',
  'pmf',
  'multiplier',
  'expense-constant',
] as const;
export type RateKind = (typeof RATE_KINDS)[number];

/** The program of a review that records what a bureau published. It is received, and not filed. */
export const CIRCULAR = 'circular';

/** What a manual prints in place of a loss cost that is rated by judgment. */
export const BY_JUDGMENT = '(a)';

/** What a circular replaces: all the rates of each coverage that it has, or only its own rows. */
export const CIRCULAR_SCOPES = ['coverages', 'listed'] as const;
export type CircularScope = (typeof CIRCULAR_SCOPES)[number];

/** A class that the manual shows as `(a)`: in one territory, or else in all. */
export interface JudgedRate {
  /** As a `Rate` has it. */
  readonly program?: string;
  readonly coverage: string;
  readonly territory?: string;
  readonly class: string;
}

/** One number that a filing publishes. */
export interface Rate {
  readonly kind: RateKind;
  /** The line of business that it prices, where that is not the review's own program. */
  readonly program?: string;
  /** What it applies to: `coverage`, `territory` and `class`; or `top` and `side`; or `program`. */
  readonly of: Readonly<Record<string, string>>;
  /** The key of the figure that proposes it. */
  readonly figure: string;
  /**
   * The key of a figure or working that is 1 or −1 at the upper or lower cap. Without caps it need
   * not exist.
   */
  readonly cap?: string;
  /** The cell that holds the rate in force before this review, where the tables have it. */
  readonly present?: { readonly table: string; readonly row: number; readonly column: string };
  /** The key of the figure that holds that rate, where no table has a column for it. */
  readonly presentFigure?: string;
}
