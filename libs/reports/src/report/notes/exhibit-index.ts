// Where a report's exhibits show each figure and input.

import { ASSUMPTIONS, Cell } from '#figures';
import { gridOf, type Entry, type LaidOutExhibit, type Names } from '#programs';
import type { Leaf } from './expression-parts.js';

export type Series = LaidOutExhibit['series'][number];

/** One place of one series. */
export interface Spot {
  readonly series: Series;
  /** An index of the exhibit's places. */
  readonly place: number;
}

/** A numbered column or line of an exhibit. */
export interface Source {
  readonly exhibit: number;
  readonly number: number;
  /** Without what tells its repeats apart. */
  readonly label: string;
}

const TOTALS = new Set(['all', 'total', 'statewide']);

const identityOf = (entry: Entry): string =>
  'figure' in entry ? entry.figure : `${entry.table} ${entry.index} ${entry.column}`;

const identityOfLeaf = (leaf: Leaf): string =>
  leaf instanceof Cell ? `${leaf.row.table.name} ${leaf.row.index} ${leaf.column}` : leaf.key;

/** The exhibits that a report numbers from 1, in their order. */
export class ExhibitIndex {
  private readonly cellLabels = new Map<Cell, string>();
  private readonly sources = new Map<string, Source>();

  constructor(
    exhibits: readonly LaidOutExhibit[],
    readonly names: Names,
  ) {
    // A summary repeats figures, so a reference prefers the exhibit that works them out.
    const [summary] = exhibits;
    const withSummaryLast = [...exhibits.slice(1), ...(summary ? [summary] : [])];
    for (const each of withSummaryLast.filter(({ window }) => !window)) {
      const exhibit = exhibits.indexOf(each) + 1;
      for (const [identity, [spot]] of spotsIn(each)) {
        if (!spot || this.sources.has(identity)) continue;
        const { number, label } = spot.series;
        const isRepeated = each.series.some(
          (other) => other !== spot.series && other.number === number,
        );
        this.sources.set(identity, {
          exhibit,
          number,
          label: isRepeated ? label.replace(/[,:] .*/, '') : label,
        });
      }
    }
  }

  sourceOf(leaf: Leaf): Source | undefined {
    return this.sources.get(identityOfLeaf(leaf));
  }

  /** What it is, whatever its row. */
  labelOf(leaf: Leaf): string {
    if (!(leaf instanceof Cell)) return leaf.label;
    const label = this.cellLabels.get(leaf) ?? this.labelOfCell(leaf);
    this.cellLabels.set(leaf, label);
    return label;
  }

  private labelOfCell(leaf: Cell): string {
    const { row, column } = leaf;
    if (row.table.name !== ASSUMPTIONS) {
      const shownAs = this.sourceOf(leaf)?.label;
      if (shownAs) return shownAs;
      const isAnyValue = column === 'value';
      return isAnyValue
        ? this.names.ofTable(row.table.name)
        : this.names.ofColumn(row.table.name, column);
    }
    // What follows a colon says which of its kind it is, such as the year of a weight.
    const [kind = ''] = this.names.ofAssumption(row.text('name')).split(': ');
    return kind;
  }
}

function spotsIn(exhibit: LaidOutExhibit): Map<string, Spot[]> {
  const spots = new Map<string, Spot[]>();
  for (const series of exhibit.series) {
    series.entries.forEach((entry, place) => {
      if (!entry) return;
      const others = spots.get(identityOf(entry));
      if (others) others.push({ series, place });
      else spots.set(identityOf(entry), [{ series, place }]);
    });
  }
  return spots;
}

/** One exhibit's own numbers, and the names of its rows and of its series' repeats. */
export class Inside {
  private readonly spots: Map<string, Spot[]>;
  private readonly labels: readonly (readonly string[])[];
  private readonly repeats = new Map<Series, string>();

  constructor(readonly exhibit: LaidOutExhibit) {
    const { rows, columns } = gridOf(exhibit);
    this.labels =
      exhibit.layout === 'table'
        ? rows.map(({ labels }) => labels)
        : columns.map(({ label }) => [label]);
    this.spots = spotsIn(exhibit);
    for (const series of exhibit.series) {
      const labels = this.numbered(series.number).map(({ label }) => label);
      this.repeats.set(series, distinctParts(labels)[labels.indexOf(series.label)] ?? '');
    }
  }

  /** The repeats of one series. */
  numbered(number: number): Series[] {
    return this.exhibit.series.filter((each) => each.number === number);
  }

  /** Where the exhibit shows it: in this place, if it is there. */
  spotOf(leaf: Leaf, place: number): Spot | undefined {
    const spots = this.spots.get(identityOfLeaf(leaf));
    return spots?.find((spot) => spot.place === place) ?? spots?.[0];
  }

  /** As a reader meets them: by series, and then by place. */
  inOrder<Each extends Spot>(spots: readonly Each[]): Each[] {
    const rankOf = ({ series }: Spot): number => this.exhibit.series.indexOf(series);
    return spots.toSorted((a, b) => rankOf(a) - rankOf(b) || a.place - b.place);
  }

  /** What tells a series from the others of its number. It is empty if there are none. */
  repeatName(series: Series): string {
    return this.repeats.get(series) ?? '';
  }

  isTotal(place: number): boolean {
    return this.exhibit.places[place]?.some((value) => TOTALS.has(value)) ?? false;
  }

  placeLabels(place: number): readonly string[] {
    return this.labels[place] ?? [];
  }

  placeName(place: number): string {
    const name = this.placeLabels(place).join(', ');
    return this.exhibit.layout === 'triangle' && /^\d+$/.test(name) ? `age ${name}` : name;
  }
}

/** Each text without the clauses that all of them have. */
export function distinctParts(texts: readonly string[]): string[] {
  const clauses = texts.map((text) => text.split(/[,:] /));
  const isShared = (clause: string): boolean =>
    clauses.every((own) => own.some((each) => each.toLowerCase() === clause.toLowerCase()));
  return clauses.map((own) => own.filter((clause) => !isShared(clause)).join(', '));
}
