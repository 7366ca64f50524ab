import { min, oneMinus, sqrt, type Expression, type Operand } from '#figures';

/** Limited fluctuation: min(1, √(volume / the standard for full credibility)). */
export function squareRootCredibility(volume: Expression, standard: Operand): Expression {
  return min([1, sqrt(volume.over(standard))]);
}

/** Bühlmann: volume / (volume + K). */
export function volumeCredibility(volume: Expression, k: Operand): Expression {
  return volume.over(volume.plus(k));
}

/** Z × own + (1 − Z) × complement. */
export function blend(credibility: Expression, own: Operand, complement: Operand): Expression {
  return credibility.times(own).plus(oneMinus(credibility).times(complement));
}
