export * from './calendar.js';
export * from './errors.js';
export { Constant, Expression, Given, lift, Operation, Term, type Operand } from './expression.js';
export { carried, Figure, type DeferredFormula } from './figure.js';
export * from './filled-sheet.js';
export type * from './finding.js';
export * from './format.js';
export * from './reading.js';
export * from './reading-words.js';
export { branchesTaken, withoutConstantConditions } from './branches.js';
export {
  formulaOver,
  formulaText,
  formulaWithValues,
  nameOf,
  carriedText,
  valueText,
} from './formula-text.js';
export { formulaInWords } from './formula-words.js';
export * from './functions.js';
export * from './inputs.js';
export * from './key-pattern.js';
export * from './lineage.js';
export * from './forward-lineage.js';
export * from './marked-cells.js';
export type { Operator } from './operators.js';
export { clearNoise, decimalText, roundTo, SIGNIFICANT_DIGITS } from './rounding.js';
export * from './sheet.js';
export * from './solver.js';
export type * from './summed-rows.js';
export * from './table-definition.js';
export { Cell, distinct, Row, Table, type Criteria } from './table.js';
export type * from './model.js';
export { FROM_1904, isPercentFormat, losesDigits } from './number-format.js';
export * from './quoted.js';
export * from './whole-column.js';
export * from './wording.js';
export * from './rate-words.js';
export { explain, type Worked } from './explanation/explain.js';
export type { ListTable } from './explanation/long-lists.js';
export { numberShown } from './explanation/numbers.js';
export * from './group-by.js';
