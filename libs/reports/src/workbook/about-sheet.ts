import type { Names } from '#programs';
import type { SheetCell, SheetData } from '#xlsx';
import { identityOf, type Subject } from '../report/subject.js';
import { VALUE_COLUMN, type CellPlacer } from './cell-placer.js';
import { findingRows } from './record-sheets.js';
import { SHEETS } from './sheet-names.js';
import { INPUT_COLOUR, OVERRIDDEN, SOLVED, text, TITLE, wrapped, type Row } from './styles.js';

const WIDTHS = [40, 14, 90];

/** Words go in the third column, beyond the narrow one of the values. */
const described = (name: SheetCell, words: string): Row => [name, null, wrapped(words)];

const LEGEND: readonly Row[] = [
  described(
    text('Input', { colour: INPUT_COLOUR }),
    'On the last sheets, one for each table. Change a number there and the formulas follow.',
  ),
  described(
    text('Selection', OVERRIDDEN),
    "An actuary's override. It is a constant: a changed input stops here. The sheet Constants lists them.",
  ),
  described(
    text('Solved', SOLVED),
    'The result of an iteration or a search. It is a constant too, and is listed with them.',
  ),
  described(
    text('Keys'),
    "To the right of what is printed, each row has its figures' keys, from left to right. The command rateledger explain takes them.",
  ),
  described(
    text('Structure'),
    'Which rows, years and links a formula takes was settled when this was written. Adding rows, or changing a window length, does nothing here.',
  ),
];

/** The first sheet: the headline, the findings, what the review is, and a key to the colours. */
export function aboutSheet(subject: Subject, placer: CellPlacer, names: Names): SheetData {
  const title = text(subject.details.title, { ...TITLE, wrap: true });
  const rows: Row[] = [[{ ...title, across: WIDTHS.length }], []];
  for (const figure of subject.calculation.headline.toReversed()) {
    const row: Row = [text(names.ofFigure(figure), { bold: true, wrap: true })];
    placer.place(figure, row, { sheet: SHEETS.about, row: rows.length, column: VALUE_COLUMN });
    rows.push(row);
  }

  const identity = identityOf(subject).map(({ name, value }) => described(wrapped(name), value));
  const withheld = (subject.withheld ?? []).map((table) =>
    described(
      text('Withheld'),
      `The table "${names.ofTable(table)}" (${table}) is confidential, and has no sheet here.`,
    ),
  );
  rows.push(...findingRows(subject), [], ...identity, ...withheld, [], ...LEGEND);
  return { name: SHEETS.about, rows, widths: WIDTHS, frozenRows: 1 };
}
