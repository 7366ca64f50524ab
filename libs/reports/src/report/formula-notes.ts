import { ASSUMPTIONS, Figure, groupBy, type FilledSheet } from '#figures';
import type { LaidOutExhibit } from '#programs';
import { Inside, type ExhibitIndex, type Spot } from './notes/exhibit-index.js';
import { leavesOf, type Leaf } from './notes/expression-parts.js';
import { MANNERS, OUTSIDE, References, rowWord, someOf, type Manner } from './notes/references.js';
import { whereToFind } from './notes/sources.js';
import { listed, Wording } from './notes/wording.js';

/** A longer formula is given by what it reads. */
const LONGEST_FORMULA = 400;
/** A column with more formulas than this is tried without the names of the rows that they read. */
const FEW_FORMULAS = 3;
/** Beyond this, a column with many formulas is given only its commonest. */
const LONGEST_NOTE = 700;
/** In the note of one numbered column. */
const MOST_FORMULAS = 6;
const NAME_OUTSIDE = new RegExp(`${OUTSIDE}([^${OUTSIDE}]*)${OUTSIDE}`, 'g');

/** An entry of an exhibit, or a step that no exhibit shows and that the entry reads. */
interface Noted extends Spot {
  readonly step?: Figure;
}

interface Worded extends Noted {
  readonly text: string;
  readonly outside: ReadonlyMap<string, readonly Leaf[]>;
}

/** The entries of a column that have one formula. */
type Group = readonly Worded[];

/**
 * The notes under an exhibit, such as `(5) = (3) / (4)`, from the expression of every figure in it.
 * A formula that does not hold for its whole column says where it holds.
 */
export function formulaNotes(
  exhibit: LaidOutExhibit,
  sheet: FilledSheet,
  index: ExhibitIndex,
): string[] {
  const writer = new NoteWriter(new Inside(exhibit), sheet, index);
  const numbers = new Set(exhibit.series.map(({ number }) => number));
  const columns = [...numbers].map((number) => ({ number, ...writer.noteOf(number) }));
  const notes = [...groupBy(columns, ({ text }) => text)].flatMap(([text, alike]) => [
    `${alike.map(({ number }) => `(${number})`).join(', ')} ${text}`,
    ...alike.flatMap(({ steps }) => steps),
  ]);
  return [...new Set(notes)];
}

class NoteWriter {
  constructor(
    private readonly inside: Inside,
    private readonly sheet: FilledSheet,
    private readonly index: ExhibitIndex,
  ) {}

  /** What follows a column's number, and a note for each step that it reads and no exhibit shows. */
  noteOf(number: number): { text: string; steps: string[] } {
    const spots = this.inside
      .numbered(number)
      .flatMap((series) =>
        series.entries.flatMap((entry, place) => (entry ? { series, place } : [])),
      );
    const groups = this.fewestGroups(spots);
    return {
      text: this.textOf(groups),
      steps: this.stepNotes(groups.slice(0, MOST_FORMULAS).flat()),
    };
  }

  private stepNotes(readers: Group): string[] {
    const steps = readers.flatMap(({ series, place, outside }) =>
      [...outside].flatMap(([name, leaves]) => {
        const [step, ...others] = new Set(leaves);
        const isUnshown = step instanceof Figure && !this.index.sourceOf(step);
        return isUnshown && others.length === 0 ? { name, series, place, step } : [];
      }),
    );
    return [...groupBy(steps, ({ name }) => name)].flatMap(([name, noted]) => {
      const groups = this.fewestGroups(noted);
      return groups.length > FEW_FORMULAS ? [] : `where ${name} ${this.textOf(groups)}`;
    });
  }

  private textOf(groups: readonly Group[]): string {
    const [commonest = [], ...others] = groups;
    if (others.length === 0) return this.withSources(commonest);
    const all = this.inside.inOrder(groups.flat());
    const scoped = (group: Group): string =>
      `for ${this.scopeOf(group, all)} ${this.withSources(group)}`;
    const length = groups.reduce((sum, group) => sum + (group[0]?.text.length ?? 0), 0);
    if (groups.length > MOST_FORMULAS || (length > LONGEST_NOTE && groups.length > FEW_FORMULAS)) {
      const given = groups.slice(0, length > LONGEST_NOTE ? 1 : FEW_FORMULAS);
      const rest = all.length - given.flat().length;
      return [...given.map(scoped), `the workbook has the formulas of the other ${rest}`].join(
        '; ',
      );
    }
    const isTheRule = commonest.length > (others[0]?.length ?? 0);
    if (!isTheRule) return groups.map(scoped).join('; ');
    return `${this.withSources(commonest)}; but ${others.map(scoped).join('; ')}`;
  }

