import type { TableDefinition } from '#figures';
import { assumptionsTable, priorRevisions, trianglesTable } from '../common-tables.js';
import { column, oneOf, sparse, table, type Rule } from '../table-parts.js';
import { assumptions } from './assumptions.js';
import {
  COVERAGES,
  EXCESS_PERILS,
  FORECAST_BASES,
  PERILS,
  PROPERTY_CLASSES,
  PROPERTY_PERILS,
} from './names.js';

const code: Rule = { type: 'code' };
const amount: Rule = { type: 'number', min: 0 };
const optionalAmount: Rule = { ...amount, optional: true };
const positive: Rule = { type: 'number', above: 0 };
/** Recoveries can make a short period's incurred losses negative. */
const incurred: Rule = { type: 'number' };

const coverage = column(
  'coverage',
  oneOf(COVERAGES),
  'Property, or one of the three liability coverages.',
);
const anyClass = column(
  'class',
  code,
  'By coverage: buildings or contents; lessors or occupants; all.',
);
const propertyClass = column('class', oneOf(PROPERTY_CLASSES), 'The property class.');
const anyPeril = column(
  'peril',
  oneOf(PERILS),
  'A property peril, or liability for the liability coverages.',
);
const excessPeril = column(
  'peril',
  oneOf(EXCESS_PERILS),
  'Extended coverage, or all other property.',
);
const fiscalYear = column('year', { type: 'date' }, 'The last day of the fiscal year.');
const calendarYear = column('year', { type: 'year' }, 'The year, such as 2017.');

const adjustedRoute = [
  table(
    'experience',
    { unless: 'reported-loss-costs' },
    'Adjusted route: experience already trended, developed, smoothed and loaded.',
    [coverage, fiscalYear],
    [
      column('loss_costs', positive, "Trended aggregate loss costs at today's level."),
      column('losses', amount, 'Adjusted losses, with all adjustment expense.'),
    ],
  ),
  table(
    'peril-losses',
    { unless: 'reported-loss-costs' },
    'Adjusted route: property losses of all years, to weight the net trend.',
    [
      propertyClass,
      column(
        'peril',
        oneOf(PROPERTY_PERILS),
        'The property peril. All burglary is under contents.',
      ),
    ],
    [column('losses', amount, 'Adjusted losses.')],
  ),
];

const rating = [
  table(
    'margins',
    true,
    'Adjusted totals of all years, by territory and by class. A coverage without rows has no relativities.',
    [
      { ...coverage, references: { table: 'cells', column: 'coverage' } },
      column('variable', oneOf(['territory', 'class']), 'What the row is a total by.'),
      column('level', code, 'The territory or class. It may not be called total.'),
    ],
    [
      column('loss_costs', positive, 'Adjusted aggregate loss costs.'),
      column('losses', amount, 'Adjusted losses.'),
      column('risks', amount, 'Earned risks.'),
    ],
  ),
  table(
    'cells',
    true,
    'One row per published loss cost.',
    [coverage, column('territory', code, 'The rating territory.'), anyClass],
    [
      column('present_loss_cost', positive, 'The loss cost in force.'),
      column(
        'latest_loss_costs',
        optionalAmount,
        "The latest year's adjusted aggregate. Needed where the coverage has margins.",
      ),
      column(
        'inferred_loss_costs',
        optionalAmount,
        'The aggregate of all years. Used if every cell of the coverage has it.',
      ),
    ],
  ),
  table(
    'present-wind-credits',
    false,
    'The wind and hail exclusion credits in force, for a baseline. No figure depends on them.',
    [
      column('territory', code, 'The rating territory.'),
      column('class', oneOf(PROPERTY_CLASSES), 'The property class.'),
    ],
    [column('credit', amount, 'The credit in force.')],
  ),
];

