// Selections that are kept to try out, and proposed and decided as one set.
export { scenarioShape, scenarioViews, type ScenarioView } from './scenario-view.js';
export { ScenariosModule } from './scenarios.module.js';
