// Which rates apply on a day and to whom, worked out from events and the content that they name.
export type { Book } from './books.js';
export * from './company-rates.js';
export type { Supposition } from './company-uptake.js';
export { judgedBeside } from './judged-classes.js';
export { orderedBy } from './layers.js';
export * from './manual.js';
export * from './publications.js';
export * from './published-rates.js';
export { fits } from './rate-lists.js';
export * from './rate-log.js';
export * from './rate-rows.js';
export * from './revisions.js';
export type * from './row-shapes.js';
export * from './supposition.js';
