import { isIgnored } from '../declared.js';
import { textOf, type GridRow } from '../files/grid.js';
import { isRateLike, lineOf, unmarked } from './cells.js';
import type { PageContext } from './context.js';
import type { Block, PageHeader } from './headers.js';
import { readPhrase } from './phrases.js';
import { TitleKeeper, type Titles } from './title-keeper.js';
import { isFootnote, readTitle } from './titles.js';

/** Rows of rates that have the same header and the same titles. */
export interface Page {
  readonly header: PageHeader;
  /** For each of the header's blocks. */
  readonly titles: readonly Titles[];
  readonly rows: GridRow[];
}

const CODE = /^\S*\d\S*$/;
const LABELLED_LINE = /^(page|edition|effective( date)?|circular|state|.*:)$/i;

/** Sorts a grid's rows into pages, and accounts for the lines that are not rates. */
export function splitPages(headers: readonly PageHeader[], context: PageContext): Page[] {
  const { grid, account } = context;
  const headerAt = new Map(headers.flatMap((each) => each.lines.map((line) => [line, each])));
  const titles = new TitleKeeper(context);
  const pages: Page[] = [];
  let header: PageHeader | undefined;
  let page: Page | undefined;
  for (const row of grid.rows) {
    if (headerAt.has(row)) {
      header = headerAt.get(row);
      account.leaveRow(row, { reason: 'a repeated header', holdsData: false });
      page = undefined;
    } else if (header && isRowOfRates(row, header, context)) {
      if (!page) pages.push((page = { header, titles: titles.takeFor(header), rows: [] }));
      page.rows.push(row);
    } else {
      // The account itself tells titles from values above the first header.
      if (header) account.leaveRow(row, { reason: 'a title or a note', holdsData: false });
      if (header) doubtLabelledRow(row, header, context);
      titles.add(row);
      page = undefined;
    }
  }
  return pages;
}

function isRowOfRates(
  { cells }: GridRow,
  { blocks }: PageHeader,
  { layout }: PageContext,
): boolean {
  const first = textOf(cells.find((cell) => cell !== ''));
  const hasRate = blocks.some(({ columns }) =>
    columns.some(({ index }) => isRateLike(cells[index])),
  );
  if (!hasRate) {
    const isCode = ({ codes }: Block): boolean => CODE.test(textOf(unmarked(cells[codes]).bare));
    const isAlone = cells.filter((cell) => cell !== '').length === 1;
    return blocks.some(isCode) && !isFootnote(first) && (!isAlone || /^\d+$/.test(first));
  }
  // Such as "Territory" with 002 in the next cell.
  const { labels, rest } = readPhrase(/^\p{L}/u.test(first) ? first : '', layout);
  return !LABELLED_LINE.test(first) && (labels.length === 0 || rest.length > 0);
}

/** A class that is a word, with rates that are none, looks like a note. */
function doubtLabelledRow(row: GridRow, { blocks }: PageHeader, context: PageContext): void {
  const isFilled = (index: number): boolean => (row.cells[index] ?? '') !== '';
  const isLikeRow = ({ codes, columns }: Block): boolean =>
    isFilled(codes) && columns.some(({ index }) => isFilled(index));
  const line = lineOf(row.cells);
  const first = textOf(row.cells.find((cell) => cell !== ''));
  if (!blocks.some(isLikeRow) || isFootnote(line) || LABELLED_LINE.test(first)) return;
  if (readTitle(line, context.layout).mentions.length > 0) return;
  if (isIgnored(context.options, first)) return;
  const message = `${JSON.stringify(line)} has no rate, and is left out as a note. If that is meant, declare --ignore ${JSON.stringify(first)}`;
  context.doubt('row-left-out', { row: row.number }, message);
}
