export * from './balance.js';
export * from './capping.js';
export * from './credibility.js';
export * from './development.js';
export * from './minimum-bias.js';
export * from './months.js';
export * from './trend.js';
export * from './window.js';
