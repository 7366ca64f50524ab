import { about } from '../checks.js';
import { scaleOf } from '../declared.js';
import type { Draft } from '../draft.js';
import { textOf, type GridRow } from '../files/grid.js';
import type { Remarks } from '../problems.js';
import { looksLikeNumber } from '../values/numbers.js';
import { factorNamedIn, isChange } from '../values/units.js';

const PERCENTS = /^\(?%\)?$|\(%\)|\b(in|as) (%|per ?cent|pct)/i;
const COUNT = /^(claims|occurrences)$/;
const LONGEST_QUOTE = 100;
/** As a fraction, a change of this size is rarer than the same number of percent. */
const LARGE_CHANGE = 0.2;

/**
 * Warns where a title, a heading or a note speaks of thousands or millions, and no declared scale
 * answers it.
 */
export function warnOfThousands(draft: Draft, remarks: Remarks): void {
  const { definition, reading } = draft;
  const example = definition.columns.find(({ type, fraction }) => type === 'number' && !fraction);
  if (!example) return;
  const titles = textsAround(draft).filter((text) => factorNamedIn(text) && !isAmount(text));
  const [title] = titles;
  if (title === undefined) return;

  const named = titles.map(factorNamedIn);
  // A scale of 1 says that the amounts are right as they stand.
  const answers = (factor: number): boolean => factor === 1 || named.includes(factor);
  if (scalesOfAmounts(draft).some(answers)) return;

  const how = reading.declarations?.scale
    ? 'the scale that is declared does not match it'
    : 'the amounts are read as they stand';
  const flag = `--scale ${example.name}=`;
  const toScale = `${flag}${factorNamedIn(title)} (and likewise any other column in that unit)`;
  const cure = `Declare ${toScale}, or ${flag}1 to keep them`;
  const where = definition.confidential ? 'a title, heading or note' : quoted(title);
  const message = `${where} speaks of a unit, but ${how}. ${cure}`;
  remarks.warn({ ...about(draft), kind: 'amounts-in-thousands', message });
}

/**
 * Warns where a title or a row of units speaks of percents, and changes are written without the
 * sign.
 */
export function warnOfPercents(draft: Draft, remarks: Remarks): void {
  const { definition, grid, reading } = draft;
  const column = definition.columns.find(isChange);
  if (!column) return;
  const declarations = reading.declarations ?? {};
  if (declarations.changes || scaleOf(declarations, column.name)) return;

  const title = textsAround(draft).find((text) => PERCENTS.test(text));
  if (title === undefined) return;
  // A workbook shows a fraction as a percent by its format, which the grid does not keep.
  if (grid.form.format !== 'text' && !hasLargeChange(draft)) return;
  if (hasSignInEveryRow(draft)) return;

  const how = `${column.name} is read as fractions: 0.5 is 50%`;
  const cure = 'Say which with --changes percents or --changes fractions';
  const message = `${quoted(title)} speaks of percents, but ${how}. ${cure}`;
  remarks.warn({ ...about(draft), kind: 'fraction-as-percent', message });
}

const quoted = (title: string): string => `"${title.slice(0, LONGEST_QUOTE)}"`;

function hasSignInEveryRow({ grid, rows }: Draft): boolean {
  const read = new Set(rows.map(({ number }) => number));
  const hasSign = ({ cells }: GridRow): boolean => cells.some((cell) => textOf(cell).endsWith('%'));
  return grid.rows.filter(({ number }) => read.has(number)).every(hasSign);
}

function hasLargeChange({ definition, rows }: Draft): boolean {
  const index = definition.columns.findIndex(isChange);
  return rows.some(({ values }) => Math.abs(Number(values[index])) >= LARGE_CHANGE);
}

/** The declared scales, but for those of counts. */
function scalesOfAmounts({ definition, reading }: Draft): number[] {
  const counts = definition.columns
    .filter(({ name, type }) => type === 'integer' || COUNT.test(name))
    .map(({ name }) => name);
  return Object.entries(reading.declarations?.scale ?? {})
    .filter(([name, factor]) => scaleOf({ scale: { [name]: factor } }, ...counts) === undefined)
    .map(([, factor]) => factor);
}

/** The sheet's name, and what stands in the titles, the header and the notes. */
function textsAround({ grid, reading }: Draft): string[] {
  const skipped = new Set(reading.skippedRows);
  const around = grid.rows.filter(
    ({ number }) => number <= reading.headerRow || skipped.has(number),
  );
  const texts = [grid.sheet ?? '', ...around.flatMap(({ cells }) => cells.map(textOf))];
  return texts.filter((text) => !reading.ignoredColumns.includes(text));
}

/** "5 000" is an amount, and "$000" or "000" a unit. */
const isAmount = (text: string): boolean => looksLikeNumber(text) && !/^[($€£']*000/.test(text);
