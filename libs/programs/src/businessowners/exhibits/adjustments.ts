import { codesOf, figures, input, type Exhibit } from '../../exhibits/exhibit.js';

const line = 'adjusted/{coverage}/{class}/{year}/{peril}';
const reported = { coverage: '{coverage}', class: '{class}', year: '{year}' };

export const adjustmentExhibits: Exhibit[] = [
  {
    id: 'development',
    section: 'Development',
    title: 'Loss development: {triangle}',
    layout: 'triangle',
    per: ['triangle'],
    by: ['age'],
    note: 'A link is shown at its earlier age.',
    series: [
      input('Losses, {year}', 'money', 'triangles.value', {
        triangle: '{triangle}',
        origin: '{year}',
        age: '{age}',
      }),
      figures('Link, {year}', 'factor', 'development/{triangle}/link/{year}/{age}'),
      figures('Average', 'factor', 'development/{triangle}/average/{age}'),
      figures('Credibility', 'ratio', 'development/{triangle}/credibility/{age}'),
      figures('Selected', 'factor', 'development/{triangle}/selected/{age}'),
      figures('To ultimate', 'factor', 'development/{triangle}/to-ultimate/{age}'),
    ],
  },
  {
    id: 'excess-history',
    section: 'Excess losses',
    title: 'Normal and excess loss ratios: {peril}',
    layout: 'table',
    per: ['peril'],
    by: ['year'],
    series: [
      figures('Normal ratio', 'ratio', 'excess/{peril}/{year}/normal-ratio'),
      figures('State excess ratio', 'ratio', 'excess/{peril}/{year}/state-ratio'),
      figures('Regional excess ratio', 'ratio', 'excess/{peril}/{year}/regional-ratio'),
      figures('Normal share', 'share', 'excess/{peril}/{year}/normal-share'),
    ],
  },
  {
    id: 'excess-multipliers',
    section: 'Excess losses',
    title: 'Excess multipliers',
    layout: 'lines',
    by: ['peril'],
    series: [
      figures('State component', 'ratio', 'excess/{peril}/state-component'),
      input('Regional component', 'ratio', 'assumptions.value', {
        name: 'excess/{peril}/regional-component',
      }),
      figures('Multiplier', 'factor', 'excess/{peril}/multiplier'),
    ],
  },
  {
    id: 'large-losses',
    section: 'Excess losses',
    title: 'Large loss factors',
    layout: 'table',
    by: ['group', 'year'],
    series: [
      figures('Over the limit', 'money', 'large-loss/{group}/{year}/over-limit'),
      figures('Losses', 'money', 'large-loss/{group}/{year}/losses'),
      figures('Normal losses', 'money', 'large-loss/{group}/{year}/normal'),
      figures('Excess factor', 'factor', 'large-loss/{group}/{year}/factor'),
    ],
  },
  {
    id: 'expenses',
    section: 'Expenses',
    title: 'Loss adjustment expense, in thousands',
    layout: 'table',
    by: ['line', 'year'],
    series: [
      figures('Losses', 'money', 'expense/{line}/{year}/losses'),
      figures('Expense', 'money', 'expense/{line}/{year}/expense'),
      figures('Ratio', 'ratio', 'expense/{line}/{year}/ratio', {
        figure: 'expense/{line}/average',
        at: { year: 'average' },
      }),
    ],
  },
  {
    id: 'expense-loads',
    section: 'Expenses',
    title: 'Expense loads',
    layout: 'table',
    by: ['peril'],
    series: [
      codesOf(
        'line',
        input('Line', 'text', 'assumptions.value', { name: 'expense-load/{peril}/line' }),
      ),
      figures('Selected load', 'factor', 'expense-load/{peril}/selected'),
    ],
  },
  {
    id: 'adjusted-loss-costs',
    section: 'Adjusted experience',
    title: 'Trended aggregate loss costs: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['class', 'year'],
    series: [
      codesOf(
        'base',
        input('Exposure base', 'text', 'reported-loss-costs.exposure_base', reported),
      ),
      input('At current level', 'money', 'reported-loss-costs.loss_costs', reported),
      figures('Trended', 'money', 'adjusted/{coverage}/{class}/{year}/loss-costs'),
    ],
  },
  {
    id: 'adjusted-losses',
    section: 'Adjusted experience',
    title: 'Adjusted losses: {coverage}, {class}',
    layout: 'table',
    per: ['coverage', 'class'],
    by: ['peril', 'year'],
    series: [
      input('Reported', 'money', 'reported-losses.losses', { ...reported, peril: '{peril}' }),
      figures('Severity trend', 'factor', `${line}/severity-trend`),
      figures('Frequency trend', 'factor', `${line}/frequency-trend`),
      figures('Amount', 'money', `${line}/amount`),
      figures('Excess', 'money', `${line}/excess`),
      figures('Normal', 'money', `${line}/normal`),
      figures('Smoothed', 'money', `${line}/smoothed`),
      figures('Development', 'factor', `${line}/development`),
      figures('Adjusted losses', 'money', `${line}/losses`),
    ],
  },
];
