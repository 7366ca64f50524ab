import type { TableDefinition } from '#figures';
import { assumptionsTable, priorRevisions } from '../common-tables.js';
import { descriptionsTable } from '../names/descriptions.js';
import { SIDES } from '../package-modification/names.js';
import { BY_JUDGMENT, CIRCULAR_SCOPES } from '../rate.js';
import { column, oneOf, optional, table, type Rule } from '../table-parts.js';
import { LOSS_COST_PAGES, PMF_PAGES } from './pages.js';

export const LOSS_COSTS = 'loss-costs';
export const PMFS = 'pmfs';

const code: Rule = { type: 'code' };
const positive: Rule = { type: 'number', above: 0 };

const lossCosts = table(
  LOSS_COSTS,
  { unless: PMFS },
  'The loss costs, as the circular publishes them.',
  [
    column('program', code, 'The line of business, built in or not, such as general-liability.'),
    column('coverage', code, 'The coverage or subline.'),
    column('territory', code, 'The rating territory. Leading zeros count.'),
    column('class', code, 'The class code. Leading zeros count.'),
  ],
  [
    column(
      'loss_cost',
      { ...positive, words: [BY_JUDGMENT] },
      `The loss cost, or ${BY_JUDGMENT} for a class that is rated by judgment.`,
    ),
  ],
);

const pmfs = table(
  PMFS,
  false,
  'The package modification factors, as the circular publishes them.',
  [
    column('top', code, 'The type of policy, such as 31.'),
    column('side', oneOf(SIDES), 'The side of the policy that the factor applies to.'),
  ],
  [column('pmf', positive, 'The factor.')],
);

const assumptions = assumptionsTable([
  column(
    'scope',
    optional(oneOf(CIRCULAR_SCOPES)),
    'coverages (the default) replaces all the rates of each coverage or side that the circular has. listed replaces only its own rows.',
  ),
]);

export const tables: readonly TableDefinition[] = [
  { ...lossCosts, pages: LOSS_COST_PAGES },
  { ...pmfs, pages: PMF_PAGES },
  { ...assumptions, required: false },
  descriptionsTable,
  priorRevisions,
];
