export * from './calculate.js';
export * from './catalogue.js';
export * from './program.js';
