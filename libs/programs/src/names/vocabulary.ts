import type { Inputs } from '#figures';
import type { Rate } from '../rate.js';

type Texts = Readonly<Record<string, string>>;

/** What a loss cost is charged for. Each field is absent where it is not known. */
export interface RateBasis {
  /** Such as `per $1,000 of payroll`. */
  readonly exposureBase?: string;
  /** Such as `$300,000 basic limit`. */
  readonly limit?: string;
}

export type RateToName = Pick<Rate, 'kind' | 'of' | 'program'>;

/** How the values of one part of a key, such as `{territory}`, are named. */
export interface PartNames {
  /** What the part is: `type of policy`. By default, its own name in words. */
  readonly kind?: string;
  /** By code. */
  readonly values?: Texts;
  /** A table's column of descriptions, which win over `values`. Its codes are under the part's name. */
  readonly describedIn?: { readonly table: string; readonly column: string };
  /** A rater looks its codes up, so they are shown beside their names. */
  readonly coded?: boolean;
  /** How a value reads in a figure's name, with `{}` in its place: `at {} months`. */
  readonly phrase?: string;
}

/**
 * What a program calls its things. Write each name as it would stand within a sentence. Whatever is
 * left out is spelt from its code. Names are not recorded, so they may change in any release.
 */
export interface Vocabulary {
  readonly parts?: Readonly<Record<string, PartNames>>;
  /** Pieces of hyphenated codes: with `bi`, the series `bi-severity` is `bodily injury severity`. */
  readonly words?: Texts;
  /**
   * By key pattern, what to say in place of a figure's label. The parts that it does not name follow
   * it, and an empty one keeps the label.
   */
  readonly figures?: Texts;
  readonly tables?: Texts;
  /** By `table.column`, or by the column alone. */
  readonly columns?: Texts;
  /** By name or pattern, as `figures`. */
  readonly assumptions?: Texts;
  /** For a loss cost. The table `descriptions` wins over it. */
  basisOf?(rate: RateToName, inputs: Inputs | undefined): RateBasis;
}
