import type { CellValue, ValueRule } from '#figures';
import { textOf, type GridCell } from '../files/grid.js';
import { dateOfSerialNumber, parseDate, type DateOrder } from './dates.js';
import { parseNumber, type DecimalMark } from './numbers.js';

/** How one file writes its numbers and dates. */
export interface Conventions {
  readonly decimalMark: DecimalMark;
  readonly dateOrder: DateOrder;
}

export type Parsed = { readonly value: CellValue } | { readonly problem: string };

export const isMissing = (cell: GridCell | undefined): boolean => /^(|n\/?a|#n\/a|nan|null)$/i.test(textOf(cell));

/** Reads one cell under its rule. */
export function parseValue(cell: GridCell = '', rule: ValueRule, conventions: Conventions): Parsed {
  // Some tools write ="001" to keep a code's zeros.
  const text = textOf(cell).replace(/^="(.*)"$/, '$1');
  const wrong = (expected: string): Parsed => ({ problem: `${JSON.stringify(text.slice(0, 60))} is not ${expected}` });
  const isText = rule.type === 'text' || rule.type === 'code';
  if (/^#([A-Z/\d]+[!?]|N\/A|UNCALCULATED|MISSING|#+)$/.test(text)) {
    return { problem: `holds the spreadsheet error ${text}; calculate or mend the cell, and save again` };
  }
  if (isText ? text === '' : isMissing(text)) return rule.optional ? { value: null } : { problem: 'needs a value' };
  if (/[\0\p{Surrogate}]/u.test(text)) return { problem: 'contains a NUL character or a lone surrogate' };
  if (rule.values) {
    const value = rule.values.find((each) => each.toLowerCase() === text.toLowerCase());
    return value === undefined ? wrong(`one of ${rule.values.join(', ')}`) : { value };
  }
  switch (rule.type) {
    case 'text':
      return { value: text };
    case 'code':
      return /[/\p{Cc}]/u.test(text)
        ? wrong('a code: it has a slash or a control character')
        : { value: text.replace(/^(\d+)\.0$/, '$1') };
    case 'date': {
      const value =
        typeof cell === 'number' && cell < 1e6 ? dateOfSerialNumber(cell) : parseDate(text, conventions.dateOrder);
      return value ? { value } : wrong('a date; write it as YYYY-MM-DD');
    }
    case 'integers':
      return /^[1-9]\d*(\s+[1-9]\d*)*$/.test(text)
        ? { value: text.replace(/\s+/g, ' ') }
        : wrong('whole numbers separated by spaces');
    default: {
      const value =
        typeof cell === 'string'
          ? parseNumber(text, conventions.decimalMark)
          : typeof cell === 'number'
            ? cell + 0
            : undefined;
      if (value === undefined)
        return wrong(
          /^[-–—]$/.test(text)
            ? 'clear: write 0, or leave the cell empty'
            : `a number with a decimal ${conventions.decimalMark}`,
        );
      if (rule.type !== 'number' && !Number.isInteger(value)) return wrong('a whole number');
      if (rule.type === 'year' && (value < 1900 || value > 2999)) return wrong('a year');
      if (rule.min !== undefined && value < rule.min) return wrong(`${rule.min} or more`);
      if (rule.above !== undefined && value <= rule.above) return wrong(`more than ${rule.above}`);
      if (rule.max !== undefined && value > rule.max) return wrong(`${rule.max} or less`);
      return { value };
    }
  }
}
