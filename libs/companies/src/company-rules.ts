import { Refusal } from '#review';
import type { Company } from './company.js';
import type { CompanyDetails, CompanyFact, ElectionTerms } from './events.js';

/** The company with exactly this code. Refuses any other, naming one that differs only in case. */
export function requireCompany(found: Company | undefined, code: string): Company {
  if (found?.code === code) return found;
  const hint = found ? ` Did you mean ${found.code}?` : '';
  throw new Refusal('not-found', `There is no company ${JSON.stringify(code)}.${hint}`);
}

/** Starts a company's stream. Refuses a code that is taken. */
export function addCompany(existing: Company | undefined, details: CompanyDetails): CompanyFact {
  if (existing) {
    throw new Refusal('conflict', `code: ${existing.code} is already ${existing.name}.`);
  }
  return { type: 'CompanyAdded', payload: details };
}

/** Records an election. Refuses one that repeats the latest for its program, state and day. */
export function makeElection(company: Company, terms: ElectionTerms): CompanyFact {
  const { program, state, mode, effectiveDate } = terms;
  const replaced = company.elections.findLast(
    (each) =>
      each.program === program && each.state === state && each.effectiveDate === effectiveDate,
  );
  if (replaced?.mode === mode) {
    throw new Refusal(
      'conflict',
      `${company.code} is already ${mode} for ${program} in ${state} from ${effectiveDate}.`,
    );
  }
  const payload = { company: company.code, program, state, mode, effectiveDate };
  return { type: 'ElectionMade', payload };
}