const trend = [
  table(
    'trend-series',
    true,
    'Yearly severities and frequencies, and the quarterly cost indices.',
    [
      column(
        'series',
        code,
        'A subject and -severity, -normal-severity or -frequency; or buildings-index, contents-index.',
      ),
      column('date', { type: 'date' }, 'The last day of the year or quarter.'),
    ],
    [
      column(
        'amount',
        positive,
        'Losses for a severity, occurrences for a frequency, or the index.',
      ),
      column(
        'count',
        { ...positive, optional: true },
        'Occurrences for a severity, exposures for a frequency.',
      ),
    ],
  ),
  sparse(
    table(
      'index-averages',
      false,
      'Cost index averages of the experience years that the quarters do not cover.',
      [propertyClass, fiscalYear],
      [column('average', positive, 'The average index of the year.')],
    ),
  ),
  table(
    'lta-cost-factors',
    true,
    'The cost factors behind the loss trend adjustments. They do not move with the indices.',
    [propertyClass, calendarYear],
    [column('factor', positive, "Brings the year's costs to the latest level.")],
  ),
  table(
    'exposure-increases',
    true,
    'Growth in amounts of insurance, for the same consecutive years in both classes.',
    [propertyClass, calendarYear],
    [
      column(
        'increase',
        { type: 'number', fraction: true, above: -1 },
        'The increase over the year before.',
      ),
    ],
  ),
];

const lossAdjustments = [
  // The adjusted route shows development but does not depend on it.
  {
    ...trianglesTable('Cumulative basic-limit liability losses.'),
    required: { with: 'reported-loss-costs' },
  },
  table(
    'excess-years',
    { unless: 'excess-months' },
    'The long, unadjusted history behind the excess multipliers.',
    [excessPeril, fiscalYear],
    [
      column('premium', positive, 'Earned premium.'),
      column('losses', amount, 'Incurred losses.'),
      column('normal_losses', amount, "Losses up to each month's cutoff."),
      column(
        'state_excess_ratio',
        optionalAmount,
        'Excess losses kept in the state, over premium. Empty is 0.',
      ),
    ],
  ),
  sparse(
    table(
      'excess-months',
      false,
      'Months from which a year of the excess history is added or replaced.',
      [excessPeril, fiscalYear, column('month', { type: 'text' }, 'A label for the month.')],
      [
        column('premium', amount, 'Earned premium.'),
        column('losses', incurred, 'Incurred losses.'),
      ],
    ),
  ),
  table(
    'expenses',
    true,
    'Loss adjustment expense by line of insurance, in thousands.',
    [
      column('line', code, 'The line of insurance, as the expense-load assumptions name it.'),
      calendarYear,
      column('writers', { type: 'text' }, 'A label for the group of insurers.'),
    ],
    [
      column('losses', amount, 'Incurred losses.'),
      column(
        'allocated_expense',
        optionalAmount,
        'Allocated expense, where it counts with the losses. Empty is 0.',
      ),
      column('expense', amount, 'The adjustment expense to be loaded.'),
    ],
  ),
];

const reportedRoute = [
  table(
    'reported-loss-costs',
    false,
    'Reported route: exposures extended at current loss costs. Rows here choose that route.',
    [coverage, anyClass, fiscalYear],
    [
      column(
        'exposure_base',
        oneOf([...PROPERTY_CLASSES, ...FORECAST_BASES]),
        'The exposure trend that applies.',
      ),
      column('loss_costs', amount, 'Aggregate loss costs, untrended.'),
    ],
  ),
  sparse(
    table(
      'reported-losses',
      { with: 'reported-loss-costs' },
      'Reported route: incurred losses, unadjusted. No row means no losses.',
      [coverage, anyClass, anyPeril, fiscalYear],
      [
        column(
          'losses',
          incurred,
          'Property: indemnity at the standard deductible. Liability: unlimited indemnity and ALAE.',
        ),
        column(
          'claims',
          optionalAmount,
          'The number of property claims. Empty is 0. Ignored for liability.',
        ),
      ],
    ),
  ),
  sparse(
    table(
      'occurrences',
      false,
      'Reported route: large fire, burglary and liability losses, already included in reported-losses.',
      [
        coverage,
        anyClass,
        anyPeril,
        fiscalYear,
        column(
          'occurrence',
          { type: 'text' },
          'Names the event. Its parts share this, the coverage, the peril and the year.',
        ),
      ],
      [
        column('indemnity', amount, 'Indemnity, unlimited and unadjusted.'),
        column('allocated_expense', optionalAmount, 'Liability only. Empty is 0.'),
      ],
    ),
  ),
];

export const tables: readonly TableDefinition[] = [
  assumptionsTable(assumptions),
  ...adjustedRoute,
  ...rating,
  ...trend,
  ...lossAdjustments,
  ...reportedRoute,
  priorRevisions,
];
