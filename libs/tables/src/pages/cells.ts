import { textOf, type GridCell } from '../files/grid.js';
import { looksLikeNumber } from '../values/numbers.js';

export const BY_JUDGMENT = '(a)';

/** A cell without its footnote mark. */
export interface Unmarked {
  readonly bare: GridCell;
  readonly mark?: string;
}

const JUDGMENT = /^\(\s*a\s*\)$/i;
const NO_RATE = /^([$]?\s*[-‐‑‒–—−]+|n\/?a)$/i;
const MARKED = /^(?<bare>.*?[\p{L}\d)–—-])\s*(?<mark>[*†‡§#⁰¹²³⁴⁵⁶⁷⁸⁹]+|\([b-z1-9]\))$/u;
const GUARDED = /^="(.*)"$/;
const CODE_THEN_NAME = /^(?<code>\d{2,})[\s:.–—-]+\p{L}{2}/u;
const NAME_THEN_CODE = /^\p{L}.*\((?<code>\d{2,})\)$/u;
const LONGEST_MARKED = 200;

/** Parts a code or a rate from the footnote mark after it, as in `1.25*` and `10010 (b)`. */
export function unmarked(cell: GridCell = ''): Unmarked {
  if (typeof cell !== 'string' || cell.length > LONGEST_MARKED) return { bare: cell };
  const text = cell.replace(GUARDED, '$1');
  const { bare, mark } = MARKED.exec(text)?.groups ?? {};
  return bare && mark ? { bare, mark } : { bare: text };
}

/** Whether a cell says that the class is rated by judgment. */
export const isJudgment = (cell: GridCell): boolean => JUDGMENT.test(textOf(cell));

/** Whether a cell says, with a dash or N/A, that there is no such rate. */
export const isNoRate = (cell: GridCell): boolean => NO_RATE.test(textOf(cell));

/** Whether a cell holds what a column of rates would: a number, `(a)` or a dash. */
export function isRateLike(cell: GridCell | undefined): boolean {
  const { bare } = unmarked(cell);
  return looksLikeNumber(bare) || isJudgment(bare) || isNoRate(bare);
}

/** The code in a row's label: 31 in "31 Motel/Hotel" and in "Motel/Hotel (31)". */
export function codeInLabel(label: GridCell): GridCell {
  const text = textOf(label);
  return (CODE_THEN_NAME.exec(text) ?? NAME_THEN_CODE.exec(text))?.groups?.code ?? label;
}

/** The cells of a row that hold something, as one line of text. */
export function lineOf(cells: readonly GridCell[]): string {
  return cells
    .map(textOf)
    .filter((text) => text !== '')
    .join(' ');
}
