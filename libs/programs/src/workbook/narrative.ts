import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'The workbook',
    text:
      "The method is that of the actuary's own workbook, whose sheets are the exhibits. Its " +
      'formulas were computed again from its inputs, and compared with the values that Excel ' +
      'saved. A cell that cannot be computed is taken as saved, and is marked.',
  },
];
