import type { CellValue, ValueRule } from '#figures';
import { textOf, type GridCell } from '../files/grid.js';
import { dateOfSerialNumber, parseDate, type DateOrder } from './dates.js';
import { parseNumber, type DecimalMark } from './numbers.js';

/** How one file writes its numbers and dates. */
export interface Conventions {
  readonly decimalMark: DecimalMark;
  readonly dateOrder: DateOrder;
  /** How they were settled, where the file left doubt. */
  readonly guesses?: readonly string[];
}

export type Parsed = { readonly value: CellValue } | { readonly problem: string };

/** Turns a number as the file has it into the table's unit. */
export type Conversion = (value: number, cell: GridCell) => number;

const SPREADSHEET_ERROR = /^#([A-Z/\d]+[!?]|N\/A|UNCALCULATED|MISSING|#+)$/;
const MISSING = /^(|n\/?a|#n\/a|nan|null)$/i;
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const NOT_IN_A_CODE = /[/\p{Cc}]/u;
/** A code that a program took for a number, such as `101.0`. */
const CODE_AS_DECIMAL = /^(\d+)\.0$/;
const WHOLE_NUMBERS = /^[1-9]\d*(\s+[1-9]\d*)*$/;
const DASH = /^[-–—]$/;
const LARGEST_SERIAL = 1e6;
const YEARS = { first: 1900, last: 2999 };
const LONGEST_QUOTE = 60;

/** Whether a cell is empty, or says so as `NA` and `null` do. */
export const isMissing = (cell: GridCell | undefined): boolean => MISSING.test(textOf(cell));

/** Whether the rule's values are numbers. */
export const isNumeric = ({ type }: ValueRule): boolean =>
  type === 'number' || type === 'integer' || type === 'year';

function wrong(cell: GridCell, expected: string): Parsed {
  const quote = JSON.stringify(textOf(cell).slice(0, LONGEST_QUOTE));
  return { problem: `${quote} is not ${expected}` };
}

/**
 * Reads one cell under its rule, or says what is wrong with it. A number is converted before its
 * limits are checked. A missing value is null where the rule is optional.
 */
export function parseValue(
  cell: GridCell = '',
  rule: ValueRule,
  conventions: Conventions,
  convert?: Conversion,
): Parsed {
  const bare = withoutGuard(cell);
  const wantsNumber = isNumeric(rule) && !rule.values;
  const number = wantsNumber ? numberIn(bare, conventions.decimalMark) : undefined;
  if (number !== undefined) {
    const converted = convert ? convert(number, bare) : number;
    return checkedNumber(converted, bare, rule);
  }

  const text = textOf(bare);
  if (SPREADSHEET_ERROR.test(text)) {
    const cure = 'calculate or mend the cell, and save again';
    return { problem: `holds the spreadsheet error ${text}; ${cure}` };
  }
  const isText = rule.type === 'text' || rule.type === 'code';
  const isAbsent = isText ? text === '' : isMissing(text);
  if (isAbsent) return rule.optional ? { value: null } : { problem: 'needs a value' };
  if (UNSTORABLE.test(text)) return { problem: 'contains a NUL character or a lone surrogate' };

  const word = rule.words?.find((each) => each.toLowerCase() === text.toLowerCase());
  if (word) return { value: word };
  if (rule.values) return parseChoice(text, rule.values);
  if (rule.type === 'date') return parseDay(bare, conventions.dateOrder);
  return parseText(text, rule, conventions.decimalMark);
}

/** Some tools write ="001" to keep a code's zeros. */
function withoutGuard(cell: GridCell): GridCell {
  const isGuarded = typeof cell === 'string' && cell.startsWith('="');
  return isGuarded ? cell.replace(/^="(.*)"$/, '$1') : cell;
}

function numberIn(cell: GridCell, mark: DecimalMark): number | undefined {
  if (typeof cell === 'string') return parseNumber(cell, mark);
  return typeof cell === 'number' ? cell + 0 : undefined;
}

function parseChoice(text: string, choices: readonly string[]): Parsed {
  const value = choices.find((each) => each.toLowerCase() === text.toLowerCase());
  return value === undefined ? wrong(text, `one of ${choices.join(', ')}`) : { value };
}

function parseDay(cell: GridCell, order: DateOrder): Parsed {
  const isSerial = typeof cell === 'number' && cell < LARGEST_SERIAL;
  const value = isSerial ? dateOfSerialNumber(cell) : parseDate(textOf(cell), order);
  return value ? { value } : wrong(cell, 'a date; write it as YYYY-MM-DD');
}

/** Under a numeric rule, the text is already known to be no number. */
function parseText(text: string, { type, words }: ValueRule, mark: DecimalMark): Parsed {
  switch (type) {
    case 'text':
      return { value: text };
    case 'code':
      if (NOT_IN_A_CODE.test(text)) {
        return wrong(text, 'a code: it has a slash or a control character');
      }
      return { value: text.replace(CODE_AS_DECIMAL, '$1') };
    case 'integers':
      if (!WHOLE_NUMBERS.test(text)) return wrong(text, 'whole numbers separated by spaces');
      return { value: text.replace(/\s+/g, ' ') };
    case 'year':
      return wrong(text, 'a year, such as 2025');
    default:
      if (words) return wrong(text, `a number with a decimal ${mark}, or ${words.join(' or ')}`);
      if (DASH.test(text)) return wrong(text, 'clear: write 0, or leave the cell empty');
      return wrong(text, `a number with a decimal ${mark}`);
  }
}

function checkedNumber(value: number, cell: GridCell, rule: ValueRule): Parsed {
  const { type, min, above, max } = rule;
  if (!Number.isFinite(value)) return wrong(cell, 'a number that can be computed with');
  if (type !== 'number' && !Number.isInteger(value)) return wrong(cell, 'a whole number');
  if (type === 'year' && (value < YEARS.first || value > YEARS.last)) return wrong(cell, 'a year');
  if (min !== undefined && value < min) return wrong(cell, `${min} or more`);
  if (above !== undefined && value <= above) return wrong(cell, `more than ${above}`);
  if (max !== undefined && value > max) return wrong(cell, `${max} or less`);
  return { value };
}
