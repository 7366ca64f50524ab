import { Operation, Term, type Expression } from './expression.js';
import { BINDING, halvesOf, printIn, type Leaf, type Voice } from './formula-text.js';
import type { Operator } from './operators.js';
import { phraseOfTerm } from './phrases.js';
import { clearNoise, decimalText } from './rounding.js';

/** What each operator over a list gives, as in "the sum of". */
export const LIST_WORDS: Partial<Record<Operator, string>> = {
  sum: 'sum',
  dot: 'sum',
  product: 'product',
  mean: 'average',
  min: 'least',
  max: 'greatest',
  slope: 'slope',
  intercept: 'intercept',
  rSquared: 'R²',
};

const OF_ONE: Partial<Record<Operator, string>> = {
  sqrt: 'square root of',
  abs: 'size of',
  year: 'year of',
  month: 'month of',
  day: 'day of',
};

const OF_TWO: Partial<Record<Operator, string>> = { min: 'lesser', max: 'greater' };

/** A part that is put in words, and whether it needs parentheses within arithmetic. */
export interface Phrase {
  readonly text: string;
  readonly isLoose: boolean;
}

/** Words for a list that is not to be spelt out, or nothing to spell it out. */
export type Summarise = (list: Operation) => Phrase | undefined;

/** The members of a list: one column of them, or two for an operator that takes pairs. */
export function columnsOf({ operator, args }: Operation): (readonly Expression[])[] {
  if (!['dot', 'slope', 'intercept', 'rSquared'].includes(operator)) return [args];
  const { firsts, seconds } = halvesOf(args);
  return [firsts, seconds];
}

/** Such as "sum of Weight × Ratio", from what each of the list's columns is called. */
export function listInWords({ operator }: Operation, headings: readonly string[]): string {
  return `${LIST_WORDS[operator]} of ${headings.join(operator === 'dot' ? ' × ' : ' on ')}`;
}

/** Prints in words, in parentheses if it binds less tightly than `outer`. */
export function inWords(
  expression: Expression,
  leaf: Leaf,
  summarise: Summarise,
  outer = BINDING.none,
): string {
  const voice: Voice = {
    leaf,
    instead: (part, binding) => {
      const phrase = phraseOf(part, binding, voice, summarise);
      const needsEnclosing = phrase?.isLoose && binding > BINDING.comparison;
      return needsEnclosing ? `(${phrase.text})` : phrase?.text;
    },
  };
  return printIn(expression, voice, outer);
}

function phraseOf(
  part: Expression,
  outer: number,
  voice: Voice,
  summarise: Summarise,
): Phrase | undefined {
  if (part instanceof Term) return termPhrase(part, outer, voice);
  if (!(part instanceof Operation)) return undefined;
  const { operator, args } = part;
  const [first, second] = args as [Expression, Expression];
  const say = (arg: Expression): string => printIn(arg, voice, BINDING.none);
  const sayTight = (arg: Expression): string => printIn(arg, voice, BINDING.power);

  const summary = LIST_WORDS[operator] && summarise(part);
  if (summary) return summary;
  if (OF_ONE[operator]) return tight(`${OF_ONE[operator]} (${say(first)})`);
  if (operator === 'mean' || OF_TWO[operator]) {
    const word = (args.length === 2 && OF_TWO[operator]) || LIST_WORDS[operator];
    return tight(`${word} of (${args.map(say).join('; ')})`);
  }
  if (operator === 'floor') return loose(`${sayTight(first)} rounded down`);
  if (operator === 'round') return loose(`${sayTight(first)} rounded to ${placesOf(second)}`);
  if (operator === 'subtract' && countsMonths(first) && countsMonths(second)) {
    const dateOf = (term: Term): string => filledIn(phraseOfTerm(term.name).reads, term, say);
    return loose(`months from ${dateOf(second)} to ${dateOf(first)}`);
  }
  return undefined;
}

function termPhrase(term: Term, outer: number, voice: Voice): Phrase {
  const { reads, isMonthCount } = phraseOfTerm(term.name);
  if (isMonthCount) {
    const date = filledIn(reads, term, (arg) => printIn(arg, voice, BINDING.none));
    return loose(`${date} in months`);
  }
  // A term that only passes an argument on is no step to a reader.
  const isOneArgument = /^\{\w+\}$/.test(reads);
  const text = filledIn(reads, term, (arg) =>
    printIn(arg, voice, isOneArgument ? outer : BINDING.product),
  );
  return { text, isLoose: !isOneArgument };
}

/** A phrase of a term, with what `say` gives for each argument that it names. */
export function filledIn(phrase: string, term: Term, say: (arg: Expression) => string): string {
  return phrase.replace(/\{(\d|all|value)\}/g, (_, slot: string) => {
    if (slot === 'value') return decimalText(clearNoise(term.evaluated));
    const named = slot === 'all' ? term.args : term.args.slice(Number(slot), Number(slot) + 1);
    return named.map(say).join('; ');
  });
}

function placesOf({ evaluated: places }: Expression): string {
  if (places === 0) return 'a whole number';
  return places === 1 ? '1 decimal' : `${places} decimals`;
}

function countsMonths(part: Expression): part is Term {
  return part instanceof Term && phraseOfTerm(part.name).isMonthCount === true;
}

const tight = (text: string): Phrase => ({ text, isLoose: false });
const loose = (text: string): Phrase => ({ text, isLoose: true });
