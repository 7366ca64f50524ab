import {
  constant,
  factor,
  money,
  oneMinus,
  onePlus,
  ratio,
  refuse,
  sum,
  unrounded,
  type Inputs,
  type Sheet,
} from '#figures';
import { priorRevisions } from '../common-tables.js';
import { figures, input, type Series } from '../exhibits/exhibit.js';
import type { Program } from '../program.js';
import { column, optional, table, type Rule } from '../table-parts.js';
import { checks } from './checks.js';
import { narrative } from './narrative.js';
import { names } from './vocabulary.js';

const PROVISIONS = {
  production: 'Production expense',
  general: 'General expense',
  taxes: 'Taxes, licenses and fees',
  profit: 'Profit and contingencies',
  other: 'Other',
};

/** As in docs/methods/company-programs.md. */
function version1(inputs: Inputs, root: Sheet): void {
  for (const row of inputs.table('provisions').rows) {
    const sheet = root.within(`multiplier/${row.text('program')}`);
    const fixed = row.optional('fixed_expense');
    const averageLossCost = row.optional('average_loss_cost');
    if (Boolean(fixed) !== Boolean(averageLossCost)) {
      refuse(`${row.name} needs both fixed_expense and average_loss_cost, or neither`);
    }
    const provisions = sum(Object.keys(PROVISIONS).map((name) => row.cell(name)));
    const expected = sheet.figure(
      'expected-loss-ratio',
      'Expected loss ratio',
      unrounded(ratio(3)),
      oneMinus(provisions),
    );
    if (expected.value < 1e-9) {
      refuse(
        `${expected.key} is ${expected.shown}: the provisions of ${row.name} must add up to less than 1`,
      );
    }
    const withFixedExpense = fixed ? expected.plus(fixed) : expected;
    const variable = sheet.figure(
      'variable-loss-ratio',
      'Variable expected loss ratio',
      unrounded(ratio(3)),
      withFixedExpense,
    );
    const modifiedOverRatio = onePlus(row.cell('modification')).over(variable);
    const formula = sheet.figure(
      'formula',
      'Formula multiplier',
      unrounded(factor(3)),
      modifiedOverRatio,
    );
    const perLossCost = constant(1).over(expected).minus(constant(1).over(variable));
    const perPolicy = averageLossCost ? perLossCost.times(averageLossCost) : 0;
    sheet.figure('expense-constant', 'Expense constant', unrounded(money(0)), perPolicy);
    sheet.figure('selected', `Multiplier for ${row.text('program')}`, factor(3), formula);
  }
}

const share: Rule = { type: 'number', fraction: true };
const given = (label: string, unit: Series['unit'], name: string): Series =>
  input(label, unit, `provisions.${name}`, { program: '{program}' });

export const lossCostMultiplier: Program = {
  name: 'loss-cost-multiplier',
  title: 'Loss cost multipliers',
  description:
    'The multiplier and expense constant by which an insurer turns advisory loss costs into rates.',
  narrative,
  tables: [
    table(
      'provisions',
      true,
      'What each premium dollar must pay for besides losses.',
      [
        column(
          'program',
          { type: 'code' },
          'The advisory program whose loss costs are adopted, such as general-liability.',
        ),
      ],
      [
        column('modification', { ...share, above: -1 }, 'Of the loss costs: −10% is −0.10.'),
        ...Object.entries(PROVISIONS).map(([name, label]) =>
          column(name, share, `${label}, as a share of premium.`),
        ),
        column(
          'fixed_expense',
          optional({ ...share, min: 0 }),
          'The part of those provisions that does not vary with premium.',
        ),
        column(
          'average_loss_cost',
          optional({ type: 'number', above: 0 }),
          'Per policy, after modification. Goes with fixed_expense.',
        ),
      ],
    ),
    priorRevisions,
  ],
  methods: [version1],
  checks,
  names,
  headline: ['multiplier/{program}/selected'],
  exhibits: [
    {
      id: 'multipliers',
      section: 'Summary',
      title: 'Calculation of the multipliers',
      layout: 'lines',
      by: ['program'],
      main: true,
      series: [
        given('Loss cost modification', 'change', 'modification'),
        ...Object.entries(PROVISIONS).map(([name, label]) => given(label, 'share', name)),
        figures('Expected loss ratio', 'ratio', 'multiplier/{program}/expected-loss-ratio'),
        given('Fixed expense', 'share', 'fixed_expense'),
        figures(
          'Variable expected loss ratio',
          'ratio',
          'multiplier/{program}/variable-loss-ratio',
        ),
        figures('Formula multiplier', 'factor', 'multiplier/{program}/formula'),
        given('Average loss cost', 'money', 'average_loss_cost'),
        figures('Expense constant', 'money', 'multiplier/{program}/expense-constant'),
        figures('Selected multiplier', 'factor', 'multiplier/{program}/selected'),
      ],
    },
  ],
  selectionPoints: [
    { figure: 'multiplier/{program}/selected', description: 'The multiplier to file.' },
  ],
  publishes: [
    {
      kind: 'multiplier',
      figure: 'multiplier/{program}/selected',
      description: "The factor on a program's loss costs.",
    },
    {
      kind: 'expense-constant',
      figure: 'multiplier/{program}/expense-constant',
      description: 'Added once per policy.',
    },
  ],
  rates: (inputs) =>
    inputs.table('provisions').rows.flatMap((row) => {
      const of = { program: row.text('program') };
      return [
        { kind: 'multiplier', of, figure: `multiplier/${of.program}/selected` },
        { kind: 'expense-constant', of, figure: `multiplier/${of.program}/expense-constant` },
      ];
    }),
};
