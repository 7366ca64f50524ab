import type { NarratedStep } from '../program.js';

export const narrative: readonly NarratedStep[] = [
  {
    title: 'Experience',
    text:
      'The review compares losses at the basic limit with the loss costs now in force, for ' +
      'monoline and package policies together. Each coverage has its own indication, from state ' +
      'or multistate experience.',
  },
  {
    title: 'Development',
    text:
      'Losses and allocated adjustment expense are developed to their ultimate value from ' +
      'triangles of past experience. Where the state has a triangle of its own, its factors are ' +
      'weighted by credibility with the multistate factors. Losses are then loaded for ' +
      'unallocated adjustment expense.',
  },
  {
    title: 'Trend',
    text:
      'Severity and frequency trends come from exponential curves fitted to the experience. ' +
      'Exposure is trended by indices of the exposure bases. Losses and loss costs are both ' +
      'projected to the period in which the revised loss costs will apply.',
  },
  {
    title: 'Indication',
    text:
      "Each year's experience ratio is its developed and trended losses divided by its trended " +
      'loss costs. The years are averaged by their weights. For a coverage with a credibility ' +
      'standard, that average is given credibility by the square root rule, on the number of ' +
      'occurrences. The rest of the weight goes to the ratio that net trend since the prior ' +
      'revision would lead one to expect. The result, less one, is the indicated change.',
  },
  {
    title: 'Class loss costs',
    text:
      "A relativity analysis splits each coverage's change between monoline and package " +
      'policies, and among class groups. Each class is then priced by a differential or an ' +
      'index, and its change is capped and rounded. A build-back factor restores what the caps ' +
      'took from the overall change.',
  },
];
