import type { TableDefinition } from '#figures';
import { codeIn, column, oneOf, optional, table, type Rule } from '../../table-parts.js';
import { METHODS, SUBLINES } from './coverage.js';

const code: Rule = { type: 'code' };
const text: Rule = { type: 'text', optional: true };
const amount: Rule = { type: 'number', min: 0 };
const positive: Rule = { type: 'number', above: 0 };

const coverage = column('coverage', codeIn('coverages', 'coverage'), 'The coverage.');
const subline = column(
  'subline',
  oneOf(SUBLINES),
  'Premises and operations, or products and completed operations.',
);
const group = column('group', { ...code, digits: 2 }, 'The class group. Leading zeros count.');
const top = column('top', code, 'The type of policy: monoline, or a kind of package.');
const classCode = column('class', code, 'The class code.');
const territory = column(
  'territory',
  { ...code, digits: 3 },
  'The territory; 999 is the whole state. Leading zeros count.',
);

export const coveragesTable = table(
  'coverages',
  true,
  'The coverages reviewed, and how the classes of each are priced.',
  [
    column(
      'coverage',
      code,
      'A short name, used in keys. It may not be total or the name of a subline.',
    ),
  ],
  [
    subline,
    column(
      'method',
      oneOf(METHODS),
      "By differentials, or by indices on multistate or on the state's loss costs.",
    ),
    column('description', text, 'The full name.'),
  ],
);

const relativities = [
  table(
    'relativity-cells',
    true,
    'Experience of all years by type of policy, class group and territory, already developed and trended.',
    [
      coverage,
      column(
        'scope',
        oneOf(['state', 'multistate']),
        'State for differential, multistate for multistate-index, both for state-index.',
      ),
      top,
      group,
      column(
        'territory',
        optional(code),
        "On all of a coverage's rows if it is rated by territory, else on none.",
      ),
    ],
    [
      column('loss_costs', amount, "The latest year's aggregate loss costs at current level."),
      column('period_loss_costs', amount, 'Aggregate loss costs of all years at current level.'),
      column('experience_ratio', amount, 'Losses over loss costs, for all years.'),
      column('occurrences', amount, 'Occurrences of all years.'),
    ],
  ),
  table(
    'given-relativities',
    false,
    "State-index method only: the results of a fit over all states. The review's own state has no row.",
    [
      coverage,
      column('variable', oneOf(['top', 'group', 'state']), 'The rating variable.'),
      column(
        'level',
        code,
        'A type of policy or class group of the multistate cells, or another state.',
      ),
    ],
    [
      column('formula', amount, 'The fitted relativity.'),
      column('credibility', { ...optional(amount), max: 1, fraction: true }, 'For states only.'),
    ],
  ),
  table(
    'package-factors',
    false,
    'The current implicit package modification factors. They move no loss cost.',
    [coverage, top],
    [column('factor', positive, 'The current factor.')],
  ),
];

const classes = [
  table(
    'class-groups',
    false,
    'The class groups. The index methods need a row for each, and each must have classes and multistate cells.',
    [coverage, group],
    [
      column('description', text, 'The name of the group.'),
      column(
        'state_loss_costs',
        optional(amount),
        "Multistate-index only: the state's latest-year aggregate.",
      ),
      column(
        'state_mix',
        optional(positive),
        "Index methods: the group's average state relativity. Empty is 1.",
      ),
      column('within_variance', optional(amount), 'Index methods: the variance within a class.'),
      column(
        'between_variance',
        optional(amount),
        'Index methods: the variance between classes. Empty is computed.',
      ),
      column(
        'variance_source',
        optional(oneOf(['printed', 'inferred'])),
        'Where the variances come from. Informative.',
      ),
    ],
  ),
  table(
    'classes',
    true,
    'Each class with its group, and its differential or its multistate experience. A code occurs once in a subline.',
    [coverage, classCode],
    [
      group,
      column(
        'differential',
        optional(positive),
        "Differential method: the class's loss cost over its group's base.",
      ),
      column(
        'loss_costs',
        optional(amount),
        "Index methods: the latest year's multistate aggregate loss costs.",
      ),
      column(
        'period_loss_costs',
        optional(amount),
        'Index methods: multistate aggregate loss costs of all years.',
      ),
      column(
        'experience_ratio',
        optional(amount),
        'Index methods: the multistate ratio, developed and trended.',
      ),
      column(
        'multistate_loss_cost',
        optional(positive),
        'Multistate-index only: the present multistate loss cost.',
      ),
      column(
        'follows',
        optional(codeIn('classes', 'class')),
        'A class of the group, following none, whose index it takes.',
      ),
    ],
  ),
];

const lossCosts = [
  table(
    'present-loss-costs',
    true,
    'One row for each published loss cost.',
    [coverage, territory, { ...classCode, ...codeIn('classes', 'class') }],
    [
      column('loss_cost', positive, 'The loss cost in force.'),
      column(
        'share',
        amount,
        "The class's relative weight within its group, or its group and territory.",
      ),
    ],
  ),
  table(
    'base-loss-costs',
    false,
    'Differential method only: a row for every group and territory that is priced.',
    [coverage, group, territory],
    [column('base', positive, 'The current loss cost for a differential of 1.')],
  ),
  table(
    'rounding-bands',
    true,
    'A loss cost is a multiple of the unit of the highest band that it reaches.',
    [column('from', amount, 'The lowest loss cost of the band.')],
    [column('unit', positive, 'The unit, such as 0.01.')],
  ),
  table(
    'judgment-rated-classes',
    false,
    'Classes that the manual marks (a) in place of a loss cost. Yields no figures.',
    [subline, classCode],
    [],
  ),
];

export const classTables: readonly TableDefinition[] = [...relativities, ...classes, ...lossCosts];
