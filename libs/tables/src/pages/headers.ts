import type { PageLayout } from '#figures';
import { plainName, textOf, type Grid, type GridCell, type GridRow } from '../files/grid.js';
import { fillMerges } from '../fill.js';
import { isRateLike, lineOf } from './cells.js';
import { PROGRAM, readPhrase } from './phrases.js';

/** A column beside the codes, with what each row of the header has above it. */
export interface HeadedColumn {
  readonly index: number;
  readonly texts: readonly string[];
}

/** A column of codes and the columns that belong to it. `end` is the first that does not. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly codes: number;
  readonly columns: readonly HeadedColumn[];
}

export interface PageHeader {
  /** From the top. */
  readonly lines: readonly GridRow[];
  readonly blocks: readonly Block[];
}

const MOST_LINES_BELOW = 2;
const WHOLE_NUMBER = /^\d+$/;

/** Every header of a grid, from the top. A header is known by the heading of its codes. */
export function findHeaders(grid: Grid, layout: PageLayout): PageHeader[] {
  const names = layout.rowHeadings.map(plainName);
  const rankOf = (cell: GridCell | undefined): number =>
    typeof cell === 'string' ? names.indexOf(plainName(cell)) : -1;
  const headers: PageHeader[] = [];
  for (let at = 0; at < grid.rows.length; at++) {
    const row = grid.rows[at];
    const stubs = row ? stubsOf(row, rankOf) : [];
    if (!row || stubs.length === 0) continue;

    const above = grid.rows[at - 1];
    const isFree = above !== undefined && above !== headers.at(-1)?.lines.at(-1);
    const isAdjacent = isFree && above.number === row.number - 1;
    const lines = isAdjacent && isUpperLine(above, stubs, layout) ? [above, row] : [row];
    for (const below of grid.rows.slice(at + 1, at + 1 + MOST_LINES_BELOW)) {
      const isUnderStubs = stubs.every(
        (stub) => !below.cells[stub] || rankOf(below.cells[stub]) >= 0,
      );
      if (!isUnderStubs || !isHeadingLine(below) || isTitleBelow(below, row)) break;
      lines.push(below);
      at++;
    }
    headers.push({ lines, blocks: blocksOf(grid, lines, stubs) });
  }
  return headers;
}

/** The columns of codes. Of two such headings side by side, the other one heads descriptions. */
function stubsOf({ cells }: GridRow, rankOf: (cell: GridCell | undefined) => number): number[] {
  const ranks = cells.map(rankOf);
  const yieldsTo = (rank: number, other = -1): boolean => other >= 0 && other < rank;
  return ranks.flatMap((rank, index) =>
    rank < 0 || yieldsTo(rank, ranks[index - 1]) || yieldsTo(rank, ranks[index + 1]) ? [] : index,
  );
}

/** A heading may be a whole number, such as a territory, but never a fraction, `(a)` or a dash. */
function isHeadingLine({ cells }: GridRow): boolean {
  return cells.every((cell) => !isRateLike(cell) || WHOLE_NUMBER.test(textOf(cell)));
}

/** A lone text under a complete row of headings is about the rows that follow it. */
function isTitleBelow(below: GridRow, header: GridRow): boolean {
  const filled = ({ cells }: GridRow): number => cells.filter((cell) => cell !== '').length;
  return filled(below) === 1 && filled(header) > 2;
}

function isUpperLine(row: GridRow, stubs: readonly number[], layout: PageLayout): boolean {
  if (!isHeadingLine(row) || stubs.some((stub) => (row.cells[stub] ?? '') !== '')) return false;
  const [firstStub = 0] = stubs;
  const texts = row.cells.slice(firstStub).filter((cell) => cell !== '');
  if (texts.length !== 1) return texts.length > 1;
  // One text may also be a centred title.
  const { mentions, rest } = readPhrase(lineOf(texts), layout);
  const isOfWholePage = stubs.length > 1 || mentions.some(({ part }) => part === PROGRAM);
  return !isOfWholePage && rest.every((word) => WHOLE_NUMBER.test(word));
}

function blocksOf(grid: Grid, lines: readonly GridRow[], stubs: readonly number[]): Block[] {
  const isOfHeader = ({ top }: { top: number }): boolean =>
    lines.some(({ number }) => number === top);
  const merged = fillMerges({ ...grid, rows: lines }, isOfHeader).rows;
  const width = Math.max(...merged.map(({ cells }) => cells.length));
  const isHeaded = (index: number): boolean =>
    merged.some(({ cells }) => (cells[index] ?? '') !== '');
  const [firstStub = 0] = stubs;
  let lead = 0;
  while (isHeaded(firstStub - lead - 1)) lead++;

  const spansByMerging = (line: GridRow): boolean =>
    grid.merges?.some(({ top, left, right }) => top === line.number && left < right) ?? false;
  return stubs.map((codes, position) => {
    const start = position === 0 ? 0 : codes - lead;
    const end = (stubs[position + 1] ?? Infinity) - lead;
    const columns: HeadedColumn[] = [];
    for (let index = start; index < Math.min(end, width); index++) {
      if (index === codes || !isHeaded(index)) continue;
      const texts = merged.map((line) => {
        const spreads = line !== merged.at(-1) && !spansByMerging(line) && index > codes;
        const reach = line.cells.slice(spreads ? codes + 1 : index, index + 1);
        return textOf(reach.findLast((cell) => cell !== ''));
      });
      columns.push({ index, texts: [...new Set(texts)].filter((text) => text !== '') });
    }
    return { start, end, codes, columns };
  });
}
