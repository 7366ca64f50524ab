// A group's companies, and which advisory revisions each of them uses.
export { CompaniesModule } from './companies.module.js';
export { ListStandings, standingsQuery, type StandingItem } from './list-standings.query.js';
export { Companies } from './companies.js';
