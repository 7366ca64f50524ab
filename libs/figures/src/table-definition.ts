/**
 * `code` is text that identifies something and may appear in a figure's key. `year` is a plain
 * calendar year. `integers` is a list separated by spaces.
 */
export type ValueType = 'code' | 'text' | 'number' | 'integer' | 'year' | 'date' | 'integers';

/** What a value may be. */
export interface ValueRule {
  readonly type: ValueType;
  readonly description: string;
  /** May be left empty, and a column of such values left out. */
  readonly optional?: boolean;
  readonly values?: readonly string[];
  /** For a number: words that may stand in its place, such as `(a)`. They are kept as text. */
  readonly words?: readonly string[];
  /** Impossible values: at least, more than, and at most. */
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  /** A change or share written as a fraction: 0.045 for 4.5%. */
  readonly fraction?: boolean;
}

/** A column, and what its values may be. */
export interface ColumnDefinition extends ValueRule {
  readonly name: string;
  /** For a numeric code of fixed width, whose leading zeros a spreadsheet may have dropped. */
  readonly digits?: number;
  /** The column of another table in which each value must occur. */
  readonly references?: { readonly table: string; readonly column: string };
}

/** A name in the table `assumptions`, and what its value may be. */
export interface AssumptionDefinition extends ValueRule {
  /** A name, in which `{part}` stands for any one part: `excess/{peril}/cutoff`. */
  readonly name: string;
}

/**
 * How a table of rates is printed in a manual: a row for each code of one column, with the other
 * columns named by headings and titles.
 */
export interface PageLayout {
  /** The column whose codes run down the page. */
  readonly rows: string;
  /** What that column may be headed. Of two side by side, the earlier one here holds the codes. */
  readonly rowHeadings: readonly string[];
  /** The column of the rates. */
  readonly value: string;
  /** By column and then by code, the other names that pages print for it. */
  readonly names: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  /** The coverages that usually have one territory for the whole state, and its code. */
  readonly statewide?: Readonly<Record<string, string>>;
}

/** A table that a program takes. */
export interface TableDefinition {
  readonly name: string;
  readonly description: string;
  readonly columns: readonly ColumnDefinition[];
  /** The columns that identify a row. Rows are kept in this order, whatever the file's. */
  readonly key: readonly string[];
  /**
   * Whether every review needs rows in it; `unless` and `with` name a table whose having rows
   * decides.
   */
  readonly required: boolean | { readonly unless: string } | { readonly with: string };
  /** Rows may share a key, or be alike. Their other columns then give their order. */
  readonly repeats?: boolean;
  /**
   * A regulator sees its rows only in an evidence pack. For built-in programs alone, whose figures,
   * exhibits and findings are written to show none of them.
   */
  readonly confidential?: boolean;
  /** A year without rows is nothing unusual. */
  readonly sparse?: boolean;
  /** Present if the table may also come as manual pages. */
  readonly pages?: PageLayout;
  /** For the table `assumptions`: the names it takes. */
  readonly assumptions?: readonly AssumptionDefinition[];
}

/** A date is text, written YYYY-MM-DD. Empty is `null`. */
export type CellValue = string | number | null;

/** A table as it is recorded: typed values, with rows in key order. */
export interface TableData {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly CellValue[])[];
  /** Absent unless there is something to say, so that a plain table keeps its digest. */
  readonly traits?: readonly TriangleTraits[] | undefined;
}

/** What a triangle's file, or a declaration, says of it that its cells cannot. */
export interface TriangleTraits {
  readonly triangle: string;
  /** What its origins are headed as, if not as accident periods. */
  readonly basis?: 'policy' | 'report' | undefined;
  /**
   * The month, from 1, in which yearly origins end. Absent for plain years; `unstated` for labels
   * such as 2021/22.
   */
  readonly yearEndMonth?: number | 'unstated' | undefined;
  /** The cells of a last valuation that is off the cycle, kept to be interpolated. */
  readonly partYear?: readonly { readonly origin: string; readonly age: number }[] | undefined;
  /** Declared to be unused on purpose. */
  readonly unused?: boolean | undefined;
}

/** The table of single values, with the columns `name` and `value`. */
export const ASSUMPTIONS = 'assumptions';

/**
 * Orders numbers by size and text by code unit, so that no locale can move a figure. Empty comes
 * first.
 */
export function compareValues(a: CellValue | undefined, b: CellValue | undefined): number {
  if (a === b) return 0;
  if (a === null || a === undefined) return -1;
  if (b === null || b === undefined) return 1;
  return a < b ? -1 : 1;
}
