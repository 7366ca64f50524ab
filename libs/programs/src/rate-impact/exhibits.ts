import { figures, input, type Exhibit } from '../exhibits/exhibit.js';
import { BAND_WIDTH, TOP_BAND } from './bands.js';
import { BASES, GROUPINGS, type Grouping } from './rated-book.js';
import { CAP } from './tables.js';

const summary: Exhibit = {
  id: 'summary',
  section: 'Summary',
  title: 'Rate impact',
  layout: 'lines',
  main: true,
  series: [
    input('Cap on increases', 'change', 'assumptions.value', { name: CAP.increase }),
    input('Cap on decreases', 'change', 'assumptions.value', { name: CAP.decrease }),
    figures('Rows left out', 'count', 'impact/unrated/rows'),
    figures('Rate impact', 'change', 'summary/total/selected'),
  ],
};

const impact: Exhibit = {
  id: 'impact',
  section: 'Summary',
  title: 'Effect on the book, without and with caps',
  layout: 'lines',
  by: ['basis'],
  order: BASES,
  main: true,
  series: [
    figures('Present premium', 'money', 'impact/{basis}/present'),
    figures('Proposed premium', 'money', 'impact/{basis}/proposed'),
    figures('Premium change', 'money', 'impact/{basis}/premium-change'),
    figures('Overall change', 'change', 'impact/{basis}/change'),
    figures('Policies', 'count', 'impact/{basis}/policies'),
    figures('Policies affected', 'count', 'impact/{basis}/policies-affected'),
    figures('Largest change', 'change', 'impact/{basis}/maximum'),
    figures('Smallest change', 'change', 'impact/{basis}/minimum'),
  ],
};

const histogram: Exhibit = {
  id: 'histogram',
  section: 'Distribution',
  title: 'Policies by change',
  layout: 'table',
  by: ['band'],
  main: true,
  bars: true,
  series: [
    figures('Policies, uncapped', 'count', 'histogram/uncapped/{band}/policies'),
    figures('Policies, capped', 'count', 'histogram/capped/{band}/policies'),
  ],
  note:
    `A band is ${BAND_WIDTH} points wide. It is named by its lower edge in percent, which it includes. ` +
    `A band from ${TOP_BAND} has no upper edge.`,
};

function changeBy(grouping: Grouping): Exhibit {
  const key = `impact/${grouping}/{${grouping}}`;
  return {
    id: `by-${grouping}`,
    section: 'Distribution',
    title: `Change by ${grouping}`,
    layout: 'table',
    by: [grouping],
    series: [
      figures('Present premium', 'money', `${key}/present`),
      figures('Proposed premium', 'money', `${key}/proposed`),
      figures('Change', 'change', `${key}/change`),
    ],
    note: 'From unrounded, uncapped premiums, so the columns need not add up to the totals.',
  };
}

const unrated: Exhibit = {
  id: 'unrated',
  section: 'Rows left out',
  title: 'Rows that lack a present or a proposed rate',
  layout: 'table',
  by: ['coverage', 'territory', 'class'],
  series: [figures('Rows', 'count', 'unrated/{coverage}/{territory}/{class}/rows')],
};

export const exhibits: readonly Exhibit[] = [
  summary,
  impact,
  histogram,
  ...GROUPINGS.map(changeBy),
  unrated,
];
