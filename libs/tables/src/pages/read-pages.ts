import type { Declarations, LeftOut, PageLayout, Reading, TableDefinition } from '#figures';
import { Account, IGNORED, leftOut } from '../account.js';
import { bestHeader } from '../columns/header.js';
import { conventionsOf } from '../conventions.js';
import { isIgnored, isSameName } from '../declared.js';
import type { Draft, DraftRow, ReadContext } from '../draft.js';
import { placeOf, plainName, type Grid } from '../files/grid.js';
import { fitsTable, holdsNumbers } from '../load/sheets.js';
import type { Source } from '../load/source.js';
import { describeGrid } from '../places.js';
import { TableError } from '../problems.js';
import type { PageContext } from './context.js';
import { DeclaredCodes } from './declared-codes.js';
import { findHeaders } from './headers.js';
import { entriesOf } from './page-entries.js';
import { rateRows } from './rate-rows.js';
import { splitPages } from './split-pages.js';

type Shared = Omit<PageContext, 'grid' | 'account' | 'refuse' | 'doubt'>;

interface ReadSheet {
  readonly rows: DraftRow[];
  readonly reading: Reading;
}

/** Whether a source is manual pages, and not a table with a column for each of its own. */
export function holdsPages(source: Source, options: Declarations): boolean {
  const { definition } = source;
  const layout = definition.pages;
  if (!layout) return false;
  const grids = wantedGrids(source, options);
  if (grids.some((grid) => isPlainTable(definition, grid, options))) return false;
  return grids.some((grid) => findHeaders(grid, layout).length > 0);
}

/** Blocks side by side have all of a table's headings too, but more than once. */
function isPlainTable(definition: TableDefinition, grid: Grid, options: Declarations): boolean {
  if (!fitsTable(definition, grid, options)) return false;
  const headings = bestHeader(definition, grid)?.row.cells.map(plainName) ?? [];
  return headings.filter((heading) => heading === definition.pages?.rows).length < 2;
}

function wantedGrids(source: Source, options: Declarations): Grid[] {
  const all = source.grids();
  const declared = all.filter(({ sheet }) => isSameName(options.sheet ?? '', sheet));
  if (declared.length > 0) return declared;
  return all.filter(
    ({ sheet, hidden }) => !isIgnored(options, sheet) && (!hidden || all.length === 1),
  );
}

/**
 * Reads every page of a source for which `holdsPages` is true, on all of its sheets, as one table.
 * Each row of the draft names the cell of its rate. `leftOut` lists the sheets that are not read.
 */
export function readPages(
  source: Source,
  context: ReadContext,
): { draft: Draft; leftOut: LeftOut[] } {
  const { definition, file } = source;
  const { options, remarks } = context;
  const layout = definition.pages;
  const grids = layout
    ? wantedGrids(source, options).filter((grid) => findHeaders(grid, layout).length > 0)
    : [];
  const [grid] = grids;
  if (!layout || !grid) throw new RangeError(`${file.name} holds no manual pages`);

  const shared = sharedBy(definition, layout, context);
  const sheets = grids.map((each) => readSheet(each, shared));
  const rows = withoutRepeats(
    sheets.flatMap((sheet) => sheet.rows),
    grid,
    shared,
  );
  const whole = remarks.problems.length === 0;
  if (whole) checkResult(rows, source, shared);

  const others = source.grids().filter((other) => other.rows.length > 0 && !grids.includes(other));
  const reading = joinedReading(
    sheets,
    grids,
    sheets.flatMap((sheet) => sheet.rows).length - rows.length,
  );
  return {
    draft: {
      definition,
      grid,
      rows,
      whole,
      ignoredLabels: [...shared.ignoredLabels],
      amountNames: [],
      reading,
    },
    leftOut: others.map((other) => leaveSheet(other, context)),
  };
}

function sharedBy(definition: TableDefinition, layout: PageLayout, context: ReadContext): Shared {
  const names = definition.columns.map(({ name }) => name);
  const parts = names.filter((name) => name !== layout.rows && name !== layout.value);
  const declared = new DeclaredCodes(context.options, layout);
  return { ...context, definition, layout, parts, declared, ignoredLabels: new Set() };
}

