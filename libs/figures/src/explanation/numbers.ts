import { Constant, type Expression } from '../expression.js';
import { Figure } from '../figure.js';
import { displayValue } from '../format.js';
import { valueText } from '../formula-text.js';
import { KeyPattern } from '../key-pattern.js';
import { clearNoise, decimalText, roundTo } from '../rounding.js';
import { ASSUMPTIONS, type ValueRule } from '../table-definition.js';
import { Cell } from '../table.js';

/** Of a value that has no format of its own, such as a subtotal. */
const DIGITS_SHOWN = 6;
const MOST_PLACES = 10;
/** A cell with more digits was computed elsewhere, and is cut short like a subtotal. */
const MOST_TYPED_DIGITS = 12;

/** An input as people see it, without a plus sign, so that it can follow an operator. */
export function numberShown(leaf: Figure | Cell): string {
  if (leaf instanceof Cell) {
    const isLong = leaf.text.replace(/^[-0.]+|\D/g, '').length > MOST_TYPED_DIGITS;
    return inUnitOf(leaf, isLong && isQuantity(leaf) ? shortText(leaf.evaluated) : valueText(leaf));
  }
  return inUnitOf(leaf, leaf.working ? shortText(leaf.evaluated) : leaf.shown);
}

/** As `numberShown`, with the further digits that formulas use. */
export function numberCarried(leaf: Figure | Cell): string {
  return inUnitOf(leaf, valueText(leaf));
}

/** Whether formulas use digits of it that are not shown. */
export function hidesDigits(leaf: Figure | Cell): boolean {
  const digitsOf = (text: string): number => Number(text.replace(/[,%]/g, ''));
  const [shown, carried] = [numberShown(leaf), numberCarried(leaf)];
  return shown !== carried && digitsOf(shown) !== digitsOf(carried);
}

/** The value of any part of a formula. */
export function numberOf(part: Expression): string {
  if (part instanceof Figure || part instanceof Cell) return numberShown(part);
  if (part instanceof Constant) return decimalText(clearNoise(part.evaluated));
  return Number.isFinite(part.evaluated)
    ? displayValue(shortText(part.evaluated), 'number')
    : 'undefined';
}

/** Whether it is a change or a share, which people read as a percentage. */
export function isPercentage(leaf: Figure | Cell): boolean {
  if (leaf instanceof Cell) return ruleOf(leaf)?.fraction === true;
  return leaf.format.unit === 'change' || leaf.format.unit === 'share';
}

function inUnitOf(leaf: Figure | Cell, decimal: string): string {
  if (leaf instanceof Cell && !isQuantity(leaf)) return decimal;
  return displayValue(decimal, isPercentage(leaf) ? 'share' : 'number');
}

/** Years and codes take no separators. */
function isQuantity(cell: Cell): boolean {
  const type = ruleOf(cell)?.type;
  return type === 'number' || (type === 'integer' && !/year$/.test(cell.column));
}

function ruleOf({ row, column }: Cell): ValueRule | undefined {
  const { name, columns, assumptions } = row.table.definition;
  if (name !== ASSUMPTIONS || !assumptions) return columns.find((each) => each.name === column);
  return assumptions.find((each) => new KeyPattern(each.name).match(row.text('name')));
}

/** Every whole digit, and decimals as far as the sixth significant digit. */
function shortText(value: number): string {
  const wholeDigits = Math.floor(Math.log10(Math.abs(value) || 1)) + 1;
  const places = Math.min(Math.max(DIGITS_SHOWN - wholeDigits, 0), MOST_PLACES);
  return decimalText(roundTo(value, places));
}
