import {
  ADJUSTMENT_FACTOR,
  allOf,
  ANNUAL_TREND,
  assumptionsWithin,
  cellsWithin,
  CREDIBILITY_STANDARD,
  DEVELOPMENT_FACTOR,
  EXPENSE_LOAD,
  EXPERIENCE_RATIO,
  figuresWithin,
  firstOf,
  LEVEL_CHANGE,
  PACKAGE_FACTOR,
  RELATIVITY,
  remembered,
  type PlausibleRange,
} from '../../checks/index.js';
import type { Check } from '../../program.js';
import { OFF_LEVEL } from '../classes/off-level.js';

const TAIL: PlausibleRange = { ...DEVELOPMENT_FACTOR, what: 'a tail factor', min: 0.9, max: 1.25 };
const NEAR_ONE: PlausibleRange = { ...ADJUSTMENT_FACTOR, min: 0.7, max: 1.4 };
const ALAE_TO_COME: PlausibleRange = {
  kind: 'implausible-ratio',
  what: 'the ratio of ALAE still to come to indemnity',
  min: -0.2,
  max: 3,
  cure: 'See that the ALAE triangle and its alae-bases are in the same units.',
};
const STATE_CREDIBILITY: PlausibleRange = {
  kind: 'implausible-credibility',
  what: "the credibility of a state's development",
  min: 0,
  max: 0.99,
  cure: 'See that credibility-constants is in the units of the triangles.',
};
const MONTHS_BEYOND: PlausibleRange = {
  kind: 'implausible-amount',
  what: 'the time to the average accident date',
  min: 3,
  max: 30,
  cure: 'It is in months.',
};
const UPPER_CAP: PlausibleRange = {
  kind: 'implausible-change',
  what: 'an upper cap',
  min: 0.02,
  max: 0.75,
  cure: 'A cap is a change: 0.25 for +25%.',
};
const LOWER_CAP: PlausibleRange = {
  ...UPPER_CAP,
  what: 'a lower cap',
  min: -0.6,
  max: -0.02,
  cure: 'A cap is a change: -0.2 for −20%.',
};

/** An ALAE development selects increments, under the same keys as the link ratios of the others. */
const selectedLinks = remembered(({ inputs }): Check => {
  const linked = inputs.table('developments').rows.filter((row) => row.text('kind') !== 'alae');
  const patterns = linked.map((row) => `development/${row.text('development')}/selected/{age}`);
  return figuresWithin(DEVELOPMENT_FACTOR, ...patterns);
});

const ingredients = allOf(
  firstOf(figuresWithin(TAIL, 'development/{triangle}/tail'), (computed) =>
    selectedLinks(computed)(computed),
  ),
  figuresWithin(ALAE_TO_COME, 'development/{development}/remaining/{age}'),
  figuresWithin(STATE_CREDIBILITY, 'development/{development}/credibility/{age}'),
  figuresWithin(ANNUAL_TREND, 'trend/{series}/selected'),
  figuresWithin(ANNUAL_TREND, 'trend/{series}/annual/{year}'),
  figuresWithin(EXPENSE_LOAD, 'ulae/factor'),
  cellsWithin(NEAR_ONE, 'aggregate-loss-costs', 'adjustment'),
  cellsWithin(PACKAGE_FACTOR, 'aggregate-loss-costs', 'package_factor'),
  cellsWithin(NEAR_ONE, 'losses', 'adjustment'),
  assumptionsWithin(MONTHS_BEYOND, 'trend/months-beyond'),
);

/** The ranges of the first half of the method. */
export const plausibleLevel: Check = allOf(
  firstOf(
    ingredients,
    figuresWithin(EXPERIENCE_RATIO, 'experience/{coverage}/{year}/ratio'),
    figuresWithin(
      EXPERIENCE_RATIO,
      'indication/{coverage}/weighted-ratio',
      'indication/{coverage}/expected-ratio',
    ),
  ),
  assumptionsWithin(CREDIBILITY_STANDARD, 'indication/{coverage}/full-credibility'),
);

/** The ranges of the second half of the method. */
export const plausibleClasses: Check = allOf(
  firstOf(
    figuresWithin(EXPERIENCE_RATIO, 'group/{coverage}/{group}/period-ratio'),
    assumptionsWithin(NEAR_ONE, 'relativity/{coverage}/{variable}/off-balance'),
    figuresWithin(RELATIVITY, 'relativity/{coverage}/{variable}/{level}/balanced'),
  ),
  cellsWithin(NEAR_ONE, 'class-groups', 'state_mix'),
  assumptionsWithin(
    CREDIBILITY_STANDARD,
    'relativity/{coverage}/full-credibility',
    'relativity/{coverage}/state/full-credibility',
  ),
  assumptionsWithin(LEVEL_CHANGE, OFF_LEVEL),
  assumptionsWithin(UPPER_CAP, 'capping/upper'),
  assumptionsWithin(LOWER_CAP, 'capping/lower'),
);
