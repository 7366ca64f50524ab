import { Expression } from './expression.js';
import type { Format } from './format.js';
import { decimalText, roundTo } from './rounding.js';

/** One computed number with a key. As an expression it has the value that later steps use. */
export class Figure extends Expression {
  readonly value: number;

  constructor(
    readonly key: string,
    readonly label: string,
    readonly format: Format,
    readonly formula: Expression,
    /** The actuary's selection, which is shown and carried as given. */
    readonly override: number | undefined,
    /** A named step on the way to figures: explained and exported, but not recorded and not open to override. */
    readonly working = false,
  ) {
    super();
    this.value = override ?? (format.carriedRounded ? roundTo(formula.value, format.places) : formula.value);
  }

  /** The value as it is shown, recorded and compared. */
  get shown(): string {
    return this.override === undefined ? this.formulaShown : decimalText(this.override, this.format.places);
  }

  /** What the formula gives, as shown, whether or not it is overridden. */
  get formulaShown(): string {
    return decimalText(roundTo(this.formula.value, this.format.places), this.format.places);
  }
}
