import { revisionsOf } from './adoption-rules.js';
import type { Company } from './company.js';
import type { AdoptionTerms, CompanyFact } from './events.js';
import { electionOn, standing, type Standing } from './standing.js';

/**
 * The part of a company that an event is about, in words. Given the company from before the event
 * and from after it, this tells what the event changed. It never tells of another proposal that was
 * not approved.
 */
export function describePart(company: Company | undefined, { type, payload }: CompanyFact): string {
  if (!company) return '';
  if (type === 'CompanyAdded') return company.name;
  if (type === 'ElectionMade') {
    const election = electionOn(company, payload, payload.effectiveDate);
    return election ? `${election.mode} from ${election.effectiveDate}` : 'by-filing';
  }
  const proposal = company.adoptions.find(({ terms }) => terms.id === payload.id);
  const waiting = proposal?.status === 'pending' ? `; pending: ${payload.decision}` : '';
  return describeStandings(company, payload) + waiting;
}

/** The programs are named only if the company stands differently in them. */
function describeStandings(company: Company, terms: AdoptionTerms): string {
  const standings = revisionsOf(terms).map((each) => describeStanding(standing(company, each)));
  if (new Set(standings).size === 1) return standings[0] ?? '';
  return standings.map((text, index) => `${terms.programs[index]}: ${text}`).join(', ');
}

function describeStanding({ status, effectiveDate }: Standing): string {
  return effectiveDate ? `${status} from ${effectiveDate}` : status;
}
