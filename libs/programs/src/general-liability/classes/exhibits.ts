import {
  beside,
  figures,
  input,
  presentRates,
  rowNames,
  type Exhibit,
  type Series,
} from '../../exhibits/exhibit.js';
import { groupName, relativityExhibits } from './relativity-exhibits.js';

const SUMMARY = 'summary/{coverage}';
const GROUP = 'group/{coverage}/{group}';
const CLASS = 'class/{coverage}/{class}';
const LOSS_COST = 'loss-cost/{subline}/{territory}/{class}';

const ofClass = (label: string, unit: Series['unit'], column: string): Series =>
  input(label, unit, `classes.${column}`, { coverage: '{coverage}', class: '{class}' });

const changes = (path: string): Series[] => [
  figures('Aggregate loss costs', 'money', `${path}/loss-costs`),
  figures('Indicated change', 'change', `${path}/indicated`),
  figures('Selected change', 'change', `${path}/selected`),
  figures('Change after capping', 'change', `${path}/achieved`),
];

export const summaryExhibits: readonly Exhibit[] = [
  {
    id: 'summary',
    section: 'Summary',
    title: 'Monoline loss cost changes',
    layout: 'table',
    by: ['coverage'],
    order: ['mc', 'olt', 'premops', 'products', 'lpco', 'prodcops'],
    main: true,
    series: [
      rowNames('Description', 'coverages.description', { coverage: '{coverage}' }),
      figures(
        'Monoline and package indication',
        'change',
        `${SUMMARY}/level-indicated`,
        'indication/{coverage}/indicated',
      ),
      ...changes(SUMMARY),
      figures('Multistate indicated', 'change', `${SUMMARY}/multistate-indicated`),
      figures('Multistate selected', 'change', `${SUMMARY}/multistate-selected`),
    ],
    note: 'The sublines (premops, prodcops) and the total are means of the coverages, weighted by their loss costs.',
  },
  {
    id: 'off-level',
    section: 'Summary',
    title: 'Off-level factor',
    layout: 'lines',
    by: ['coverage'],
    main: true,
    series: [
      figures('Indicated by the multistate analysis', 'change', `${SUMMARY}/before-off-level`),
      figures('Off-level factor', 'factor', `${SUMMARY}/off-level-factor`),
      beside(figures('Indicated change', 'change', `${SUMMARY}/indicated`)),
    ],
    note: 'The factor is 1 + the previous change that the state did not approve.',
  },
  {
    id: 'changes-by-group',
    section: 'Summary',
    title: 'Changes by class group: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['group'],
    main: true,
    series: [groupName, ...changes(GROUP)],
  },
  {
    id: 'changes-by-territory',
    section: 'Summary',
    title: 'Changes by territory',
    layout: 'table',
    by: ['coverage', 'territory'],
    series: changes('territory/{coverage}/{territory}'),
  },
];

const indexExhibits: readonly Exhibit[] = [
  {
    id: 'class-group-experience',
    section: 'Classes',
    title: 'Credibility constants and relative changes by class group: {coverage}',
    layout: 'lines',
    per: ['coverage'],
    by: ['group'],
    series: [
      figures('Spread of volume', 'number', `${GROUP}/spread`),
      figures('Experience ratio, all years', 'ratio', `${GROUP}/period-ratio`),
      input('Variance within a class', 'number', 'class-groups.within_variance', {
        coverage: '{coverage}',
        group: '{group}',
      }),
      figures('Variance between classes', 'number', `${GROUP}/between-variance`),
      figures('Complement of credibility', 'ratio', `${GROUP}/complement`),
      figures('Formula ratio at latest-year weights', 'ratio', `${GROUP}/latest-ratio`),
      input('Average state relativity', 'factor', 'class-groups.state_mix', {
        coverage: '{coverage}',
        group: '{group}',
      }),
      figures('Indicated multistate change', 'change', `${GROUP}/multistate-indicated`),
      figures('Relative change', 'factor', `${GROUP}/relative`),
    ],
  },
  {
    id: 'classes',
    section: 'Classes',
    title: 'Classes: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['class'],
    series: [
      ofClass('Group', 'text', 'group'),
      ofClass('Differential', 'factor', 'differential'),
      ofClass('Latest-year loss costs', 'money', 'loss_costs'),
      ofClass('Loss costs, all years', 'money', 'period_loss_costs'),
      ofClass('Experience ratio', 'ratio', 'experience_ratio'),
      figures('Credibility', 'ratio', `${CLASS}/credibility`),
      figures('Formula ratio', 'ratio', `${CLASS}/formula-ratio`),
      ofClass('Follows', 'text', 'follows'),
      figures('Index', 'factor', `${CLASS}/index`),
      figures('Change factor', 'factor', `${CLASS}/change-factor`),
      figures('Subject to caps', 'number', `${CLASS}/subject-to-caps`),
    ],
  },
];

const lossCostExhibits: readonly Exhibit[] = [
  {
    id: 'capping',
    section: 'Loss costs',
    title: 'Caps and build-back',
    layout: 'lines',
    by: ['coverage'],
    main: true,
    series: [
      figures('Upper cap', 'change', 'capping/{coverage}/upper'),
      figures('Lower cap', 'change', 'capping/{coverage}/lower'),
      figures('Build-back factor', 'factor', 'capping/{coverage}/build-back'),
      figures('Level factor', 'factor', 'capping/{coverage}/level-factor'),
    ],
  },
  {
    id: 'base-loss-costs',
    section: 'Loss costs',
    title: 'Base loss costs: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['group', 'territory'],
    series: [
      groupName,
      input('Current base', 'rate', 'base-loss-costs.base', {
        coverage: '{coverage}',
        group: '{group}',
        territory: '{territory}',
      }),
      beside(figures('Selected group change', 'change', `${GROUP}/selected`)),
      beside(
        figures(
          'Territory relativity',
          'factor',
          'relativity/{coverage}/territory/{territory}/balanced',
        ),
      ),
      beside(figures('Build-back factor', 'factor', 'capping/{coverage}/build-back')),
      figures('Proposed base', 'rate', `${GROUP}/{territory}/proposed-base`),
    ],
  },
  {
    id: 'multistate-loss-costs',
    section: 'Loss costs',
    title: 'Multistate loss costs: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['class'],
    series: [
      ofClass('Present', 'rate', 'multistate_loss_cost'),
      beside(figures('Change factor', 'factor', `${CLASS}/change-factor`)),
      figures('Proposed', 'rate', `${CLASS}/multistate-proposed`),
    ],
  },
  {
    id: 'loss-costs',
    section: 'Loss costs',
    title: 'Present and proposed loss costs: {subline}, territory {territory}',
    layout: 'table',
    per: ['subline', 'territory'],
    by: ['class'],
    series: [
      presentRates(`${LOSS_COST}/proposed`),
      figures('Proposed', 'rate', `${LOSS_COST}/proposed`),
      figures('Change', 'change', `${LOSS_COST}/change`),
      {
        ...figures('Cap', 'number', `${LOSS_COST}/cap`),
        marks: { '1': 'U', '-1': 'L', '0': '', '2': 'N' },
      },
    ],
    note: 'Cap: U (1) is held at the upper cap, L (−1) at the lower cap, and N (2) is not subject to the caps.',
  },
];

export const classExhibits: readonly Exhibit[] = [
  ...relativityExhibits,
  ...indexExhibits,
  ...lossCostExhibits,
];
