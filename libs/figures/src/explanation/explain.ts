import { Operation, Term, type Expression } from '../expression.js';
import type { Figure } from '../figure.js';
import type { Leaf } from '../formula-text.js';
import { filledIn, inWords } from '../formula-words.js';
import { directInputs } from '../lineage.js';
import { aimOfSolver, phraseOfTerm } from '../phrases.js';
import { Solved } from '../solver.js';
import { groupBy } from '../group-by.js';
import { asApplied, reasonFor, withValue, type Say } from './choices.js';
import { LongLists, resultIfLong, type ListTable } from './long-lists.js';
import { hidesDigits, numberCarried, numberOf, numberShown } from './numbers.js';
import { ShortNames } from './short-names.js';

/** A sum of many bounded terms would otherwise have a reason for each. */
const MOST_REASONS = 8;
const MOST_UNROUNDED_NAMED = 4;
const MOST_KINDS_NAMED = 12;

/** A figure's formula as people read it. */
export interface Worked {
  /** Only the branch that was taken, over the names of its inputs. */
  readonly words: string;
  /** The same, over their values as shown. */
  readonly numbers: string;
  /** Why that branch, what was solved, and which values are carried unrounded. */
  readonly notes: string[];
  readonly tables: ListTable[];
}

/**
 * Explains a figure's own formula, from the expression that gave its value. `fullName` gives names
 * such as `Loss ratio: Property, 2019`; what an input's shares with the figure's is left out.
 */
export function explain(figure: Figure, fullName: Leaf): Worked {
  const choices: Operation[] = [];
  const applied = asApplied(figure.formula, (choice) => choices.push(choice));
  const names = new ShortNames(figure, directInputs(figure.formula), fullName);
  const lists = new LongLists(names);
  const say: Say = (part) => inWords(part, names.of, lists.summarise);

  const words = say(applied);
  const reasons = choices.flatMap((choice) => reasonFor(choice, say) ?? []);
  const notes = [
    ...cutShort([...new Set(reasons)]),
    ...new Set([...partsOf(applied)].flatMap((part) => notesOn(part, names, say))),
    ...onUnrounded(figure, applied, names),
  ];
  return {
    words,
    numbers: applied instanceof Solved ? numberOf(applied) : inNumbers(applied),
    notes: notes.map(asSentence),
    tables: lists.tables,
  };
}

const inNumbers = (part: Expression): string => inWords(part, numberShown, resultIfLong);

function cutShort(reasons: readonly string[]): string[] {
  if (reasons.length <= MOST_REASONS) return [...reasons];
  const more = reasons.length - MOST_REASONS;
  return [...reasons.slice(0, MOST_REASONS), `Further choices of the kind, not listed: ${more}.`];
}

/** Every part of a formula once, as far as its figures and cells. */
function partsOf(formula: Expression): Set<Expression> {
  const parts = new Set([formula]);
  // The loop also reaches what is added as it goes.
  for (const part of parts) {
    if (part instanceof Operation || part instanceof Term) {
      for (const arg of part.args) parts.add(arg);
    }
  }
  return parts;
}

function notesOn(part: Expression, names: ShortNames, say: Say): string[] {
  if (part instanceof Solved) return onSolved(part, names);
  if (!(part instanceof Term)) return [];
  const { note, reads } = phraseOfTerm(part.name);
  if (note) return [filledIn(note, part, (arg) => withValue(arg, say))];
  const hidesArithmetic = /share|decay|\{all\}/.test(reads);
  return hidesArithmetic ? [`${inNumbers(part)} is ${numberOf(part)}.`] : [];
}

function onSolved(solved: Solved, names: ShortNames): string[] {
  const aim = aimOfSolver(solved.solver.method);
  const byKind = groupBy(directInputs(solved), (input) => names.ownPartsOf(input).what);
  const kinds = [...byKind].map(([what, [first, ...others]]) => {
    const isOne = first && others.length === 0;
    const count = (others.length + 1).toLocaleString('en-US');
    return `${what} (${isOne ? numberShown(first) : `${count} values`})`;
  });
  const more = kinds.length > MOST_KINDS_NAMED ? ['and others'] : [];
  const from = [...kinds.slice(0, MOST_KINDS_NAMED), ...more].join('; ');
  return [...(aim ? [`It solves for ${aim}.`] : []), ...(from ? [`It works from ${from}.`] : [])];
}

function onUnrounded(figure: Figure, applied: Expression, names: ShortNames): string[] {
  const notes: string[] = [];
  const isArithmetic = applied instanceof Operation || applied instanceof Term;
  const unrounded = isArithmetic ? directInputs(applied).filter(hidesDigits) : [];
  if (unrounded.length > 0) {
    const named = unrounded
      .slice(0, MOST_UNROUNDED_NAMED)
      .map((input) => `${names.of(input)} is ${numberCarried(input)}`);
    const more = unrounded.length - named.length;
    const listed = [...named, ...(more > 0 ? [`and ${more} more`] : [])].join('; ');
    notes.push(`Carried unrounded, so the numbers shown may miss the last digit: ${listed}.`);
  }
  if (hidesDigits(figure)) notes.push(`Later steps use it unrounded: ${numberCarried(figure)}.`);
  return notes;
}

/** With a capital, and without the comma that closes a value at the end of a clause. */
function asSentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1).replace(/,([,.])/g, '$1');
}
