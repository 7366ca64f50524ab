import { STATE_NAMES } from './states.js';
import type { Vocabulary } from './vocabulary.js';

/** Keys have a state's code in lower case. */
const BY_LOWER_CASE = Object.fromEntries(
  Object.entries(STATE_NAMES).map(([code, name]) => [code.toLowerCase(), name]),
);

/** What holds in every program, unless it says otherwise. */
export const COMMON: Vocabulary = {
  parts: {
    coverage: { values: { total: 'all coverages' } },
    program: {
      kind: 'line of business',
      values: { 'package-modification': 'commercial package policy' },
    },
    state: { values: { ...STATE_NAMES, ...BY_LOWER_CASE } },
    territory: { coded: true, values: { all: 'all territories', total: 'all territories' } },
    class: { coded: true, values: { all: 'all classes', total: 'all classes' } },
    top: { kind: 'type of policy', coded: true, phrase: '{} policies' },
    side: { kind: 'part of the policy', values: { total: 'property and liability' } },
    variable: { values: { top: 'type of policy' } },
    year: { phrase: '{}', values: { all: 'all years', total: 'all years' } },
    origin: { phrase: '{}' },
    date: { phrase: '{}' },
    effective_date: { phrase: 'effective {}' },
    reference: { phrase: '{}' },
    age: { phrase: 'at {} months' },
    n: { kind: 'number', phrase: '{}' },
  },
  words: {
    alae: 'ALAE',
    ulae: 'ULAE',
    lae: 'LAE',
    pmf: 'PMF',
    pmfs: 'PMFs',
    bi: 'bodily injury',
    pd: 'property damage',
  },
  tables: { descriptions: 'descriptions of codes', 'trend-series': 'trend data' },
  columns: {
    loss_costs: 'aggregate loss costs',
    period_loss_costs: 'aggregate loss costs of all years',
    top: 'type of policy',
    'triangles.value': 'cumulative amount',
    'given-relativities.formula': 'given formula relativity',
    'given-relativities.credibility': 'given credibility',
    'given-relativities.balanced': 'given balanced relativity',
    'prior-revisions.indicated': 'indicated change',
    'prior-revisions.filed': 'filed change',
    'prior-revisions.implemented': 'implemented change',
  },
};

/** The bureau's types of policy. */
export const TYPES_OF_POLICY = {
  '10': 'monoline',
  '31': 'motel/hotel',
  '32': 'apartment',
  '33': 'office',
  '34': 'mercantile',
  '35': 'institutional',
  '36': 'services',
  '37': 'industrial/processing',
  '38': 'contractors',
  all: 'all types of policy',
  total: 'all types of policy',
  multiline: 'all multiline policies',
};
