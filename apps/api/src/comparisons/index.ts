// What differs between two moments or reviews, and why.
export { Compare } from './compare.query.js';
export { ComparisonsModule } from './comparisons.module.js';
export type { Comparison } from './comparison-shapes.js';
