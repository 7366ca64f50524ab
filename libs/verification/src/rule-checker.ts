import type { Actor } from '#proofs';
import {
  basisOf,
  FILING_STEPS,
  inputsDigestOf,
  isOpen,
  recordFault,
  type Review,
  type ReviewEvent,
  type ReviewPayloads,
} from '#review';
import { findingFault } from './finding-faults.js';
import { signOffFault } from './sign-off-faults.js';

/** Holds recorded events to the rules that the service should have applied to their commands. */
export class RuleChecker {
  /** By review: the ids of those whose overrides were approved. */
  private readonly proposers = new Map<string, Set<string>>();

  /**
   * The rule that an event breaks, if any. `review` is from before the event, and a review's events
   * must come in order.
   */
  breachOf(review: Review, event: ReviewEvent): string | undefined {
    const day = event.recordedAt.slice(0, 'YYYY-MM-DD'.length);
    return (
      this.breachOfStep(review, event) ??
      recordFault(review, event, day) ??
      findingFault(review, event) ??
      signOffFault(review, event)
    );
  }

  private breachOfStep(review: Review, event: ReviewEvent): string | undefined {
    switch (event.type) {
      case 'TablesLoaded':
      case 'TableLinked':
      case 'LinkRefreshed':
      case 'LinkRemoved':
      case 'FilesAttached':
      case 'SectionWritten':
      case 'CoverChanged':
      case 'SignedOff':
      case 'MethodUpgraded':
        return breachOfFreeze(review);
      case 'OverrideApproved':
        return breachOfFreeze(review) ?? this.breachOfApproval(review, event.actor, event.payload);
      case 'FilingSubmitted':
        return this.breachOfSubmission(review, event.actor, event.payload);
      case 'FilingImplemented':
        return breachOfImplementation(review, event.payload);
      case 'CircularReceived':
        return breachOfReceipt(review, event.actor, event.payload);
      case 'OverrideProposed':
        return review.filing.isCircular ? 'this overrides what a circular published.' : undefined;
      case 'CorrectionProposed':
        return breachOfProposedCorrection(review, event.payload);
      default:
        return undefined;
    }
  }

  private breachOfApproval(
    review: Review,
    approver: Actor,
    { id, figure, value }: ReviewPayloads['OverrideApproved'],
  ): string | undefined {
    const pending = review.overrides.pending.get(id);
    if (!pending || pending.proposal.figure !== figure || pending.proposal.value !== value) {
      return 'this approves something that was not proposed.';
    }
    const proposer = pending.proposed.actor;
    if (proposer.id === approver.id) {
      return `${approver.name} approved their own override of ${figure}.`;
    }
    const proposers = this.proposers.get(review.id) ?? new Set();
    this.proposers.set(review.id, proposers.add(proposer.id));
    return undefined;
  }

  private breachOfSubmission(
    review: Review,
    submitter: Actor,
    { figuresDigest }: ReviewPayloads['FilingSubmitted'],
  ): string | undefined {
    const hasProposed = this.proposers.get(review.id)?.has(submitter.id);
    if (hasProposed || review.loaders.has(submitter.id)) {
      return `${submitter.name} submitted a filing that rests on their own work.`;
    }
    if (review.filing.isCircular) return 'this submits a circular as a filing.';
    if (review.filing.holdsData) return 'this files a review that only holds data.';
    if (!hasFigures(review, figuresDigest)) return "the figures submitted are not the review's.";
    return undefined;
  }
}

function hasFigures(review: Review, figuresDigest: string): boolean {
  const { indication } = review;
  const isCurrent = indication?.inputsDigest === inputsDigestOf(basisOf(review));
  return isCurrent && indication.figuresDigest === figuresDigest;
}

function breachOfReceipt(
  review: Review,
  approver: Actor,
  { figuresDigest, state, reference }: ReviewPayloads['CircularReceived'],
): string | undefined {
  const { filing, details, loaders } = review;
  if (!FILING_STEPS.receipt(filing))
    return 'this receives what is no circular, or is closed or in force.';
  if (loaders.has(approver.id)) return `${approver.name} put in force a circular that they loaded.`;
  if (state !== details.state || reference !== details.reference) {
    return "the state or reference received is not the review's.";
  }
  return hasFigures(review, figuresDigest)
    ? undefined
    : "the figures received are not the review's.";
}

function breachOfFreeze({ filing }: Review): string | undefined {
  return isOpen(filing) ? undefined : 'this changes a review that was frozen.';
}

function breachOfProposedCorrection(
  { filing }: Review,
  { version }: ReviewPayloads['CorrectionProposed'],
): string | undefined {
  const latest = filing.receipt?.version ?? filing.versions.length;
  const isInForce = filing.effectiveDate !== undefined && version === latest;
  return isInForce ? undefined : 'this proposes correcting a version that is not in force.';
}

function breachOfImplementation(
  { filing }: Review,
  { ratesDigest }: ReviewPayloads['FilingImplemented'],
): string | undefined {
  const submitted = filing.versions.at(-1);
  if (ratesDigest === submitted?.ratesDigest) return undefined;
  return 'the rates implemented are not those submitted.';
}
