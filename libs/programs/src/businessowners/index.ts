import type { Inputs, Sheet } from '#figures';
import { descriptionsTable } from '../names/descriptions.js';
import type { Program, Rate } from '../program.js';
import { adjustReported } from './adjusted-experience.js';
import { checks } from './checks/index.js';
import { contextOf } from './context.js';
import { costIndices } from './cost-index.js';
import { credibilityStandards } from './credibility.js';
import { development } from './development.js';
import { excessMultipliers } from './excess.js';
import { adjustmentExhibits } from './exhibits/adjustments.js';
import { resultExhibits } from './exhibits/results.js';
import { trendExhibits } from './exhibits/trends.js';
import { expenseLoads } from './expense.js';
import { exposureTrend } from './exposure-trend.js';
import { statewideIndication } from './indication.js';
import { internalTrend } from './internal-trend.js';
import { lossCosts } from './loss-costs.js';
import { lossTrendAdjustments } from './loss-trend-adjustments.js';
import { narrative } from './narrative.js';
import { netTrend } from './net-trend.js';
import { relativities } from './relativities.js';
import { summary, windCredits } from './summary.js';
import { tables } from './tables.js';
import { warnOfUnusedAssumptions } from './unused-assumptions.js';
import { names } from './vocabulary.js';

/** The sections of docs/methods/businessowners.md, in order. */
function version1(inputs: Inputs, sheet: Sheet): void {
  const context = contextOf(inputs, sheet);
  internalTrend(context);
  costIndices(context);
  lossTrendAdjustments(context);
  exposureTrend(context);
  const triangles = development(context);
  const history = excessMultipliers(context);
  expenseLoads(context);
  const lines = context.reported ? adjustReported(context, triangles, history) : [];
  netTrend(context, lines);
  credibilityStandards(context);
  statewideIndication(context, lines);
  relativities(context);
  lossCosts(context);
  summary(context);
  windCredits(context);
  warnOfUnusedAssumptions(context);
}

function rates(inputs: Inputs): Rate[] {
  const cells = inputs.table('cells').rows.map((row) => ({
    row: row.index,
    of: {
      coverage: row.text('coverage'),
      territory: row.text('territory'),
      class: row.text('class'),
    },
  }));
  const costs = cells.map(({ row, of }): Rate => ({
    kind: 'loss-cost',
    of,
    figure: `loss-cost/${of.coverage}/${of.territory}/${of.class}/proposed`,
    cap: `loss-cost/${of.coverage}/${of.territory}/${of.class}/~cap`,
    present: { table: 'cells', row, column: 'present_loss_cost' },
  }));
  const credits = cells
    .filter(({ of }) => of.coverage === 'property')
    .map(({ of }): Rate => ({
      kind: 'wind-credit',
      of,
      figure: `wind-credit/${of.class}/${of.territory}/credit`,
      ...presentCredit(inputs, of),
    }));
  return [...costs, ...credits];
}

function presentCredit(
  inputs: Inputs,
  of: { territory: string; class: string },
): Pick<Rate, 'present'> {
  const table = 'present-wind-credits';
  const row = inputs.table(table).find({ territory: of.territory, class: of.class });
  return row ? { present: { table, row: row.index, column: 'credit' } } : {};
}

export const businessowners: Program = {
  name: 'businessowners',
  title: 'Businessowners loss costs',
  description: 'Revises the base loss costs of a state, by coverage, territory and class.',
  narrative,
  tables: [...tables, descriptionsTable],
  methods: [version1],
  checks,
  names,
  textAssumptions: [
    { name: 'trend/fit-years', settles: ['trend/{series}/fit/{years}'] },
    {
      name: 'development/{triangle}/complement',
      settles: ['development/{triangle}/selected/{age}'],
    },
    { name: 'expense-load/{peril}/line', settles: ['expense-load/{peril}/selected'] },
    {
      name: 'reported/{coverage}/triangle',
      settles: ['adjusted/{coverage}/{class}/{year}/{peril}/development'],
    },
  ],
  headline: ['summary/total/selected', 'summary/total/indicated'],
  exhibits: [...resultExhibits, ...trendExhibits, ...adjustmentExhibits],
  experienceTables: [
    'experience',
    'peril-losses',
    'margins',
    'triangles',
    'reported-loss-costs',
    'reported-losses',
  ],
  selectionPoints: [
    {
      figure: 'indication/{coverage}/selected',
      description: 'The statewide change. Exactly 0 means no revision.',
    },
    { figure: 'trend/{series}/selected', description: 'An annual severity or frequency trend.' },
    { figure: 'exposure-trend/{base}/selected', description: 'An annual exposure trend.' },
    { figure: 'development/{triangle}/selected/{age}', description: 'A link ratio.' },
    {
      figure: 'expense-load/{peril}/selected',
      description: 'The load for loss adjustment expense.',
    },
    {
      figure: 'credibility/{coverage}/selected',
      description: 'The occurrences needed for full credibility.',
    },
    {
      figure: 'wind-credit/{class}/share',
      description: 'The share of a loss cost that is wind and hail.',
    },
  ],
  publishes: [
    {
      kind: 'loss-cost',
      figure: 'loss-cost/{coverage}/{territory}/{class}/proposed',
      description: 'Base loss costs.',
    },
    {
      kind: 'wind-credit',
      figure: 'wind-credit/{class}/{territory}/credit',
      description: 'Wind and hail exclusion credits.',
    },
  ],
  rates,
};
