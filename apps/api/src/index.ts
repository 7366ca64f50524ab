export { configFrom, type Config } from './config.js';
export { startService, type Service } from './service.js';
export type * from './answers.js';
export { openStorage, type Storage } from './storage.js';
export { ledgerSource } from './proofs/ledger-source.js';
