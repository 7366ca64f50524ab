import { columnName } from '#xlsx';
import { IGNORED } from '../account.js';
import { isIgnored } from '../declared.js';
import { textOf, type GridCell, type GridRow } from '../files/grid.js';
import { codeInLabel, isNoRate, isRateLike, unmarked } from './cells.js';
import type { PageContext, Place } from './context.js';
import type { Block, HeadedColumn } from './headers.js';
import { readHeading } from './headings.js';
import { codeNamed, type Part } from './phrases.js';
import { settleCodes } from './settle-codes.js';
import type { Page } from './split-pages.js';
import type { Titles } from './title-keeper.js';

/** One cell of rates, with all that it is a rate of. Nothing in it is parsed yet. */
export interface Entry {
  readonly row: number;
  readonly column: number;
  readonly label: GridCell;
  readonly codes: ReadonlyMap<Part, string>;
  readonly rate: GridCell;
}

interface Columns {
  readonly rates: { readonly index: number; readonly codes: ReadonlyMap<Part, string> }[];
  readonly keys: { readonly index: number; readonly part: Part }[];
}

const SUMMARY = /^(grand |sub-?)?(totals?|averages?)\b/i;

const placeAt = (row: GridRow | undefined, index: number): Place => ({
  row: row?.number,
  column: columnName(index),
});

/** The cells of a page that are in a column of rates, with the empty ones and the dashes. */
export function entriesOf({ header, titles, rows }: Page, context: PageContext): Entry[] {
  context.account.readRows(rows);
  return header.blocks.flatMap((block, position) => {
    const columns = sortColumns(block, header.lines.at(-1), rows, context);
    const titlesOfBlock = titles[position] ?? new Map();
    const codesOf = codeFinder(columns, titlesOfBlock, header.lines.at(-1), context);
    return rows.flatMap((row) => {
      checkUnheaded(row, block, context);
      const label = labelOf(row, block, columns, context);
      if (label === undefined) return [];
      return columns.rates.flatMap((column) => {
        const codes = codesOf(row, column);
        const rate = withoutMark(row.cells[column.index], placeAt(row, column.index), context);
        return codes ? { row: row.number, column: column.index, label, codes, rate } : [];
      });
    });
  });
}

function sortColumns(
  block: Block,
  header: GridRow | undefined,
  rows: readonly GridRow[],
  context: PageContext,
): Columns {
  const { options, parts, layout, account } = context;
  const columns: Columns = { rates: [], keys: [] };
  for (const column of block.columns) {
    const { index } = column;
    const texts = column.texts.map((text) =>
      textOf(withoutMark(text, placeAt(header, index), context)),
    );
    const filled = rows.filter(({ cells }) => (cells[index] ?? '') !== '');
    const ignoredAs = [...texts, texts.join(' ')].find((text) => isIgnored(options, text));
    const heading = readHeading(texts, parts, layout, options.pageColumns);
    const isText = !filled.some(({ cells }) => isRateLike(cells[index]));
    const isKnown = readHeading(texts, parts, layout, undefined).kind !== 'unknown';
    if (ignoredAs !== undefined) {
      context.ignoredLabels.add(ignoredAs);
      for (const row of filled) account.leaveCell(row, index, IGNORED);
    } else if (isText && !isKnown) {
      const why = { reason: 'text beside the rates', holdsData: false };
      for (const row of filled) account.leaveCell(row, index, why);
    } else if (heading.kind === 'rates') columns.rates.push({ index, codes: heading.codes });
    else if (heading.kind === 'codes') columns.keys.push({ index, part: heading.part });
    else context.refuse(placeAt(header, index), unknownHeading(column, context));
  }
  return columns;
}

function unknownHeading({ texts }: HeadedColumn, { parts, layout }: PageContext): string {
  const heading = JSON.stringify(texts.join(' '));
  const ignore = `declare --ignore ${heading}`;
  if (parts.includes('territory'))
    return `it is not clear what ${heading} heads. Declare --page-columns coverage, territory or both. If it holds no rates, ${ignore}`;
  const known = parts.flatMap((part) => Object.keys(layout.names[part] ?? {}));
  return `${heading} is not one of ${known.join(', ')}. Rename it, or ${ignore}`;
}

/** Settles the codes of a column once, or once for each set of codes that its rows give. */
function codeFinder(
  { keys }: Columns,
  titles: Titles,
  header: GridRow | undefined,
  context: PageContext,
): (row: GridRow, column: Columns['rates'][number]) => Entry['codes'] | undefined {
  const settled = new Map<string, Entry['codes'] | undefined>();
  return (row, { index, codes }) => {
    const texts = keys.map((key) => textOf(unmarked(row.cells[key.index]).bare));
    const id = JSON.stringify([index, texts]);
    if (settled.has(id)) return settled.get(id);
    const ofRow = keys.map(({ part }, position) => {
      const text = texts[position] ?? '';
      return [part, codeNamed(text, part, context.layout) ?? text] as const;
    });
    settled.set(
      id,
      settleCodes(new Map([...ofRow, ...codes]), titles, placeAt(header, index), context),
    );
    return settled.get(id);
  };
}

/** The code of a block's row. Nothing if the block has no rates to read there. */
function labelOf(
  row: GridRow,
  block: Block,
  { rates }: Columns,
  context: PageContext,
): GridCell | undefined {
  const { options, account, layout } = context;
  const place = placeAt(row, block.codes);
  const label = withoutMark(row.cells[block.codes], place, context);
  const text = textOf(label);
  if (isIgnored(options, text)) {
    context.ignoredLabels.add(text);
    for (const { index } of rates) account.leaveCell(row, index, IGNORED);
  } else if (SUMMARY.test(text)) {
    context.refuse(
      place,
      `"${text}" is no ${layout.rows}. To leave it out, declare --ignore "${text}"`,
    );
  } else if (text !== '' && !isNoRate(text)) return codeInLabel(label);
  else if (
    rates.some(({ index }) => (row.cells[index] ?? '') !== '' && !isNoRate(row.cells[index] ?? ''))
  )
    context.refuse(place, `row ${row.number} has rates, but no ${layout.rows}`);
  return undefined;
}

function withoutMark(cell: GridCell | undefined, place: Place, context: PageContext): GridCell {
  const { bare, mark } = unmarked(cell);
  if (mark) {
    const message = `has the footnote mark ${mark}. Each cell with it is read without it: check what the footnote says`;
    context.doubt('footnote-mark', place, message);
  }
  return bare;
}

/** A number under no heading may have been pushed out of its column. */
function checkUnheaded(row: GridRow, block: Block, context: PageContext): void {
  for (let index = block.start; index < Math.min(block.end, row.cells.length); index++) {
    const cell = row.cells[index] ?? '';
    if (cell === '' || index === block.codes) continue;
    if (block.columns.some((column) => column.index === index)) continue;
    const name = `column ${columnName(index)}`;
    if (isIgnored(context.options, name)) {
      context.ignoredLabels.add(name);
      context.account.leaveCell(row, index, IGNORED);
    } else if (isRateLike(cell)) {
      const message = `has a value under no heading. Give it one, or declare --ignore "${name}"`;
      context.refuse(placeAt(row, index), message);
    } else context.account.leaveCell(row, index, { reason: 'a remark under no heading' });
  }
}
