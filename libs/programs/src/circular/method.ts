import {
  clearNoise,
  decimalText,
  factor,
  rate,
  refuse,
  type Cell,
  type Inputs,
  type Row,
  type Sheet,
} from '#figures';
import { CIRCULAR } from '../rate.js';
import { lossCostOf, pmfOf, pricedRows } from './rates.js';
import { LOSS_COSTS, PMFS } from './tables.js';

const PLACES = { leastOfLossCost: 3, leastOfPmf: 2, most: 15 };
const PROGRAM_NAME = /^[a-z][a-z\d-]{0,59}$/;

/** Each published number becomes a figure as it is. Nothing is worked out. */
export function version1(inputs: Inputs, sheet: Sheet): void {
  const { rows } = inputs.table(LOSS_COSTS);
  rows.forEach(requireProgramName);
  requireOneProgramEach(rows);

  for (const row of pricedRows(inputs)) {
    const { figure, of } = lossCostOf(row);
    const given = row.cell('loss_cost');
    const label = `Loss cost of ${of.coverage}, territory ${of.territory}, class ${of.class}`;
    sheet.figure(figure, label, rate(placesOf(given, PLACES.leastOfLossCost)), given);
  }
  for (const row of inputs.table(PMFS).rows) {
    const { figure, of } = pmfOf(row);
    const given = row.cell('pmf');
    const label = `PMF of type of policy ${of.top}, ${of.side}`;
    sheet.figure(figure, label, factor(placesOf(given, PLACES.leastOfPmf)), given);
  }
}

/** Every decimal given, but for the binary noise that a workbook's formula leaves. */
function placesOf({ value }: Cell, least: number): number {
  const [, decimals = ''] = decimalText(clearNoise(value), least).split('.');
  return Math.min(decimals.length, PLACES.most);
}

function requireProgramName(row: Row): void {
  const program = row.text('program');
  if (PROGRAM_NAME.test(program) && program !== CIRCULAR) return;
  refuse(
    `${row.name}: the program must name a line of business in lower-case letters, digits and ` +
      'hyphens, such as general-liability',
  );
}

/** A figure's key has no program in it. */
function requireOneProgramEach(rows: readonly Row[]): void {
  const byFigure = new Map<string, Row>();
  for (const row of rows) {
    const { figure } = lossCostOf(row);
    const other = byFigure.get(figure);
    if (other) {
      refuse(
        `${other.name} and ${row.name} differ only in program. Record each program in a review of its own`,
      );
    }
    byFigure.set(figure, row);
  }
}
