// An expression in the few words of a note under an exhibit.

import {
  Constant,
  decimalText,
  groupBy,
  Operation,
  Quoted,
  Solved,
  Term,
  type Expression,
  type Operator,
} from '#figures';
import {
  argAt,
  argsOf,
  halfOf,
  is,
  isLeaf,
  isSetting,
  leavesOf,
  taken,
  type Alike,
  type Leaf,
} from './expression-parts.js';

/** What a note calls the inputs of a formula. */
export interface Referrer {
  /** The same for all inputs of one column or kind, whatever their rows. */
  kindOf(leaf: Leaf): string;
  /** The name of one input, or of several of one kind. `areMembers` if they are all of a list. */
  nameOf(leaves: readonly Leaf[], areMembers?: boolean): string;
}

/** How tightly a phrase holds together, loosest first. */
const BINDING = { words: 0, comparison: 1, sum: 2, product: 3, power: 4, atom: 5 };
const CONSTANT_DIGITS = 6;
/** What a method adds against binary noise is smaller than this. */
const HAIR = 1e-6;
/** Fewer like terms than this, written with + or ×, are not taken for a list. */
const LEAST_CHAIN = 3;

interface Phrase {
  readonly text: string;
  readonly binding: number;
}

const INFIX: Partial<Record<Operator, { symbol: string; binding: number }>> = {
  less: { symbol: '<', binding: BINDING.comparison },
  atMost: { symbol: '≤', binding: BINDING.comparison },
  equal: { symbol: '=', binding: BINDING.comparison },
  subtract: { symbol: '−', binding: BINDING.sum },
  divide: { symbol: '/', binding: BINDING.product },
  power: { symbol: '^', binding: BINDING.power },
};
const DEVELOPED = new Set(['developed-at', 'fully-developed']);
const MONTH_COUNTS = new Set(['months', 'whole-months']);

const words = (text: string): Phrase => ({ text, binding: BINDING.words });
const atom = (text: string): Phrase => ({ text, binding: BINDING.atom });
const within = ({ text, binding }: Phrase, least: number): string =>
  binding < least ? `[${text}]` : text;

/** Such as `a, b and c`. */
export function listed(texts: readonly string[], last = 'and'): string {
  if (texts.length < 2) return texts.join('');
  return `${texts.slice(0, -1).join(', ')} ${last} ${texts.at(-1)}`;
}

/** Words formulas. Like terms are named once, as in `sum of (3)`, and nothing is cut short. */
export class Wording {
  constructor(private readonly referrer: Referrer) {}

  of(expression: Expression): string {
    const { text } = this.phrase([taken(expression)]);
    const [test] = argsOf(expression);
    const isSpecialCase = is(expression, 'when') && is(test, 'equal') && test.evaluated === 1;
    if (!isSpecialCase || leavesOf(test).length === 0) return text;
    return `${text}, since ${this.phrase([test]).text}`;
  }

  private formOf(each: Expression): string {
    if (isLeaf(each)) return this.referrer.kindOf(each);
    if (each instanceof Solved) return each.solver.method;
    if (!(each instanceof Operation || each instanceof Term)) return String(each.evaluated);
    const forms = each.args.map((arg) => this.formOf(taken(arg)));
    const name = each instanceof Term ? each.name : each.operator;
    return `${name}(${forms.join()})`;
  }

  private byForm(all: Alike): Alike[] {
    return [...groupBy(all.map(taken), (each) => this.formOf(each)).values()];
  }

  private phrase(alike: Alike, areMembers = false): Phrase {
    const [first] = alike;
    if (!first) return atom('');
    if (isLeaf(first)) return atom(this.referrer.nameOf(alike.filter(isLeaf), areMembers));
    if (first instanceof Quoted) return words(first.text());
    if (first instanceof Solved) return words(`as found by ${first.solver.method}`);
    if (first instanceof Term) return this.term(first, alike);
    if (first instanceof Operation) return this.idiom(first, alike) ?? this.operation(first, alike);
    const text = decimalText(Number(first.evaluated.toPrecision(CONSTANT_DIGITS)));
    return first.evaluated < 0
      ? { text: text.replace('-', '−'), binding: BINDING.sum }
      : atom(text);
  }

  private arg(alike: Alike, index: number, least = BINDING.comparison): string {
    return within(this.phrase(argAt(alike, index)), least);
  }

