// What a link takes from its source, worked out alike by the service and by verification.
export type * from './extract.js';
export { extractFrom, type Extraction } from './extract-from.js';
export { ratesQueryShape, type RatesQuery } from './rates-query.js';
export type { SourceLedger } from './source-ledger.js';
