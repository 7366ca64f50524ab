import { ASSUMPTIONS, Figure, groupBy, type FilledSheet } from '#figures';
import type { LaidOutExhibit } from '#programs';
import { Inside, type ExhibitIndex, type Spot } from './notes/exhibit-index.js';
import { leavesOf, type Leaf } from './notes/expression-parts.js';
import { MANNERS, OUTSIDE, References, type Manner } from './notes/references.js';
import { scopeOf, THE_TOTALS } from './notes/scope.js';
import { whereToFind } from './notes/sources.js';
import { listed, Wording } from './notes/wording.js';

/** A longer formula is given by what it reads. */
const LONGEST_FORMULA = 400;
/** A column with more formulas than this is tried without the names of the rows that they read. */
const FEW_FORMULAS = 3;
/** Beyond this, a column with many formulas is only outlined. */
const LONGEST_NOTE = 700;
/** In the note of one numbered column. */
const MOST_FORMULAS = 6;
/** A longer note gives each of its formulas a line. A step with a longer formula gets no note. */
const LONGEST_LINE = 170;
const NEXT_CASE = ';\n      ';
const NAME_OUTSIDE = new RegExp(`${OUTSIDE}([^${OUTSIDE}]*)${OUTSIDE}`, 'g');

/** An entry of an exhibit, or a step that no exhibit shows and that the entry reads. */
interface Noted extends Spot {
  readonly step?: Figure;
}

interface Worded extends Noted {
  readonly text: string;
  /** The numbers and names of what it reads, whatever their rows. */
  readonly reads: ReadonlySet<string>;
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
      const isShort = groups.every(([first]) => first && first.text.length <= LONGEST_LINE);
      return isShort && groups.length < FEW_FORMULAS ? `where ${name} ${this.textOf(groups)}` : [];
    });
  }

  private textOf(groups: readonly Group[]): string {
    const [commonest = [], runnerUp] = groups;
    if (!runnerUp) return this.withSources(commonest);
    const length = groups.reduce((sum, group) => sum + (group[0]?.text.length ?? 0), 0);
    const isTooLong = length > LONGEST_NOTE && groups.length > FEW_FORMULAS;
    if (isTooLong || groups.length > MOST_FORMULAS) return this.outlineOf(groups);

    const all = groups.flat();
    const cases = groups.map((group) => ({
      scope: scopeOf(group, all, this.inside),
      formula: this.withSources(group),
    }));
    const ordinary = cases.filter(({ scope }) => scope !== THE_TOTALS);
    const isClearRule = commonest.length > runnerUp.length && cases[0] === ordinary[0];
    const rule = isClearRule || ordinary.length === 1 ? ordinary[0] : undefined;
    const scoped = cases
      .filter((each) => each !== rule)
      .map(({ scope, formula }) => `for ${scope} ${formula}`);
    const separator = length > LONGEST_LINE ? NEXT_CASE : '; ';
    const text = scoped.join(separator);
    return rule ? `${rule.formula}${separator}but ${text}` : text;
  }

  /** For a column with too many formulas to give: the commonest if it is the rule, or what they read. */
  private outlineOf(groups: readonly Group[]): string {
    const [commonest = []] = groups;
    const all = groups.flat();
    const others = all.length - commonest.length;
    if (commonest.length > others) {
      return `${this.withSources(commonest)}, except for ${others} figures whose formulas are in the workbook`;
    }
    const read = listed([...new Set(all.flatMap(({ reads }) => [...reads]))]);
    const from = read ? ` from ${read}` : '';
    return `= worked out${from} by ${groups.length} formulas, which are in the workbook`;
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
    const { outside, reads } = references;
    const entry = noted.series.entries[noted.place];
    if (entry && 'figure' in entry) {
      const figure = noted.step ?? this.sheet.get(entry.figure);
      return { ...noted, outside, reads, text: formulaOf(figure, references) };
    }
    const table = entry?.table ?? ASSUMPTIONS;
    const text = table === ASSUMPTIONS ? '= as assumed' : `= data: ${names.ofTable(table)}`;
    return { ...noted, outside, reads, text };
  }

  /** Says where each name from outside the exhibit is found, the first time that it is used. */
  private withSources(group: Group): string {
    const told = new Set<string>();
    let previous = '';
    return (group[0]?.text ?? '').replace(NAME_OUTSIDE, (_, name: string) => {
      if (told.has(name)) return name;
      told.add(name);
      const leaves = new Set(group.flatMap(({ outside }) => outside.get(name) ?? []));
      const where = whereToFind([...leaves], this.index);
      const isSameTable = where === previous && where.startsWith('data');
      previous = where;
      return where ? `${name} (${isSameTable ? 'same data' : where})` : name;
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
