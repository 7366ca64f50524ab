export * from './attachments.js';
export * from './calculator.js';
export * from './contributors.js';
export * from './declarations.js';
export * from './describe-event.js';
export * from './details.js';
export * from './events.js';
export * from './fields.js';
export * from './filing.js';
export * from './filing-status.js';
export * from './links/circles.js';
export * from './links/composition.js';
export * from './links/link-loaders.js';
export * from './links/link-shapes.js';
export * from './links/references.js';
export * from './links/row-origins.js';
export * from './links/table-parts.js';
export * from './load-shapes.js';
export * from './findings/finding-shapes.js';
export * from './findings/findings-state.js';
export * from './findings/ledger-checks.js';
export { publishesMultipliers } from './findings/multiplier-check.js';
export * from './findings/recorded-findings.js';
export * from './findings/review-findings.js';
export * from './findings/surroundings.js';
export * from './overrides.js';
export { hasBeenFiled, withoutDraftName } from './predecessor-name.js';
export * from './rates.js';
export * from './received.js';
export * from './refusal.js';
export * from './review.js';
export * from './rules/attachment-rules.js';
export * from './rules/baseline-rules.js';
export {
  afterDecision,
  requireComplete,
  requireOpen,
  type ReviewDecision,
} from './rules/decision.js';
export * from './rules/filing-rules.js';
export * from './rules/finding-rules.js';
export * from './rules/link-rules.js';
export * from './rules/override-rules.js';
export { describeImpossibleRates } from './rules/possible-rates.js';
export { baselineClash, type Edition } from './rules/precedence.js';
export * from './rules/program-rules.js';
export * from './rules/receipt-rules.js';
export * from './rules/bureau-pack-rules.js';
export * from './rules/review-rules.js';
export * from './rules/store-tables.js';
export * from './rules/successor.js';
export * from './shapes.js';
export * from './state.js';
export * from './summed-rows.js';
export * from './disclosure.js';
export * from './outputs.js';
export * from './change-shapes.js';
export * from './rules/next-version.js';
export * from './findings/stale-link.js';