  /** Each form among the expressions, once. */
  private kinds(all: Alike, least = BINDING.comparison): string {
    const texts = this.byForm(all).map((alike) => within(this.phrase(alike, true), least));
    return listed([...new Set(texts)]);
  }

  private term({ name, args, evaluated }: Term, alike: Alike): Phrase {
    if (MONTH_COUNTS.has(name)) return atom(`${this.arg(alike, 0, BINDING.atom)} in months`);
    if (DEVELOPED.has(name)) return words(`${evaluated}, as fully developed`);
    const isJanuary =
      name === 'month-start' && args[1] instanceof Constant && args[1].evaluated === 1;
    if (isJanuary) return atom(`start of ${this.arg(alike, 0, BINDING.atom)} in months`);
    if (name === 'ceiling') return words(`${this.arg(alike, 0)}, rounded up`);
    const direction = /^round-(.+)-by-band$/.exec(name)?.[1];
    if (direction) {
      const way = direction === 'nearest' ? '' : ` ${direction}`;
      return words(`${this.arg(alike, 0, BINDING.words)}, rounded${way} by the rounding table`);
    }
    const inputs = args.flatMap((_, index) => argAt(alike, index));
    const named = inputs.filter((each) => leavesOf(each).length > 0);
    const what = name.replaceAll('-', ' ');
    return words(named.length > 0 ? `${what}, from ${this.kinds(named)}` : what);
  }

  /** What actuaries have a phrase for. */
  private idiom(first: Operation, alike: Alike): Phrase | undefined {
    const [left, right] = first.args.map(taken);
    const isMonths = (each?: Expression): boolean =>
      each instanceof Term && MONTH_COUNTS.has(each.name);
    if (is(first, 'subtract') && isMonths(left) && isMonths(right)) {
      const [to, from] = [0, 1].map((side) => this.arg(argAt(alike, side), 0));
      return words(`months from ${from} to ${to}`);
    }
    if (is(first, 'divide') && is(left, 'dot') && is(right, 'sum')) {
      const weights = halfOf(left, 1);
      const areWeights = (each: Expression, index: number): boolean => each === weights[index];
      if (right.args.length !== weights.length || !right.args.every(areWeights)) return undefined;
      const [values, by] = this.halves(argAt(alike, 0));
      return words(`average of ${values}, weighted by ${by}`);
    }
    if (is(first, 'divide') && is(left, 'floor')) return this.cut(alike, right?.evaluated ?? 0);
    if (is(first, 'multiply') && is(left, 'round') && left.args[1]?.evaluated === 0) {
      const [steps] = argAt([left], 0);
      if (!is(steps, 'divide') || steps.args[1] !== right) return undefined;
      const amount = this.arg(argAt(argAt(alike, 0), 0), 0);
      return words(`${amount} to the nearest multiple of ${this.arg(alike, 1)}`);
    }
    return undefined;
  }

  /** floor(x × 1000 + a hair) / 1000 drops the later decimals of x. */
  private cut(alike: Alike, scale: number): Phrase | undefined {
    const nudged = argAt(argAt(alike, 0), 0);
    const scaled = argAt(nudged, 0);
    const places = Math.log10(scale);
    const isNudged = is(nudged[0], 'add') && Math.abs(argAt(nudged, 1)[0]?.evaluated ?? 1) < HAIR;
    const isScaled = is(scaled[0], 'multiply') && argAt(scaled, 1)[0]?.evaluated === scale;
    if (!isNudged || !isScaled || !Number.isInteger(places)) return undefined;
    return words(`${this.arg(scaled, 0, BINDING.words)}, cut to ${places} decimals`);
  }

  private halves(alike: Alike): string[] {
    return ([0, 1] as const).map((half) => this.kinds(alike.flatMap((each) => halfOf(each, half))));
  }

