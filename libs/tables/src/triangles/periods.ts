import { textOf, type GridCell } from '../files/grid.js';
import { parseDate } from '../values/dates.js';
import { parseNumber } from '../values/numbers.js';
import type { Conventions } from '../values/parse-value.js';

/** An origin, an age or a valuation, as a file names it. `month` counts from the start of year 0. */
export type Mark =
  | { readonly kind: 'count'; readonly count: number; readonly unit?: 'months' | 'years' }
  | { readonly kind: 'year'; readonly year: number }
  /** YYYY-MM, which may be the first or the last month of its period. */
  | { readonly kind: 'month'; readonly month: number; readonly label: string }
  /** A quarter or half-year. */
  | { readonly kind: 'span'; readonly month: number; readonly length: number; readonly label: string }
  /** `month` is the nearest turn of a month: 31 December and 1 January are the same. */
  | { readonly kind: 'date'; readonly month: number; readonly label: string; readonly isFirst: boolean };

export function markOf(cell: GridCell | undefined, { dateOrder, decimalMark }: Conventions): Mark | undefined {
  const text = textOf(cell).toLowerCase();
  if (text.length > 60) return undefined;
  const [, year] = /^(?:ay|cy|py)? ?((?:19|2\d)\d\d)(?:[.,]0+)?$/.exec(text) ?? [];
  if (year) return { kind: 'year', year: Number(year) };
  const date = parseDate(text.toUpperCase(), dateOrder);
  if (date) {
    const [y = 0, m = 0, d = 0] = date.split('-').map(Number);
    return { kind: 'date', month: y * 12 + m - (d <= 15 ? 1 : 0), label: date, isFirst: d === 1 };
  }
  const [, ofYear, letter, part] = /^(\d{4})(?:[-/ ]?([qh])|[-/])(\d\d?)$/.exec(text) ?? [];
  const length = letter === 'q' ? 3 : letter === 'h' ? 6 : 1;
  if (part && Number(part) >= 1 && Number(part) * length <= 12) {
    const month = Number(ofYear) * 12 + (Number(part) - 1) * length;
    return letter
      ? { kind: 'span', month, length, label: monthLabel(month) }
      : { kind: 'month', month, label: monthLabel(month) };
  }
  const [, before = '', digits = '', after = ''] =
    /^(x|age|dev|lag|months?|years?)?[ _]?([\d.,]+) ?(m|mos?\.?|mths?|months?|y|yrs?|years?)?$/.exec(text) ?? [];
  const count = parseNumber(digits, decimalMark);
  if (count === undefined || count > 1200) return undefined;
  const unit = unitOf(before + after);
  return { kind: 'count', count, ...(unit && { unit }) };
}

export const unitOf = (words: string): 'months' | 'years' | undefined =>
  /^m|month/.test(words) ? 'months' : /^y|year/.test(words) ? 'years' : undefined;

const monthLabel = (month: number): string => `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}`;

/** The shortest distance between different values, at most `most`. */
function stepOf(values: readonly number[], most: number): number {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  return sorted.reduce((step, value, index) => Math.min(step, value - (sorted[index - 1] ?? -Infinity)), most);
}

/** Months named YYYY-MM open their periods if they fall on January, April and so on; else they close them. */
function periodsOfMonths(marks: readonly Mark[]): { length: number; startOf: (month: number) => number } {
  const months = marks.flatMap((mark) => ('month' in mark ? mark.month : []));
  const length = stepOf(months, 12);
  const opens = months.every((month) => month % length === 0);
  return { length, startOf: (month) => (opens ? month : month + 1 - length) };
}

export interface Origin {
  /** A year, a month or a plain number, as figure keys name it. */
  readonly label: string;
  /** Its last day, and its first month; absent for a plain number. */
  readonly end?: string;
  readonly start?: number;
  readonly length: number;
}

/** Reads origins in the light of all the others of their triangle, which show how long each is. */
export function originReader(all: readonly Mark[]): (mark: Mark) => Origin {
  const periods = periodsOfMonths(all);
  const spanning = (start: number, length: number, label?: string): Origin => {
    const end = new Date(Date.UTC(Math.floor(start / 12), (start % 12) + length, 0)).toISOString().slice(0, 10);
    return { start, length, end, label: label ?? (length === 12 ? end.slice(0, 4) : monthLabel(start)) };
  };
  return (mark) => {
    if (mark.kind === 'count') return { label: String(mark.count), length: 12 };
    if (mark.kind === 'year') return spanning(mark.year * 12, 12);
    if (mark.kind === 'span') return spanning(mark.month, mark.length);
    if (mark.kind === 'month') return spanning(periods.startOf(mark.month), periods.length);
    return mark.isFirst
      ? spanning(mark.month, periods.length)
      : { ...spanning(mark.month - periods.length, periods.length), end: mark.label };
  };
}

/** Turns ages and valuations into months from the start of the origin. `unit` is what the heading says. */
export function ageReader(
  all: readonly Mark[],
  unit: 'months' | 'years' | undefined,
): { meaning: string; ageOf: (mark: Mark, origin: Origin) => number } {
  const counts = all.flatMap((mark) => (mark.kind === 'count' ? mark.count : []));
  const stated = all.flatMap((mark) => (mark.kind === 'count' && mark.unit) || [])[0] ?? unit;
  // 1, 2, 3 are periods of development; 3, 6, 9 and 12, 24 are months.
  const arePeriods = stated === 'years' || (!stated && (stepOf(counts, 2) <= 1 || counts.includes(1)));
  const offset = arePeriods && counts.includes(0) ? 1 : 0;
  const periods = periodsOfMonths(all);
  return {
    meaning: counts.length === 0 ? 'valuations' : arePeriods ? `periods of development from ${1 - offset}` : 'months',
    ageOf(mark, { start = NaN, length }) {
      if (mark.kind === 'count') return arePeriods ? (mark.count + offset) * (stated ? 12 : length) : mark.count;
      if (mark.kind === 'year')
        return (mark.year - Math.floor((start + length - 1) / 12)) * 12 + (length === 12 ? 12 : 12 - (start % 12));
      if (mark.kind === 'date') return mark.month - start;
      return (mark.kind === 'span' ? mark.month + mark.length : periods.startOf(mark.month) + periods.length) - start;
    },
  };
}
