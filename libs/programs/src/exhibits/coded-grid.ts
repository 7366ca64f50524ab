import { capitalized } from '../names/words.js';
import { gridOf, type GridCell } from './grid.js';
import type { CodedSeries, LaidOutExhibit } from './layout.js';

interface Numbered {
  readonly number: number | null;
  /** Only where pages and reports number it otherwise. Null if they leave it out. */
  readonly printedNumber?: number | null;
}

/** An exhibit for machine formats: labels hold codes, and their names stand beside them. */
export interface CodedGrid {
  readonly stub: readonly string[];
  readonly stubNames: readonly string[];
  readonly columns: readonly (Numbered & { readonly label: string; readonly name: string })[];
  readonly rows: readonly (Numbered & {
    readonly labels: readonly string[];
    readonly names: readonly string[];
    readonly cells: readonly (GridCell | null)[];
  })[];
}

/** The rows and columns of an exhibit, with those too that only repeat a name. */
export function codedGridOf(exhibit: LaidOutExhibit): CodedGrid {
  const { layout, by, places } = exhibit;
  const series = codedSeriesOf(exhibit);
  const named = gridOf({ ...exhibit, series });
  const cellsOf = (row: number): readonly (GridCell | null)[] => named.rows[row]?.cells ?? [];
  if (layout === 'table') {
    return {
      stub: by.map(stubOf),
      stubNames: named.stub,
      columns: series.map((each) => ({ ...numbersOf(each), label: each.label, name: each.name })),
      rows: places.map((labels, row) => ({
        number: null,
        labels,
        names: named.rows[row]?.labels ?? labels,
        cells: cellsOf(row),
      })),
    };
  }
  return {
    stub: named.stub,
    stubNames: named.stub,
    columns: named.columns.map(({ label: name }, column) => ({
      number: null,
      label: places[column]?.join(' ') || name,
      name,
    })),
    rows: series.map((each, row) => ({
      ...numbersOf(each),
      labels: [each.label],
      names: [each.name],
      cells: cellsOf(row),
    })),
  };
}

function codedSeriesOf({ coded, series }: LaidOutExhibit): readonly CodedSeries[] {
  return (
    coded?.series ??
    series.map((each) => ({ ...each, name: each.label, printedNumber: each.number }))
  );
}

function numbersOf({ number, printedNumber }: CodedSeries): Numbered {
  return printedNumber === number ? { number: number || null } : { number, printedNumber };
}

function stubOf(part: string): string {
  return part === 'top' ? 'Type of policy' : capitalized(part);
}