  private operation(first: Operation, alike: Alike): Phrase {
    const { operator, args } = first;
    const infix = INFIX[operator];
    if (infix) {
      const { symbol, binding } = infix;
      const left = this.arg(alike, 0, operator === 'power' ? binding + 1 : binding);
      return { text: `${left} ${symbol} ${this.arg(alike, 1, binding + 1)}`, binding };
    }
    switch (operator) {
      case 'add':
      case 'sum':
        return this.chain(alike, 'add', 'sum');
      case 'multiply':
      case 'product':
        return this.chain(alike, 'multiply', 'product');
      case 'dot':
        return this.sumOfProducts(alike);
      case 'mean':
        return words(`average of ${this.kinds(alike.flatMap(argsOf))}`);
      case 'min':
      case 'max':
        return this.extreme(first, alike);
      case 'all':
      case 'any': {
        const tests = this.byForm(alike.flatMap(argsOf)).map((each) => this.phrase(each));
        const texts = tests.map((test) => within(test, BINDING.comparison));
        return words(listed(texts, operator === 'all' ? 'and' : 'or'));
      }
      case 'when':
        return words(
          `${this.arg(alike, 1)} if ${this.arg(alike, 0)}, otherwise ${this.arg(alike, 2)}`,
        );
      case 'slope':
      case 'intercept':
      case 'rSquared':
        return this.regression(first, alike);
      case 'round': {
        const places = args[1]?.evaluated;
        const to = places === 0 ? 'a whole number' : `${places} decimals`;
        return words(`${this.arg(alike, 0)}, rounded to ${to}`);
      }
      case 'floor':
        return words(`${this.arg(alike, 0)}, rounded down`);
      case 'sqrt':
        return atom(`√${this.arg(alike, 0, BINDING.atom)}`);
      case 'abs':
        return atom(`|${this.arg(alike, 0, BINDING.words)}|`);
      case 'ln':
      case 'exp':
        return atom(`${operator}[${this.arg(alike, 0, BINDING.words)}]`);
      default:
        return words(`${operator} of ${this.kinds(alike.flatMap(argsOf))}`);
    }
  }

  /** Terms that are added, or factors that are multiplied. */
  private chain(alike: Alike, pair: Operator, list: 'sum' | 'product'): Phrase {
    const binding = BINDING[list];
    const membersOf = (each: Expression): Alike =>
      is(each, pair) ? each.args.map(taken).flatMap(membersOf) : [each];
    const chains = alike.map((each) => argsOf(each).map(taken).flatMap(membersOf));
    const [members = []] = chains;
    const least = is(alike[0], list) ? 2 : LEAST_CHAIN;
    const indexes = groupBy(members.keys(), (index) => this.formOf(members[index] as Expression));
    const at = (some: readonly number[]): Phrase =>
      this.phrase(
        chains.flatMap((each) => some.flatMap((index) => each[index] ?? [])),
        some.length > 1,
      );

    const phrases = [...indexes.values()].flatMap((some) => {
      const isList =
        some.length >= least && leavesOf(members[some[0] ?? 0] as Expression).length > 0;
      if (!isList) return some.map((index) => at([index]));
      return words(`${list} of ${within(at(some), BINDING.product + (list === 'sum' ? 0 : 1))}`);
    });
    if (phrases.length === 1) return phrases[0] as Phrase;
    const matter = phrases.filter(({ text }) => list === 'sum' || text !== '1');
    const texts = (matter.length > 0 ? matter : [atom('1')]).map((each) => within(each, binding));
    return { text: texts.join(list === 'sum' ? ' + ' : ' × '), binding };
  }

  private sumOfProducts(alike: Alike): Phrase {
    const products = alike.flatMap((each) => {
      const seconds = halfOf(each, 1);
      return halfOf(each, 0).map((first, index) => first.times(seconds[index] as Expression));
    });
    if (products.length === alike.length) return this.phrase(products);
    return words(`sum of ${this.kinds(products, BINDING.product)}`);
  }

  /** Of two unlike things, the plainer is a limit on the other. */
  private extreme({ operator, args }: Operation, alike: Alike): Phrase {
    if (args.length > 2 || this.byForm(args).length === 1) {
      const which = operator === 'min' ? 'least' : 'greatest';
      return words(`${which} of ${this.kinds(alike.flatMap(argsOf))}`);
    }
    const limit = isSetting(args[0]) && !isSetting(args[1]) ? 0 : 1;
    const bound = operator === 'min' ? 'at most' : 'at least';
    const isLimited = is(argAt(alike, 1 - limit)[0], 'min', 'max');
    const held = this.arg(alike, 1 - limit, BINDING.words);
    return words(`${held}${isLimited ? ' and' : ','} ${bound} ${this.arg(alike, limit)}`);
  }

  private regression(first: Operation, alike: Alike): Phrase {
    const what = first.operator === 'rSquared' ? 'R²' : first.operator;
    const ys = this.kinds(alike.flatMap((each) => halfOf(each, 0)));
    const xs = alike.flatMap((each) => halfOf(each, 1));
    const against = xs.flatMap(leavesOf).length > 0 ? this.kinds(xs) : 'time';
    return words(`${what} of the least-squares line of ${ys} against ${against}`);
  }
}
