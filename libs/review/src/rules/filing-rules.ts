import { jsonContent, type Actor } from '#proofs';
import type { Calculator } from '../calculator.js';
import { contributorsTo } from '../contributors.js';
import {
  FILING_STEPS,
  nextSteps,
  statusOf,
  type Filing,
  type FilingStep,
  type FilingVersion,
} from '../filing.js';
import type { ReviewFinding } from '../findings/findings-state.js';
import { findingsAtFreeze } from '../findings/review-findings.js';
import { standingSignOff } from '../memorandum.js';
import type { PublishedRate, RateInForce, RevisedRate } from '../rates.js';
import { Refusal } from '../refusal.js';
import type { ComputedIndication, Review } from '../review.js';
import { basisOf } from '../state.js';
import { only, requireComplete, type ReviewDecision } from './decision.js';
import { requirePossibleRates } from './possible-rates.js';
import { requireFreeDay, requireNoLaterBaseline, type Edition } from './precedence.js';
import { presentRateWarnings } from './present-rate-warnings.js';

// Each rule here first refuses a step that `FILING_STEPS` does not allow at the filing's status.

/** A request to submit a review. */
export interface Submission {
  readonly actor: Actor;
  readonly note: string | null;
  /** The regulator's number for the filing. Null keeps that of the version before. */
  readonly trackingNumber: string | null;
  /** All that the review has now. */
  readonly findings: readonly ReviewFinding[];
  /** As `contributorsTo` takes them. */
  readonly predecessors: readonly Review[];
}

/**
 * Freezes the review as its filing's next version, with the rates that it would publish and its
 * findings as they stand. Refuses a review that is incomplete or has a pending override, an
 * impossible rate, and an actor who has contributed to it.
 *
 * @param inForce The rates that the filing would replace.
 */
export async function submitFiling(
  review: Review,
  { actor, note, trackingNumber, findings, predecessors }: Submission,
  inForce: readonly RateInForce[],
  calculator: Calculator,
): Promise<ReviewDecision> {
  requireStep(review, 'submission');
  const { figuresDigest } = requireSettled(review);
  requireIndependent(review, actor, predecessors);
  const rates = await calculator.rates(basisOf(review));
  requirePossibleRates(rates, 'Mend the data or the override behind it.');
  const published = jsonContent(rates.map(asPublished));
  const { versions } = review.filing;
  const signOff = standingSignOff(review.memorandum);
  const payload = {
    version: versions.length + 1,
    note,
    trackingNumber: trackingNumber ?? versions.at(-1)?.trackingNumber ?? null,
    figuresDigest,
    ratesDigest: published.digest,
    warnings: presentRateWarnings(rates, inForce),
    ...(signOff && { signOff: signOff.signed.position }),
    ...findingsAtFreeze(findings),
  };
  return { facts: [{ type: 'FilingSubmitted', payload }], contents: [published] };
}

function requireIndependent(review: Review, { id }: Actor, predecessors: readonly Review[]): void {
  if (!contributorsTo(review, predecessors).has(id)) return;
  const rule =
    'A filing is submitted by an approver who neither loaded its data nor proposed its overrides.';
  if (contributorsTo(review, []).has(id)) throw new Refusal('forbidden', rule);
  throw new Refusal('forbidden', `${rule} This one carries your work from an earlier review.`);
}

function asPublished({ kind, of, shown, figure }: RevisedRate): PublishedRate {
  return { kind, of, shown, figure };
}

/** The event of each step that records only a note. */
const NOTED_STEPS = {
  objection: 'ObjectionRaised',
  response: 'ObjectionAnswered',
  amendment: 'AmendmentOpened',
  approval: 'FilingApproved',
  disapproval: 'FilingDisapproved',
  withdrawal: 'FilingWithdrawn',
} as const;

export type NotedStep = keyof typeof NOTED_STEPS;

/** Records a step on the latest version, with a note and nothing else. */
export function takeStep(review: Review, step: NotedStep, note: string | null): ReviewDecision {
  const { version } = requireVersion(review, step);
  return only({ type: NOTED_STEPS[step], payload: { version, note } });
}

/** A request to put a filing's rates in force. */
export interface Implementation {
  readonly effectiveDate: string;
  /** The provision that lets the rates be used before they are approved. */
  readonly fileAndUseBasis: string | null;
}

/** What a filing's effective date is held against. */
export interface FiledAmong {
  /** Those of its latest version. */
  readonly rates: readonly PublishedRate[];
  /** All that has been put in force for its program and state. */
  readonly editions: readonly Edition[];
}

