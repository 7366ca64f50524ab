import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'Rating',
    text:
      'Each row of the book is rated under present and proposed rates, as its exposure times ' +
      'its rate and its modification. A row that lacks a rate on either side is left out of ' +
      "both. A policy's premium is the sum of its rated rows, rounded to a whole dollar.",
  },
  {
    title: 'Impact',
    text:
      "Each policy's proposed premium is also held within any caps on increases and decreases. " +
      'The overall change is total proposed premium divided by total present premium, less one. ' +
      'It is given before and after capping.',
  },
];
