import type { Inputs, Row } from '#figures';
import { BY_JUDGMENT, type CircularScope, type JudgedRate, type Rate } from '../rate.js';
import { LOSS_COSTS, PMFS } from './tables.js';

/** Every PMF belongs to the program that works them out. */
const PMF_PROGRAM = 'package-modification';

export const LOSS_COST_KEY = 'loss-cost/{coverage}/{territory}/{class}/proposed';
export const PMF_KEY = 'pmf/{top}/{side}/selected';

const isJudged = (row: Row): boolean => row.raw('loss_cost') === BY_JUDGMENT;

/** The rows of `loss-costs` that have a number. */
export function pricedRows(inputs: Inputs): Row[] {
  return inputs.table(LOSS_COSTS).rows.filter((row) => !isJudged(row));
}

function placeOf(row: Row): { coverage: string; territory: string; class: string } {
  return {
    coverage: row.text('coverage'),
    territory: row.text('territory'),
    class: row.text('class'),
  };
}

/** The rate that a row of `loss-costs` publishes. */
export function lossCostOf(row: Row): Rate {
  const of = placeOf(row);
  const figure = `loss-cost/${of.coverage}/${of.territory}/${of.class}/proposed`;
  return { kind: 'loss-cost', program: row.text('program'), of, figure };
}

/** The rate that a row of `pmfs` publishes. */
export function pmfOf(row: Row): Rate {
  const of = { top: row.text('top'), side: row.text('side') };
  return { kind: 'pmf', program: PMF_PROGRAM, of, figure: `pmf/${of.top}/${of.side}/selected` };
}

export function rates(inputs: Inputs): Rate[] {
  return [...pricedRows(inputs).map(lossCostOf), ...inputs.table(PMFS).rows.map(pmfOf)];
}

export function judgmentRated(inputs: Inputs): JudgedRate[] {
  const rows = inputs.table(LOSS_COSTS).rows.filter(isJudged);
  return rows.map((row) => ({ program: row.text('program'), ...placeOf(row) }));
}

export function scopeOf(inputs: Inputs): CircularScope {
  return inputs.optionalTextAssumption('scope') === 'listed' ? 'listed' : 'coverages';
}
