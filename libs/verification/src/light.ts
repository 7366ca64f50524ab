// The part of this library that loads in a few milliseconds, for the command's start.
export { DEPTHS } from './depth.js';
