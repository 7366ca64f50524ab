// A review's way from submission to implementation.
export { filingView, type FilingView } from './filing-view.js';
export { FilingsModule } from './filings.module.js';
export { GetReportToSubmit, type ComingVersion } from './kept-report.js';
export { ListObjections, openObjectionShape } from './list-objections.query.js';
