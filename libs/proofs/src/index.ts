export * from './checkpoint.js';
export * from './digest.js';
export * from './event-format.js';
export * from './evidence-pack.js';
export * from './ledger-events.js';
export * from './merkle.js';
export * from './signed-note.js';
