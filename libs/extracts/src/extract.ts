import type { TableData } from '#figures';
import type { RateKind } from '#programs';
import type { Content } from '#proofs';
import type { LinkSource } from '#review';

/** A review, as it stood at a position. */
export interface ReviewAtPosition {
  readonly review: string;
  readonly position: number;
}

/** A row of a source's table. */
export interface TableRowOrigin extends ReviewAtPosition {
  readonly kind: 'table';
  readonly table: string;
  /** Its index, from 0, in the whole table: its loaded and linked parts together. */
  readonly row: number;
}

/** One published number, at the position at which its review shows it. */
export interface Factor extends ReviewAtPosition {
  readonly kind: RateKind;
  readonly of: Readonly<Record<string, string>>;
  readonly shown: string;
  /** Of the filing, circular or baseline. */
  readonly reference: string;
  /** The figure that it is or, for a baseline, the table that held it. An `(a)` has neither. */
  readonly figure?: string | undefined;
  readonly table?: string | undefined;
}

/** A row that was made from rates. */
export interface RateOrigin {
  readonly kind: 'rate';
  /** The column whose value is the product of the factors. */
  readonly column: string;
  readonly factors: readonly Factor[];
  /** The row that gave the columns which no rate has, such as a class's share. */
  readonly rest?: TableRowOrigin | undefined;
}

export type RowOrigin = TableRowOrigin | RateOrigin;

/** A review that an extract stands on. */
export interface Footing extends ReviewAtPosition {
  /** The one table that it takes. Absent if it takes rates, which stand on the whole review. */
  readonly table?: string | undefined;
}

/** What a link takes from its source. Only `content` is stored. */
export interface Extract {
  /** With the columns of the dependent's table, and its rows in key order. */
  readonly data: TableData;
  /** `data`, as it is stored. Its digest is the link's `extractDigest`. */
  readonly content: Content;
  /** One for each row of `data`. */
  readonly origins: readonly RowOrigin[];
  readonly standsOn: readonly Footing[];
}

/** By column, the values that a row must have one of. They are compared as text. */
export type Where = Readonly<Record<string, readonly (string | number)[]>>;

/** What a link takes its rows from. */
export type Source = LinkSource;
