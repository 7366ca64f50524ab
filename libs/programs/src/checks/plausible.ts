import type { PlausibleRange } from './ranges.js';

// The ranges that programs share. They are wide, because a finding must be rare on good data.

const AS_FRACTION = 'A change is a fraction: 0.05 for +5%, not 5 or 1.05.';
const AS_FACTOR = 'A factor is 1.05 for +5%, not 0.05 or 105.';

export const LOSS_RATIO: PlausibleRange = {
  kind: 'implausible-loss-ratio',
  what: 'a loss ratio',
  min: 0.1,
  max: 3,
  cure: 'See that losses and premiums are in the same units and cover the same business.',
};

/** Losses over loss costs, which is near 1 when the loss costs are right. */
export const EXPERIENCE_RATIO: PlausibleRange = {
  kind: 'implausible-loss-ratio',
  what: 'a ratio of losses to loss costs',
  min: 0.2,
  max: 5,
  cure: 'See that losses and loss costs are in the same units and cover the same business.',
};

export const ANNUAL_TREND: PlausibleRange = {
  kind: 'implausible-trend',
  what: 'an annual trend',
  min: -0.2,
  max: 0.25,
  cure: `Look at the points that it is fitted to, or at the selection. ${AS_FRACTION}`,
};

export const ANNUAL_TREND_FACTOR: PlausibleRange = {
  kind: 'implausible-trend',
  what: 'an annual trend factor',
  min: 0.8,
  max: 1.25,
  cure: `Look at the points that it is fitted to, or at the selection. ${AS_FACTOR}`,
};

export const LEVEL_CHANGE: PlausibleRange = {
  kind: 'implausible-change',
  what: 'a change of level',
  min: -0.5,
  max: 0.6,
  cure: `Look at what it comes from. ${AS_FRACTION}`,
};

/** A factor that adjusts an amount by some percent, such as one for expense, trend or level. */
export const ADJUSTMENT_FACTOR: PlausibleRange = {
  kind: 'implausible-factor',
  what: 'such a factor',
  min: 0.4,
  max: 2.5,
  cure: `Look at what it comes from. ${AS_FACTOR}`,
};

export const RELATIVITY: PlausibleRange = {
  kind: 'implausible-relativity',
  what: 'a relativity',
  min: 0.25,
  max: 4,
  cure: `Look at the experience behind it. ${AS_FACTOR}`,
};

export const CREDIBILITY: PlausibleRange = {
  kind: 'implausible-credibility',
  what: 'a credibility',
  min: 0,
  max: 1,
  cure: 'A credibility is a fraction: 0.45 for 45%.',
};

/** A selected link ratio or tail of incurred losses. */
export const DEVELOPMENT_FACTOR: PlausibleRange = {
  kind: 'implausible-factor',
  what: 'a development factor',
  min: 0.7,
  max: 5,
  cure: 'See that the triangle is cumulative and in one unit throughout, or select a factor.',
};

/** A factor that adds an expense to losses. */
export const EXPENSE_LOAD: PlausibleRange = {
  kind: 'implausible-factor',
  what: 'a load for adjustment expense',
  min: 1.005,
  max: 1.5,
  cure: `See that expenses and losses are in the same units. ${AS_FACTOR}`,
};

/** A package modification factor, published or implicit. */
export const PACKAGE_FACTOR: PlausibleRange = {
  kind: 'implausible-factor',
  what: 'a package modification factor',
  min: 0.4,
  max: 1.75,
  cure: 'It is a factor: 0.9 for a credit of 10%, not 0.1 or 90.',
};

/** The number of claims that is fully credible. */
export const CREDIBILITY_STANDARD: PlausibleRange = {
  kind: 'implausible-credibility',
  what: 'a standard for full credibility',
  min: 100,
  max: 200_000,
  cure: 'It is a number of occurrences, not of thousands or of dollars.',
};
