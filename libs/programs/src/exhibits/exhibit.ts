import type { KeyParts, Unit } from '#figures';

/** Figures whose keys fit a pattern, such as `trend/{series}/fit/{n}`. */
export interface FigureSource {
  readonly figure: string;
  /** Parts that the key lacks, such as `{ year: 'Average' }` for a line below the years. */
  readonly at?: KeyParts;
  /** Shows the present rate that each figure would replace, and not the figure. */
  readonly present?: boolean;
}

/** A column of an input table, shown beside figures. */
export interface InputSource {
  readonly table: string;
  readonly column: string;
  /**
   * For columns that place a row: `'{part}'`, a pattern, or a value that they must have. A date
   * placed as `{year}` counts as its year.
   */
  readonly match: Readonly<Record<string, string>>;
}

/** One numbered column of a table, or one numbered line of the other layouts. */
export interface Series {
  /**
   * May name parts. Each part that is in neither `per` nor `by` repeats the series: `{n}-year fit`.
   */
  readonly label: string;
  /** `text` for names; `mixed` where its figures differ. */
  readonly unit: Unit | 'text' | 'mixed';
  readonly sources: readonly (FigureSource | InputSource)[];
  /**
   * Shown only where the other series already give the exhibit and the row a place. Inputs always
   * are, except that in a triangle they may add an age.
   */
  readonly beside?: boolean;
  /** For inputs: each gives the exhibit a row, as a figure does. */
  readonly placesRows?: boolean;
  /** For inputs that are codes: the part that they are values of, by which they are named. */
  readonly part?: string;
  /** For inputs that only name their row: pages and reports, whose rows have names, leave it out. */
  readonly repeatsName?: boolean;
  /** For a flag: what a printed exhibit shows for each value. */
  readonly marks?: Readonly<Record<string, string>>;
}

/**
 * How figures are laid out, for pages, reports and workbooks alike.
 *
 * - `table`: a row for each value of `by`, and a column for each series.
 * - `lines`: a numbered line for each series, and a column for each value of `by` (one column, if there is none).
 * - `triangle`: as `lines`, with ages across. A series that repeats by origin makes the triangle.
 */
export interface Exhibit {
  /** Unique in the program. */
  readonly id: string;
  readonly section: string;
  /** May name the parts of `per`. */
  readonly title: string;
  readonly layout: 'table' | 'lines' | 'triangle';
  /** The exhibit is repeated for each value of these parts. */
  readonly per?: readonly string[];
  /**
   * Values sort by number or text, with `all`, `total`, `statewide` and those given by `at` last.
   */
  readonly by?: readonly string[];
  /** Values of `by` that come first, in this order. */
  readonly order?: readonly string[];
  /** A source that lacks a part of `per` or `by` is repeated over it, like one that is `beside`. */
  readonly series: readonly Series[];
  /**
   * Keeps to, or leaves out, some values of a part, where a pattern would fit other figures too.
   */
  readonly only?: Readonly<Record<string, readonly string[]>>;
  readonly except?: Readonly<Record<string, readonly string[]>>;
  /** Part of a report's short form: the indication and its results, not their support. */
  readonly main?: boolean;
  /** For counts: a report also draws each series as bars. */
  readonly bars?: boolean;
  readonly note?: string;
}

/** A series of an exhibit. A source that is a string is the pattern of its figures' keys. */
export function figures(
  label: string,
  unit: Series['unit'],
  ...sources: (string | FigureSource)[]
): Series {
  return {
    label,
    unit,
    sources: sources.map((source) => (typeof source === 'string' ? { figure: source } : source)),
  };
}

/** `column` is written `table.column`. */
export function input(
  label: string,
  unit: Series['unit'],
  column: string,
  match: InputSource['match'],
): Series {
  const [table = '', name = ''] = column.split('.');
  return { label, unit, sources: [{ table, column: name, match }] };
}

/** The series of the rates in force, for the proposed rates whose keys fit `figure`. */
export function presentRates(figure: string): Series {
  return { label: 'Present', unit: 'rate', sources: [{ figure, present: true }] };
}

/** The same series, shown only in the rows that other series give the exhibit. */
export function beside(series: Series): Series {
  return { ...series, beside: true };
}

/** The same series of inputs, whose codes are values of `part` and are shown by their names. */
export function codesOf(part: string, series: Series): Series {
  return { ...series, part };
}

/** A series of the inputs that name the rows. `column` is written `table.column`. */
export function rowNames(label: string, column: string, match: InputSource['match']): Series {
  return { ...input(label, 'text', column, match), repeatsName: true };
}
