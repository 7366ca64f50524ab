import type { Declarations, LeftOut, Reading } from './reading.js';

// How pages and reports word the reading of a file.

export type DeclarationName = keyof Declarations;

export interface DeclarationWords {
  readonly label: string;
  /** As messages and the command name it. */
  readonly flag: string;
  /** The words for each value, where the values are fixed. */
  readonly choices?: Readonly<Record<string, string>>;
}

/** The words for each declaration, in the order in which they are listed. */
export const DECLARATION_WORDS: Readonly<Record<DeclarationName, DeclarationWords>> = {
  amounts: {
    label: 'Amounts are',
    flag: '--amounts',
    choices: { cumulative: 'cumulative', incremental: 'incremental' },
  },
  grain: {
    label: 'Sum single claims by',
    flag: '--grain',
    choices: { year: 'year', half: 'half-year', quarter: 'quarter', month: 'month' },
  },
  through: { label: 'Leave out cells valued after', flag: '--through' },
  partYear: {
    label: 'A part-year last valuation is',
    flag: '--part-year',
    choices: { omit: 'left out', interpolate: 'interpolated' },
  },
  ageUnit: {
    label: 'Ages are in',
    flag: '--age-unit',
    choices: { months: 'months', quarters: 'quarters', halves: 'half-years', years: 'years' },
  },
  originUnit: {
    label: 'Origins are',
    flag: '--origin-unit',
    choices: { months: 'months', quarters: 'quarters', halves: 'half-years', years: 'years' },
  },
  sheet: { label: 'Sheet', flag: '--sheet' },
  origin: { label: 'Column of origins', flag: '--origin' },
  age: { label: 'Column of ages or valuations', flag: '--age' },
  valueColumn: { label: 'Column of amounts', flag: '--value' },
  segment: { label: 'Column of segments', flag: '--segment' },
  ignore: { label: 'Left out on purpose', flag: '--ignore' },
  fillDown: {
    label: 'An empty key cell',
    flag: '--fill-down',
    choices: { true: 'repeats the one above', false: 'stays empty' },
  },
  scale: { label: 'Columns to multiply', flag: '--scale' },
  changes: {
    label: 'Changes are written as',
    flag: '--changes',
    choices: { fractions: 'fractions (0.05)', percents: 'percents (5)', factors: 'factors (1.05)' },
  },
  pageProgram: { label: 'Program of the pages', flag: '--page-program' },
  pageCoverage: { label: 'Coverage of the pages', flag: '--page-coverage' },
  pageTerritory: { label: 'Territory of the pages', flag: '--page-territory' },
  pageColumns: {
    label: 'The pages have a column for each',
    flag: '--page-columns',
    choices: { coverage: 'coverage', territory: 'territory', both: 'coverage and territory' },
  },
  decimalMark: {
    label: 'Decimal mark',
    flag: '--decimal-mark',
    choices: { point: 'point (1,234.5)', comma: 'comma (1.234,5)' },
  },
  dateOrder: {
    label: 'Dates are written',
    flag: '--date-order',
    choices: { 'month-first': 'month first', 'day-first': 'day first' },
  },
};

const DECLARATION_NAMES = Object.keys(DECLARATION_WORDS) as DeclarationName[];

const FLAG = /--[a-z]+(-[a-z]+)*/g;

/**
 * The declarations whose flags a message names, such as `amounts` for "say --amounts incremental".
 */
export function declarationsNamedIn(message: string): DeclarationName[] {
  const flags = new Set(message.match(FLAG));
  return DECLARATION_NAMES.filter((name) => flags.has(DECLARATION_WORDS[name].flag));
}

/** A line for each declaration that has a value, in a fixed order: `Amounts are: incremental`. */
export function describeDeclarations(declarations: Declarations = {}): string[] {
  return DECLARATION_NAMES.flatMap((name) => {
    const value = declaredValue(declarations, name);
    return value === '' ? [] : `${DECLARATION_WORDS[name].label}: ${value}`;
  });
}

function declaredValue(declarations: Declarations, name: DeclarationName): string {
  if (name === 'ignore') return (declarations.ignore ?? []).join('; ');
  if (name === 'scale') {
    const columns = Object.entries(declarations.scale ?? {});
    return columns.map(([column, factor]) => `${column} × ${factor}`).join('; ');
  }
  const value = String(declarations[name] ?? '');
  return DECLARATION_WORDS[name].choices?.[value] ?? value;
}

/** Whether it is of an actuary's own workbook, which has no one sheet and no header. */
export function isWholeWorkbook({ format, sheet }: Reading): boolean {
  return format === 'xlsx' && sheet === undefined;
}

/** Where a table was found and how its numbers and dates were taken, in one line. */
export function describeLayout(reading: Reading): string {
  if (isWholeWorkbook(reading)) return 'The whole workbook';
  const source =
    reading.sheet === undefined ? (reading.encoding ?? 'Text') : `Sheet ${reading.sheet}`;
  const dateOrder = reading.dateOrder.replace('-', ' ');
  return `${source}, header in row ${reading.headerRow}, decimal ${reading.decimalMark}, dates ${dateOrder}`;
}

/** Whether data was left out without anyone asking for it. */
export function isUndeclaredData({ holdsData, declared }: LeftOut): boolean {
  return holdsData && !declared;
}

/** Whether a part that was left out matters, in a few words. */
export function describeStanding(part: LeftOut): string {
  if (isUndeclaredData(part)) return 'Data, not declared';
  return part.declared ? 'Declared' : 'No data';
}

/** The same parts, with undeclared data first. */
export function undeclaredFirst(parts: readonly LeftOut[]): LeftOut[] {
  const undeclared = parts.filter(isUndeclaredData);
  const others = parts.filter((part) => !isUndeclaredData(part));
  return [...undeclared, ...others];
}

/** What a reading left out. The first reader recorded only the names of columns. */
export function leftOutBy(reading: Reading, fileName: string): readonly LeftOut[] {
  if (reading.leftOut) return reading.leftOut;
  const where = reading.sheet === undefined ? fileName : `${fileName}, sheet ${reading.sheet}`;
  return reading.ignoredColumns.map((column): LeftOut => ({
    kind: 'column',
    place: `${where}, column ${column}`,
    reason: 'The table has no such column.',
    holdsData: true,
    declared: false,
  }));
}

/**
 * The reader's guesses. A reading by the first reader also names the rows that it skipped, without
 * reasons.
 */
export function guessesOf(reading: Reading): readonly string[] {
  if (reading.leftOut || reading.skippedRows.length === 0) return reading.notes;
  const skipped = `Rows skipped as titles, notes or totals: ${reading.skippedRows.join(', ')}.`;
  return [...reading.notes, skipped];
}
