import { counted, refuse, type Figure } from '#figures';
import type { Computed, Results, SavedAgreement } from '../program.js';
import { WorkbookModel } from './model.js';
import { outputsOf } from './outputs.js';
import { ratesOf } from './rates.js';
import { describeNonNumber } from './wording.js';

const NO_HEADLINE =
  'The workbook has no headline. Give its main result the defined name Headline, ' +
  'or name the cell in the review, as in "--headline Summary!B4".';

/** The headline and the rates. Refuses an error value in either. */
export function resultsOf(computed: Computed): Results {
  const { differences, ...counts } = WorkbookModel.in(computed).study.agreement;
  const agreement = { ...counts, differing: differences.length };
  const headline = headlineOf(computed);
  const notes = [describeAgreement(agreement), ...(headline.length === 0 ? [NO_HEADLINE] : [])];
  return { headline, rates: ratesOf(computed), agreement, notes };
}

function headlineOf(computed: Computed): Figure[] {
  const { calculation, cells } = WorkbookModel.in(computed);
  return outputsOf(computed).headline.map((cell) => {
    if (typeof calculation.valueAt(cell) === 'number') return cells.at(cell);
    return refuse(`The headline must be a number, but ${describeNonNumber(calculation, cell)}`);
  });
}

/** Such as `112 of 113 formulas agree with the values that Excel saved. Differing: 1.` */
export function describeAgreement(agreement: SavedAgreement): string {
  const { formulas, agreeing, differing, takenAsSaved, unsaved } = agreement;
  if (formulas === 0) return 'The workbook has no formulas.';
  const others = [
    { name: 'Differing', count: differing },
    { name: 'Taken as saved', count: takenAsSaved },
    { name: 'Computed, with no saved value', count: unsaved },
  ]
    .filter(({ count }) => count > 0)
    .map(({ name, count }) => `${name}: ${count.toLocaleString('en-US')}.`);
  const share = `${agreeing.toLocaleString('en-US')} of ${counted(formulas, 'formula')}`;
  return [`${share} agree with the values that Excel saved.`, ...others].join(' ');
}
