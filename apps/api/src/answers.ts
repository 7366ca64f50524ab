// The shapes of the service's answers, for clients in this package.
export type { Role, User } from './access/access.js';
export type { UserWithTokens } from './access/list-users.query.js';
export type { TokenReceipt } from './access/user.commands.js';
export type { EventItem } from './audit/list-events.query.js';
export type { Receipt } from './core/messages.js';
export type { Page } from './http/lists.js';
export type { OverrideView } from './overrides/override-view.js';
export type { OverrideReceipt } from './overrides/override.commands.js';
export type { Preview } from './overrides/override.queries.js';
export type { ExplainedCell, ExplainedFigure, Explanation } from './reviews/explanation-shape.js';
export type { FigureItem } from './reviews/list-figures.query.js';
export type { ReviewView, TableView } from './reviews/review-view.js';
export type { ReviewSummary } from './reviews/reviews.projection.js';
export type { LoadItem, RowItem } from './reviews/table.queries.js';
export type { ExhibitHeading, ExhibitView } from './reviews/exhibit.queries.js';
