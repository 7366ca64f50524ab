import { Operation, Term, type Expression } from './expression.js';
import { Figure } from './figure.js';
import type { Operator } from './operators.js';
import { Quoted } from './quoted.js';
import { clearNoise, decimalText, withoutLastBits } from './rounding.js';
import { Solved } from './solver.js';
import { ASSUMPTIONS } from './table-definition.js';
import { Cell } from './table.js';

/** How tightly each kind of operator holds its operands, loosest first. */
export const BINDING = { none: 0, or: 1, and: 2, comparison: 3, sum: 4, product: 5, power: 6 };

/** Added to a binding, it puts parentheses around operands that bind equally: 2 − (3 − 4). */
const TIGHTER = 0.5;

interface Infix {
  readonly symbol: string;
  readonly binding: number;
}

const INFIX: Partial<Record<Operator, Infix>> = {
  any: { symbol: 'or', binding: BINDING.or },
  all: { symbol: 'and', binding: BINDING.and },
  less: { symbol: '<', binding: BINDING.comparison },
  atMost: { symbol: '≤', binding: BINDING.comparison },
  equal: { symbol: '=', binding: BINDING.comparison },
  add: { symbol: '+', binding: BINDING.sum },
  sum: { symbol: '+', binding: BINDING.sum },
  subtract: { symbol: '−', binding: BINDING.sum },
  multiply: { symbol: '×', binding: BINDING.product },
  product: { symbol: '×', binding: BINDING.product },
  divide: { symbol: '/', binding: BINDING.product },
  power: { symbol: '^', binding: BINDING.power },
};

/** Longer lists are cut short; an explanation lists every input beside the formula. */
const LONGEST_LIST = 12;
const SHOWN_OF_LONG_LIST = 3;

/** Decimals beyond those shown, for a figure that is carried unrounded. */
const EXTRA_PLACES = 4;

/** From here on, clearing noise would take an amount's cents with it. */
const LARGEST_CLEARED = 1e10;

/** What to write for an input of a formula. */
export type Leaf = (leaf: Figure | Cell) => string;

/** One way of printing formulas. */
export interface Voice {
  readonly leaf: Leaf;
  /** Its own text for a part, given how tightly the part is held. Nothing for the usual text. */
  readonly instead?: (part: Expression, outer: number) => string | undefined;
}

/** A figure's key, or a cell's place, such as `premium[2019].earned` or `assumptions[ulae]`. */
export function nameOf(leaf: Figure | Cell): string {
  if (leaf instanceof Figure) return leaf.key;
  return leaf.row.table.name === ASSUMPTIONS ? leaf.row.name : leaf.name;
}

/**
 * The value that a formula uses: more digits than are shown where a figure is carried unrounded.
 */
export function valueText(leaf: Figure | Cell): string {
  if (leaf instanceof Cell) {
    const isNumber = leaf.text === String(leaf.evaluated);
    return isNumber ? decimalText(withoutLastBits(leaf.evaluated)) : leaf.text;
  }
  return carriedText(leaf, (value) =>
    Math.abs(value) < LARGEST_CLEARED ? clearNoise(value) : withoutLastBits(value),
  );
}

/** The value of a figure that later steps use. Machine formats give it without `tidy`. */
export function carriedText(leaf: Figure, tidy = (value: number): number => value): string {
  const { places, carriedRounded, numberFormat } = leaf.format;
  // A workbook's cell is recorded with all the digits that are worth showing.
  if (numberFormat !== undefined) return leaf.shown;
  if (carriedRounded || leaf.override !== undefined) return leaf.shown;

  // Tidied last, since rounding twice can move the last digit.
  const value = tidy(Number(leaf.value.toFixed(places + EXTRA_PLACES)));
  const leastPlaces = leaf.working ? 0 : places;
  return decimalText(value, leastPlaces);
}

/**
 * The formula over the names of its inputs: `[trend/selected] × premium[2019].earned`. Keys are
 * bracketed because they contain slashes and hyphens.
 */
export function formulaText(expression: Expression): string {
  return formulaOver(expression, (leaf) =>
    leaf instanceof Figure ? `[${leaf.key}]` : nameOf(leaf),
  );
}

