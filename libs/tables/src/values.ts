import { isIsoDate, type CellValue, type ValueRule } from '#figures';

export type Parsed = { readonly value: CellValue } | { readonly problem: string };

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads one cell's text under its rule. */
export function parseValue(text: string, rule: ValueRule): Parsed {
  const wrong = (expected: string): Parsed => ({ problem: `${JSON.stringify(text.slice(0, 60))} is not ${expected}` });
  if (text === '') return rule.optional ? { value: null } : { problem: 'needs a value' };
  if (text.includes('\0')) return { problem: 'contains a NUL character' };
  if (rule.values && !rule.values.includes(text)) return wrong(`one of ${rule.values.join(', ')}`);
  switch (rule.type) {
    case 'text':
      return { value: text };
    case 'code':
      return /[/\p{Cc}]/u.test(text) ? wrong('a code: it has a slash or a control character') : { value: text };
    case 'date':
      return isIsoDate(text) ? { value: text } : wrong('a date written YYYY-MM-DD');
    case 'integers':
      return /^[1-9]\d*( [1-9]\d*)*$/.test(text) ? { value: text } : wrong('whole numbers separated by spaces');
    default: {
      const value = NUMBER.test(text) ? Number(text) + 0 : NaN;
      if (!Number.isFinite(value)) return wrong('a number');
      if (rule.type !== 'number' && !Number.isInteger(value)) return wrong('a whole number');
      if (rule.type === 'year' && (value < 1900 || value > 2999)) return wrong('a year');
      if (rule.min !== undefined && value < rule.min) return wrong(`${rule.min} or more`);
      if (rule.above !== undefined && value <= rule.above) return wrong(`more than ${rule.above}`);
      if (rule.max !== undefined && value > rule.max) return wrong(`${rule.max} or less`);
      return { value };
    }
  }
}
