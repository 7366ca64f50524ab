import type { TableDefinition } from '#figures';
import { trianglesTable } from '../../common-tables.js';
import { codeIn, column, oneOf, optional, table, type Rule } from '../../table-parts.js';

const code: Rule = { type: 'code' };
const amount: Rule = { type: 'number', min: 0 };
const positive: Rule = { type: 'number', above: 0 };
const share: Rule = { type: 'number', fraction: true, min: 0, max: 1 };
/** Recoveries can make incurred losses negative. */
const incurred: Rule = { type: 'number' };
const aTriangle = codeIn('triangles', 'triangle');
const aDevelopment = codeIn('developments', 'development');
const aSeries = codeIn('trends', 'series');

const coverage = column('coverage', code, 'The coverage, such as mc, olt, products or lpco.');
const policy = column(
  'policy',
  oneOf(['monoline', 'multiline']),
  'Whether written alone or in a package.',
);
const accidentYear = column('year', { type: 'year' }, 'The accident year, such as 2018.');

const development = [
  trianglesTable(
    'Cumulative premium, indemnity and ALAE, at ages 12 months apart. A blank in the source is 0.',
  ),
  table(
    'developments',
    true,
    'The sets of selected development factors, and the triangles behind each.',
    [
      column(
        'development',
        code,
        'The name of the set. It should differ from the names of the triangles.',
      ),
    ],
    [
      column(
        'kind',
        oneOf(['premium', 'indemnity', 'alae']),
        'What is developed, which settles the method.',
      ),
      column('multistate', aTriangle, 'The multistate triangle.'),
      column('state', optional(aTriangle), 'The state triangle, if one is blended in.'),
      column(
        'credibility',
        optional(aDevelopment),
        'Given with state: the development whose credibilities are used.',
      ),
      column(
        'alae_tail',
        optional(aTriangle),
        'ALAE only: the triangle that gives a multiplicative tail.',
      ),
    ],
  ),
  table(
    'credibility-constants',
    false,
    "The constants behind the credibility of a state's development.",
    [
      column('development', aDevelopment, 'A development with a state triangle.'),
      column('age', { type: 'integer', above: 0 }, 'The earlier age of the link, in months.'),
    ],
    [column('constant', amount, 'K in the credibility L / (L + K).')],
  ),
  table(
    'alae-bases',
    false,
    'The denominators of the ALAE increments. Needed for every year of an ALAE triangle that has an increment.',
    [
      column('triangle', aTriangle, 'The ALAE triangle.'),
      column('origin', { type: 'date' }, 'The last day of the accident year.'),
    ],
    [column('ultimate_indemnity', amount, 'Ultimate indemnity, limited to 500,000 an occurrence.')],
  ),
];

const trend = [
  table(
    'trends',
    true,
    'The trend series.',
    [column('series', code, 'The name of the series.')],
    [
      column(
        'kind',
        oneOf(['severity', 'frequency', 'index']),
        'Severity and frequency are fitted; an index is read.',
      ),
    ],
  ),
  table(
    'trend-series',
    true,
    'The points of the trend series. An index includes its forecasts.',
    [
      column('series', aSeries, 'The series.'),
      column('date', { type: 'date' }, 'The last day of the year measured.'),
    ],
    [
      column(
        'amount',
        positive,
        "Severity: losses. Frequency: occurrences. Index: the year's average.",
      ),
      column(
        'count',
        optional(positive),
        'Severity: occurrences. Frequency: loss costs in millions. Index: empty.',
      ),
    ],
  ),
  table(
    'index-weights',
    false,
    'Index series combined into a further series.',
    [
      column('composite', code, 'The name of the combined series, which is not in trends.'),
      column('series', aSeries, 'An index series.'),
    ],
    [column('weight', share, "The series' weight. Those of a composite add up to 1.")],
  ),
];

const experience = [
  table(
    'ulae',
    true,
    'Experience behind the load for unallocated loss adjustment expense, in thousands.',
    [column('year', { type: 'year' }, 'The calendar year.')],
    [
      column('losses', incurred, 'Incurred losses.'),
      column('alae', incurred, 'Allocated loss adjustment expense.'),
      column('ulae', incurred, 'Unallocated loss adjustment expense.'),
    ],
  ),
  table(
    'aggregate-loss-costs',
    true,
    'Exposures extended at current loss costs, before development and trend.',
    [coverage, policy, accidentYear],
    [
      column('loss_costs', amount, 'Aggregate loss costs at current level.'),
      column('development', aDevelopment, 'The premium development that develops the exposures.'),
      column('adjustment', positive, 'Multiplies the development factor. Usually 1.'),
      column(
        'package_factor',
        positive,
        'The average implicit package modification; 1 for monoline.',
      ),
    ],
  ),
  table(
    'exposure-mix',
    false,
    'The shares of the aggregate loss costs that follow each index. The rest is not inflation sensitive.',
    [coverage, policy, accidentYear, column('series', code, 'An index series or a composite.')],
    [column('share', share, 'The share that follows the series.')],
  ),
  table(
    'loss-parts',
    true,
    "The lines of each coverage's loss exhibit. Its coverages are the ones computed.",
    [coverage, column('part', code, 'The line, such as bi-full-indemnity.')],
    [
      column('group', code, 'Its subtotal: full for full coverage, ded for deductible.'),
      column('severity', aSeries, 'Its severity series.'),
      column('frequency', aSeries, 'Its frequency series.'),
      column(
        'in_net_trend',
        oneOf(['yes', 'no']),
        'Whether its trends are averaged into the net trend.',
      ),
    ],
  ),
  table(
    'losses',
    true,
    'Reported losses and ALAE at the basic limit: one or more segments for each part and experience year.',
    [
      coverage,
      column('part', code, 'A part of the coverage in loss-parts.'),
      accidentYear,
      column('segment', code, 'A piece of the part with its own development.'),
    ],
    [
      column(
        'development',
        optional(aDevelopment),
        'An indemnity or ALAE development. Empty: taken as it stands.',
      ),
      column('amount', incurred, 'The reported amount.'),
      column(
        'ultimate_indemnity',
        optional(amount),
        'ALAE rows only: the base of the ALAE still to come.',
      ),
      column(
        'adjustment',
        optional(positive),
        'Indemnity rows only: multiplies the development factor. Empty is 1.',
      ),
      column(
        'source',
        optional({ type: 'text' }),
        'Informative: printed, printed-developed or inferred.',
      ),
    ],
  ),
  table(
    'occurrences',
    false,
    'Occurrences by accident year. Needed for each coverage whose indication has a full-credibility standard.',
    [coverage, accidentYear],
    [column('occurrences', amount, 'The number of occurrences.')],
  ),
];

export const levelTables: TableDefinition[] = [...development, ...trend, ...experience];
