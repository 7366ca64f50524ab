// The part of this library that loads in a few milliseconds, for the command's start.
export { holdsData, NO_STATE } from './data-holder-names.js';
