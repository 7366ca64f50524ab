// Tables, and parts of them, that are taken from other reviews.
export { LinkOriginsModule } from './link-origins.module.js';
export { LinkSources } from './link-sources.js';
export { LinkTaker } from './link-taker.js';
export { LinksModule } from './links.module.js';
export { Staleness } from './staleness.js';
