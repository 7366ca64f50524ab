// The part of this library that loads in a few milliseconds, for the command's start.
export * from './attachable.js';
export * from './change-words.js';
export * from './declared.js';
export * from './report-parts.js';
