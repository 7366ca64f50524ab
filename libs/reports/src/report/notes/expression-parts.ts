// The parts of an expression that a note speaks of.

import {
  ASSUMPTIONS,
  Cell,
  Constant,
  Figure,
  lift,
  Operation,
  Solved,
  Term,
  type Expression,
  type Operator,
} from '#figures';

export type Leaf = Figure | Cell;

/** Expressions of one form, which are worded at once. Mostly there is only one. */
export type Alike = readonly Expression[];

/** Terms that only say where their last argument was found. */
const LOOK_UPS = new Set(['over-latest', 'at-age', 'index-at']);

export const isLeaf = (each: Expression): each is Leaf =>
  each instanceof Figure || each instanceof Cell;
export const is = (each: Expression | undefined, ...operators: Operator[]): each is Operation =>
  each instanceof Operation && operators.includes(each.operator);
export const argsOf = (each: Expression): Alike =>
  each instanceof Operation || each instanceof Term ? each.args : [];
export const argAt = (alike: Alike, index: number): Alike =>
  alike.flatMap((each) => argsOf(each).at(index) ?? []).map(taken);
export const halfOf = (each: Expression, half: 0 | 1): Alike => {
  const args = argsOf(each);
  return args.slice((half * args.length) / 2, ((half + 1) * args.length) / 2);
};

/** The figures and cells that an expression reads directly, in the branches that it takes. */
export function leavesOf(expression: Expression): Leaf[] {
  const each = taken(expression);
  if (each instanceof Solved) return each.solver.inputs.flatMap(leavesOf);
  return isLeaf(each) ? [each] : argsOf(each).flatMap(leavesOf);
}

/**
 * Without what is no step of the method: noise clearing, look-ups, and a branch that a guard or a
 * setting rules out. A comparison of sizes is a rule, and stays.
 */
export function taken(each: Expression): Expression {
  const args = argsOf(each);
  const [test, then, otherwise] = args;
  if (is(each, 'clear') && test) return taken(test);
  if (each instanceof Term && LOOK_UPS.has(each.name)) return taken(args.at(-1) ?? each.body);
  const plainer = withoutUndoing(each);
  if (plainer) return taken(plainer);
  if (!is(each, 'when') || !test || !then || !otherwise) return each;
  const isRule = is(test, 'less', 'atMost') && leavesOf(test).length > 0;
  return isRule ? each : taken(test.evaluated ? then : otherwise);
}

/** Whether it stands on nothing but constants and assumptions, as a limit does. */
export function isSetting(each: Expression | undefined): boolean {
  const isAssumed = (leaf: Leaf): boolean =>
    leaf instanceof Cell && leaf.row.table.name === ASSUMPTIONS;
  return each !== undefined && leavesOf(each).every(isAssumed);
}

/** The x of `1 + x − 1`, and of an average of x alone. */
function withoutUndoing(each: Expression): Expression | undefined {
  const [left, right] = argsOf(each);
  if (!left || !right) return undefined;
  const [first, second, ...more] = argsOf(left);
  if (more.length > 0) return undefined;
  const isOne = (operand?: Expression): boolean =>
    operand instanceof Constant && operand.evaluated === 1;
  if (is(each, 'subtract') && isOne(right) && isOne(left)) return lift(0);
  if (is(each, 'subtract') && isOne(right) && is(left, 'add') && isOne(first)) return second;
  return is(each, 'divide') && is(left, 'dot') && second === right ? first : undefined;
}
