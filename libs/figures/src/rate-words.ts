import { displayValue } from './format.js';
import { decimalText } from './rounding.js';

const RATE_PLACES = 3;

/** A code with its name, for someone who looks rates up by code: `31 Motel/hotel`. */
export function codeAndName(code: string, name: string | undefined): string {
  if (name === undefined) return code;
  const isLookedUp = /\d/.test(code) && !name.includes(code);
  return isLookedUp ? `${code} ${name}` : name;
}

/** A product of rates and factors, with every digit: how to round it is the company's rule. */
export function displayProduct(value: number): string {
  return displayValue(decimalText(value, RATE_PLACES), 'rate');
}

/** What a rate is charged on and for, as far as that is known. */
export function basisText(rate: { exposureBase?: string; limit?: string }): string {
  return [rate.exposureBase, rate.limit].filter(Boolean).join(', ');
}
