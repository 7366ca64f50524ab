import { figures, input, rowNames, type Exhibit, type Series } from '../../exhibits/exhibit.js';

const section = 'Relativities';

const TOTALS = [
  ['Latest-year loss costs', 'money', 'loss-costs', 'loss_costs'],
  ['Loss costs, all years', 'money', 'period-loss-costs', 'period_loss_costs'],
  ['Experience ratio', 'ratio', 'ratio', 'experience_ratio'],
  ['Occurrences', 'count', 'occurrences', 'occurrences'],
] as const;

const CELL = 'cells/{coverage}/{scope}/{top}/{group}';
const CELL_ROW = { coverage: '{coverage}', scope: '{scope}', top: '{top}', group: '{group}' };

const cellRelativities = (cell: string): Series[] => [
  figures('Relativity', 'factor', `${cell}/relativity`),
  figures('Balanced relativity', 'factor', `${cell}/balanced`),
];

export const groupName = rowNames('Description', 'class-groups.description', {
  coverage: '{coverage}',
  group: '{group}',
});

function variable(
  name: string,
  title: string,
  before: readonly Series[],
  after: readonly Series[] = [],
): Exhibit {
  const level = `relativity/{coverage}/${name}/{${name}}`;
  return {
    id: `relativities-by-${name}`,
    section,
    title: `Relativities by ${title}: {coverage}`,
    layout: 'table',
    per: ['coverage'],
    by: [name],
    series: [
      ...before,
      figures('Formula relativity', 'factor', `${level}/formula`),
      figures('Credibility', 'ratio', `${level}/credibility`),
      figures('Credibility-weighted', 'factor', `${level}/weighted`),
      figures('Balanced relativity', 'factor', `${level}/balanced`),
      ...after,
    ],
  };
}

export const relativityExhibits: readonly Exhibit[] = [
  variable(
    'top',
    'type of policy',
    [],
    [
      input('Current package factor', 'factor', 'package-factors.factor', {
        coverage: '{coverage}',
        top: '{top}',
      }),
      figures(
        'Indicated package factor',
        'factor',
        'relativity/{coverage}/top/{top}/package-factor',
      ),
    ],
  ),
  variable('group', 'class group', [groupName]),
  variable('territory', 'territory', []),
  variable('state', 'state', []),
  {
    id: 'relativity-cells',
    section,
    title: 'Experience by type of policy and class group: {coverage}, {scope}',
    layout: 'table',
    per: ['coverage', 'scope'],
    by: ['top', 'group'],
    series: [
      ...TOTALS.map(([label, unit, key, column]) => ({
        label,
        unit,
        sources: [
          { figure: `${CELL}/${key}` },
          { table: 'relativity-cells', column, match: { ...CELL_ROW, territory: '' } },
        ],
      })),
      ...cellRelativities(CELL),
    ],
  },
  {
    id: 'relativity-cells-by-territory',
    section,
    title: 'Experience by territory, type of policy and class group: {coverage}, {scope}',
    layout: 'table',
    per: ['coverage', 'scope'],
    by: ['territory', 'top', 'group'],
    series: [
      ...TOTALS.map(([label, unit, , column]) =>
        input(label, unit, `relativity-cells.${column}`, { ...CELL_ROW, territory: '{territory}' }),
      ),
      ...cellRelativities(`${CELL}/{territory}`),
    ],
  },
];
