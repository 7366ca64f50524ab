export * from './calculate.js';
export * from './catalogue.js';
export * from './program.js';
export type * from './exhibits/exhibit.js';
export * from './exhibits/layout.js';
export * from './exhibits/grid.js';
export * from './carry-forward.js';
export * from './exhibits/trend-plots.js';
export { triangleDevelopment } from './company-indication/index.js';
