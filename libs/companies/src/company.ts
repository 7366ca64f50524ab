import { stampOf, type Stamp } from '#review';
import type { AdoptionTerms, CompanyEvent, CompanyFact, ElectionTerms } from './events.js';

export const ADOPTION_STATUSES = ['pending', 'approved', 'rejected', 'withdrawn'] as const;
export type AdoptionStatus = (typeof ADOPTION_STATUSES)[number];

/** An election, with who made it and when. */
export interface Election extends ElectionTerms {
  readonly made: Stamp;
}

/** A proposal to adopt or decline a revision, and what became of it. */
export interface Adoption {
  readonly terms: AdoptionTerms;
  readonly status: AdoptionStatus;
  readonly proposed: Stamp;
  /** Null while it is pending. */
  readonly settled: Stamp | null;
  readonly note: string | null;
}

/** What a company's events add up to. */
export interface Company {
  readonly code: string;
  readonly name: string;
  readonly naic: string | null;
  readonly added: Stamp;
  /** In the order of their recording. */
  readonly elections: readonly Election[];
  /** In the order of their latest events. */
  readonly adoptions: readonly Adoption[];
}

const STATUS_AFTER = {
  AdoptionApproved: 'approved',
  AdoptionRejected: 'rejected',
  AdoptionWithdrawn: 'withdrawn',
} as const;

/** The company after one more event. There is none before `CompanyAdded`. */
export function evolveCompany(
  company: Company | undefined,
  event: CompanyFact & Pick<CompanyEvent, 'position' | 'time' | 'actor'>,
): Company | undefined {
  const stamp = stampOf(event);
  if (event.type === 'CompanyAdded') {
    const { company: code, name, naic } = event.payload;
    return { code, name, naic, added: stamp, elections: [], adoptions: [] };
  }
  if (!company) return undefined;

  if (event.type === 'ElectionMade') {
    const { program, state, mode, effectiveDate } = event.payload;
    const election = { program, state, mode, effectiveDate, made: stamp };
    return { ...company, elections: [...company.elections, election] };
  }
  if (event.type === 'AdoptionProposed') {
    const terms = event.payload;
    const pending: Adoption = {
      terms,
      status: 'pending',
      proposed: stamp,
      settled: null,
      note: null,
    };
    return { ...company, adoptions: [...company.adoptions, pending] };
  }

  const { id, note } = event.payload;
  const proposal = company.adoptions.find(({ terms }) => terms.id === id);
  if (!proposal) return company;
  const others = company.adoptions.filter((each) => each !== proposal);
  const settled = { ...proposal, status: STATUS_AFTER[event.type], settled: stamp, note };
  return { ...company, adoptions: [...others, settled] };
}

/** For a `Repository`. */
export const companyAggregate = {
  initial: undefined as Company | undefined,
  evolve: evolveCompany,
};

/** The companies, by code, as they stood at a position. The events must be in the log's order. */
export function companiesAt(
  events: readonly CompanyEvent[],
  position: number,
): Map<string, Company> {
  const companies = new Map<string, Company>();
  for (const event of events) {
    if (event.position > position) break;
    const company = evolveCompany(companies.get(event.payload.company), event);
    if (company) companies.set(company.code, company);
  }
  return companies;
}
