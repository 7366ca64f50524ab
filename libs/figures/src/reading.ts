export const PERIODS = ['year', 'half', 'quarter', 'month'] as const;
export const TIME_UNITS = ['months', 'quarters', 'halves', 'years'] as const;
export const PAGE_COLUMNS = ['coverage', 'territory', 'both'] as const;

/** What a user says about a file, where the file alone leaves doubt. */
export interface Declarations {
  readonly decimalMark?: 'point' | 'comma' | undefined;
  readonly dateOrder?: 'month-first' | 'day-first' | undefined;
  /** What a triangle's amounts are. */
  readonly amounts?: 'incremental' | 'cumulative' | undefined;
  /** The rows are single claims, to be summed into origins of this length. */
  readonly grain?: (typeof PERIODS)[number] | undefined;
  /** Cells valued after this day, written YYYY-MM-DD, are left out. */
  readonly through?: string | undefined;
  /** How to treat a last valuation that is off the cycle. */
  readonly partYear?: 'omit' | 'interpolate' | undefined;
  /** The unit of bare ages. */
  readonly ageUnit?: (typeof TIME_UNITS)[number] | undefined;
  /** The length of an origin. */
  readonly originUnit?: (typeof TIME_UNITS)[number] | undefined;
  /** The headings of a triangle's columns. */
  readonly origin?: string | undefined;
  readonly age?: string | undefined;
  readonly valueColumn?: string | undefined;
  readonly segment?: string | undefined;
  readonly sheet?: string | undefined;
  /**
   * Files, sheets, columns, rows (by their label) and triangles that are left out, or unused, on
   * purpose.
   */
  readonly ignore?: readonly string[] | undefined;
  /** An empty key cell repeats the one above. */
  readonly fillDown?: boolean | undefined;
  /** What to multiply a column by, by its heading. */
  readonly scale?: Readonly<Record<string, number>> | undefined;
  /** How changes are written: 0.05, 5 or 1.05. */
  readonly changes?: 'fractions' | 'percents' | 'factors' | undefined;
  /** What manual pages leave unsaid. */
  readonly pageProgram?: string | undefined;
  readonly pageCoverage?: string | undefined;
  /** A code, or `COVERAGE=CODE` for one coverage on every page. Commas separate several. */
  readonly pageTerritory?: string | undefined;
  /** What the bare headings of manual pages are. */
  readonly pageColumns?: (typeof PAGE_COLUMNS)[number] | undefined;
}

/** Where a manual page has a rate. Its row is kept like that of any table. */
export interface SourceCell {
  readonly sheet?: string | undefined;
  /** Such as `C7`. */
  readonly address: string;
}

/** A part of a load that holds something and is in no table. */
export interface LeftOut {
  readonly kind: 'file' | 'sheet' | 'column' | 'row' | 'cell';
  /** Where it is, in full: `losses.xlsx, sheet Paid, rows 12 to 14`. */
  readonly place: string;
  readonly reason: string;
  /** False for a title, a note or a repeated header. */
  readonly holdsData: boolean;
  /** Whether a declaration asked for it. */
  readonly declared: boolean;
}

/** How a file was read as a table. */
export interface Reading {
  /** The version of the reader. */
  readonly reader: number;
  readonly format: 'text' | 'xlsx';
  readonly encoding?: string | undefined;
  readonly delimiter?: string | undefined;
  readonly sheet?: string | undefined;
  readonly headerRow: number;
  readonly decimalMark: 'point' | 'comma';
  readonly dateOrder: 'month-first' | 'day-first';
  readonly ignoredColumns: readonly string[];
  /** The first 50 rows that were left out. */
  readonly skippedRows: readonly number[];
  /** Each guess that the reader made, as a sentence. */
  readonly notes: readonly string[];
  /** The declarations that applied to this table. Absent from reader 1, like the fields below. */
  readonly declarations?: Declarations | undefined;
  /** The headings that are not ages or dates. They tell whether a later file is laid out alike. */
  readonly headings?: readonly string[] | undefined;
  /** All of its sheet or text file that holds something and was not read. */
  readonly leftOut?: readonly LeftOut[] | undefined;
}
