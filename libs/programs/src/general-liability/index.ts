import type { Inputs, Sheet } from '#figures';
import { assumptionsTable, priorRevisions } from '../common-tables.js';
import { descriptionsTable } from '../names/descriptions.js';
import type { Program } from '../program.js';
import { checks } from './checks/index.js';
import {
  classAssumptions,
  classExhibits,
  classLossCosts,
  classRates,
  classSelectionPoints,
  classTables,
  coveragesTable,
  offLevelOf,
  refuseOffLevel,
  summaryExhibits,
} from './classes/index.js';
import {
  levelAssumptions,
  levelExhibits,
  levelIndication,
  levelSelectionPoints,
  levelTables,
} from './level/index.js';
import { narrative } from './narrative.js';
import { names } from './vocabulary.js';

function version1(inputs: Inputs, sheet: Sheet): void {
  refuseOffLevel(inputs);
  version2(inputs, sheet);
}

/** Adds the off-level factor. Without its assumption, the figures are those of version 1. */
function version2(inputs: Inputs, sheet: Sheet): void {
  levelIndication(inputs, sheet);
  classLossCosts(inputs, sheet);
}

export const generalLiability: Program = {
  name: 'general-liability',
  title: 'General liability loss costs',
  description:
    'Finds a change in level for each coverage from developed and trended losses, spreads it over types of policy, ' +
    'class groups and classes, and gives capped loss costs by subline, territory and class.',
  narrative,
  tables: [
    coveragesTable,
    ...levelTables,
    ...classTables,
    assumptionsTable([...levelAssumptions, ...classAssumptions]),
    descriptionsTable,
    priorRevisions,
  ],
  methods: [version1, version2],
  checks,
  names,
  textAssumptions: [
    { name: 'trend/fit-years', settles: ['trend/{series}/fit/{years}'] },
    {
      name: 'relativity/monoline-top',
      settles: [
        'relativity/{coverage}/top/{top}/package-factor',
        'group/{coverage}/{group}/multistate-indicated',
        'summary/{coverage}/indicated',
        'group/{coverage}/{group}/indicated',
        'territory/{coverage}/{territory}/indicated',
      ],
    },
  ],
  headline: ['summary/total/selected', 'summary/total/indicated'],
  exhibits: [...summaryExhibits, ...levelExhibits, ...classExhibits],
  experienceTables: [
    'triangles',
    'aggregate-loss-costs',
    'losses',
    'occurrences',
    'relativity-cells',
  ],
  selectionPoints: [...levelSelectionPoints, ...classSelectionPoints],
  carriedForward: [
    {
      table: 'base-loss-costs',
      column: 'base',
      figure: 'group/{coverage}/{group}/{territory}/proposed-base',
    },
    {
      table: 'classes',
      column: 'multistate_loss_cost',
      figure: 'class/{coverage}/{class}/multistate-proposed',
    },
  ],
  publishes: [
    {
      kind: 'loss-cost',
      figure: 'loss-cost/{coverage}/{territory}/{class}/proposed',
      description:
        'The loss cost of a class in a territory. Its coverage is the subline: premops or prodcops.',
    },
  ],
  offLevel: {
    coverages: { table: 'coverages', where: { method: 'state-index' } },
    assumption: offLevelOf,
  },
  inPackages: { side: 'liability', monolineTop: '10' },
  judgmentRated: (inputs) =>
    inputs
      .table('judgment-rated-classes')
      .rows.map((row) => ({ coverage: row.text('subline'), class: row.text('class') })),
  rates: (inputs) =>
    classRates(inputs).map((rate) => ({ ...rate, cap: rate.figure.replace(/proposed$/, 'cap') })),
};