function readSheet(grid: Grid, shared: Shared): ReadSheet {
  const { options, remarks, layout } = shared;
  const account = new Account(grid, options);
  const said = new Set<string>();
  const isNew = (message: string): boolean => said.size < said.add(message).size;
  const context: PageContext = {
    ...shared,
    grid,
    account,
    refuse(place, message) {
      if (isNew(message)) remarks.refuse({ ...placeOf(grid), ...place, message });
    },
    doubt(kind, place, message) {
      if (isNew(message)) remarks.warn({ ...placeOf(grid), ...place, kind, message });
    },
  };

  const headers = findHeaders(grid, layout);
  const lines = headers[0]?.lines ?? [];
  const lastLine = lines.at(-1);
  if (lastLine) account.readHeader(lastLine, undefined, lines);
  // Pages differ in their columns, so what is not read is accounted for cell by cell.
  const width = grid.rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  account.readColumns(Array(width).keys());

  const entries = splitPages(headers, context).flatMap((page) => entriesOf(page, context));
  const conventions = conventionsOf(
    grid,
    entries.map(({ rate }) => rate),
    [],
    context,
  );
  const rows = rateRows(entries, conventions, context);
  return { rows, reading: account.finish(conventions) };
}

/** A statewide rate is often printed on every territory's page. It must be the same on each. */
function withoutRepeats(rows: readonly DraftRow[], { file }: Grid, shared: Shared): DraftRow[] {
  const { definition, layout, remarks } = shared;
  const valueAt = definition.columns.findIndex(({ name }) => name === layout.value);
  const firsts = new Map<string, DraftRow>();
  for (const row of rows) {
    const codes = row.values.filter((code, index) => index !== valueAt && code !== null);
    const first = firsts.get(codes.join('/'));
    if (!first) firsts.set(codes.join('/'), row);
    if (!first || first.values[valueAt] === row.values[valueAt]) continue;
    const both = [row, first].map(({ values, cell }) => {
      const sheet = cell?.sheet === undefined ? '' : ` of sheet ${cell.sheet}`;
      return `${values[valueAt]} in ${cell?.address}${sheet}`;
    });
    const message = `${codes.join(', ')} has two rates: ${both.join(' and ')}. Give each page a title that tells it apart`;
    remarks.refuse({ file: file.name, sheet: row.cell?.sheet, row: row.number, message });
  }
  return [...firsts.values()];
}

function checkResult(rows: readonly DraftRow[], { file }: Source, { declared }: Shared): void {
  if (rows.length === 0)
    throw new TableError([
      { file: file.name, message: 'has the header of a manual page, but no rates' },
    ]);
  const problems = declared.unused().map((flag) => ({
    file: file.name,
    message: `${flag} applies to no rate, as the pages say otherwise. Mend it, or leave it out`,
  }));
  if (problems.length > 0) throw new TableError(problems);
}

/** The first sheet's reading, with the guesses and omissions of all. */
function joinedReading(
  sheets: readonly ReadSheet[],
  grids: readonly Grid[],
  repeats: number,
): Draft['reading'] {
  const readings = sheets.map(({ reading }) => reading);
  const [first] = readings;
  if (!first) throw new RangeError('No sheet was read');
  const where =
    grids.length > 1 ? `, from the sheets ${grids.map(({ sheet }) => sheet).join(', ')}` : '';
  const notes = [`It is taken as manual pages${where}`, ...readings.flatMap((each) => each.notes)];
  if (repeats > 0)
    notes.push(`Rates that are printed again with the same value are read once: ${repeats}`);
  return {
    ...first,
    notes: [...new Set(notes)],
    leftOut: readings.flatMap((each) => each.leftOut ?? []),
  };
}

function leaveSheet(grid: Grid, { options, remarks }: ReadContext): LeftOut {
  const place = describeGrid(grid);
  if (isIgnored(options, grid.sheet)) return leftOut('sheet', place, IGNORED);
  const holdsData = holdsNumbers(grid);
  if (options.sheet !== undefined)
    return leftOut('sheet', place, {
      reason: 'another sheet is declared',
      holdsData,
      declared: true,
    });
  const reason = grid.hidden ? 'hidden' : 'without the header of a manual page';
  if (holdsData) {
    const message = `is ${reason}, and is left out. If that is meant, declare --ignore ${JSON.stringify(grid.sheet)}`;
    remarks.warn({ ...placeOf(grid), kind: 'sheet-left-out', message });
  }
  return leftOut('sheet', place, { reason, holdsData });
}
