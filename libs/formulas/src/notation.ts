import { fromCol, toCol } from '@borgar/fx/xlsx';
import type { Book } from './book.js';
import { type Area, type CellAddress, LAST_COLUMN, LAST_ROW } from './values/reference.js';

export type Position = Pick<CellAddress, 'row' | 'column'>;

/** A column's letters: 1 is A. */
export function columnLetters(column: number): string {
  return toCol(column - 1);
}

/** `B7`. */
export function toA1({ row, column }: Position): string {
  return `${columnLetters(column)}${row}`;
}

/** The position of `B7` or `$B$7`, or nothing if a sheet has no such cell. */
export function fromA1(text: string): Position | undefined {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/i.exec(text) ?? [];
  if (!letters) return undefined;
  const position = { row: Number(digits), column: fromCol(letters) + 1 };
  return position.row <= LAST_ROW && position.column <= LAST_COLUMN ? position : undefined;
}

/** `B7`, `B7:C9`, `B:C` or `7:9`, without the sheet. */
export function areaToA1({ top, left, bottom, right }: Area): string {
  if (left === 1 && right === LAST_COLUMN) return `${top}:${bottom}`;
  if (top === 1 && bottom === LAST_ROW) return `${columnLetters(left)}:${columnLetters(right)}`;
  const first = toA1({ row: top, column: left });
  const last = toA1({ row: bottom, column: right });
  return first === last ? first : `${first}:${last}`;
}

/** A sheet's name as a formula writes it, in quotes if it needs them. */
export function quoteSheet(name: string): string {
  const isWord = /^[\p{L}_][\p{L}\d_.]*$/u.test(name);
  const looksLikeCell = fromA1(name) !== undefined || /^(R\d*)?(C\d*)?$/i.test(name);
  return isWord && !looksLikeCell ? name : `'${name.replaceAll("'", "''")}'`;
}

/** `'Loss trend'!B7`. */
export function cellName(book: Book, cell: CellAddress): string {
  return `${quoteSheet(book.sheets[cell.sheet]?.name ?? '')}!${toA1(cell)}`;
}
