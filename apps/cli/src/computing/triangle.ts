import { Table, type TableData } from '#figures';
import { calculate, triangleDevelopment, trianglesOf, type Calculation } from '#programs';
import { declarationsIn } from '#review';
import { readSourceFile } from '#review-folder';
import { keepCalculationsWithinHeap, readTables, ROOM_TO_PRINT } from '#tables';
import { accountOf, allLeftOut, noteAccount } from '../describe-load.js';
import { printDevelopment } from '../describe-development.js';
import { noteWarnings } from '../describe.js';
import { wantsKeys } from '../keys.js';
import { requireClean } from '../strict.js';
import { noteFindingsOf, printFigures, type OfflineOptions } from './offline.js';

const LOSSES = 'losses';

export function developTriangle(
  path: string,
  options: OfflineOptions & { allAverages?: boolean },
): void {
  const { format, strict, allAverages = false, ...flags } = options;
  const files = [{ table: 'triangles', file: readSourceFile(path) }];
  const load = readTables(triangleDevelopment.tables, files, declarationsIn(flags));
  const account = accountOf(load);
  noteAccount(account);
  noteWarnings(load.warnings);
  const isEmpty = load.tables.every(({ data }) => data.rows.length === 0);
  if (isEmpty) throw new Error(`${path} has no amounts under its header`);

  keepCalculationsWithinHeap(ROOM_TO_PRINT);
  const tables = load.tables.map(
    ({ definition, data }) => new Table(definition, flags.segment ? data : named(data)),
  );
  const calculation = calculate({
    program: triangleDevelopment,
    methodVersion: triangleDevelopment.methods.length,
    state: '',
    tables,
    overrides: new Map(),
  });

  if (format === 'text') printExhibits(calculation, allAverages);
  else printFigures(calculation, format);
  noteFindingsOf(triangleDevelopment, calculation);
  if (strict) requireClean([...load.warnings, ...calculation.findings], allLeftOut(account));
}

/** A file's only triangle is `losses`, whatever the file calls it. */
function named(data: TableData): TableData {
  const names = new Set(data.rows.map(([name]) => name));
  if (names.size !== 1 || names.has(LOSSES)) return data;
  return {
    columns: data.columns,
    rows: data.rows.map((row) => row.with(0, LOSSES)),
    traits: data.traits?.map((traits) => ({ ...traits, triangle: LOSSES })),
  };
}

function printExhibits({ sheet, inputs }: Calculation, allAverages: boolean): void {
  for (const triangle of trianglesOf(inputs).values()) {
    printDevelopment(sheet, triangle, { allAverages, keys: wantsKeys() });
  }
}
