// Forward lineage: what stands on a review's data, and how far a corrected file would move it.
export { DependentsModule } from './dependents.module.js';
