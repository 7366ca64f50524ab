// The rates that filings have put in force.
export { marketKey, RateBook, type ImplementedFiling, type Market } from './rate-book.js';
export { RatesModule } from './rates.module.js';
export type { Revision } from './revisions.js';
export { CompanyBook, type Charge, type ChargesRequest } from './company-book.js';
export type { Supposition } from './company-uptake.js';
