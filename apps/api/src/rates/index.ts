// The rates that filings have put in force.
export { RateBook, type ImplementedFiling, type Market } from './rate-book.js';
export { RatesModule } from './rates.module.js';
export type { Revision } from './revisions.js';
