import { cellName, isError, type Calculation, type CellAddress, type Scalar } from '#formulas';
import { excerpt, scalarText } from '#workbooks';

const LONGEST_VALUE = 40;

/** A value as a message quotes it. */
export function quoted(value: Scalar): string {
  return excerpt(scalarText(value), LONGEST_VALUE);
}

/** By sheet, row and column. */
export function inBookOrder(a: CellAddress, b: CellAddress): number {
  return a.sheet - b.sheet || a.row - b.row || a.column - b.column;
}

/** Says what a cell holds where a number is needed and, for an error, where that arises. */
export function describeNonNumber(calculation: Calculation, cell: CellAddress): string {
  const value = calculation.valueAt(cell);
  const name = cellName(calculation.book, cell);
  if (value === null) return `${name} is empty`;
  const origin = isError(value) ? originOfError(calculation, cell) : cell;
  const from = origin === cell ? '' : `, which arises at ${cellName(calculation.book, origin)}`;
  return `${name} is ${quoted(value)}${from}`;
}

function originOfError(calculation: Calculation, start: CellAddress): CellAddress {
  const seen = new Set([cellName(calculation.book, start)]);
  const isNewError = (cell: CellAddress): boolean =>
    isError(calculation.valueAt(cell)) && !seen.has(cellName(calculation.book, cell));
  for (let origin = start; ;) {
    const read = calculation.readsOf(origin).flatMap((area) => calculation.cells(area));
    const earlier = read.find(isNewError);
    if (!earlier) return origin;
    seen.add(cellName(calculation.book, earlier));
    origin = earlier;
  }
}
