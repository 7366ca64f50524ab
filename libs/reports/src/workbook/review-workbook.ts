import { groupBy, type Figure } from '#figures';
import { inputSheet } from '#tables';
import type { SheetData } from '#xlsx';
import type { Subject } from '../report/subject.js';
import { aboutSheet } from './about-sheet.js';
import { CellPlacer } from './cell-placer.js';
import { ExhibitSheet } from './exhibit-sheet.js';
import type { Address } from './formulas.js';
import { sourcesSheet } from './record-sheets.js';
import { SheetNames } from './sheet-names.js';
import { INPUT_COLOUR } from './styles.js';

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
  const names = new SheetNames(tables.map(({ name }) => name));
  const placer = new CellPlacer(subject.selections);

  // A figure's first cell is its home: in an exhibit if it can be, and never on the first sheet.
  const exhibits = exhibitSheets(subject, names, placer);
  for (const figure of sheet.figures.values()) placer.addressOf(figure);
  const about = aboutSheet(subject, placer);
  placer.fillCells();

  const sheets = [
    about,
    placer.constantsSheet(),
    ...exhibits,
    sourcesSheet(subject),
    placer.workingsSheet(),
    ...tables.map(({ definition, data }) => inputSheet(definition, data, INPUT_COLOUR)),
  ];
  return { sheets, addresses: placer.homes };
}

function exhibitSheets(subject: Subject, names: SheetNames, placer: CellPlacer): SheetData[] {
  const sheets: SheetData[] = [];
  let number = 0;
  for (const [title, exhibits] of groupBy(subject.exhibits, ({ section }) => section)) {
    const sheet = new ExhibitSheet(names.take(title), subject, placer);
    for (const exhibit of exhibits) {
      number += 1;
      sheet.add(exhibit, number);
    }
    sheets.push(sheet.toSheet());
  }
  return sheets;
}
