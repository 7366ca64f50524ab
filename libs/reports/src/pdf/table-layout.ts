import { cellOf, type Column, type Table, type TableCell } from '../document.js';
import { PAGE, type Pages } from './page.js';

// All sizes are in points.
const LARGEST_TYPE = 8;
const TYPE_SIZES = [LARGEST_TYPE, 7, 6];
const LARGE_TYPE = 10.5;
/** For a table that must be cut at any size. */
const TYPE_WHEN_CUT = 7;
/** On each side of a cell's text. */
export const PADDING = 3;
const LEAST_PROSE = 110;
/** A wider label is broken into lines. The second is tried before a smaller type is. */
const MOST_LABELS = [280, 130];
/** For the columns that repeat in each part of a cut table, together. */
const MOST_STUB = 300;
/** In the largest type. A wider heading is broken into lines. */
const MOST_HEADING = 49.6;
/** What a column may gain where no prose takes the width that is left. */
const MOST_WIDENING = 36;
const WIDENING_BESIDE_PROSE = 8;

export interface SizedColumn extends Column {
  readonly width: number;
}

/** As much of a table as fits across a page. */
export interface TablePart {
  readonly columns: readonly SizedColumn[];
  readonly rows: readonly (readonly TableCell[])[];
  readonly typeSize: number;
}

interface NumberedColumn extends SizedColumn {
  /** Its place in the whole table. */
  readonly index: number;
}

export function totalWidth(columns: readonly SizedColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

/**
 * Sets a table in the largest type at which it fits the page's width. If none does, it is cut into
 * parts that repeat its stub, each without the rows that it has nothing for.
 */
export function layOutTable(pages: Pages, table: Table): TablePart[] {
  const stubLength = table.stub ?? 1;
  const { columns, typeSize } = fitted(pages, table) ?? toBeCut(pages, table, stubLength);
  const groups = groupsAcross(columns, stubLength);

  const hasValue = (row: readonly TableCell[]): boolean =>
    row.slice(stubLength).some(({ text }) => text);
  return groups.map((group) => {
    const rows = table.rows.map((row) => group.map(({ index }) => cellOf(row[index])));
    return {
      columns: group.map((column) => widened(column, columns)),
      rows: groups.length > 1 ? rows.filter(hasValue) : rows,
      typeSize,
    };
  });
}

interface Fitting {
  readonly columns: NumberedColumn[];
  readonly typeSize: number;
}

function fitted(pages: Pages, table: Table): Fitting | undefined {
  for (const typeSize of table.large ? [LARGE_TYPE, ...TYPE_SIZES] : TYPE_SIZES) {
    const unbroken = narrowest(pages, table, typeSize);
    for (const most of MOST_LABELS) {
      const columns = unbroken.map((column) => atMost(column, most));
      if (totalWidth(columns) <= PAGE.width) return { columns, typeSize };
    }
  }
  return undefined;
}

function toBeCut(pages: Pages, table: Table, stubLength: number): Fitting {
  const most = Math.min(...MOST_LABELS);
  const columns = narrowest(pages, table, TYPE_WHEN_CUT).map((column) =>
    atMost(column, column.index < stubLength ? Math.min(most, MOST_STUB / stubLength) : most),
  );
  return { columns, typeSize: TYPE_WHEN_CUT };
}

function atMost(column: NumberedColumn, most: number): NumberedColumn {
  return { ...column, width: Math.min(column.width, most) };
}

function narrowest(pages: Pages, table: Table, size: number): NumberedColumn[] {
  return table.columns.map((column, index) => {
    if (column.type === 'prose') return { ...column, index, width: LEAST_PROSE };

    let widest = headingWidth(pages, column.label, size);
    for (const row of table.rows) {
      const { text, marked, prose } = cellOf(row[index]);
      const width =
        prose === 'right'
          ? headingWidth(pages, text, size)
          : pages.widthOf(text, { size, bold: marked });
      widest = Math.max(widest, width);
    }
    return { ...column, index, width: widest + 2 * PADDING };
  });
}

/** A heading may be broken, but only between its words. */
function headingWidth(pages: Pages, label: string, size: number): number {
  const pen = { size, bold: true };
  const whole = pages.widthOf(label, pen);
  const most = MOST_HEADING * (size / LARGEST_TYPE);
  const words = label.split(' ').map((word) => pages.widthOf(word, pen));
  return Math.max(Math.min(whole, most), ...words);
}

function groupsAcross(columns: NumberedColumn[], stubLength: number): NumberedColumn[][] {
  const stub = columns.slice(0, stubLength);
  const groups: NumberedColumn[][] = [];
  for (const column of columns.slice(stubLength)) {
    const group = groups.at(-1);
    if (group && totalWidth(group) + column.width <= PAGE.width) group.push(column);
    else groups.push([...stub, column]);
  }
  return groups.length > 0 ? groups : [columns];
}

/** A column with its share of the width that `all` leave on the page. */
function widened(column: SizedColumn, all: readonly SizedColumn[]): SizedColumn {
  const spare = Math.max(0, PAGE.width - totalWidth(all));
  const proseCount = all.filter(({ type }) => type === 'prose').length;
  const share = Math.min(
    proseCount > 0 ? WIDENING_BESIDE_PROSE : MOST_WIDENING,
    spare / all.length,
  );
  const leftForProse = spare - share * (all.length - proseCount);
  const gain = column.type === 'prose' ? leftForProse / proseCount : share;
  return { ...column, width: column.width + gain };
}
