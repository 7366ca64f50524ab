import { COLOURS, type Table, type TableCell } from '../document.js';
import { PAGE, type Pages } from './page.js';
import { layOutTable, PADDING, totalWidth, type TablePart } from './table-layout.js';

/** As a multiple of the type size. */
const LEADING = 1.3;
/** In points. */
const SPACE = { aboveHeader: 2, belowHeader: 4, belowRow: 1.5, belowTable: 6, aboveMark: 0.5 };
/** A page's end leaves at least this many rows on each side of it. */
const LEAST_ROWS = 3;
/** A row of more lines than this may go over a page's end. */
const MOST_LINES_KEPT_TOGETHER = 8;

/** A cell whose text is broken to fit its column. */
interface SetCell {
  readonly lines: readonly string[];
  readonly bold: boolean;
  readonly marked: boolean;
  readonly keepsLeft: boolean;
}

/** A table is rehearsed several times, and set only once. */
const drawers = new WeakMap<Table, { pages: Pages; parts: PartDrawer[] }>();

/** Draws a table from the current place down, with its header again on each new page. */
export function drawTable(pages: Pages, table: Table): void {
  let kept = drawers.get(table);
  if (kept?.pages !== pages) {
    kept = { pages, parts: layOutTable(pages, table).map((part) => new PartDrawer(pages, part)) };
    drawers.set(table, kept);
  }
  for (const part of kept.parts) part.draw();
}

const lineCount = (row: readonly SetCell[]): number =>
  Math.max(...row.map(({ lines }) => lines.length));

class PartDrawer {
  private readonly leading: number;
  private readonly width: number;
  private readonly header: readonly SetCell[];
  private readonly rows: readonly (readonly SetCell[])[];

  constructor(
    private readonly pages: Pages,
    private readonly part: TablePart,
  ) {
    this.leading = part.typeSize * LEADING;
    this.width = totalWidth(part.columns);
    this.header = this.setHeader();
    this.rows = part.rows.map((row) => row.map((cell, index) => this.set(cell, index)));
  }

  draw(): void {
    const { pages, rows } = this;
    const header = lineCount(this.header) * this.leading + SPACE.aboveHeader + SPACE.belowHeader;
    pages.need(header + this.heightKept(rows.slice(0, LEAST_ROWS)));
    this.drawHeader();
    rows.forEach((row, index) => {
      const startsLastRows = index >= LEAST_ROWS && index === rows.length - LEAST_ROWS;
      if (startsLastRows && pages.need(this.heightKept(rows.slice(index)))) this.drawHeader();
      this.drawRow(row);
    });
    pages.y += SPACE.belowTable;
  }

  private heightKept(rows: readonly (readonly SetCell[])[]): number {
    const lines = rows.reduce((sum, row) => sum + lineCount(row), 0);
    return Math.min(lines, MOST_LINES_KEPT_TOGETHER) * this.leading + rows.length * SPACE.belowRow;
  }

  /** The columns' numbers make one line at the top, and their labels stand at the foot. */
  private setHeader(): SetCell[] {
    const { columns } = this.part;
    const labels = columns.map(({ label }, index) => this.set({ text: label }, index, true));
    const count = lineCount(labels);
    const hasNumbers = columns.some(({ number }) => number);
    return labels.map((cell, index) => {
      const number = columns[index]?.number;
      const top = hasNumbers ? [number ? `(${number})` : ''] : [];
      const blanks = Array<string>(count - cell.lines.length).fill('');
      return { ...cell, lines: [...top, ...blanks, ...cell.lines] };
    });
  }

  private set({ text, marked = false, prose }: TableCell, index: number, bold = marked): SetCell {
    const { columns, typeSize } = this.part;
    const room = (columns[index]?.width ?? 0) - 2 * PADDING;
    const lines = this.pages.linesOf(text, room, { size: typeSize, bold });
    return { lines, bold, marked, keepsLeft: prose === 'left' };
  }

  private drawHeader(): void {
    const { pages } = this;
    if (!this.part.columns.some(({ label }) => label)) return;
    const count = lineCount(this.header);
    const bandHeight = count * this.leading + 2 * SPACE.aboveHeader;
    pages.shade(
      { left: PAGE.left, top: pages.y, width: this.width, height: bandHeight },
      COLOURS.band,
    );

    pages.y += SPACE.aboveHeader;
    for (let line = 0; line < count; line++) this.drawLine(this.header, line);
    pages.y += SPACE.belowHeader;
  }

  private drawRow(row: readonly SetCell[]): void {
    const { pages } = this;
    const count = lineCount(row);
    for (let line = 0; line < count; line++) {
      const together = line === 0 ? Math.min(count, MOST_LINES_KEPT_TOGETHER) : 1;
      const isNewPage = pages.need(this.leading * together);
      if (isNewPage) this.drawHeader();
      this.drawLine(row, line);
    }
    pages.rule(pages.y, this.width, COLOURS.band);
    pages.y += SPACE.belowRow;
  }

  private drawLine(row: readonly SetCell[], line: number): void {
    const { pages } = this;
    let left = PAGE.left;
    const drawn = pages.isRehearsing ? [] : this.part.columns;
    drawn.forEach(({ type, width }, index) => {
      const cell = row[index];
      if (cell?.marked) {
        const top = pages.y - SPACE.aboveMark;
        pages.shade({ left, top, width, height: this.leading }, COLOURS.marked);
      }
      const text = cell?.lines[line] ?? '';
      const pen = { size: this.part.typeSize, bold: cell?.bold };
      if (type === 'number' && !cell?.keepsLeft)
        pages.writeUpTo(text, left + width - PADDING, pages.y, pen);
      else pages.write(text, left + PADDING, pages.y, pen);
      left += width;
    });
    pages.y += this.leading;
  }
}
