import { COVERAGE_NAMES as OF_BOP, EXPOSURE_BASES } from '../businessowners/vocabulary.js';
import { COVERAGE_NAMES as OF_GL } from '../general-liability/vocabulary.js';
import { TYPES_OF_POLICY } from '../names/common.js';
import type { Vocabulary } from '../names/vocabulary.js';
import { entryOf } from '../names/words.js';
import { LOSS_COST_KEY, PMF_KEY } from './rates.js';

/** The coverages of the lines that the built-in programs publish loss costs for. */
export const BUREAU_COVERAGES = { ...OF_BOP, ...OF_GL };

export const names: Vocabulary = {
  parts: { coverage: { values: BUREAU_COVERAGES }, top: { values: TYPES_OF_POLICY } },
  figures: { [LOSS_COST_KEY]: 'Loss cost', [PMF_KEY]: 'Package modification factor' },
  tables: { pmfs: 'package modification factors' },
  assumptions: { scope: 'which rates the circular replaces' },
  basisOf: ({ program, of }) =>
    program === 'businessowners'
      ? { exposureBase: entryOf(EXPOSURE_BASES, of.coverage ?? '') }
      : {},
};
