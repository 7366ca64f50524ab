import type { Actor, FactsOf, Recorded } from '#proofs';
import type { Subject } from './revision.js';

export const ELECTION_MODES = ['automatic', 'by-filing'] as const;
/** Whether a company takes a bureau's later revisions without filing. */
export type ElectionMode = (typeof ELECTION_MODES)[number];

export const DECISIONS = ['adopt', 'decline'] as const;

interface OfCompany {
  /** Its code. */
  readonly company: string;
}

/** One of a group's insurers. */
export interface CompanyDetails extends OfCompany {
  readonly name: string;
  readonly naic: string | null;
}

/** How a company treats the revisions whose advisory date is `effectiveDate` or later. */
export interface ElectionTerms {
  readonly program: string;
  readonly state: string;
  readonly mode: ElectionMode;
  readonly effectiveDate: string;
}

/** A review that measured a revision's effect, as it stood when it was cited. */
export interface CitedImpact {
  /** Its id alone: an approval is disclosed, and the name of a draft must not be. */
  readonly review: string;
  readonly position: number;
}

/** What is decided. Each event of an adoption has all of it, so that one can be disclosed alone. */
export interface AdoptionTerms extends OfCompany, Subject {
  readonly id: string;
  readonly decision: (typeof DECISIONS)[number];
  /** Null for a decision to decline. */
  readonly effectiveDate: string | null;
  /** The proposer's. */
  readonly reason: string;
  readonly impact: CitedImpact | null;
}

/** The end of a proposal. */
export interface Settlement extends AdoptionTerms {
  readonly proposedBy: Actor;
  /** The reason of whoever approved, rejected or withdrew it. */
  readonly note: string | null;
}

interface CompanyPayloads {
  CompanyAdded: CompanyDetails;
  ElectionMade: OfCompany & ElectionTerms;
  AdoptionProposed: AdoptionTerms;
  AdoptionApproved: Settlement;
  AdoptionRejected: Settlement;
  AdoptionWithdrawn: Settlement;
}

/** What can happen to a company. */
export type CompanyFact = FactsOf<CompanyPayloads>;
/** An event as the ledger has recorded it. */
export type CompanyEvent = Recorded<CompanyFact>;

export const COMPANY_EVENT_TYPES: readonly CompanyFact['type'][] = [
  'CompanyAdded',
  'ElectionMade',
  'AdoptionProposed',
  'AdoptionApproved',
  'AdoptionRejected',
  'AdoptionWithdrawn',
];

const STREAM_PREFIX = 'company-';

/** The stream of a company's events. Codes that differ only in case cannot both have one. */
export function companyStream(code: string): string {
  return STREAM_PREFIX + code.toLowerCase();
}

/** Whether a stream is a company's. */
export function isCompanyStream(stream: string): boolean {
  return stream.startsWith(STREAM_PREFIX);
}

/** Whether an event is in a company's stream. */
export function isCompanyEvent<Event extends Recorded>(
  event: Event,
): event is Event & CompanyEvent {
  return isCompanyStream(event.stream);
}
