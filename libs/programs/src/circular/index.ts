import { codesOf, figures, input, type Exhibit } from '../exhibits/exhibit.js';
import type { Program } from '../program.js';
import { BY_JUDGMENT, CIRCULAR } from '../rate.js';
import { checks } from './checks.js';
import { version1 } from './method.js';
import { narrative } from './narrative.js';
import { judgmentRated, LOSS_COST_KEY, PMF_KEY, rates, scopeOf } from './rates.js';
import { LOSS_COSTS, tables } from './tables.js';
import { names } from './vocabulary.js';

const place = { coverage: '{coverage}', territory: '{territory}', class: '{class}' };
const judged = {
  table: LOSS_COSTS,
  column: 'loss_cost',
  match: { ...place, loss_cost: BY_JUDGMENT },
};

const exhibits: readonly Exhibit[] = [
  {
    id: 'loss-costs',
    section: 'As published',
    title: 'Loss costs: {coverage}',
    layout: 'table',
    per: ['coverage'],
    by: ['territory', 'class'],
    note: `${BY_JUDGMENT}: rated by judgment.`,
    series: [
      {
        ...codesOf('program', input('Program', 'text', `${LOSS_COSTS}.program`, place)),
        placesRows: true,
      },
      { label: 'Loss cost', unit: 'rate', sources: [{ figure: LOSS_COST_KEY }, judged] },
    ],
  },
  {
    id: 'pmfs',
    section: 'As published',
    title: 'Package modification factors',
    layout: 'table',
    by: ['top'],
    main: true,
    series: [figures('PMF, {side}', 'factor', PMF_KEY)],
  },
];

/** As in docs/circulars.md. */
export const circular: Program = {
  name: CIRCULAR,
  title: 'Circular as received',
  description:
    'Advisory loss costs or package modification factors, recorded as a bureau published them, for any line of business.',
  narrative,
  tables,
  methods: [version1],
  checks,
  names,
  headline: [],
  exhibits,
  selectionPoints: [],
  publishes: [
    { kind: 'loss-cost', figure: LOSS_COST_KEY, description: 'Advisory loss costs.' },
    { kind: 'pmf', figure: PMF_KEY, description: 'Advisory package modification factors.' },
  ],
  rates,
  judgmentRated,
  scopeOf,
};
