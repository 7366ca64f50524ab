import { holdBetween } from '#actuarial';
import {
  change,
  money,
  rate,
  ratio,
  refuse,
  round,
  share,
  sum,
  unrounded,
  weightedMean,
  type Expression,
  type Figure,
  type Inputs,
  type Sheet,
} from '#figures';
import { hasMargins, marginsOf, type Context } from './context.js';
import { COVERAGES, LIABILITY_COVERAGES } from './names.js';

/** Section 14. */
export function summary({ inputs, sheet }: Context): void {
  for (const coverage of COVERAGES) {
    const indication = sheet.within(`indication/${coverage}`);
    const cells = hasMargins(inputs, coverage)
      ? sheet.within(`loss-cost/${coverage}/total/total`)
      : undefined;
    const lossCosts =
      cells?.get('loss-costs') ?? inputs.assumption(`summary/${coverage}/loss-costs`);
    const indicatedChange = indication.get('indicated');
    const selectedChange = cells?.get('change') ?? indication.get('selected');
    addRow(sheet, coverage, lossCosts, indicatedChange, selectedChange);
  }
  combine(sheet, 'liability', LIABILITY_COVERAGES);
  combine(sheet, 'total', COVERAGES);
}

function combine(sheet: Sheet, name: string, coverages: readonly string[]): void {
  const column = (key: string): Figure[] =>
    coverages.map((coverage) => sheet.get(`summary/${coverage}/${key}`));
  const weights = column('loss-costs');
  const meanOf = (key: string): Expression => weightedMean(column(key), weights);
  addRow(sheet, name, sum(weights), meanOf('indicated'), meanOf('selected'));
}

function addRow(
  sheet: Sheet,
  name: string,
  lossCosts: Expression,
  indicated: Expression,
  selected: Expression,
): void {
  sheet.figure(`summary/${name}/loss-costs`, 'Latest aggregate loss costs', money(0), lossCosts);
  sheet.figure(`summary/${name}/indicated`, 'Indicated change', change(3), indicated);
  sheet.figure(`summary/${name}/selected`, 'Selected change', change(3), selected);
}

/** Section 14: what comes off a property loss cost when wind and hail are excluded. */
export function windCredits({ inputs, sheet }: Context): void {
  requireCellsOfPresentCredits(inputs);
  const step = inputs.assumption('wind-credit/step');
  for (const margin of marginsOf(inputs, 'property', 'class')) {
    const className = margin.text('level');
    const path = `wind-credit/${className}`;
    const wind = sheet.within(path);
    const lower = inputs.assumption(`${path}/minimum`);
    const upper = inputs.assumption(`${path}/maximum`);
    if (lower.value > upper.value) {
      refuse(`The assumption ${path}/minimum must not be above ${path}/maximum`);
    }

    const total = wind.figure('total-losses', 'Adjusted losses', money(0), margin.cell('losses'));
    const ofTotal = inputs.assumption(`${path}/wind-losses`).over(total);
    const windRatio = wind.figure('ratio', 'Wind and hail ratio', unrounded(ratio(3)), ofTotal);
    const stepped = round(windRatio.over(step), 0).times(step);
    const heldShare = holdBetween(stepped, { lower, upper });
    const windShare = wind.figure('share', 'Wind and hail share', share(2), heldShare);
    for (const cell of inputs.table('cells').where({ coverage: 'property', class: className })) {
      const territory = cell.text('territory');
      const proposed = sheet.get(`loss-cost/property/${territory}/${className}/proposed`);
      wind.figure(
        `${territory}/credit`,
        'Wind and hail exclusion credit',
        rate(3),
        windShare.times(proposed),
      );
    }
  }
}

/** A credit under a mistyped territory would be left out of a baseline in silence. */
function requireCellsOfPresentCredits(inputs: Inputs): void {
  for (const row of inputs.table('present-wind-credits').rows) {
    const of = { coverage: 'property', territory: row.text('territory'), class: row.text('class') };
    if (inputs.table('cells').find(of)) continue;
    refuse(`${row.name} is for no property loss cost of the table cells`);
  }
}
