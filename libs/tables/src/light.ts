// The part of this library that loads in a few milliseconds, for the command's start.
export { CLAIM_LIMITS } from './claims/claim-limits.js';
export { tooLarge } from './problems.js';
