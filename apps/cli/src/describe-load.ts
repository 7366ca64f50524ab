import type { Schemas } from '#client';
import type { LeftOut, Reading } from '#figures';
import { isWholeWorkbook } from '#figures/light';
import type { ReviewFolder } from '#review-folder';
import type { Load } from '#tables';
import { printChanges, printOverridesOfDryRun } from './describe-changes.js';
import {
  cellLine,
  noteWarnings,
  printFindingChanges,
  printMovements,
  printNotes,
} from './describe.js';
import { figuresOf, nameOr } from './keys.js';
import { note, oneLine, plural, print } from './output.js';

const MOST_CELLS = 10;

function describeForm(reading: Reading): string {
  const { sheet, encoding, delimiter, headerRow, decimalMark, dateOrder } = reading;
  if (isWholeWorkbook(reading)) return 'the whole workbook';
  const source =
    sheet === undefined
      ? `${encoding}, separated by ${JSON.stringify(delimiter)}`
      : `sheet ${sheet}`;
  return `${source}; header in row ${headerRow}, decimal ${decimalMark}, dates ${dateOrder}`;
}

function describeLeftOut({ place, reason }: LeftOut): string {
  return oneLine(`Left out: ${place}: ${reason}`);
}

/** What a load made of its files. */
export interface LoadAccount {
  readonly tables: readonly { readonly name: string; readonly reading?: Reading | undefined }[];
  /** The files and sheets that are no table. */
  readonly leftOut: readonly LeftOut[];
}

export function accountOf({ tables, leftOut }: Load): LoadAccount {
  return {
    tables: tables.map(({ definition, reading }) => ({ name: definition.name, reading })),
    leftOut,
  };
}

export function accountOfFolder(folder: ReviewFolder): LoadAccount {
  const { tables, overridesTable } = folder;
  return accountOf({ ...folder, tables: overridesTable ? [...tables, overridesTable] : tables });
}

export function allLeftOut({ tables, leftOut }: LoadAccount): LeftOut[] {
  return [...leftOut, ...tables.flatMap(({ reading }) => reading?.leftOut ?? [])];
}

/** Says, on standard error, what the reader guessed and what it left out. */
export function noteAccount(account: LoadAccount): void {
  for (const { name, reading } of account.tables) {
    for (const guess of reading?.notes ?? []) note(oneLine(`Read ${name}: ${guess}`));
  }
  for (const part of allLeftOut(account)) note(describeLeftOut(part));
}

/** The same for the latest load of a review. */
export function noteLatestLoad({ tables }: Schemas['Review']): void {
  const position = Math.max(...tables.map(({ load }) => load.position));
  const latest = tables.filter(({ load }) => load.position === position);
  noteAccount({ tables: latest, leftOut: latest[0]?.load.leftOut ?? [] });
}

export function printDryRun(dryRun: Schemas['DryRun']): void {
  const { tables, complete, lacks, headline, lapsing, warnings, findings, leftOut } = dryRun;
  const { changes } = dryRun;
  for (const table of tables)
    printTableRead(table.name === changes?.table ? { ...table, cells: [] } : table);
  if (changes) printChanges(changes);
  for (const { name } of dryRun.attachments) print(`Would attach ${oneLine(name)}`);
  for (const part of leftOut) print(describeLeftOut(part));
  print();
  if (complete) printMovements(headline);
  else print(['The review would still lack:', ...lacks].join('\n  '));
  printNotes(dryRun.notes);
  for (const figure of figuresOf(lapsing, dryRun))
    print(oneLine(`The override of ${figure} would lapse.`));
  printOverridesOfDryRun(dryRun);
  printFindingChanges(findings);
  const raised = new Set(findings.raised.map(({ message }) => message));
  noteWarnings(warnings.filter(({ message }) => !raised.has(message)));
  print('Nothing was recorded.');
}

function printTableRead(table: Schemas['DryRun']['tables'][number]): void {
  const { name, file, rows, rowsBefore, reading, cellsChanged, cells } = table;
  const change = rowsBefore === null ? 'new' : `${plural(cellsChanged, 'cell')} changed`;
  print(`${nameOr(name, table.tableName)}, from ${file}: ${plural(rows, 'row')}, ${change}`);
  print(`  ${describeForm(reading)}`);
  for (const guess of reading.notes) print(`  ${oneLine(guess)}`);
  for (const part of reading.leftOut ?? []) print(`  ${describeLeftOut(part)}`);
  for (const cell of cells.slice(0, MOST_CELLS)) print(`  ${cellLine(cell)}`);
}
