// The rates that filings have put in force.
export { marketKey, type ImplementedFiling, type Market } from '#rates';
export type { Revision, Supposition } from '#rates';
export { CompanyBook } from './company-book.js';
export { RateBook } from './rate-book.js';
export { RatesModule } from './rates.module.js';
export { RateChoices, type NamedBook } from './rate-choices.js';
