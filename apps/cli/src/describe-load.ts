import type { DryRun } from '#api';
import type { Reading } from '#figures';
import { noteWarnings, shownOrDash } from './describe.js';
import { plural, print, printTable } from './output.js';

const MOST_CELLS = 10;

function describeReading(reading: Reading): string {
  const { sheet, encoding, delimiter, headerRow, decimalMark, dateOrder, ignoredColumns, skippedRows, notes } = reading;
  return [
    sheet === undefined ? `${encoding}, separated by ${JSON.stringify(delimiter)}` : `sheet ${sheet}`,
    `header in row ${headerRow}, decimal ${decimalMark}, dates ${dateOrder}`,
    ignoredColumns.length > 0 && `columns left out: ${ignoredColumns.join(', ')}`,
    skippedRows.length > 0 && `rows left out: ${skippedRows.join(', ')}`,
    ...notes,
  ]
    .filter(Boolean)
    .join('; ');
}

export function printDryRun({ tables, complete, lacks, headline, lapsing, warnings }: DryRun): void {
  for (const { name, file, rows, rowsBefore, reading, cellsChanged, cells } of tables) {
    print(
      `${name}, from ${file}: ${plural(rows, 'row')}, ${rowsBefore === null ? 'new' : `${plural(cellsChanged, 'cell')} changed`}`,
    );
    print(`  ${describeReading(reading)}`);
    for (const cell of cells.slice(0, MOST_CELLS))
      print(`  [${cell.row}] ${cell.column}: ${cell.before ?? '-'} to ${cell.after ?? '-'}`);
  }
  print();
  if (!complete) print(['The review would still lack:', ...lacks].join('\n  '));
  else
    printTable(
      ['figure', 'before', 'after'],
      headline.map(({ figure, unit, before, after }) => [figure, shownOrDash(before, unit), shownOrDash(after, unit)]),
    );
  for (const figure of lapsing) print(`The override of ${figure} would lapse.`);
  noteWarnings(warnings);
  print('Nothing was recorded.');
}
