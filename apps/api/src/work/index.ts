// What waits for each role.
export { WorkModule } from './work.module.js';
