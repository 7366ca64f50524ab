import { gridOf, type GridCell, type LaidOutExhibit } from '#programs';
import { HEADING } from '#tables';
import type { CellStyle, SheetData } from '#xlsx';
import { numbered } from '../report/exhibit-blocks.js';
import { withSeparators } from '../report/rate-tables.js';
import { runningHead, type Subject } from '../report/subject.js';
import type { CellPlacer } from './cell-placer.js';
import { referenceTo, type Address } from './formulas.js';
import { numberFormat } from './number-formats.js';
import { MUTED, text, TITLE, wrapped, type Row } from './styles.js';

const STUB_HEADING: CellStyle = { ...HEADING, wrap: true };
const COLUMN_HEADING: CellStyle = { ...STUB_HEADING, align: 'right' };
/** In characters. */
const WIDTHS = { least: 14, leastFirst: 24, most: 44, margin: 2, keys: 60 };
/** An exhibit's title and its columns' headings. */
const HEADING_ROWS = 2;

/** A sheet of exhibits, one below the other. Beside what is printed are the keys of each row. */
export class ExhibitSheet {
  private readonly rows: Row[] = [];
  private readonly widths = [WIDTHS.leastFirst];
  /** The first row of each exhibit. */
  private readonly starts: number[] = [];
  /** Titles and notes, which run across the sheet once its width is known. */
  private readonly lines: Row[] = [];
  private readonly keys = new Map<Row, string>();

  constructor(
    private readonly name: string,
    private readonly subject: Subject,
    private readonly placer: CellPlacer,
  ) {}

  /** Adds an exhibit under its number. Its figures' cells are left for the placer to fill. */
  add(exhibit: LaidOutExhibit, number: number): void {
    const { stub, columns, rows: lines } = gridOf(exhibit);
    if (this.rows.length > 0) this.rows.push([]);
    this.starts.push(this.rows.length);
    this.addLine(`Exhibit ${number}. ${exhibit.title}`, TITLE);
    const header = [
      ...stub.map((label) => text(label, STUB_HEADING)),
      ...columns.map((column) => text(numbered(column.number, column.label), COLUMN_HEADING)),
    ];
    header.forEach((_, column) => this.widen(column, 0));
    this.rows.push(header);

    for (const line of lines) {
      const labels = line.labels.map((label) => numbered(line.number, label));
      labels.forEach((label, column) => this.widen(column, label.length));
      const row: Row = [...labels.map(wrapped), ...line.cells.map(() => null)];
      const position = { sheet: this.name, row: this.rows.length };
      this.rows.push(row);
      line.cells.forEach((cell, index) => {
        if (cell) this.place(cell, row, { ...position, column: stub.length + index });
      });
      const keys = line.cells.flatMap((cell) => (cell && 'figure' in cell ? cell.figure : []));
      if (keys.length > 0) this.keys.set(row, keys.join('   '));
    }
    if (exhibit.note) this.addLine(exhibit.note, MUTED);
  }

  /** Headings stay in view, and are repeated in print, if the sheet has only one exhibit. */
  toSheet(): SheetData {
    const { name, rows, widths, starts } = this;
    const columns = widths.length;
    for (const row of this.lines) row[0] &&= { ...row[0], across: columns };
    for (const [row, keys] of this.keys) row[columns + 1] = text(keys, MUTED);
    const headingRows = starts.length === 1 ? HEADING_ROWS : 0;
    return {
      name,
      rows,
      widths: [...widths, WIDTHS.margin, WIDTHS.keys],
      frozenRows: headingRows,
      frozenColumns: 1,
      print: {
        columns,
        repeatedRows: headingRows,
        blocks: starts,
        footer: runningHead(this.subject),
      },
    };
  }

  private addLine(words: string, style: CellStyle): void {
    const row: Row = [text(words, { ...style, wrap: true })];
    this.lines.push(row);
    this.rows.push(row);
  }

  private widen(column: number, characters: number): void {
    const wanted = Math.min(characters + WIDTHS.margin, WIDTHS.most);
    this.widths[column] = Math.max(this.widths[column] ?? WIDTHS.least, wanted);
  }

  private place(cell: GridCell, row: Row, address: Address): void {
    const { sheet, inputs } = this.subject.calculation;
    if ('figure' in cell) {
      const figure = sheet.get(cell.figure);
      this.widen(address.column, withSeparators(figure.shown).length);
      this.placer.place(figure, row, address);
      return;
    }

    this.widen(address.column, (cell.name ?? withSeparators(cell.shown)).length);
    const source = inputs.table(cell.table).rows[cell.index];
    if (typeof source?.raw(cell.column) !== 'number') {
      row[address.column] = text(cell.name ?? cell.shown, { align: 'right', wrap: true });
      return;
    }
    const input = source.cell(cell.column);
    row[address.column] = {
      value: input.value,
      formula: referenceTo(this.placer.addressOf(input), this.name),
      style: { format: numberFormat(cell.unit, cell.shown) },
    };
  }
}
