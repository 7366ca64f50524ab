// Reviews, with their tables and figures.
export { CompanySource } from './company-source.js';
export { Confidentiality } from './confidentiality.js';
export { headlineChanges } from './dry-run.query.js';
export { FindingsSource } from './findings-source.js';
export type { UsedRows } from './explained-rows.js';
export { FirstFiles } from './first-files.js';
export { LinkOrigins } from './link-origins.js';
export { dryRunFields, type DryRunFields } from './load-fields.js';
export { Loader, type LoadRequest } from './load.commands.js';
export { loadSchema, uploadWith } from './tables.controller.js';
export { NamesFigures } from './names-figures.js';
export { Naming } from './naming.js';
export { overrideShape, overrideView, type OverrideView } from './override-view.js';
export { Records } from './records.js';
export type { ListedReview, ReviewSummary } from './review-summary.js';
export { reviewShape, ReviewViews, type ReviewView } from './review-view.js';
export { reasonBody, type ReasonBody } from './review.commands.js';
export { ReviewsModule } from './reviews.module.js';
export { ReviewList, type ReviewFilter } from './review-list.js';
export {
  Reviews,
  type FiledReview,
  type OfReview,
  type OfReviewAsOf,
  type ReviewAt,
} from './reviews.js';
export { figureNamesShape, keysIn, withFigureNames, type NamedFigure } from './figure-names.js';
export { ReviewFinder, type FoundReview } from './review-finder.js';
