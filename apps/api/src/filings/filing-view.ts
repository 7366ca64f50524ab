import { z } from 'zod';
import {
  attachmentShape,
  attachmentsIn,
  awaitsAnswer,
  describeReviewFact,
  FILING_STATUSES,
  FILING_STEPS,
  identifiedFindingShape,
  isStep,
  isUnderReview,
  nextSteps,
  stampOf,
  stampShape,
  statusOf,
  unansweredIn,
  warningShape,
  type Filing,
  type FilingStep,
  type ReviewEvent,
  type StepFact,
} from '#review';
import type { ReviewAt } from '../reviews/index.js';

const versionShape = stampShape.extend({
  version: z.int(),
  trackingNumber: z.string().nullable(),
  findings: z
    .array(identifiedFindingShape)
    .optional()
    .describe('Those open at its submission. Release 0.1 recorded none.'),
  report: attachmentShape
    .extend({ asOf: z.int().describe('The position that it shows.') })
    .optional()
    .describe('The PDF as it was submitted, if it was kept. `files/{digest}` downloads it.'),
});

const stepShape = stampShape.extend({
  type: z.string(),
  summary: z.string(),
  businessDate: z.string().nullable().describe('The day on which it happened, if stated.'),
  attachments: z.array(attachmentShape).readonly().describe('A kept report is the first.'),
});

const itemShape = z.object({
  number: z.int(),
  text: z.string(),
  answer: stampShape.extend({ text: z.string() }).nullable().describe('The latest.'),
});

export const objectionShape = stampShape.extend({
  objection: z.int().describe("Its place among the filing's objections, from 1."),
  version: z.int(),
  note: z.string().nullable(),
  businessDate: z.string().nullable(),
  dueDate: z.string().nullable(),
  items: z.array(itemShape),
  unanswered: z.array(z.int()).describe('The numbers of the items without an answer.'),
  open: z.boolean().describe('It awaits an answer, and the filing is undecided.'),
});

export const filingShape = z
  .object({
    position: z.int(),
    status: z.enum(FILING_STATUSES),
    version: z.int().describe('The latest submitted version; 0 before the first.'),
    effectiveDate: z.string().nullable().describe('While it is implemented.'),
    versions: z.array(versionShape),
    steps: z.array(stepShape),
    objections: z.array(objectionShape),
    nextSteps: z.array(z.enum(Object.keys(FILING_STEPS) as [FilingStep])),
    warnings: z.array(warningShape).readonly().describe('Those of the latest submission.'),
  })
  .meta({ id: 'Filing' });
export type FilingView = z.infer<typeof filingShape>;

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
    steps: history.filter(isStep).map(stepView),
    objections: objectionViews(filing),
    nextSteps: nextSteps(filing),
    warnings: warningsOf(filing, history),
  };
}

/** A filing's objections, with what each still lacks. */
export function objectionViews(filing: Filing): FilingView['objections'] {
  return (filing.objections ?? []).map((objection) =>
    objectionShape.parse({
      ...objection,
      unanswered: unansweredIn(objection),
      open: isUnderReview(filing) && awaitsAnswer(objection),
    }),
  );
}

function stepView(event: ReviewEvent & StepFact): FilingView['steps'][number] {
  const summary = `${event.actor.name} ${describeReviewFact(event)}`;
  const businessDate = event.payload.businessDate ?? null;
  const attachments = attachmentsIn(event).map((file) => attachmentShape.parse(file));
  return { ...stampOf(event), type: event.type, summary, businessDate, attachments };
}

function warningsOf(filing: Filing, history: readonly ReviewEvent[]): FilingView['warnings'] {
  const submission = history.findLast((event) => event.type === 'FilingSubmitted');
  const warnings = submission?.payload.warnings ?? [];

  const isDisapprovedInForce = filing.effectiveDate && filing.stage === 'disapproved';
  if (!isDisapprovedInForce) return warnings;
  const message = 'The filing is disapproved, but its rates stay in force until it is rescinded.';
  return [...warnings, { message }];
}