/** The formula with each input under a name of the caller's. */
function formulaOver(expression: Expression, name: Leaf): string {
  return printIn(expression, { leaf: name }, BINDING.none);
}

/** The formula over the values of its inputs: `1.045 × 52000`. */
export function formulaWithValues(expression: Expression): string {
  if (expression instanceof Quoted) return expression.textWithValues();
  return formulaOver(expression, valueText);
}

/** Prints an expression, in parentheses if it binds less tightly than `outer`. */
export function printIn(expression: Expression, voice: Voice, outer: number): string {
  const instead = voice.instead?.(expression, outer);
  if (instead !== undefined) return instead;
  if (expression instanceof Quoted) return expression.text();
  if (expression instanceof Solved) return `solved by ${expression.solver.method}`;
  if (expression instanceof Term) return `${expression.name}(${list(expression.args, voice)})`;
  if (expression instanceof Operation) return printOperation(expression, voice, outer);

  const isLeaf = expression instanceof Figure || expression instanceof Cell;
  const text = isLeaf ? voice.leaf(expression) : decimalText(withoutLastBits(expression.value));
  const isInArithmetic = outer > BINDING.comparison;
  return isInArithmetic && text.startsWith('-') ? `(${text})` : text;
}

function printOperation(operation: Operation, voice: Voice, outer: number): string {
  const { operator, args } = operation;
  const enclosed = (text: string, binding: number): string =>
    binding < outer ? `(${text})` : text;

  const infix = INFIX[operator];
  if (infix) return enclosed(printInfix(operation, infix, voice), infix.binding);

  switch (operator) {
    case 'dot':
      return enclosed(printSumOfProducts(args, voice), BINDING.sum);
    case 'when':
      return enclosed(printCondition(args, voice), BINDING.none);
    case 'slope':
    case 'intercept':
      return printRegression(operator, args, voice);
    case 'rSquared':
      return printRegression('R²', args, voice);
    case 'clear':
      // Clearing noise is no step of a method, so only its operand is shown.
      return printIn(args[0] as Expression, voice, outer);
    default:
      return `${operator}(${list(args, voice)})`;
  }
}

function printInfix({ operator, args }: Operation, infix: Infix, voice: Voice): string {
  const ofOthers = infix.binding + TIGHTER;
  // Readers differ on which way powers group, so (2 ^ 3) ^ 4 keeps its parentheses.
  const ofFirst = operator === 'power' ? ofOthers : infix.binding;
  return joined(args, ` ${infix.symbol} `, (arg, index) =>
    printIn(arg, voice, index === 0 ? ofFirst : ofOthers),
  );
}

function printSumOfProducts(args: readonly Expression[], voice: Voice): string {
  const { firsts, seconds } = halvesOf(args);
  return joined(firsts, ' + ', (first, index) => {
    const left = printIn(first, voice, BINDING.product);
    const right = printIn(seconds[index] as Expression, voice, BINDING.product + TIGHTER);
    return `${left} × ${right}`;
  });
}

function printCondition(args: readonly Expression[], voice: Voice): string {
  const [test, then, otherwise] = args.map((arg) => printIn(arg, voice, BINDING.none + TIGHTER));
  return `if ${test} then ${then} else ${otherwise}`;
}

function printRegression(name: string, args: readonly Expression[], voice: Voice): string {
  const { firsts, seconds } = halvesOf(args);
  return `${name}(${list(firsts, voice)} on ${list(seconds, voice)})`;
}

/** The two lists of an operator that takes pairs. */
export function halvesOf(args: readonly Expression[]): {
  firsts: Expression[];
  seconds: Expression[];
} {
  const half = args.length / 2;
  return { firsts: args.slice(0, half), seconds: args.slice(half) };
}

function list(args: readonly Expression[], voice: Voice): string {
  return joined(args, ', ', (arg) => printIn(arg, voice, BINDING.none));
}

/** The arguments' texts in a row, cut short if there are many. */
function joined(
  args: readonly Expression[],
  separator: string,
  text: (arg: Expression, index: number) => string,
): string {
  if (args.length <= LONGEST_LIST) return args.map(text).join(separator);
  const shown = args.slice(0, SHOWN_OF_LONG_LIST).map(text);
  const rest = `… ${args.length - shown.length} more`;
  return [...shown, rest].join(separator);
}
