import type { Actor } from '#proofs';
import { Refusal } from '#review';
import type { Adoption, Company } from './company.js';
import type { AdoptionTerms, CompanyFact, Settlement } from './events.js';
import { covers, type Revision, type Subject } from './revision.js';

/** Which of a review's revisions is meant. */
export interface Choice {
  readonly review: string;
  /** Chooses a baseline. Without it, the review's own rates are meant. */
  readonly reference?: string | undefined;
  /** Without it, every program that the revision covers. */
  readonly program?: string | undefined;
}

/** What an actuary proposes. An adoption without a date takes the advisory date. */
export interface NewAdoption extends Pick<AdoptionTerms, 'id' | 'decision' | 'reason' | 'impact'> {
  readonly effectiveDate?: string | undefined;
}

/** An act on a pending proposal. */
export interface AdoptionVerdict {
  readonly id: string;
  readonly actor: Actor;
  readonly note: string | null;
}

/**
 * What a decision on a review is about, among the revisions on record. Refuses a review that has
 * none, a reference or a program that it lacks, and a doubt between baselines.
 *
 * @param meansBaseline Whether a choice without a reference may fall to the review's baseline.
 */
export function chooseSubject(
  revisions: readonly Revision[],
  choice: Choice,
  meansBaseline: boolean,
): Subject {
  const ofReview = revisions.filter(({ review }) => review === choice.review);
  const named = ofReview.filter(
    ({ reference }) => choice.reference === undefined || reference === choice.reference,
  );
  const own = named.filter(({ isBaseline }) => !isBaseline);
  const mayFall = meansBaseline || choice.reference !== undefined;
  const meant = own.length === 0 && mayFall ? named : own;

  const [first] = meant;
  if (!first || meant.some(({ reference }) => reference !== first.reference)) {
    throw noSingleRevision(ofReview, choice);
  }
  const covered = [...new Set(meant.map(({ program }) => program))].sort();
  if (choice.program !== undefined && !covered.includes(choice.program)) {
    throw new Refusal('invalid', `program: ${first.reference} covers only ${covered.join(', ')}.`);
  }
  const { state, review, reference, isBaseline, advisoryDate, ratesDigest } = first;
  const programs = choice.program === undefined ? covered : [choice.program];
  return { programs, state, review, reference, isBaseline, advisoryDate, ratesDigest };
}

function noSingleRevision(ofReview: readonly Revision[], choice: Choice): Refusal {
  if (ofReview.length === 0) {
    return new Refusal(
      'conflict',
      'review: it has no advisory rates in force. It must be received, implemented or a baseline.',
    );
  }
  const references = [...new Set(ofReview.map(({ reference }) => reference))].join(', ');
  if (choice.reference !== undefined) {
    return new Refusal('invalid', `reference: the review has in force only ${references}.`);
  }
  return new Refusal(
    'conflict',
    `review: its own rates are not in force. To decide on a baseline, give its reference: ${references}.`,
  );
}

/**
 * Records a proposal, which changes no rate until someone else approves it. Refuses a date on a
 * decision to decline, and a revision on which another proposal waits.
 */
export function proposeAdoption(
  company: Company,
  subject: Subject,
  { id, decision, reason, impact, effectiveDate }: NewAdoption,
): CompanyFact {
  if (decision === 'decline' && effectiveDate !== undefined) {
    throw new Refusal('invalid', 'effectiveDate: a decision to decline has no date.');
  }
  const [waiting] = revisionsOf(subject).flatMap((each) => pendingOn(company, each) ?? []);
  if (waiting) {
    throw new Refusal(
      'conflict',
      `Proposal ${waiting.terms.id} on ${subject.reference} is pending. It must be approved, rejected or withdrawn first.`,
    );
  }
  const from = decision === 'adopt' ? (effectiveDate ?? subject.advisoryDate) : null;
  const terms = { id, company: company.code, ...subject, decision, reason, impact };
  return { type: 'AdoptionProposed', payload: { ...terms, effectiveDate: from } };
}

/** The proposal on a revision that waits for a second person. */
export function pendingOn(company: Company, revision: Revision): Adoption | undefined {
  return company.adoptions.find(
    ({ status, terms }) => status === 'pending' && covers(terms, revision),
  );
}

/**
 * Puts a pending decision in force. Refuses its proposer, and a revision that has been rescinded,
 * replaced or re-dated since the proposal.
 *
 * @param revisions Those on record now.
 */
export function approveAdoption(
  company: Company,
  verdict: AdoptionVerdict,
  revisions: readonly Revision[],
): CompanyFact {
  const adoption = requirePending(company, verdict.id);
  if (isProposedBy(verdict.actor, adoption)) {
    throw new Refusal('forbidden', 'Nobody approves their own proposal.');
  }
  const { terms } = adoption;
  const current = revisions.find((each) => covers(terms, each));
  if (!current) {
    throw new Refusal(
      'conflict',
      `${terms.reference} has been rescinded or replaced since the proposal. Reject it.`,
    );
  }
  if (current.advisoryDate !== terms.advisoryDate) {
    throw new Refusal(
      'conflict',
      `${terms.reference} has moved from ${terms.advisoryDate} to ${current.advisoryDate} since the proposal. Reject it, and have it proposed again.`,
    );
  }
  return { type: 'AdoptionApproved', payload: settlementOf(adoption, verdict) };
}

/** Ends someone else's pending proposal. Refuses its proposer. */
export function rejectAdoption(company: Company, verdict: AdoptionVerdict): CompanyFact {
  const adoption = requirePending(company, verdict.id);
  if (isProposedBy(verdict.actor, adoption)) {
    throw new Refusal('forbidden', 'Withdraw your own proposal; only others reject it.');
  }
  return { type: 'AdoptionRejected', payload: settlementOf(adoption, verdict) };
}

/** Ends one's own pending proposal. Refuses anyone but its proposer. */
export function withdrawAdoption(company: Company, verdict: AdoptionVerdict): CompanyFact {
  const adoption = requirePending(company, verdict.id);
  if (!isProposedBy(verdict.actor, adoption)) {
    throw new Refusal('forbidden', 'Only its proposer may withdraw a proposal.');
  }
  return { type: 'AdoptionWithdrawn', payload: settlementOf(adoption, verdict) };
}

/** The revisions that a decision is about, as they were when it was proposed. */
export function revisionsOf(subject: Subject): Revision[] {
  const { state, review, reference, isBaseline, advisoryDate, ratesDigest } = subject;
  const shared = { state, review, reference, isBaseline, advisoryDate, ratesDigest };
  return subject.programs.map((program) => ({ ...shared, program }));
}

/** The proposal with this id, in any status. Refuses an unknown id. */
export function requireAdoption(company: Company, id: string): Adoption {
  const adoption = company.adoptions.find(({ terms }) => terms.id === id);
  if (!adoption) {
    throw new Refusal('not-found', `${company.code} has no proposal ${JSON.stringify(id)}.`);
  }
  return adoption;
}

function requirePending(company: Company, id: string): Adoption {
  const adoption = requireAdoption(company, id);
  if (adoption.status !== 'pending') {
    throw new Refusal(
      'conflict',
      `The proposal on ${adoption.terms.reference} is ${adoption.status}, not pending.`,
    );
  }
  return adoption;
}

function isProposedBy(actor: Actor, { proposed }: Adoption): boolean {
  return proposed.actor.id === actor.id;
}

function settlementOf({ terms, proposed }: Adoption, { note }: AdoptionVerdict): Settlement {
  return { ...terms, proposedBy: proposed.actor, note };
}
