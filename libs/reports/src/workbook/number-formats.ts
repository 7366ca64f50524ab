import { decimalText } from '#figures';

const LEAST_SEPARATED = 10_000;
/** A spreadsheet keeps no more digits than this. */
const MOST_DECIMALS = 15;
/** A percent shows two of a fraction's decimals before its point. */
const PERCENT_DIGITS = 2;

/** The number format that shows a value of this unit with the decimals that `shown` has. */
export function numberFormat(unit: string, shown: string): string {
  const places = shown.split('.')[1]?.length ?? 0;
  const percent = `0${decimals(places - PERCENT_DIGITS)}%`;
  if (unit === 'change') return `+${percent};-${percent};${percent}`;
  if (unit === 'share') return percent;
  return `#,##0${decimals(places)}`;
}

/** Separators for an input that is too large to be a year, with every decimal that it has. */
export function inputFormat(value: number): { format?: string } {
  if (Math.abs(value) < LEAST_SEPARATED) return {};
  return { format: numberFormat('', decimalText(value)) };
}

function decimals(count: number): string {
  if (count <= 0) return '';
  return `.${'0'.repeat(Math.min(count, MOST_DECIMALS))}`;
}
