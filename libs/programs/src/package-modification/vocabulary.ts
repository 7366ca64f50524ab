import { TYPES_OF_POLICY } from '../names/common.js';
import type { Vocabulary } from '../names/vocabulary.js';

export const names: Vocabulary = {
  parts: {
    coverage: { describedIn: { table: 'coverages', column: 'name' } },
    top: { values: TYPES_OF_POLICY, describedIn: { table: 'tops', column: 'name' } },
    class: { describedIn: { table: 'classes', column: 'name' } },
    group: { kind: 'credibility group' },
  },
  words: { mc: 'manufacturers and contractors', olt: 'owners, landlords and tenants' },
  figures: {
    'summary/{side}/indicated': 'Indicated statewide change',
    'summary/{side}/selected': 'Selected statewide change',
    'pmf/{top}/{side}/indicated-change': 'Indicated change in the PMF',
    'pmf/{top}/{side}/change': 'Selected change in the PMF',
    'implicit-pmf/{top}/{coverage}/change': 'Indicated change in the implicit PMF',
    'implicit-pmf/{top}/{coverage}/loss-costs': 'Aggregate loss costs of the coverage',
    'implicit-pmf/{top}/{coverage}/current': '',
    'experience/{coverage}/{top}/{class}/relativity': 'Relativity of the cell',
    'relativity/{coverage}/{variable}/~fitted-mean': 'Mean least squares value by {variable}',
    'relativity/{coverage}/~joint-mean': '',
    'relativity/{coverage}/~{variable}-mean': 'Mean relativity by {variable}',
    'pmf/{top}/{side}/~scale-{pass}': 'Scale on the free implicit PMFs, pass {pass}',
    'implicit-pmf/{top}/{coverage}/~scaled-{pass}': 'Scaled implicit PMF, pass {pass}',
  },
  tables: {
    cells: 'experience by type of policy and class',
    components: 'coverages of each type of policy',
    tops: 'types of policy',
  },
  columns: {
    current_ipmf: 'current implicit PMF',
    limits_factor: 'increased limits factor',
    side: 'part of the policy',
  },
  assumptions: {
    'monoline-top': 'monoline type of policy',
    'pmf/maximum': 'greatest PMF',
    'implicit-pmf/minimum': 'least implicit PMF',
    'implicit-pmf/maximum': 'greatest implicit PMF',
    'implicit-pmf/{coverage}/current': 'given current implicit PMF',
    'experience/{coverage}/{group}/credibility-constant': 'credibility constant of the cells',
    'relativity/{coverage}/tolerance': 'tolerance of the minimum bias iteration',
    'relativity/{coverage}/class/base-ratio': 'base experience ratio of the classes',
    'relativity/{coverage}/{variable}/credibility-constant': 'credibility constant by {variable}',
    'relativity/{coverage}/{variable}/full-credibility': 'full credibility standard by {variable}',
    'relativity/{coverage}/{variable}/off-balance': 'off-balance by {variable}',
  },
};
