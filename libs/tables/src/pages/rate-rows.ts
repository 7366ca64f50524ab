import type { CellValue, ColumnDefinition } from '#figures';
import { columnName } from '#xlsx';
import type { DraftRow } from '../draft.js';
import { placeOf, textOf, type GridCell } from '../files/grid.js';
import { parseValue, type Conventions, type Parsed } from '../values/parse-value.js';
import { BY_JUDGMENT, isJudgment, isNoRate } from './cells.js';
import type { PageContext, Place } from './context.js';
import type { Entry } from './page-entries.js';
import { TERRITORY } from './phrases.js';

const DIGITS = /^\d+$/;
const TERRITORY_DIGITS = 3;

const placeOfEntry = ({ row, column }: Entry): Place => ({ row, column: columnName(column) });

/** A row of the table for each entry that has a rate. The others are accounted for. */
export function rateRows(
  entries: readonly Entry[],
  conventions: Conventions,
  context: PageContext,
): DraftRow[] {
  const { account, definition, grid, remarks } = context;
  doubtCodes(entries, context);
  return entries.flatMap((entry) => {
    const { row, column, rate } = entry;
    if (rate === '') {
      const message =
        'is empty. Each empty cell is read as no such rate: if that is meant, write a dash';
      context.doubt('empty-rate', placeOfEntry(entry), message);
      return [];
    }
    if (isNoRate(rate)) {
      account.leaveCell({ number: row }, column, { reason: 'no such rate', holdsData: false });
      return [];
    }
    const values: CellValue[] = [];
    for (const rule of definition.columns) {
      const parsed = parseEntry(entry, rule, conventions, context);
      if ('value' in parsed) values.push(parsed.value);
      else
        remarks.refuse({
          ...placeOf(grid),
          ...placeOfEntry(entry),
          message: `${rule.name}: ${parsed.problem}`,
        });
    }
    if (values.length < definition.columns.length) return [];
    const address = `${columnName(column)}${row}`;
    return {
      number: row,
      values,
      cell: { address, ...(grid.sheet !== undefined && { sheet: grid.sheet }) },
    };
  });
}

function parseEntry(
  { label, codes, rate }: Entry,
  rule: ColumnDefinition,
  conventions: Conventions,
  { layout }: PageContext,
): Parsed {
  if (rule.name === layout.rows) return parseValue(label, rule, conventions);
  if (rule.name === layout.value) return parseRate(rate, rule, conventions);
  return parseValue(codes.get(rule.name), rule, conventions);
}

function parseRate(rate: GridCell, rule: ColumnDefinition, conventions: Conventions): Parsed {
  if (textOf(rate).includes('%'))
    return { problem: `"${textOf(rate)}" is a percentage, not a rate` };
  return parseValue(isJudgment(rate) ? BY_JUDGMENT : rate, rule, conventions);
}

/** Codes are kept as printed, so one that is unlike the others would never be looked up. */
function doubtCodes(entries: readonly Entry[], context: PageContext): void {
  const { layout, grid } = context;
  const numbered = entries.filter(({ label }) => DIGITS.test(textOf(label)));
  const width = numbered.reduce((most, { label }) => Math.max(most, textOf(label).length), 0);
  const short = numbered.find(
    ({ label }) => textOf(label).length < width && !textOf(label).startsWith('0'),
  );
  const cure = 'If it lost leading zeros, format it as text and write them';
  if (short) {
    const message = `${layout.rows} ${textOf(short.label)} is shorter than others, which have ${width} digits. ${cure}`;
    context.doubt('short-code', { row: short.row }, message);
  }
  const worded = entries.find(({ label }) => !/\d/.test(textOf(label)));
  if (worded && (numbered.length > 0 || layout.rows !== 'class')) {
    const message = `"${textOf(worded.label)}" is read as the code of a ${layout.rows}, though it has no digit. If it is a name, write the code`;
    context.doubt('name-as-code', { row: worded.row }, message);
  }
  const isShortTerritory = (code = ''): boolean =>
    /^[1-9]\d*$/.test(code) && code.length < TERRITORY_DIGITS;
  const territory = entries.map(({ codes }) => codes.get(TERRITORY)).find(isShortTerritory);
  const isPadded = context.definition.columns.some(
    ({ name, digits }) => name === TERRITORY && digits,
  );
  if (territory && !isPadded && grid.form.format === 'xlsx')
    context.doubt('short-code', {}, `territory ${territory} is read as it stands. ${cure}`);
}
