import type { Method, Program } from '../program.js';
import { developmentChecks, indicationChecks } from './checks/index.js';
import { development } from './development.js';
import { developmentExhibits, exhibits } from './exhibits.js';
import { experience } from './experience.js';
import { indication } from './indication.js';
import { narrative } from './narrative.js';
import { onLevelFactors } from './on-level.js';
import { tables, trianglesByLabel } from './tables.js';
import { trends } from './trends.js';
import { refuseInputsOfVersion2, type MethodVersion } from './versions.js';
import { names } from './vocabulary.js';

function developTriangles(version: MethodVersion): Method {
  return (inputs, sheet) => {
    if (version === 1) refuseInputsOfVersion2(inputs);
    development(inputs, sheet, version);
  };
}

/** The steps of docs/methods/company-programs.md, in order. */
function lossRatioMethod(version: MethodVersion): Method {
  return (inputs, sheet) => {
    developTriangles(version)(inputs, sheet);
    onLevelFactors(inputs, sheet);
    trends(inputs, sheet, version);
    experience(inputs, sheet, version);
    indication(inputs, sheet, version);
  };
}

export const companyIndication: Program = {
  name: 'company-indication',
  title: 'Company rate level indication',
  description:
    "An insurer's overall rate change from its own premiums and loss triangle, by the loss ratio method.",
  narrative,
  tables,
  methods: [lossRatioMethod(1), lossRatioMethod(2)],
  checks: indicationChecks,
  names,
  textAssumptions: [
    {
      name: 'development/carry-rounded',
      settles: [
        'development/{triangle}/selected/{age}',
        'development/{triangle}/tail',
        'development/{triangle}/to-ultimate/{age}',
      ],
    },
    {
      name: 'experience/basis',
      settles: [
        'on-level/{year}/~average-level',
        'experience/{year}/~span',
        'experience/~projected-span',
      ],
    },
  ],
  headline: ['summary/total/selected', 'summary/total/indicated'],
  exhibits,
  experienceTables: ['premiums', 'triangles'],
  selectionPoints: [
    { figure: 'development/{triangle}/selected/{age}', description: 'A link ratio.' },
    { figure: 'development/{triangle}/tail', description: 'Development beyond the triangle.' },
    { figure: 'trend/{series}/selected', description: 'An annual trend.' },
    {
      figure: 'trend/{series}/projected',
      description: 'An annual trend beyond the latest experience year.',
    },
    { figure: 'summary/total/selected', description: 'The change to file.' },
  ],
  publishes: [],
  rates: () => [],
};

/** The development step alone, for a triangle that belongs to no review. */
export const triangleDevelopment: Program = {
  ...companyIndication,
  tables: tables.map((table) => ({ ...table, required: table === trianglesByLabel })),
  methods: [developTriangles(1), developTriangles(2)],
  checks: developmentChecks,
  textAssumptions: [
    {
      name: 'development/carry-rounded',
      settles: [
        'development/{triangle}/selected/{age}',
        'development/{triangle}/tail',
        'development/{triangle}/to-ultimate/{age}',
      ],
    },
  ],
  headline: [],
  exhibits: developmentExhibits,
};
