import {
  change,
  distinct,
  factor,
  onePlus,
  quotient,
  rate,
  roundTo,
  unrounded,
  weightedMean,
  type Expression,
  type Figure,
  type Row,
} from '#figures';
import {
  capping,
  LOSS_COST_PLACES,
  type Candidate,
  type Capped,
  type CappedItem,
  type Trial,
} from './capping.js';
import { meanOver } from './cells.js';
import { classIndices, experienceOf } from './class-indices.js';
import { cellsOf, rowsOf, sheetOf, type Coverage } from './coverage.js';
import { withOffLevel } from './off-level.js';
import { monolineLevel, shownChange } from './relativities.js';
import { indicatedAndSelected, results } from './results.js';
import { pricedRows, type PricedRow } from './weights.js';

const FACTOR = factor(3);

/**
 * Section 4, `multistate-index`: all states share one set of loss costs, and this state adopts it.
 */
export function priceByMultistateIndex(coverage: Coverage): void {
  classIndices(coverage);
  const summary = sheetOf(coverage, 'summary');
  const multistateIndicated = multistateChanges(coverage);
  const target = summary.figure(
    'multistate-selected',
    'Selected multistate change',
    change(3),
    multistateIndicated,
  );

  const classes = rowsOf(coverage, 'classes').map((classRow) => ({
    sheet: sheetOf(coverage, 'class', classRow.text('class')),
    classRow,
    present: classRow.cell('multistate_loss_cost'),
    weight: experienceOf(classRow, 'loss_costs'),
  }));
  const multistate = new Map<Row, Capped>();
  for (const { item, amount, flag } of capByIndex(coverage, target, classes)) {
    const { sheet, classRow } = item;
    const proposed = sheet.figure(
      'multistate-proposed',
      'Proposed multistate loss cost',
      rate(LOSS_COST_PLACES),
      amount,
    );
    multistate.set(classRow, { amount: proposed, flag });
  }

  const rows = pricedRows(coverage);
  const adopted = rows.flatMap((item) => {
    const capped = multistate.get(item.classRow);
    return capped ? [{ item, ...capped }] : [];
  });
  results(coverage, adopted);
  for (const group of new Set(rows.map((row) => row.group))) {
    const sheet = sheetOf(coverage, 'group', group);
    sheet.figure('indicated', 'Indicated change', change(3), sheet.get('achieved'));
  }
  indicatedAndSelected(coverage, summary.get('achieved'));
}

/** Section 4, `state-index`: multistate indices move the state's own loss costs. */
export function priceByStateIndex(coverage: Coverage): void {
  classIndices(coverage);
  multistateChanges(coverage);
  const stateChange = shownChange(coverage, cellsOf(coverage, 'state'));
  const { indicated, selected } = indicatedAndSelected(
    coverage,
    withOffLevel(coverage, stateChange),
  );

  const rows = pricedRows(coverage);
  const meanIndex = (some: readonly PricedRow[]): Expression =>
    weightedMean(
      some.map(({ classRow }) => relativeIndex(coverage, classRow)),
      some.map(({ weight }) => weight),
      1,
    );
  const overall = sheetOf(coverage, 'summary').working(
    'mean-index',
    'Mean of index × relative change',
    meanIndex(rows),
  );
  for (const group of distinct(rowsOf(coverage, 'class-groups'), 'group')) {
    const relative = quotient(meanIndex(rows.filter((row) => row.group === group)), overall, 1);
    const formula = onePlus(indicated).times(relative).minus(1);
    sheetOf(coverage, 'group', group).figure('indicated', 'Indicated change', change(3), formula);
  }
  results(coverage, capByIndex(coverage, selected, rows));
}

/** The multistate change of each group, and relative to that of the coverage, which is returned. */
function multistateChanges(coverage: Coverage): Figure {
  const key = 'multistate-indicated';
  const label = 'Indicated multistate change';
  const format = unrounded(change(3));
  const groups = rowsOf(coverage, 'class-groups').map((row) => {
    const sheet = sheetOf(coverage, 'group', row.text('group'));
    const formula = monolineLevel(coverage, row.text('group'))
      .times(row.optional('state_mix') ?? 1)
      .minus(1);
    return { sheet, indicated: sheet.figure(key, label, format, formula) };
  });
  const ofCell = (cell: Row): Figure => sheetOf(coverage, 'group', cell.text('group')).get(key);
  const meanChange = meanOver(cellsOf(coverage, 'multistate'), ofCell, 0);
  const overall = sheetOf(coverage, 'summary').figure(key, label, format, meanChange);
  for (const { sheet, indicated } of groups) {
    const relativeChange = quotient(onePlus(indicated), onePlus(overall), 1);
    sheet.figure('relative', 'Relative change', FACTOR, relativeChange);
  }
  return overall;
}

function relativeIndex({ sheet, name }: Coverage, classRow: Row): Expression {
  const index = sheet.get(`class/${name}/${classRow.text('class')}/index`);
  return index.times(sheet.get(`group/${name}/${classRow.text('group')}/relative`));
}

/** Raw loss cost = present × change factor. */
function capByIndex<Item extends Candidate>(
  coverage: Coverage,
  target: Figure,
  items: readonly Item[],
): CappedItem<Item>[] {
  const trialOf = ({ classRow, present }: Item): Trial => {
    const index = relativeIndex(coverage, classRow);
    return {
      reads: [index],
      rawFrom: (valueOf) => {
        const amount = valueOf(present);
        const relative = valueOf(index);
        const level = 1 + valueOf(target);
        return (buildBack) => {
          const levelFactor = roundTo(level * buildBack, FACTOR.places);
          const changeFactor = roundTo(relative * levelFactor, FACTOR.places);
          return amount * changeFactor;
        };
      },
    };
  };
  const { buildBack, cap } = capping(coverage, target, items, trialOf);

  const builtBack = onePlus(target).times(buildBack);
  const level = sheetOf(coverage, 'capping').figure(
    'level-factor',
    'Level factor',
    FACTOR,
    builtBack,
  );
  const classes = sheetOf(coverage, 'class');
  const keyOf = (classRow: Row): string => `${classRow.text('class')}/change-factor`;
  for (const row of rowsOf(coverage, 'classes')) {
    classes.figure(keyOf(row), 'Change factor', FACTOR, relativeIndex(coverage, row).times(level));
  }
  return cap(({ classRow, present }) => present.times(classes.get(keyOf(classRow))));
}
