import { gridOf, type GridCell, type LaidOutExhibit } from '#programs';
import { HEADING } from '#tables';
import type { CellStyle, SheetData } from '#xlsx';
import { numbered } from '../report/exhibit-blocks.js';
import { runningHead, type Subject } from '../report/subject.js';
import type { CellPlacer } from './cell-placer.js';
import { referenceTo, type Address } from './formulas.js';
import { numberFormat } from './number-formats.js';
import { headings, MUTED, text, TITLE, type Row } from './styles.js';

const COLUMN_HEADING: CellStyle = { ...HEADING, align: 'right', wrap: true };
/** In characters. */
const WIDTHS = { first: 38, other: 15 };

/** The sheet of one section, with its exhibits one below the other. */
export class ExhibitSheet {
  private readonly rows: Row[];

  constructor(
    private readonly name: string,
    private readonly subject: Subject,
    private readonly placer: CellPlacer,
  ) {
    this.rows = [[text(runningHead(subject), MUTED)]];
  }

  /** Adds an exhibit under its number. Its figures' cells are left for the placer to fill. */
  add(exhibit: LaidOutExhibit, number: number): void {
    const { stub, columns, rows: lines } = gridOf(exhibit);
    const title = text(`Exhibit ${number}. ${exhibit.title}`, TITLE);
    const columnHeadings = columns.map((column) => {
      return text(numbered(column.number, column.label), COLUMN_HEADING);
    });
    this.rows.push([], [title], [...headings(...stub), ...columnHeadings]);

    for (const line of lines) {
      const labels = line.labels.map((label) => text(numbered(line.number, label)));
      const row: Row = [...labels, ...line.cells.map(() => null)];
      const position = { sheet: this.name, row: this.rows.length };
      this.rows.push(row);
      line.cells.forEach((cell, index) => {
        if (cell) this.place(cell, row, { ...position, column: stub.length + index });
      });
    }
    if (exhibit.note) this.rows.push([text(exhibit.note, MUTED)]);
  }

  toSheet(): SheetData {
    const longestRow = Math.max(...this.rows.map(({ length }) => length));
    const others = Array<number>(longestRow).fill(WIDTHS.other);
    return { name: this.name, rows: this.rows, widths: [WIDTHS.first, ...others] };
  }

  private place(cell: GridCell, row: Row, address: Address): void {
    const { sheet, inputs } = this.subject.calculation;
    if ('figure' in cell) {
      this.placer.place(sheet.get(cell.figure), row, address);
      return;
    }

    const source = inputs.table(cell.table).rows[cell.index];
    if (typeof source?.raw(cell.column) !== 'number') {
      row[address.column] = text(cell.name ?? cell.shown);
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
