import { plainName, textOf, type Grid, type GridRow } from './files/grid.js';

/** A header is looked for this far down, past titles. */
export const HEADER_SEARCH_ROWS = 50;

/** How the first cell of a note reads, as against a code or a number. */
export const PROSE = /^[*#†(]|:|\p{L}\S*\s+\S|^(notes?|sources?|end|confidential|draft)$/iu;
const TOTAL = /^(grand )?totals?:?$/i;

/**
 * The rows of data under a header: without repeats of the header, and without notes or a total
 * below. `isData` says whether a row has the marks of one; such a row is never dropped, so a fault
 * in it is reported.
 */
export function bodyOf(
  { rows }: Grid,
  header: GridRow,
  isData: (row: GridRow) => boolean,
  keyColumns: readonly number[],
): GridRow[] {
  const repeatsHeader = ({ cells }: GridRow): boolean =>
    header.cells.every((name, index) => plainName(name) === plainName(cells[index]));
  const body = rows.filter((row) => row.number > header.number && !repeatsHeader(row));
  const isNote = (row: GridRow): boolean => {
    const first = textOf(row.cells.find((cell) => cell !== ''));
    if (TOTAL.test(first))
      return keyColumns.filter((column) => textOf(row.cells[column]) !== '').length <= 1;
    return PROSE.test(first.slice(0, 200)) && !isData(row);
  };
  return body.slice(0, body.findLastIndex((row) => !isNote(row)) + 1);
}
