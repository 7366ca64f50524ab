import type { Inputs, Sheet } from '#figures';
import type { Program, Rate } from '../../program.js';
import { checkClassCodes, checkCoverage, warnOfUnusedAssumptions } from './checks.js';
import { coverageOf, type Coverage, type PricingMethod } from './coverage.js';
import { priceByDifferential } from './differential.js';
import { priceByMultistateIndex, priceByStateIndex } from './index-methods.js';
import { relativities } from './relativities.js';
import { summary } from './results.js';

export { classAssumptions } from './assumptions.js';
export { classExhibits, summaryExhibits } from './exhibits.js';
export { offLevelOf, refuseOffLevel } from './off-level.js';
export { classTables, coveragesTable } from './tables.js';

const PRICE: Readonly<Record<PricingMethod, (coverage: Coverage) => void>> = {
  differential: priceByDifferential,
  'multistate-index': priceByMultistateIndex,
  'state-index': priceByStateIndex,
};

/**
 * docs/methods/general-liability-classes.md. The sheet must hold each
 * `indication/<coverage>/indicated`.
 */
export function classLossCosts(inputs: Inputs, sheet: Sheet): void {
  const coverages = inputs.table('coverages').rows.map((row) => coverageOf(inputs, sheet, row));
  checkClassCodes(inputs, sheet, coverages);
  for (const coverage of coverages) {
    checkCoverage(coverage);
    relativities(coverage);
    PRICE[coverage.method](coverage);
  }
  summary(sheet, coverages);
  warnOfUnusedAssumptions(inputs, sheet);
}

/** The loss costs that a filing publishes: one for each present loss cost of a coverage. */
export function classRates(inputs: Inputs): Rate[] {
  const table = inputs.table('present-loss-costs');
  return inputs.table('coverages').rows.flatMap((coverage) =>
    table.where({ coverage: coverage.text('coverage') }).map((row): Rate => {
      const of = {
        coverage: coverage.text('subline'),
        territory: row.text('territory'),
        class: row.text('class'),
      };
      return {
        kind: 'loss-cost',
        of,
        figure: `loss-cost/${of.coverage}/${of.territory}/${of.class}/proposed`,
        present: { table: table.name, row: row.index, column: 'loss_cost' },
      };
    }),
  );
}

export const classSelectionPoints: Program['selectionPoints'] = [
  {
    figure: 'summary/{coverage}/selected',
    description:
      "A coverage's monoline change. Under the multistate-index method it moves no loss cost.",
  },
  {
    figure: 'summary/{coverage}/multistate-selected',
    description: 'The change in the loss costs that all states share.',
  },
  {
    figure: 'group/{coverage}/{group}/selected',
    description: "A class group's change. The build-back offsets it.",
  },
  { figure: 'capping/{coverage}/upper', description: 'The largest increase in a loss cost.' },
  { figure: 'capping/{coverage}/lower', description: 'The largest decrease in a loss cost.' },
  {
    figure: 'class/{coverage}/{class}/subject-to-caps',
    description: '0 frees a class from both caps.',
  },
];
