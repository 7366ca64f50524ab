import { WrongCall } from './output.js';

/** `FIGURE=VALUE`. */
export function parseSelection(text: string): { figure: string; value: number } {
  const { figure, value } = /^(?<figure>.+)=(?<value>.+)$/.exec(text)?.groups ?? {};
  if (!figure || !value) throw new WrongCall(`Write FIGURE=VALUE, not ${text}`);
  return { figure, value: parseValue(value) };
}

/** A selection, as a plain number or a percentage: `0.045` and `4.5%` are the same. */
export function parseValue(text: string): number {
  const isPercent = text.endsWith('%');
  const digits = text.replace('−', '-').replace(/%$/, '');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(digits)) {
    throw new WrongCall(`${text}: It must be a number, such as 0.045 or 4.5%.`);
  }
  // Moving the point is exact; dividing by 100 is not.
  return Number(isPercent ? `${digits}e-2` : digits);
}
