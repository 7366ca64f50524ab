export * from './adoption-rules.js';
export * from './company-rules.js';
export * from './company.js';
export * from './events.js';
export * from './revision.js';
export * from './standing.js';
