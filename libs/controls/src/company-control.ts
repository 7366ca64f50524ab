import {
  describeDecision,
  evolveCompany,
  revisionsOf,
  standing,
  type AdoptionTerms,
  type Company,
  type CompanyFact,
  type ElectionTerms,
} from '#companies';
import type { Act, Concern, Control } from './exception.js';

/** No place's day lags UTC's by more than this, so nobody's "today" counts as the past. */
const LATEST_ZONE_MS = 12 * 3_600_000;

/** Decisions and elections that reach back to days on which policies were already written. */
export class CompanyControl implements Control<CompanyFact> {
  static readonly TYPES: readonly CompanyFact['type'][] = [
    'CompanyAdded',
    'ElectionMade',
    'AdoptionProposed',
    'AdoptionApproved',
  ];

  /** By stream. It does not learn of rejections, which change no standing. */
  private readonly companies = new Map<string, Company>();

  concernsOf(act: Act<CompanyFact>): Concern[] {
    const company = this.companies.get(act.stream);
    if (!company) return [];
    const today = earliestDayAt(act.time);
    if (act.type === 'ElectionMade') return backdatedElection(company, act.payload, today);
    if (act.type === 'AdoptionApproved') return backdatedAdoption(company, act.payload, today);
    return [];
  }

  take(act: Act<CompanyFact>): void {
    const company = evolveCompany(this.companies.get(act.stream), act);
    if (company) this.companies.set(act.stream, company);
  }
}

function earliestDayAt(time: string): string {
  return new Date(Date.parse(time) - LATEST_ZONE_MS).toISOString().slice(0, 'YYYY-MM-DD'.length);
}

function backdatedElection(company: Company, terms: ElectionTerms, today: string): Concern[] {
  const { program, state, mode, effectiveDate } = terms;
  if (effectiveDate >= today) return [];
  const market = `${program} in ${state}`;
  const deed = `made ${company.code} ${mode} for ${market} from ${effectiveDate}, a day already past`;
  const concern: Concern = { kind: 'backdated-election', deed };

  // The first one records what the company had filed before it came into the ledger.
  const isFirst = !company.elections.some(
    (each) => each.program === program && each.state === state,
  );
  if (isFirst) return [concern];
  const message =
    `effectiveDate: ${company.code} already has an election for ${market}, so another may not start in the past. ` +
    'To change what applied then, have a decision on each revision proposed and approved.';
  return [{ ...concern, refusal: { kind: 'conflict', message } }];
}

/** No policy refuses it, since two people have taken part. */
function backdatedAdoption(company: Company, terms: AdoptionTerms, today: string): Concern[] {
  const [firstMoved] = revisionsOf(terms)
    .map((revision) => standing(company, revision).effectiveDate)
    .filter((before) => before !== terms.effectiveDate)
    .flatMap((before) => [before, terms.effectiveDate])
    .filter((day) => day !== null)
    .sort();
  if (firstMoved === undefined || firstMoved >= today) return [];
  const deed = `approved that ${describeDecision(terms)}, which changes what applied from ${firstMoved}, a day already past`;
  return [{ kind: 'backdated-adoption', deed }];
}
