import type { CellValue, ValueRule } from '#figures';

const PATTERNS: Partial<Record<ValueRule['type'], RegExp>> = {
  code: /^[^/\p{Cc}]+$/u,
  date: /^\d{4}-\d{2}-\d{2}$/,
  integers: /^[1-9]\d*( [1-9]\d*)*$/,
};

const TYPE_NAMES: Record<ValueRule['type'], string> = {
  code: 'a code',
  text: 'text',
  number: 'a number',
  integer: 'a whole number',
  year: 'a year',
  date: 'a date',
  integers: 'whole numbers separated by spaces',
};

/** What a typed value should have been, if its rule does not allow it. Nothing is converted. */
export function expectedInPlaceOf(value: CellValue, rule: ValueRule): string | undefined {
  const { type, optional, values, words } = rule;
  if (value === null) return optional ? undefined : TYPE_NAMES[type];
  if (words?.includes(String(value))) return undefined;
  if (values) return values.includes(String(value)) ? undefined : `one of ${values.join(', ')}`;

  const wantsNumber = type === 'number' || type === 'integer' || type === 'year';
  if (typeof value === 'number')
    return wantsNumber ? expectedNumber(value, rule) : TYPE_NAMES[type];
  const isWellFormed = PATTERNS[type]?.test(value) ?? true;
  return !wantsNumber && isWellFormed ? undefined : TYPE_NAMES[type];
}

function expectedNumber(value: number, { type, min, above, max }: ValueRule): string | undefined {
  if (type !== 'number' && !Number.isInteger(value)) return TYPE_NAMES[type];
  if (min !== undefined && value < min) return `${min} or more`;
  if (above !== undefined && value <= above) return `more than ${above}`;
  if (max !== undefined && value > max) return `${max} or less`;
  return undefined;
}
