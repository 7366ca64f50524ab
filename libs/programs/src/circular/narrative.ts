import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'As published',
    text:
      'The rates are recorded as the bureau published them. Nothing is derived here: the ' +
      "bureau's own filing gives the method behind them.",
  },
];
