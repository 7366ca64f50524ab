import { z } from 'zod';
import {
  detailsIn,
  evolveFiling,
  FILING_STATUSES,
  headlineShape,
  optionalDetails,
  withCover,
  stampOf,
  stampShape,
  statusOf,
  unfiled,
  type Filing,
  type ReviewEvent,
} from '#review';

export const reviewSummaryShape = z
  .object({
    id: z.string(),
    program: z.string(),
    programTitle: z.string().optional(),
    state: z.string(),
    reference: z.string(),
    title: z.string(),
    effectiveDate: z.string().nullable(),
    ...optionalDetails.shape,
    status: z.enum(FILING_STATUSES),
    version: z.int(),
    submittedAt: z.int().nullable().describe('The position of the latest submission.'),
    complete: z.boolean(),
    headline: z.array(headlineShape),
    pending: z
      .array(z.object({ id: z.string(), proposer: z.string() }))
      .describe('Overrides that await approval.'),
    openFindings: z.int().describe('How many findings nobody has acknowledged.'),
    changed: stampShape,
  })
  .meta({ id: 'ReviewSummary' });
export type ListedReview = z.infer<typeof reviewSummaryShape>;

/**
 * What a review's own events give of its entry in the list. They count its findings only when they
 * freeze it.
 */
export type ReviewSummary = Omit<ListedReview, 'openFindings'> & {
  readonly openFindings?: number | undefined;
};

/** A summary, with what it takes to keep it up to date. */
export type KeptSummary = Omit<ReviewSummary, 'status' | 'version' | 'submittedAt'> & {
  readonly filing: Filing;
};

export function evolveSummary(
  before: KeptSummary | undefined,
  id: string,
  event: ReviewEvent,
): KeptSummary {
  const changed = stampOf(event);
  if (event.type === 'ReviewOpened') {
    return {
      id,
      ...detailsIn(event.payload),
      complete: false,
      headline: [],
      pending: [],
      filing: unfiled,
      changed,
    };
  }
  if (!before) {
    throw new RangeError(`Event ${event.position} belongs to a review that was never opened`);
  }
  const summary = { ...before, changed, filing: evolveFiling(before.filing, event) };
  switch (event.type) {
    case 'CoverChanged':
      return withCover(summary, event.payload.changes);
    case 'IndicationComputed':
      return { ...summary, complete: true, headline: event.payload.headline };
    case 'FilingSubmitted':
    case 'CircularReceived':
    case 'ClosedAsInformational':
      return { ...summary, openFindings: event.payload.findings?.length };
    case 'AmendmentOpened':
      return { ...summary, openFindings: undefined };
    case 'OverrideProposed': {
      const proposal = { id: event.payload.id, proposer: event.actor.id };
      return { ...summary, pending: [...summary.pending, proposal] };
    }
    case 'OverrideApproved':
    case 'OverrideRejected':
    case 'OverrideWithdrawn':
    case 'OverrideLapsed':
      return {
        ...summary,
        pending: summary.pending.filter((each) => each.id !== event.payload.id),
      };
    default:
      return summary;
  }
}

export function summaryOf({ filing, ...summary }: KeptSummary): ReviewSummary {
  return {
    ...summary,
    status: statusOf(filing),
    version: filing.versions.length,
    submittedAt: filing.versions.at(-1)?.position ?? null,
  };
}

/** The summary that these events give; nothing if there are none. */
export function summaryOfEvents(
  id: string,
  events: readonly ReviewEvent[],
): ReviewSummary | undefined {
  let kept: KeptSummary | undefined;
  for (const event of events) kept = evolveSummary(kept, id, event);
  return kept && summaryOf(kept);
}
