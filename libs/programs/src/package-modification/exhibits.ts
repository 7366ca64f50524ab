import {
  beside,
  codesOf,
  figures,
  input,
  rowNames,
  type Exhibit,
  type FigureSource,
  type InputSource,
  type Series,
} from '../exhibits/exhibit.js';
import { SIDES } from './names.js';

const TOP = { top: '{top}' };
const COVERAGE = { coverage: '{coverage}' };
const COMPONENT = { ...TOP, ...COVERAGE };
const CELL = { ...COMPONENT, class: '{class}' };
const ONE_WAY_CELL = { ...COMPONENT, class: '' };
const BY_TYPE = { top: ['statewide'] };
const RESTATED =
  'Where an implicit PMF is held at a limit, inputs are as given and figures are restated at the limit.';

const topName = rowNames('Type of policy', 'tops.name', TOP);
const className = rowNames('Class', 'classes.name', { ...COVERAGE, class: '{class}' });
const coverageName = rowNames('Coverage', 'coverages.name', COVERAGE);
const coverageSide = codesOf('side', input('Side', 'text', 'coverages.side', COVERAGE));
const assumed = (label: string, unit: Series['unit'], name: string): Series =>
  input(label, unit, 'assumptions.value', { name });

/** A series of figures, with an input column in the rows that have none. */
function orInput(series: Series, column: string, match: InputSource['match']): Series {
  const inputs = input(series.label, series.unit, column, match).sources;
  return { ...series, sources: [...series.sources, ...inputs] };
}

/** A PMF's figure, as lines below its coverages. */
const subtotals = (name: string): FigureSource[] => [
  { figure: `pmf/{top}/property/${name}`, at: { coverage: 'Property' } },
  { figure: `pmf/{top}/liability/${name}`, at: { coverage: 'Liability' } },
  { figure: `pmf/{top}/total/${name}`, at: { coverage: 'Combined' } },
];

const summary: Exhibit[] = [
  {
    id: 'summary',
    section: 'Summary',
    title: 'Statewide change in package modification factors',
    layout: 'lines',
    by: ['side'],
    order: SIDES,
    main: true,
    series: [
      figures('Aggregate loss costs', 'money', 'pmf/statewide/{side}/loss-costs'),
      input('Current PMF', 'factor', 'current-pmfs.current_pmf', {
        top: 'statewide',
        side: '{side}',
      }),
      figures('Indicated PMF', 'factor', 'pmf/statewide/{side}/indicated'),
      figures('Indicated change', 'change', 'summary/{side}/indicated'),
      figures('Capped PMF', 'factor', 'pmf/statewide/{side}/capped'),
      figures('Selected change', 'change', 'summary/{side}/selected'),
    ],
  },
  {
    id: 'pmfs',
    section: 'Summary',
    title: 'Package modification factors by type of policy',
    layout: 'table',
    by: ['top', 'side'],
    order: SIDES,
    except: BY_TYPE,
    main: true,
    note: 'What one side loses to the cap raises the other, up to the cap. Combined PMFs (total) are for information.',
    series: [
      topName,
      figures('Aggregate loss costs', 'money', 'pmf/{top}/{side}/loss-costs'),
      input('Current PMF', 'factor', 'current-pmfs.current_pmf', { ...TOP, side: '{side}' }),
      figures('Indicated PMF', 'factor', 'pmf/{top}/{side}/indicated'),
      figures('Indicated change', 'change', 'pmf/{top}/{side}/indicated-change'),
      figures('Capped PMF', 'factor', 'pmf/{top}/{side}/capped'),
      figures('Selected PMF', 'factor', 'pmf/{top}/{side}/selected'),
      figures('Selected change', 'change', 'pmf/{top}/{side}/change'),
    ],
  },
];

