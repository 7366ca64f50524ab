import type { Vocabulary } from '../names/vocabulary.js';

export const names: Vocabulary = {
  figures: { 'multiplier/{program}/selected': 'Selected loss cost multiplier' },
  tables: { provisions: 'expense and profit provisions' },
  columns: {
    program: 'line of business',
    modification: 'loss cost modification',
    production: 'production expense',
    general: 'general expense',
    taxes: 'taxes, licenses and fees',
    profit: 'profit and contingencies',
    other: 'other expense',
  },
};
