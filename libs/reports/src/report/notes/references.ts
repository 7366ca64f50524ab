// How a note names what a formula reads: by number in its own exhibit, and else by name.

import { Cell } from '#figures';
import { distinctParts, type ExhibitIndex, type Inside, type Spot } from './exhibit-index.js';
import type { Leaf } from './expression-parts.js';
import { listed, type Referrer } from './wording.js';

/**
 * How another row is named: by its label, as the next or the previous, or not at all. The first
 * that gives a column few notes is used.
 */
export const MANNERS = ['by-label', 'by-step', 'loosely'] as const;
export type Manner = (typeof MANNERS)[number];

/** Stands on each side of a name from outside the exhibit, until its source is known. */
export const OUTSIDE = '\u0000';
const MOST_NAMED = 3;
/** Ends a name such as `Weight of experience year 3`. */
const ORDINAL = / \d+$/;

/** Names the inputs of the formula at one spot. */
export class References implements Referrer {
  /** What was named from outside the exhibit, by its name in the note. */
  readonly outside = new Map<string, Leaf[]>();
  /** The kinds of all that was named. */
  readonly reads = new Set<string>();
  /** Those named one at a time, by kind. */
  private readonly singles = new Map<string, Set<Leaf>>();

  constructor(
    private readonly inside: Inside,
    private readonly index: ExhibitIndex,
    private readonly own: Spot & { readonly step?: Leaf },
    private readonly manner: Manner,
  ) {}

  /** Whether two inputs were given one name. If so, wording the formula again tells them apart. */
  startAgainIfAmbiguous(): boolean {
    const isAmbiguous = [...this.singles.values()].some(({ size }) => size > 1);
    if (isAmbiguous) this.outside.clear();
    return isAmbiguous;
  }

  kindOf(leaf: Leaf): string {
    const spot = this.inside.spotOf(leaf, this.own.place);
    return spot ? `(${spot.series.number})` : this.index.labelOf(leaf).replace(ORDINAL, '');
  }

  nameOf(all: readonly Leaf[], areMembers = false): string {
    const leaves = [...new Set(all)];
    const spots = leaves.flatMap((leaf) => this.inside.spotOf(leaf, this.own.place) ?? []);
    const [first] = spots;
    if (leaves[0]) this.reads.add(this.kindOf(leaves[0]));
    if (!first) return this.nameOutside(leaves);
    const places = this.placesOf(spots);
    const isOwnColumn = !this.own.step && spots.every(({ series }) => series === this.own.series);
    if (areMembers && isOwnColumn && spots.length > 1) {
      const row = rowWord(this.inside);
      return places.includes(row) ? places : `${row}s ${places}`;
    }
    const where = [this.repeatsOf(spots, first), places].filter(Boolean);
    return `(${[first.series.number, ...where].join(', ')})`;
  }

  private nameOutside(leaves: readonly Leaf[]): string {
    const [first] = leaves;
    if (!first) return '';
    const isOneLabel = leaves.every(
      (leaf) => this.index.labelOf(leaf) === this.index.labelOf(first),
    );
    const label = isOneLabel ? this.index.labelOf(first) : this.kindOf(first);
    const which = leaves.length === 1 ? this.amongNamesakes(first, label) : '';
    const name = which ? `${label} (${which})` : label;
    this.outside.set(name, [...(this.outside.get(name) ?? []), ...leaves]);
    return OUTSIDE + name + OUTSIDE;
  }

  private amongNamesakes(leaf: Leaf, label: string): string {
    const namesakes = this.singles.get(label) ?? new Set();
    this.singles.set(label, namesakes.add(leaf));
    if (namesakes.size === 1) return '';
    const all = [...namesakes];
    const fullNames = all.map((each) =>
      each instanceof Cell ? this.index.names.ofCell(each) : this.index.names.ofFigure(each),
    );
    const position = all.indexOf(leaf);
    const byName = this.manner === 'loosely' ? '' : distinctParts(fullNames)[position];
    return byName || String.fromCharCode('a'.charCodeAt(0) + position);
  }

  private repeatsOf(spots: readonly Spot[], first: Spot): string {
    const { inside, own } = this;
    const used = [...new Set(spots.map(({ series }) => inside.repeatName(series)))];
    if (used.length === 1 && used[0] === inside.repeatName(own.series)) return '';
    if (used.length === 1 && !used[0]) return '';
    const filled = inside
      .numbered(first.series.number)
      .filter(({ entries }) => entries[first.place]);
    const all = filled.map((series) => inside.repeatName(series));
    const isList = used.length > 1;
    if (this.manner === 'loosely') return 'as used';
    if (isList && all.every((name) => used.includes(name))) return 'all';
    const areLast = all.slice(-used.length).every((name) => used.includes(name));
    if (this.manner === 'by-step' && areLast) return isList ? `last ${used.length}` : 'last';
    return someOf(used, all) ?? `${used.length} of the ${all.length}`;
  }

  private placesOf(spots: readonly Spot[]): string {
    const { inside, own, manner } = this;
    const used = [...new Set(spots.map(({ place }) => place))].sort((a, b) => a - b);
    const [first = own.place] = used;
    const row = rowWord(inside);
    if (used.length === 1 && first === own.place) return '';
    const entries = spots[0]?.series.entries ?? [];
    const filled = [...entries.keys()].filter((place) => entries[place]);
    if (used.length > 1) {
      if (used.length === filled.length && manner === 'by-label') return `all ${row}s`;
      const others = filled.filter((place) => place !== own.place);
      if (used.join() === others.join() && used.length > MOST_NAMED) return `all other ${row}s`;
    }
    const isNextAge = row === 'age' && used.length === 1 && first === own.place + 1;
    if (manner === 'loosely' && !isNextAge)
      return used.length > 1 ? `the ${row}s it covers` : `the matching ${row}`;
    if (manner !== 'by-label') {
      const onward = filled.filter((place) => place >= own.place);
      if (used.length > 1 && used.join() === onward.join()) return `this ${row} onward`;
      if (used.length === 1 && first === own.place + 1) return `next ${row}`;
      if (used.length === 1 && first === own.place - 1) return `previous ${row}`;
    }
    const nameAt = (place: number): string => inside.placeName(place);
    return someOf(used.map(nameAt), filled.map(nameAt)) ?? `the ${row}s it covers`;
  }
}

/** What one of an exhibit's places is to its reader. */
export function rowWord({ exhibit: { layout } }: Inside): string {
  return { table: 'row', lines: 'column', triangle: 'age' }[layout];
}

/** A few by name, or a run by its ends. Any others are too many to name. */
export function someOf(
  some: readonly string[],
  all: readonly string[],
  mayBeRun = true,
): string | undefined {
  const inOrder = all.filter((name) => some.includes(name));
  const start = all.indexOf(inOrder[0] ?? '');
  const isRun = inOrder.every((name, index) => all[start + index] === name);
  if (mayBeRun && isRun && inOrder.length >= MOST_NAMED)
    return `${inOrder[0]} to ${inOrder.at(-1)}`;
  return some.length <= MOST_NAMED ? listed(inOrder) : undefined;
}
