import type { FilledSheet } from '#figures';
import { gridOf, type LaidOutExhibit } from '#programs';
import { labelColumn, note, numberColumn, type Block, type Table } from '../document.js';
import { barCharts } from './bar-charts.js';
import { formulaNotes } from './formula-notes.js';
import type { ExhibitIndex } from './notes/exhibit-index.js';
import { windowBlocks } from './sheet-blocks.js';
import { shownCell } from './shown-cell.js';

/** A label with its series' number, such as `(3) Ratio`, if it has one. */
export const numbered = (number: number | null, label: string): string =>
  number ? `(${number}) ${label}` : label;

/** An exhibit's table, with its formulas and its own note below. */
export function exhibitBlocks(
  exhibit: LaidOutExhibit,
  sheet: FilledSheet,
  index: ExhibitIndex,
): Block[] {
  const ownNote = exhibit.note ? [note(exhibit.note)] : [];
  if (exhibit.window) return [...windowBlocks(exhibit, exhibit.window, sheet), ...ownNote];
  const formulas = formulaNotes(exhibit, sheet, index).map(note);
  const charts = exhibit.bars ? [barCharts(exhibit, sheet)] : [];
  return [exhibitTable(exhibit, sheet), ...formulas, ...ownNote, ...charts];
}

function exhibitTable(exhibit: LaidOutExhibit, sheet: FilledSheet): Table {
  const grid = gridOf(exhibit);
  const columns = grid.columns.map(({ number, label }, index) => {
    const isText = grid.rows.every(({ cells }) => (cells[index]?.unit ?? 'text') === 'text');
    return { ...(isText ? labelColumn(label) : numberColumn(label)), number };
  });
  const rows = grid.rows.map(({ number, labels, cells }) => [
    ...labels.map((label) => numbered(number, label)),
    ...cells.map((cell) => shownCell(cell, sheet)),
  ]);
  return {
    kind: 'table',
    stub: grid.stub.length,
    columns: [...grid.stub.map(labelColumn), ...columns],
    rows,
  };
}
