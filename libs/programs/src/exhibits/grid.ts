import { capitalized } from '../names/words.js';
import type { Series } from './exhibit.js';
import type { Entry, LaidOutExhibit } from './layout.js';

export type GridCell = Entry & Pick<Series, 'unit' | 'marks'>;

/** An exhibit as rows and columns, whatever its layout. A series has a number; a place has none. */
export interface Grid<Cell = GridCell> {
  /** The names of the columns that hold the rows' labels. */
  readonly stub: readonly string[];
  readonly columns: readonly {
    readonly number: number | null;
    readonly label: string;
    /** The codes behind the label, as figures' keys have them. */
    readonly keys?: readonly string[];
  }[];
  readonly rows: readonly {
    readonly number: number | null;
    readonly labels: readonly string[];
    readonly keys?: readonly string[];
    readonly cells: readonly (Cell | null)[];
  }[];
}

/** An exhibit as headings and rows of cells. A cell is null where a series has no entry. */
export function gridOf(exhibit: LaidOutExhibit): Grid {
  const { layout, by, places, series, window } = exhibit;
  const named = exhibit.named ?? { by: by.map(capitalized), places };
  const cell = (
    { entries, unit, marks }: (typeof series)[number],
    place: number,
  ): GridCell | null => {
    const entry = entries[place];
    if (!entry) return null;
    // A sheet's column holds text and figures alike.
    return { ...entry, unit: window && 'figure' in entry ? 'mixed' : unit, marks };
  };
  if (layout === 'table') {
    return {
      stub: named.by,
      columns: series.map(({ number, label, keys }) => ({ number: number || null, label, keys })),
      rows: named.places.map((labels, place) => ({
        number: null,
        labels,
        keys: exhibit.named && places[place],
        cells: series.map((each) => cell(each, place)),
      })),
    };
  }
  return {
    stub: [layout === 'triangle' ? 'Age in months' : ''],
    columns: named.places.map((labels, place) => ({
      number: null,
      label: labels.join(', ') || 'Value',
      keys: places[place],
    })),
    rows: series.map((each) => ({
      number: each.number,
      labels: [each.label],
      keys: each.keys,
      cells: places.map((_, place) => cell(each, place)),
    })),
  };
}