  /** The largest group comes first. */
  private fewestGroups(all: readonly Noted[]): Group[] {
    let best: Group[] | undefined;
    for (const manner of MANNERS) {
      if (best && best.length <= (manner === 'loosely' ? FEW_FORMULAS : 1)) break;
      const worded = all.map((each) => this.worded(each, manner));
      const groups = [...groupBy(worded, ({ text }) => text).values()];
      if (!best || groups.length < best.length) best = groups;
    }
    return (best ?? []).toSorted((a, b) => b.length - a.length);
  }

  private worded(noted: Noted, manner: Manner): Worded {
    const { names } = this.index;
    const references = new References(this.inside, this.index, noted, manner);
    const { outside } = references;
    const entry = noted.series.entries[noted.place];
    if (entry && 'figure' in entry) {
      const figure = noted.step ?? this.sheet.get(entry.figure);
      return { ...noted, outside, text: formulaOf(figure, references) };
    }
    const table = entry?.table ?? ASSUMPTIONS;
    const text = table === ASSUMPTIONS ? '= as assumed' : `= data: ${names.ofTable(table)}`;
    return { ...noted, outside, text };
  }

  /** Which of a column's entries a group has. */
  private scopeOf(group: readonly Spot[], all: readonly Spot[]): string {
    const { inside } = this;
    const repeatOf = ({ series }: Spot): string => inside.repeatName(series);
    const placeOf = ({ place }: Spot): string => inside.placeName(place);
    const lastLabelOf = ({ place }: Spot): string =>
      inside.placeName(place).split(', ').at(-1) ?? '';
    const bothOf = (spot: Spot): string =>
      [repeatOf(spot), placeOf(spot)].filter(Boolean).join(' at ');
    for (const nameOf of [lastLabelOf, placeOf, repeatOf, bothOf]) {
      const own = new Set(group.map(nameOf));
      if (all.filter((spot) => own.has(nameOf(spot))).length !== group.length) continue;
      const inOrder = nameOf === placeOf ? all.toSorted((a, b) => a.place - b.place) : all;
      const some = someOf([...own], [...new Set(inOrder.map(nameOf))], nameOf !== bothOf);
      const isOneKindOfRow = own.size === 1 && group.length > 1;
      if (some && nameOf !== lastLabelOf) return some;
      if (some && isOneKindOfRow && group.some((spot) => placeOf(spot) !== some)) {
        return `each ${some} ${rowWord(inside)}`;
      }
    }
    const [first] = group;
    const things = first && repeatOf(first) ? 'figures' : `${rowWord(inside)}s`;
    return `${group.length} ${things} (such as ${first ? bothOf(first) : ''})`;
  }

  /** Says where each name from outside the exhibit is found, the first time that it is used. */
  private withSources(group: Group): string {
    const told = new Set<string>();
    return (group[0]?.text ?? '').replace(NAME_OUTSIDE, (_, name: string) => {
      if (told.has(name)) return name;
      told.add(name);
      const leaves = new Set(group.flatMap(({ outside }) => outside.get(name) ?? []));
      const where = whereToFind([...leaves], this.index);
      return where ? `${name} (${where})` : name;
    });
  }
}

function formulaOf({ formula }: Figure, references: References): string {
  const wording = new Wording(references);
  let text = wording.of(formula);
  if (references.startAgainIfAmbiguous()) text = wording.of(formula);
  if (text.length <= LONGEST_FORMULA) return `= ${text}`;
  references.outside.clear();
  const kinds = groupBy(leavesOf(formula), (leaf) => references.kindOf(leaf));
  return `= worked out from ${listed([...kinds.values()].map((each) => references.nameOf(each)))}`;
}
