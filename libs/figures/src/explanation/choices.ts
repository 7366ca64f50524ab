import { branchTaken, isOfConstants, pruned } from '../branches.js';
import { Constant, Operation, Term, type Expression } from '../expression.js';
import { Figure } from '../figure.js';
import type { Operator } from '../operators.js';
import { Cell } from '../table.js';
import { isPercentage, numberOf, numberShown } from './numbers.js';

/** Puts a part of a formula in words. */
export type Say = (part: Expression) => string;

/** What a comparison's left side is to its right, as it holds or fails. */
const RELATIONS: Partial<Record<Operator, { holds: string; fails: string }>> = {
  less: { holds: 'is below', fails: 'is not below' },
  atMost: { holds: 'is not above', fails: 'is above' },
  equal: { holds: 'equals', fails: 'differs from' },
};

/** How many steps behind a bound its percentage is looked for. */
const MOST_STEPS_TO_PERCENTAGE = 6;

/** A formula as it applied: without the branches and bounds that it passed over. */
export function asApplied(formula: Expression, onChoice?: (made: Operation) => void): Expression {
  return pruned(formula, (operation) => {
    const chosen = chosenIn(operation);
    if (chosen) onChoice?.(operation);
    return chosen;
  });
}

function chosenIn(operation: Operation): Expression | undefined {
  const { operator, args, evaluated } = operation;
  if (operator === 'when') return branchTaken(operation);
  const isBounding = (operator === 'min' || operator === 'max') && args.length === 2;
  if (!isBounding) return undefined;
  // On a tie, the bound changed nothing.
  const equal = args.filter((arg) => arg.evaluated === evaluated);
  return equal.find((arg) => !(arg instanceof Constant)) ?? equal[0];
}

/** Why a choice went as it did. Nothing for a guard that did not come into play. */
export function reasonFor(choice: Operation, say: Say): string | undefined {
  if (isOfConstants(choice)) return undefined;
  return choice.operator === 'when' ? reasonForBranch(choice, say) : reasonForBound(choice, say);
}

/** A part with its value: `Claims, at 412,`. */
export function withValue(part: Expression, say: Say): string {
  const applied = asApplied(part);
  return isOfConstants(applied) ? numberOf(applied) : `${say(applied)}, at ${numberOf(applied)},`;
}

function reasonForBranch(choice: Operation, say: Say): string | undefined {
  const test = choice.args[0] as Expression;
  if (isOfConstants(test) || isIdleGuard(test)) return undefined;

  const then = choice.args[1] as Expression;
  if (test instanceof Operation && test.operator === 'less' && test.args.includes(then)) {
    const [lower, higher] = test.args as [Expression, Expression];
    const isCap = then === lower;
    const bound = boundName(then, isCap);
    if (bound) return test.evaluated ? heldAt(bound, isCap ? higher : lower, say) : notHeld(bound);
  }
  const taken = branchTaken(choice);
  const outcome = taken instanceof Constant ? `, so the method takes ${numberOf(taken)}` : '';
  return `${factOf(test, say)}${outcome}.`;
}

/** A test for a special case, such as a divisor of 0, where the case is the usual one. */
function isIdleGuard(test: Expression): boolean {
  if (test instanceof Term) return test.name === 'all-equal' && test.evaluated === 0;
  if (!(test instanceof Operation)) return false;
  const [left, right] = test.args;
  const isPositive = test.operator === 'less' && isZero(left) && test.evaluated === 1;
  return isPositive || (test.operator === 'equal' && isZero(right) && test.evaluated === 0);
}

const isZero = (part?: Expression): boolean => part instanceof Constant && part.evaluated === 0;

/** What is true, whether the test holds or fails. */
function factOf(test: Expression, say: Say): string {
  const holds = test.evaluated !== 0;
  if (test instanceof Operation) {
    const [left, right] = test.args as [Expression, Expression];
    const relation = RELATIONS[test.operator];
    if (holds && test.operator === 'equal' && isOfConstants(right)) {
      return `${say(asApplied(left))} is ${numberOf(right)}`;
    }
    if (relation) {
      return `${withValue(left, say)} ${holds ? relation.holds : relation.fails} ${withValue(right, say)}`;
    }
    if (test.operator === 'all' || test.operator === 'any') {
      const deciding = test.args.filter((each) => (each.evaluated !== 0) === holds);
      return deciding.map((each) => factOf(each, say)).join(' and ');
    }
  }
  if (test instanceof Term) return holds ? say(test) : `it is not so that ${say(test)}`;
  return `${say(asApplied(test))} is ${numberOf(test)}`;
}

function reasonForBound(choice: Operation, say: Say): string {
  const [first, second] = choice.args as [Expression, Expression];
  const [bound, value] = first instanceof Constant ? [first, second] : [second, first];
  const chosen = chosenIn(choice) as Expression;
  const isCap = choice.operator === 'min';
  if (bound instanceof Constant && chosen === bound) {
    const side = isCap ? 'above' : 'below';
    return `${withValue(value, say)} is ${side} ${numberOf(bound)}, so it is held there.`;
  }
  const name =
    bound instanceof Constant
      ? `the ${sideOf(isCap)} of ${numberOf(bound)}`
      : boundName(bound, isCap);
  if (name) return chosen === bound ? heldAt(name, value, say) : notHeld(name);

  const other = chosen === first ? second : first;
  const relation = isCap ? 'is not above' : 'is not below';
  // The formula itself spells out the part that was used.
  const used = asApplied(chosen);
  const subject = used instanceof Operation ? numberOf(used) : withValue(used, say);
  return `${subject} ${relation} ${withValue(other, say)} so it is the one used.`;
}

function heldAt(bound: string, unheld: Expression, say: Say): string {
  const applied = asApplied(unheld);
  return `Held at ${bound}: ${say(applied)} is ${numberOf(applied)}.`;
}

const notHeld = (bound: string): string => `${bound} is not reached.`;

const sideOf = (isCap: boolean): string => (isCap ? 'cap' : 'floor');

/** Such as `the +25% cap`, for a bound that is some amount times 1 + a percentage. */
function boundName(bound: Expression, isCap: boolean): string | undefined {
  let part: Expression | undefined = bound;
  for (let step = 0; part && step < MOST_STEPS_TO_PERCENTAGE; step++) {
    part = asApplied(part);
    const factors = part instanceof Operation && part.operator === 'multiply' ? part.args : [part];
    const [change, another] = factors.flatMap(changeIn);
    if (change && !another) {
      return `the ${change.evaluated > 0 ? '+' : ''}${numberShown(change)} ${sideOf(isCap)}`;
    }
    part = beforeRounding(part);
  }
  return undefined;
}

/** The percentage of a factor that is 1 + a percentage. */
function changeIn(factor: Expression): (Figure | Cell)[] {
  if (!(factor instanceof Operation) || factor.operator !== 'add') return [];
  const [one, change] = factor.args;
  const isOnePlus = one instanceof Constant && one.evaluated === 1;
  const isLeaf = change instanceof Figure || change instanceof Cell;
  return isOnePlus && isLeaf && isPercentage(change) ? [change] : [];
}

/** The same amount one step earlier, if the step only names or rounds it. */
function beforeRounding(part: Expression): Expression | undefined {
  if (part instanceof Figure) return part.override === undefined ? part.formula : undefined;
  if (part instanceof Term) return part.name.startsWith('round-') ? part.args[0] : undefined;
  const rounds = part instanceof Operation && ['clear', 'round'].includes(part.operator);
  return rounds ? part.args[0] : undefined;
}
