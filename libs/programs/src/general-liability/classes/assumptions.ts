import type { AssumptionDefinition } from '#figures';
import { OFF_LEVEL } from './off-level.js';

const positive = { type: 'number', above: 0 } as const;

export const classAssumptions: readonly AssumptionDefinition[] = [
  {
    name: 'relativity/monoline-top',
    type: 'code',
    description: 'The type of policy that is monoline.',
  },
  {
    name: 'relativity/tolerance',
    ...positive,
    optional: true,
    description:
      'Minimum bias stops once no relativity moves this much. Needed unless every coverage is state-index.',
  },
  {
    name: 'relativity/{coverage}/full-credibility',
    ...positive,
    description: 'Occurrences that make a type of policy, class group or territory fully credible.',
  },
  {
    name: 'relativity/{coverage}/state/full-credibility',
    ...positive,
    description: 'State-index method only. Occurrences that make a state fully credible.',
  },
  ...['top', 'group', 'state'].map((variable) => ({
    name: `relativity/{coverage}/${variable}/off-balance`,
    ...positive,
    description: `State-index method only. Divides the ${variable} relativities, in place of a balance over all states.`,
  })),
  {
    name: OFF_LEVEL,
    type: 'number',
    fraction: true,
    above: -1,
    optional: true,
    description:
      'State-index method only, from method version 2. The previous change, if the state did not approve it. Absent is 0.',
  },
  {
    name: 'class/experience-years',
    type: 'integer',
    min: 1,
    optional: true,
    description: 'The years of class experience. Needed by the index methods.',
  },
  {
    name: 'class/minimum-between-variance',
    type: 'number',
    min: 0,
    optional: true,
    description: 'The floor on a computed variance between classes. Needed by the index methods.',
  },
  {
    name: 'capping/upper',
    type: 'number',
    fraction: true,
    min: 0,
    description:
      'The largest increase in a loss cost when no change is selected. A selected increase adds to it.',
  },
  {
    name: 'capping/lower',
    type: 'number',
    fraction: true,
    min: -1,
    max: 0,
    description:
      'The largest decrease, as a negative change, when none is selected. A selected decrease adds to it.',
  },
];
