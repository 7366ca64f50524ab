import { groupBy, type Figure } from '#figures';
import { gridOf, namesOf } from '#programs';
import { inputSheet } from '#tables';
import type { SheetCell, SheetData } from '#xlsx';
import { runningHead, type Subject } from '../report/subject.js';
import { aboutSheet } from './about-sheet.js';
import { CellPlacer } from './cell-placer.js';
import { ExhibitSheet } from './exhibit-sheet.js';
import type { Address } from './formulas.js';
import { inputFormat } from './number-formats.js';
import { sourcesSheet } from './record-sheets.js';
import { SheetNames } from './sheet-names.js';
import { INPUT_COLOUR } from './styles.js';

/** An exhibit of more rows may not fit a page or a screen, so it gets a sheet of its own. */
const MOST_ROWS_SHARING = 32;

export interface ReviewSheets {
  readonly sheets: SheetData[];
  /** The cell that works out each figure. Its other cells refer to that one. */
  readonly addresses: ReadonlyMap<Figure, Address>;
}

/**
 * The review as live formulas: exhibits by section, then workings, then the inputs. Every figure
 * has a cell, which holds its value too. Selections and solved values are constants.
 */
export function reviewSheets(subject: Subject): ReviewSheets {
  const { sheet, inputs } = subject.calculation;
  const tables = subject.program.tables
    .map(({ name }) => inputs.table(name))
    .filter(({ rows }) => rows.length > 0)
    .filter(({ name }) => !subject.withheld?.includes(name));
  const sheetNames = new SheetNames(tables.map(({ name }) => name));
  const names = namesOf(subject.program, inputs);
  const placer = new CellPlacer(subject, names);

  // A figure's first cell is its home: in an exhibit if it can be, and never on the first sheet.
  const exhibits = exhibitSheets(subject, sheetNames, placer);
  for (const figure of sheet.figures.values()) placer.addressOf(figure);
  const about = aboutSheet(subject, placer, names);
  placer.fillCells();

  const sheets = [
    about,
    placer.constantsSheet(),
    ...exhibits,
    sourcesSheet(subject, names),
    placer.workingsSheet(),
    ...tables.map(({ definition, data }) =>
      withInputFormats(inputSheet(definition, data, INPUT_COLOUR)),
    ),
  ];
  const footer = runningHead(subject);
  return { sheets: sheets.map((each) => printable(each, footer)), addresses: placer.homes };
}

/** A sheet with no setup of its own prints whole, under its frozen rows. */
function printable(sheet: SheetData, footer: string): SheetData {
  const { widths = [], frozenRows = 0 } = sheet;
  return { print: { columns: widths.length, repeatedRows: frozenRows, footer }, ...sheet };
}

function withInputFormats(sheet: SheetData): SheetData {
  const formatted = (cell: SheetCell | null | undefined): SheetCell | null | undefined => {
    if (typeof cell?.value !== 'number' || cell.style?.format) return cell;
    return { ...cell, style: { ...cell.style, ...inputFormat(cell.value) } };
  };
  return { ...sheet, rows: sheet.rows.map((row) => row?.map(formatted)) };
}

function exhibitSheets(subject: Subject, names: SheetNames, placer: CellPlacer): SheetData[] {
  const sheets: ExhibitSheet[] = [];
  const added = (title: string): ExhibitSheet => {
    const sheet = new ExhibitSheet(names.take(title), subject, placer);
    sheets.push(sheet);
    return sheet;
  };
  let number = 0;
  for (const [title, exhibits] of groupBy(subject.exhibits, ({ section }) => section)) {
    let shared: ExhibitSheet | undefined;
    for (const exhibit of exhibits) {
      number += 1;
      const isLong = exhibits.length > 1 && gridOf(exhibit).rows.length > MOST_ROWS_SHARING;
      const sheet = isLong ? added(`Exhibit ${number}`) : (shared ??= added(title));
      sheet.add(exhibit, number);
    }
  }
  return sheets.map((sheet) => sheet.toSheet());
}
