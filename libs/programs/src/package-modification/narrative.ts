import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'What is revised',
    text:
      'A package policy is priced as monoline loss costs times a package modification factor ' +
      '(PMF). Each type of policy has one PMF for property and one for liability. Behind each ' +
      'stands an implicit PMF for every coverage.',
  },
  {
    title: 'Relativities',
    text:
      'For each coverage that is analysed, the experience of each type of policy is compared ' +
      'with monoline experience. The analysis is the one that the data names for the coverage, ' +
      'such as a minimum bias procedure. The exhibits show each with its credibility.',
  },
  {
    title: 'Implicit factors',
    text:
      "Each implicit PMF moves by its type of policy's change relative to monoline. One that " +
      'would pass a limit is held there, and an analysis that depends on it is run again.',
  },
  {
    title: 'Factors',
    text:
      'A PMF is the average of its implicit PMFs, weighted by loss costs at the monoline level, ' +
      'and is capped at the maximum. What the property or liability factor loses to the cap ' +
      'raises the other factor of the same type of policy, up to the cap. The statewide changes ' +
      'are averages weighted by loss costs.',
  },
];
