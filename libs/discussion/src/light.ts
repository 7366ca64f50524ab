// The part of this library that loads in a few milliseconds, for the command's start.
export { describeSubject } from './describe-event.js';
