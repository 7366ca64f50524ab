// One search for reviews, figures, classes and people.
export { SearchModule } from './search.module.js';
