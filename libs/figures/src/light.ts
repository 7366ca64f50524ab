// The part of this library that loads in a few milliseconds, for the command's start.
export * from './calendar.js';
export * from './format.js';
export * from './group-by.js';
export * from './rate-words.js';
export * from './reading.js';
export * from './reading-words.js';
export { decimalText, roundTo } from './rounding.js';
export * from './wording.js';