/**
 * Puts the latest version's rates in force. Refuses a version that is not approved, unless a basis
 * for file-and-use is given; an impossible rate; and a date before that of a baseline.
 */
export function implementFiling(
  review: Review,
  { effectiveDate, fileAndUseBasis }: Implementation,
  { rates, editions }: FiledAmong,
): ReviewDecision {
  const { version, ratesDigest, position } = requireVersion(review, 'implementation');
  if (review.filing.stage !== 'approved' && fileAndUseBasis === null) {
    throw new Refusal(
      'conflict',
      'The filing is not approved. Where the state allows file-and-use, give fileAndUseBasis.',
    );
  }
  // Release 0.1 let such rates be submitted.
  requirePossibleRates(rates, 'Amend the filing.');
  requireNoLaterBaseline({ rates, effectiveDate }, editions);

  const { program, state, reference } = review.details;
  const publication = { program, state, reference, effectiveDate, ratesDigest };
  return only({
    type: 'FilingImplemented',
    payload: { ...publication, version, submittedAt: position, fileAndUseBasis },
  });
}

/** A request to move a filing's effective date. */
export interface Correction {
  readonly effectiveDate: string;
  readonly reason: string;
}

/**
 * Moves an implemented filing's effective date. Refuses the date that it already has, that of other
 * rates, one before a baseline's, and a filing with an impossible rate.
 */
export function correctImplementation(
  review: Review,
  { effectiveDate, reason }: Correction,
  { rates, editions }: FiledAmong,
): ReviewDecision {
  const { version } = requireVersion(review, 'correction');
  if (effectiveDate === review.filing.effectiveDate) {
    throw new Refusal('conflict', 'That is already its effective date.');
  }
  requirePossibleRates(rates, 'Rescind the filing.');
  requireFreeDay({ rates, effectiveDate }, editions);
  requireNoLaterBaseline({ rates, effectiveDate }, editions);
  return only({ type: 'ImplementationCorrected', payload: { version, effectiveDate, reason } });
}

/**
 * Asks for a correction, which another person can then make. It changes no rate, and replaces any
 * earlier proposal. Refuses what the correction itself would.
 */
export function proposeCorrection(
  review: Review,
  { effectiveDate, reason }: Correction,
  around: FiledAmong,
): ReviewDecision {
  correctImplementation(review, { effectiveDate, reason }, around);
  const { version } = requireVersion(review, 'correction');
  return only({ type: 'CorrectionProposed', payload: { version, effectiveDate, reason } });
}

/** Takes an implemented filing's rates out of force. It may be implemented again. */
export function rescindImplementation(review: Review, reason: string): ReviewDecision {
  const { version } = requireVersion(review, 'rescission');
  return only({ type: 'ImplementationRescinded', payload: { version, reason } });
}

/**
 * Freezes a draft for good without filing it, with `findings`, which are all that it has now.
 * Refuses a review that is incomplete or has a pending override.
 */
export function closeAsInformational(
  review: Review,
  note: string | null,
  findings: readonly ReviewFinding[],
): ReviewDecision {
  requireStep(review, 'closure');
  requireSettled(review);
  return only({ type: 'ClosedAsInformational', payload: { note, ...findingsAtFreeze(findings) } });
}

function requireSettled(review: Review): ComputedIndication {
  const indication = requireComplete(review);
  const { size } = review.overrides.pending;
  if (size > 0) {
    throw new Refusal('conflict', `Pending overrides must be decided first; there are ${size}.`);
  }
  return indication;
}

/** Refuses a step that the filing's status does not allow, and names those that it does. */
export function requireStep({ filing }: Review, step: FilingStep): void {
  if (FILING_STEPS[step](filing)) return;
  if (filing.holdsData) {
    const message = `This review only holds data for others to link, so it allows no ${step}.`;
    throw new Refusal('conflict', message);
  }
  const allowed = nextSteps(filing).join(', ') || 'nothing more';
  const subject = filing.isCircular ? 'circular' : 'filing';
  throw new Refusal(
    'conflict',
    `A ${subject} with the status ${statusOf(filing)} allows no ${step}. It allows: ${allowed}.`,
  );
}

/** The latest version or the receipt, for a step that no draft allows. */
function requireVersion(review: Review, step: FilingStep): NonNullable<Filing['receipt']> {
  requireStep(review, step);
  return review.filing.receipt ?? (review.filing.versions.at(-1) as FilingVersion);
}
