// What adopting a revision would do to a company's book.
export { ImpactsModule } from './impacts.module.js';
