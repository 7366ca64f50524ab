// Health, metrics and upkeep of a running service.
export { OperationModule } from './operation.module.js';
export { Upkeep } from './upkeep.js';
export { StartCheck } from './start-check.js';
