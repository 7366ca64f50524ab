import { OPERATORS, type Operator } from './operators.js';

export type Operand = Expression | number;

/**
 * A number and how it came about. The value is worked out as the expression is built, so a step can settle its
 * structure from it. A value that is not finite becomes NaN, which is an error once it reaches a figure.
 */
export abstract class Expression {
  abstract readonly value: number;

  plus(other: Operand): Expression {
    return new Operation('add', [this, lift(other)]);
  }

  minus(other: Operand): Expression {
    return new Operation('subtract', [this, lift(other)]);
  }

  times(other: Operand): Expression {
    return new Operation('multiply', [this, lift(other)]);
  }

  over(other: Operand): Expression {
    return new Operation('divide', [this, lift(other)]);
  }

  pow(exponent: Operand): Expression {
    return new Operation('power', [this, lift(exponent)]);
  }

  below(other: Operand): Expression {
    return new Operation('less', [this, lift(other)]);
  }

  above(other: Operand): Expression {
    return new Operation('less', [lift(other), this]);
  }

  atMost(other: Operand): Expression {
    return new Operation('atMost', [this, lift(other)]);
  }

  atLeast(other: Operand): Expression {
    return new Operation('atMost', [lift(other), this]);
  }

  equals(other: Operand): Expression {
    return new Operation('equal', [this, lift(other)]);
  }
}

/** A number that belongs to the method itself, such as the 12 months of a year. */
export class Constant extends Expression {
  constructor(readonly value: number) {
    super();
  }
}

export class Operation extends Expression {
  readonly value: number;

  constructor(
    readonly operator: Operator,
    readonly args: readonly Expression[],
  ) {
    super();
    const value = OPERATORS[operator](args);
    this.value = Number.isFinite(value) ? value : NaN;
  }
}

/** A formula that reads better by name: explained as `name(args)`, evaluated and exported as its body. */
export class Term extends Expression {
  readonly value: number;

  constructor(
    readonly name: string,
    readonly args: readonly Expression[],
    readonly body: Expression,
  ) {
    super();
    this.value = body.value;
  }
}

/** An iteration or a search: run on plain numbers, from named inputs, to one or many results. */
export class Solver {
  constructor(
    /** Reads on from "solved by", as in "minimum bias". */
    readonly method: string,
    readonly inputs: readonly Expression[],
  ) {}

  result(value: number): Expression {
    return new Solved(this, Number.isFinite(value) ? value : NaN);
  }
}

export class Solved extends Expression {
  constructor(
    readonly solver: Solver,
    readonly value: number,
  ) {
    super();
  }
}

export function lift(operand: Operand): Expression {
  return typeof operand === 'number' ? new Constant(operand) : operand;
}
