export * from './comment-rules.js';
export * from './comments.js';
export * from './describe-event.js';
export * from './discussion.js';
export * from './events.js';
export * from './scenario-rules.js';
export * from './scenarios.js';
