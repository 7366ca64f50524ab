import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'Experience',
    text:
      'The review compares losses with the loss costs now in force, for property and for each ' +
      "liability coverage. Property and lessors and occupants liability use the state's " +
      'experience. Liability rated on sales or payroll uses multistate experience. The data is ' +
      'either given as already adjusted, or adjusted here as the exhibits show.',
  },
  {
    title: 'Adjustments',
    text:
      'Loss costs are at the present level and are trended for growth in exposure. Liability ' +
      'losses are developed to their ultimate value. Large losses and catastrophes are replaced ' +
      'by their long-term expected amounts. Losses are loaded for adjustment expense and ' +
      'trended to the period in which the revised loss costs will apply.',
  },
  {
    title: 'Trend',
    text:
      'Severity and frequency trends come from exponential curves fitted to the experience and, ' +
      'for property, from external cost indices. The net trend is the trend in losses divided ' +
      'by the trend in exposure.',
  },
  {
    title: 'Statewide indication',
    text:
      "Each year's experience ratio is its adjusted losses divided by its adjusted loss costs. " +
      'The weighted average of the years is given credibility by the square root rule, on the ' +
      'number of risks. The rest of the weight goes to the ratio that net trend alone would ' +
      'lead one to expect. The result, less one, is the indicated change. It is also the ' +
      'selected change, unless a selection below replaces it.',
  },
  {
    title: 'Territories, classes and loss costs',
    text:
      'Where a coverage has experience by territory and class, a minimum bias procedure finds ' +
      'the relativities of both together. Each present loss cost is multiplied by the statewide ' +
      'change and by the changes for its territory and class, and is held within any caps. A ' +
      'build-back factor restores what the caps took from the statewide change. A coverage ' +
      'whose selected change is zero keeps its present loss costs.',
  },
];
