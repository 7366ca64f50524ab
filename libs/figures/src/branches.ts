import { Operation, Term, type Expression } from './expression.js';
import { directInputs } from './lineage.js';

/** Gives the part that stands in for an operation, or nothing to keep the operation. */
type Choose = (operation: Operation) => Expression | undefined;

/** Of a `when`: the branch that its test picks. */
export function branchTaken({ args: [test, then, otherwise] }: Operation): Expression {
  return (test?.evaluated ? then : otherwise) as Expression;
}

/** The same value, with each condition replaced by the branch that it took. For printing. */
export function branchesTaken(expression: Expression): Expression {
  return pruned(expression, (each) => (each.operator === 'when' ? branchTaken(each) : undefined));
}

/** As `branchesTaken`, but only for conditions that no input can change. */
export function withoutConstantConditions(expression: Expression): Expression {
  return pruned(expression, (each) => {
    const isConstant = each.operator === 'when' && isOfConstants(each.args[0] as Expression);
    return isConstant ? branchTaken(each) : undefined;
  });
}

/** Whether it names no figure and no cell. */
export function isOfConstants(expression: Expression): boolean {
  return directInputs(expression).length === 0;
}

/** A copy for printing, in which the parts that `choose` gives stand in for their operations. */
export function pruned(expression: Expression, choose: Choose): Expression {
  const copies = new Map<Expression, Expression>();
  const copyOf = (part: Expression): Expression => {
    if (!(part instanceof Operation || part instanceof Term)) return part;
    const copy = copies.get(part) ?? rebuilt(part);
    copies.set(part, copy);
    return copy;
  };
  const rebuilt = (part: Operation | Term): Expression => {
    const chosen = part instanceof Operation ? choose(part) : undefined;
    if (chosen) return copyOf(chosen);
    const args = part.args.map(copyOf);
    if (args.every((arg, index) => arg === part.args[index])) return part;
    return part instanceof Term
      ? new Term(part.name, args, part.body)
      : new Operation(part.operator, args);
  };
  return copyOf(expression);
}
