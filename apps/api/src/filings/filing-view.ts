import { z } from 'zod';
import {
  describeReviewFact,
  FILING_STATUSES,
  FILING_STEPS,
  identifiedFindingShape,
  nextSteps,
  stampOf,
  stampShape,
  statusOf,
  warningShape,
  type Filing,
  type FilingStep,
  type ReviewEvent,
} from '#review';
import type { ReviewAt } from '../reviews/index.js';

const versionShape = stampShape.extend({
  version: z.int(),
  trackingNumber: z.string().nullable(),
  findings: z
    .array(identifiedFindingShape)
    .optional()
    .describe('Those open at its submission. Release 0.1 recorded none.'),
});

export const filingShape = z
  .object({
    position: z.int(),
    status: z.enum(FILING_STATUSES),
    version: z.int().describe('The latest submitted version; 0 before the first.'),
    effectiveDate: z.string().nullable().describe('While it is implemented.'),
    versions: z.array(versionShape),
    steps: z.array(stampShape.extend({ type: z.string(), summary: z.string() })),
    nextSteps: z.array(z.enum(Object.keys(FILING_STEPS) as [FilingStep])),
    warnings: z.array(warningShape).readonly().describe('Those of the latest submission.'),
  })
  .meta({ id: 'Filing' });
export type FilingView = z.infer<typeof filingShape>;

/** The types of event that are steps of a filing. */
const IS_STEP = /^(Filing|Circular|Objection|Amendment|Implementation|Correction|Baseline|Closed)/;

export function filingView(
  { position, review: { filing } }: ReviewAt,
  history: readonly ReviewEvent[],
): FilingView {
  return {
    position,
    status: statusOf(filing),
    version: filing.versions.length,
    effectiveDate: filing.effectiveDate ?? null,
    versions: filingShape.shape.versions.parse(filing.versions),
    steps: history.filter(({ type }) => IS_STEP.test(type)).map(stepView),
    nextSteps: nextSteps(filing),
    warnings: warningsOf(filing, history),
  };
}

function stepView(event: ReviewEvent): FilingView['steps'][number] {
  const summary = `${event.actor.name} ${describeReviewFact(event)}`;
  return { ...stampOf(event), type: event.type, summary };
}

function warningsOf(filing: Filing, history: readonly ReviewEvent[]): FilingView['warnings'] {
  const submission = history.findLast((event) => event.type === 'FilingSubmitted');
  const warnings = submission?.payload.warnings ?? [];

  const isDisapprovedInForce = filing.effectiveDate && filing.stage === 'disapproved';
  if (!isDisapprovedInForce) return warnings;
  const message = 'The filing is disapproved, but its rates stay in force until it is rescinded.';
  return [...warnings, { message }];
}
