import type { Inputs, Sheet } from '#figures';
import type { Program } from '../program.js';
import { development } from './development.js';
import { developmentExhibits, exhibits } from './exhibits.js';
import { indication, onLevelFactors, trends } from './indication.js';
import { tables, trianglesByLabel } from './tables.js';

/** The steps of docs/methods/company-programs.md, in order. */
function version1(inputs: Inputs, sheet: Sheet): void {
  development(inputs, sheet);
  onLevelFactors(inputs, sheet);
  trends(inputs, sheet);
  indication(inputs, sheet);
}

export const companyIndication: Program = {
  name: 'company-indication',
  title: 'Company rate level indication',
  description: "An insurer's overall rate change from its own premiums and loss triangle, by the loss ratio method.",
  tables,
  methods: [version1],
  headline: ['summary/total/selected', 'summary/total/indicated'],
  exhibits,
  selectionPoints: [
    { figure: 'development/{triangle}/selected/{age}', description: 'A link ratio.' },
    { figure: 'development/{triangle}/tail', description: 'Development beyond the triangle.' },
    { figure: 'trend/{series}/selected', description: 'An annual trend.' },
    { figure: 'summary/total/selected', description: 'The change to file.' },
  ],
  publishes: [],
  rates: () => [],
};

/** The development step alone, for a triangle that belongs to no review. */
export const triangleDevelopment: Program = {
  ...companyIndication,
  tables: tables.map((table) => ({ ...table, required: table === trianglesByLabel })),
  methods: [development],
  headline: [],
  exhibits: developmentExhibits,
};
