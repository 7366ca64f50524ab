import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'Multiplier',
    text:
      "A rate is the advisory loss cost times the insurer's multiplier. The expected loss ratio " +
      'is one less the provisions for production, general expense, taxes, profit and other ' +
      'expense. The multiplier is one plus the loss cost modification, divided by that ratio.',
  },
  {
    title: 'Expense constant',
    text:
      'Where part of the provisions does not vary with premium, the multiplier leaves that part ' +
      'out. An expense constant then recovers it once for each policy, from the average loss ' +
      'cost of a policy.',
  },
];
