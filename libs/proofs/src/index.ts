export * from './digest.js';
export * from './event-format.js';
