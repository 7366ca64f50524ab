export interface CellStyle {
  /** A number format, such as `0.0%`. */
  readonly format?: string;
  readonly bold?: boolean;
  /** Of the text, as RRGGBB. */
  readonly colour?: string;
  /** Of the background, as RRGGBB. */
  readonly fill?: string;
  readonly align?: 'left' | 'right';
  readonly wrap?: boolean;
}

/** Text is always stored as text. Only `formula` is ever run. */
export interface SheetCell {
  /** With a formula, this is its result. Text is cut at the format's 32,767 characters. */
  readonly value: string | number;
  /** Without its `=`. It is written only beside a number. */
  readonly formula?: string;
  readonly style?: CellStyle;
  /** How many columns it covers, merged. */
  readonly across?: number;
}

/** The cells from column A on. Null, undefined and a hole all leave a cell empty. */
export type SheetRow = readonly (SheetCell | null | undefined)[];

export interface SheetData {
  /** At most 31 characters, and none of `[]:*?/\`. */
  readonly name: string;
  /** From row 1 on. */
  readonly rows: readonly (SheetRow | undefined)[];
  /** Of the columns, in characters. */
  readonly widths?: readonly number[];
  /** How many first rows stay in view. */
  readonly frozenRows?: number;
  /** How many first columns stay in view. */
  readonly frozenColumns?: number;
  readonly print?: PrintSetup;
}

/** A sheet is printed on letter paper, one page wide, and turned if it is wide. */
export interface PrintSetup {
  /** How many first columns are printed. */
  readonly columns: number;
  /** How many first rows head every page. */
  readonly repeatedRows?: number;
  /** The first rows, from 0, of blocks that are each kept on one page where they fit. */
  readonly blocks?: readonly number[];
  /** Plain text, beside the sheet's name and the page's number. */
  readonly footer: string;
}
