import {
  companyStream,
  COMPANY_EVENT_TYPES,
  describeDecision,
  evolveCompany,
  isCompanyEvent,
  isCompanyStream,
  type Adoption,
  type AdoptionTerms,
  type Company,
  type CompanyEvent,
  type Settlement,
} from '#companies';
import { canonicalBytes, upcast, type Recorded } from '#proofs';
import { isReviewEvent, reviewIdOf, type ReviewEvent } from '#review';
import type { Scope, SideChecker } from './side-checker.js';
import { noneSelfApproved } from './wording.js';

type Published = Pick<AdoptionTerms, 'review' | 'state' | 'reference' | 'ratesDigest'>;
type SettlementEvent = Extract<CompanyEvent, { payload: Settlement }>;

/** Holds companies' events to the rules that the service should have applied to their commands. */
export class CompanyChecker implements SideChecker {
  /** By stream, as the events so far leave them. */
  private readonly companies = new Map<string, Company>();
  /** By `publishedKey`: the position at which those rates were first put in force. */
  private readonly published = new Map<string, number>();

  constructor(private readonly scope: Scope) {}

  holds(stream: string): boolean {
    return isCompanyStream(stream);
  }

  take(event: Recorded): string | undefined {
    if (isReviewEvent(event)) this.notePublication(event);
    if (!isCompanyEvent(event)) return undefined;
    if (!COMPANY_EVENT_TYPES.includes(event.type)) {
      return `${event.type} is not an event of a company that this release knows.`;
    }
    const current = upcast(event, {});
    const before = this.companies.get(event.stream);
    const breach = this.breachOf(before, current);
    const after = evolveCompany(before, current);
    if (after) this.companies.set(event.stream, after);
    return breach;
  }

  verified(): string[] {
    const adoptions = [...this.companies.values()].flatMap((company) => company.adoptions);
    if (adoptions.length === 0) return [];
    const approved = adoptions.filter(({ status }) => status === 'approved');
    const rules = `${noneSelfApproved(approved.length, 'company decision')}.`;
    return this.scope.pack ? [rules, ...adoptions.map(describeAdoption)] : [rules];
  }

  private notePublication({ stream, position, payload }: ReviewEvent): void {
    if (!('ratesDigest' in payload && 'effectiveDate' in payload)) return;
    const key = publishedKey({ ...payload, review: reviewIdOf(stream) ?? '' });
    if (!this.published.has(key)) this.published.set(key, position);
  }

  private breachOf(company: Company | undefined, event: CompanyEvent): string | undefined {
    const code = event.payload.company;
    if (event.stream !== companyStream(code)) return `this is not in the stream of ${code}.`;
    if (event.type === 'CompanyAdded') return company && `${code} is added a second time.`;
    if (company?.code !== code) return `this is about ${code}, which had not been added.`;
    if (event.type === 'ElectionMade') return undefined;
    if (event.type !== 'AdoptionProposed') return breachOfSettlement(company, event);
    return breachOfProposal(company, event.payload) ?? this.breachOfSubject(event.payload, event);
  }

  private breachOfSubject(terms: AdoptionTerms, { position }: Recorded): string | undefined {
    const { pack } = this.scope;
    if (pack && terms.review !== pack.review) return 'this is a decision on another review.';
    const publishedAt = this.published.get(publishedKey(terms)) ?? Infinity;
    // A regulator is not shown a baseline that was set after the submission.
    const mayBeWithheld = terms.isBaseline && pack?.hasWithheld;
    if (publishedAt < position || mayBeWithheld) return undefined;
    return `this is a decision on rates that ${terms.reference} had not put in force.`;
  }
}

function breachOfProposal(company: Company, terms: AdoptionTerms): string | undefined {
  if (company.adoptions.some((earlier) => earlier.terms.id === terms.id)) {
    return 'this proposal has the id of an earlier one.';
  }
  const hasDate = terms.effectiveDate !== null;
  if (hasDate === (terms.decision === 'adopt')) return undefined;
  return 'a decision to adopt must have a date, and one to decline must not.';
}

function breachOfSettlement(company: Company, event: SettlementEvent): string | undefined {
  const { type, actor, payload } = event;
  const pending = company.adoptions.find(
    ({ terms, status }) => terms.id === payload.id && status === 'pending',
  );
  if (!pending || !repeats(payload, pending))
    return 'this decides something that was not proposed.';

  const isOwn = pending.proposed.actor.id === actor.id;
  if (type === 'AdoptionWithdrawn') {
    return isOwn ? undefined : `${actor.name} withdrew someone else's proposal.`;
  }
  const verb = type === 'AdoptionApproved' ? 'approved' : 'rejected';
  if (!isOwn) return undefined;
  return `${actor.name} ${verb} their own proposal that ${describeDecision(payload)}.`;
}

/** Whether a settlement has the terms and the proposer of a proposal. */
function repeats(settlement: Settlement, { terms, proposed }: Adoption): boolean {
  const expected: Settlement = { ...terms, proposedBy: proposed.actor, note: settlement.note };
  return Buffer.compare(canonicalBytes(expected), canonicalBytes(settlement)) === 0;
}

function publishedKey({ review, state, reference, ratesDigest }: Published): string {
  return JSON.stringify([review, state, reference, ratesDigest]);
}

function describeAdoption({ terms, status, proposed, settled }: Adoption): string {
  const end = settled ? `${settled.actor.name} at position ${settled.position}` : '';
  const outcome = settled ? `It was ${status} by ${end}.` : 'It is pending.';
  const sentences = `${proposed.actor.name} proposed that ${describeDecision(terms)}. ${outcome}`;
  return sentences.replace(/\s+/g, ' ');
}
