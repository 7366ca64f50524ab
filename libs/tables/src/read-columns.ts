import type { TableDefinition } from '#figures';
import { Account } from './account.js';
import {
  cellReader,
  ruleFinder,
  takesScale,
  type CellContext,
  type RuleFinder,
} from './columns/cells.js';
import { findHeader, type Header } from './columns/header.js';
import { RowSorter, type Body } from './columns/rows.js';
import { judgeSummaries } from './columns/summaries.js';
import { conventionsOf } from './conventions.js';
import { isIgnored } from './declared.js';
import type { Draft, DraftRow, ReadContext } from './draft.js';
import { placeOf, textOf, type Grid, type GridCell, type GridRow } from './files/grid.js';
import { fillDown, fillMerges } from './fill.js';
import { describeColumn } from './places.js';
import { isNumeric, type Conventions } from './values/parse-value.js';

/** Reads a grid that has a column for each of the table's. Throws if it has no such header. */
export function readColumns(definition: TableDefinition, grid: Grid, context: ReadContext): Draft {
  const { options, remarks } = context;
  const account = new Account(grid, options);
  const header = findHeader(definition, grid, options);
  account.readHeader(header.row, undefined, header.lines);
  account.readColumns(header.columns.map(({ index }) => index));
  if (header.lines.length > 1) account.state('The header is read from two rows');

  const filled = withMergedLabels(grid, header, account, context);
  const body = new RowSorter(definition, header, options, account).sort(filled);
  const ruleOf = ruleFinder(definition, header);
  const conventions = conventionsIn(grid, body.rows, header, ruleOf, context);
  const cellContext = { ...context, definition, grid, header, ruleOf, conventions };

  const data = withoutSummaries(body, account, cellContext);
  const keyColumns = header.columns.filter(({ isKey }) => isKey).map(({ index }) => index);
  account.readRows(data);
  const problemsBefore = remarks.problems.length;
  const rows = readRows(options.fillDown ? fillDown(data, keyColumns) : data, cellContext);
  const whole = remarks.problems.length === problemsBefore;
  const amounts = header.columns.filter((placed) => placed.index >= 0 && takesScale(placed));
  const amountNames = amounts.flatMap(({ column, index }) => [
    column.name,
    textOf(header.row.cells[index]),
  ]);
  const { ignoredLabels } = body;
  return {
    definition,
    grid,
    rows,
    whole,
    ignoredLabels,
    amountNames,
    reading: account.finish(conventions),
  };
}

/**
 * A label merged down several rows belongs to each. An amount may belong to each or to all, so it
 * is not spread.
 */
function withMergedLabels(
  grid: Grid,
  header: Header,
  account: Account,
  { remarks }: ReadContext,
): Grid {
  return fillMerges(grid, ({ top, bottom, left, right }) => {
    const placed = header.columns.find(({ index }) => index === left);
    if (!placed || top <= header.row.number || top === bottom || left !== right) return false;
    if (placed.isKey || !isNumeric(placed.column)) {
      account.state(`Merged cells of ${placed.column.name} are read in each of their rows`);
      return true;
    }
    const message = `is merged down to row ${bottom}, and read in its first row alone. Give each row its own value`;
    remarks.warn({
      ...placeOf(grid),
      kind: 'merged-amount',
      row: top,
      column: placed.column.name,
      message,
    });
    return false;
  });
}

function conventionsIn(
  grid: Grid,
  rows: readonly GridRow[],
  header: Header,
  ruleOf: RuleFinder,
  context: ReadContext,
): Conventions {
  const numbers: GridCell[] = [];
  const dates: GridCell[] = [];
  for (const row of rows) {
    for (const placed of header.columns) {
      const cell = placed.index < 0 ? undefined : row.cells[placed.index];
      const rule = typeof cell === 'string' && ruleOf(row, placed);
      if (!rule) continue;
      if (isNumeric(rule)) numbers.push(cell);
      else if (rule.type === 'date') dates.push(cell);
    }
  }
  return conventionsOf(grid, numbers, dates, context);
}

/** The rows of data, with any that is labelled as a total but can only be taken for one of them. */
function withoutSummaries(
  { rows, summaries }: Body,
  account: Account,
  context: CellContext,
): GridRow[] {
  const { definition, grid, header, conventions, remarks } = context;
  const kept: GridRow[] = [];
  for (const { summary, why } of judgeSummaries(
    summaries,
    rows,
    header.columns,
    conventions.decimalMark,
  )) {
    if (why) {
      account.leaveRow(summary.row, why);
      continue;
    }
    kept.push(summary.row);
    const label = definition.confidential ? 'its label' : JSON.stringify(summary.label);
    const message = `${label} is read as a code like any other. If the row sums up others, declare --ignore ${label}`;
    remarks.warn({ ...placeOf(grid), kind: 'total-as-code', row: summary.row.number, message });
  }
  return kept.length === 0 ? rows : [...rows, ...kept].sort((a, b) => a.number - b.number);
}

function readRows(data: readonly GridRow[], context: CellContext): DraftRow[] {
  const { grid, header, remarks } = context;
  const readers = header.columns.map((placed) => cellReader(placed, context));
  // In a workbook, a remark beside the table cannot have shifted its values.
  const width =
    grid.form.format === 'text' ? header.row.cells.findLastIndex(Boolean) + 1 : Infinity;
  const rows: DraftRow[] = [];
  for (const row of data) {
    if (row.cells.length > width && refusesStray(row, width, context)) continue;
    const problemsBefore = remarks.problems.length;
    const values = readers.map((read) => read(row));
    if (remarks.problems.length === problemsBefore) rows.push({ number: row.number, values });
  }
  return rows;
}

function refusesStray(
  row: GridRow,
  width: number,
  { grid, options, remarks }: CellContext,
): boolean {
  const stray = row.cells.findIndex(
    (cell, index) =>
      index >= width && cell !== '' && !isIgnored(options, describeColumn(index, '')),
  );
  if (stray < 0) return false;
  const quote = `Put quotation marks around a value that holds "${grid.form.delimiter}"`;
  const message = `has a value under no heading. ${quote}, or declare --ignore "${describeColumn(stray, '')}"`;
  remarks.refuse({ ...placeOf(grid), row: row.number, message });
  return true;
}
