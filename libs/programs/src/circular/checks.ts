import { distinct, groupBy, type Finding, type Inputs, type Row } from '#figures';
import { inputCheck } from '../checks/lookup.js';
import { findingOf } from '../checks/wording.js';
import type { Check } from '../program.js';
import { pricedRows } from './rates.js';
import { LOSS_COSTS, PMFS } from './tables.js';

const USUAL_PMF = { least: 0.3, most: 2 };
/** A slipped decimal point is a factor of ten, less what territories differ by anyway. */
const SLIP = 7;
const LEAST_TERRITORIES = 3;
const DIGITS = /^\d+$/;

function unusualPmfs(inputs: Inputs): Finding[] {
  const unusual = inputs.table(PMFS).rows.filter((row) => {
    const { value } = row.cell('pmf');
    return value < USUAL_PMF.least || value > USUAL_PMF.most;
  });
  const seen = unusual.map((row) => `${row.name} is ${row.text('pmf')}`);
  const cure = `A PMF is a factor, and seldom outside ${USUAL_PMF.least} to ${USUAL_PMF.most}. Check it against the circular.`;
  return findingOf({ kind: 'pmf-unusual', table: PMFS }, seen, cure);
}

function outlyingLossCosts(inputs: Inputs): Finding[] {
  const byClass = groupBy(pricedRows(inputs), (row) => `${coverageOf(row)}/${row.text('class')}`);
  const seen = [...byClass.values()].flatMap(outliersAmong);
  const cure = 'Check the decimal point against the circular.';
  return findingOf({ kind: 'loss-cost-outlier', table: LOSS_COSTS }, seen, cure);
}

function outliersAmong(territories: readonly Row[]): string[] {
  if (territories.length < LEAST_TERRITORIES) return [];
  const costOf = (row: Row): number => row.cell('loss_cost').value;
  const ascending = territories.map(costOf).sort((a, b) => a - b);
  const middle = ascending[Math.floor(ascending.length / 2)] ?? NaN;
  return territories
    .filter((row) => costOf(row) > middle * SLIP || costOf(row) < middle / SLIP)
    .map(
      (row) => `${row.name} is ${costOf(row)}, where the class's middle territory has ${middle}`,
    );
}

/** A code that has lost its zeros is another code, so the rate that was meant is not replaced. */
function shortCodes(inputs: Inputs): Finding[] {
  const coverages = groupBy(inputs.table(LOSS_COSTS).rows, coverageOf);
  const seen = [...coverages].flatMap(([coverage, rows]) =>
    ['territory', 'class'].flatMap((column) => {
      const codes = distinct(rows, column).filter((code) => DIGITS.test(code));
      const padded = codes.find((code) => code.length > 1 && code.startsWith('0'));
      const short = codes.filter((code) => code.length < (padded?.length ?? 0));
      return short.map((code) => `${coverage} has the ${column} ${code} beside ${padded}`);
    }),
  );
  const cure = 'If a spreadsheet dropped leading zeros, format the column as text and write them.';
  return findingOf({ kind: 'code-too-short', table: LOSS_COSTS }, seen, cure);
}

function coverageOf(row: Row): string {
  return `${row.text('program')} ${row.text('coverage')}`;
}

/** Slips of copying. The numbers themselves are the bureau's. */
export const checks: readonly Check[] = [unusualPmfs, outlyingLossCosts, shortCodes].map(
  inputCheck,
);
