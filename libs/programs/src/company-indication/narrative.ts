import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'Premium',
    text:
      'The indication follows the loss ratio method. Earned premium is brought to the current ' +
      'rate level, by the parallelogram method unless the exhibits show otherwise. It is then ' +
      'trended to the period in which the revised rates will apply.',
  },
  {
    title: 'Losses',
    text:
      'Losses are brought to their ultimate value as the development exhibits show. Unless ' +
      'another is selected, each age-to-age factor is the average of all years, weighted by ' +
      'volume. Ultimate losses are trended for frequency and severity, and take any loads for ' +
      'catastrophes and unallocated adjustment expense.',
  },
  {
    title: 'Trend',
    text:
      'Unless another is selected, each trend is the annual change of an exponential curve ' +
      'fitted to all points of its series. A series that is not given has no trend.',
  },
  {
    title: 'Indication',
    text:
      'The projected loss ratio plus the fixed expense ratio is divided by what remains of ' +
      'premium after variable expenses and profit. That, less one, is the change before ' +
      'credibility. It is given credibility by the square root rule, on the number of claims. ' +
      'Unless the exhibits show another complement, the rest of the weight goes to the net ' +
      'trend since the last rate change.',
  },
];
