// What the actuary writes for a review's report, and the sign-off.
export { MemorandaModule } from './memoranda.module.js';