const implicitPmfs: Exhibit[] = [
  {
    id: 'statewide-implicit-pmfs',
    section: 'Implicit PMFs',
    title: 'Statewide implicit PMFs by coverage',
    layout: 'table',
    by: ['coverage'],
    main: true,
    series: [
      coverageName,
      coverageSide,
      figures('Aggregate loss costs', 'money', 'implicit-pmf/statewide/{coverage}/loss-costs'),
      figures('Current implicit PMF', 'factor', 'implicit-pmf/statewide/{coverage}/current'),
      figures('Indicated change', 'change', 'implicit-pmf/statewide/{coverage}/change'),
      figures('Indicated implicit PMF', 'factor', 'implicit-pmf/statewide/{coverage}/indicated'),
      figures('Capped implicit PMF', 'factor', 'implicit-pmf/statewide/{coverage}/capped'),
    ],
  },
  {
    id: 'implicit-pmfs',
    section: 'Implicit PMFs',
    title: 'Implicit PMFs of type of policy {top}',
    layout: 'table',
    per: ['top'],
    by: ['coverage'],
    except: BY_TYPE,
    note: 'Averages are weighted by loss costs over the current implicit PMF.',
    series: [
      coverageName,
      coverageSide,
      figures(
        'Aggregate loss costs',
        'money',
        'implicit-pmf/{top}/{coverage}/loss-costs',
        ...subtotals('loss-costs'),
      ),
      input('Current implicit PMF', 'factor', 'components.current_ipmf', COMPONENT),
      beside(
        figures('Change against monoline', 'change', 'relativity/{coverage}/top/{top}/change'),
      ),
      input('Differential', 'factor', 'components.differential', COMPONENT),
      figures(
        'Indicated change',
        'change',
        'implicit-pmf/{top}/{coverage}/change',
        ...subtotals('indicated-change'),
      ),
      beside(
        figures(
          'Indicated',
          'factor',
          'implicit-pmf/{top}/{coverage}/indicated',
          ...subtotals('indicated'),
        ),
      ),
      figures('Capped', 'factor', 'implicit-pmf/{top}/{coverage}/capped', ...subtotals('capped')),
    ],
  },
  {
    id: 'multistate-implicit-pmf',
    section: 'Implicit PMFs',
    title: 'Multistate implicit PMF: {coverage}',
    layout: 'lines',
    per: ['coverage'],
    by: ['top'],
    series: [
      assumed('Current implicit PMF', 'factor', 'implicit-pmf/{coverage}/current'),
      beside(
        figures('Change against monoline', 'change', 'relativity/{coverage}/top/{top}/change'),
      ),
      beside(
        figures('Indicated implicit PMF', 'factor', 'implicit-pmf/{top}/{coverage}/indicated'),
      ),
      figures('Selected implicit PMF', 'factor', 'implicit-pmf/{top}/{coverage}/selected'),
    ],
  },
];

function relativities(
  variable: string,
  title: string,
  before: Series[],
  after: Series[] = [],
): Exhibit {
  const level = `relativity/{coverage}/${variable}/{${variable}}`;
  return {
    id: `${variable}-relativities`,
    section: 'Relativities',
    title: `${title}: {coverage}`,
    layout: 'table',
    per: ['coverage'],
    by: [variable],
    series: [
      ...before,
      figures('Formula relativity', 'factor', `${level}/formula`),
      figures('Credibility', 'ratio', `${level}/credibility`),
      figures('Credibility-weighted relativity', 'factor', `${level}/weighted`),
      ...(variable === 'top'
        ? [figures('Average weighted relativity', 'factor', `${level}/average-weighted`)]
        : []),
      figures('Balanced relativity', 'factor', `${level}/balanced`),
      ...after,
    ],
  };
}

const lossCostsOf = (total: string): Series =>
  figures('Latest-year loss costs', 'money', `experience/{coverage}/${total}/loss-costs`);
const ratioOf = (total: string): Series =>
  figures('Experience ratio', 'ratio', `experience/{coverage}/${total}/ratio`);

const analyses: Exhibit[] = [
  relativities(
    'top',
    'Type of policy relativities',
    [
      topName,
      beside(orInput(lossCostsOf('{top}/all'), 'cells.loss_costs', ONE_WAY_CELL)),
      beside(orInput(ratioOf('{top}/all'), 'cells.experience_ratio', ONE_WAY_CELL)),
    ],
    [
      figures('Normalized relativity', 'factor', 'relativity/{coverage}/top/{top}/normalized'),
      figures('Change against monoline', 'change', 'relativity/{coverage}/top/{top}/change'),
    ],
  ),
  relativities('class', 'Class relativities', [
    className,
    beside(lossCostsOf('all/{class}')),
    beside(ratioOf('all/{class}')),
  ]),
  relativities('state', 'State relativities', []),
];

const cell = 'experience/{coverage}/{top}/{class}';

const experience: Exhibit[] = [
  {
    id: 'experience',
    section: 'Experience',
    title: 'Experience by type of policy and class: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['top', 'class'],
    note: RESTATED,
    series: [
      topName,
      className,
      orInput(lossCostsOf('{top}/{class}'), 'cells.loss_costs', CELL),
      orInput(
        figures('Period loss costs', 'money', `${cell}/period-loss-costs`),
        'cells.period_loss_costs',
        CELL,
      ),
      orInput(figures('Occurrences', 'count', `${cell}/occurrences`), 'cells.occurrences', CELL),
      orInput(ratioOf('{top}/{class}'), 'cells.experience_ratio', CELL),
      figures('Credibility', 'ratio', `${cell}/credibility`),
      figures('Credibility-weighted ratio', 'ratio', `${cell}/weighted-ratio`),
      figures('Relativity', 'factor', `${cell}/relativity`),
      figures('Balanced relativity', 'factor', `${cell}/balanced`),
    ],
  },
  {
    id: 'credibility-groups',
    section: 'Experience',
    title: 'Complements of cell credibility: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['group'],
    series: [
      assumed(
        'Credibility constant',
        'money',
        'experience/{coverage}/{group}/credibility-constant',
      ),
      figures('Complement of credibility', 'ratio', 'experience/{coverage}/{group}/complement'),
    ],
  },
];

export const exhibits: readonly Exhibit[] = [
  ...summary,
  ...implicitPmfs,
  ...analyses,
  ...experience,
];
