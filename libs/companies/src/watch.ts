import type { Company } from './company.js';
import { names, type Revision } from './revision.js';
import { standing } from './standing.js';

const DAY_MS = 86_400_000;

export const URGENCIES = ['overdue', 'soon'] as const;

/** How long is left to decide. */
export interface Deadline {
  /** Until the advisory date. Negative once that has passed. */
  readonly daysLeft: number;
  readonly due: (typeof URGENCIES)[number] | null;
}

/** The deadline of an undecided revision, seen on a day. `within` is how many days count as soon. */
export function deadlineOf(revision: Revision, on: string, within: number): Deadline {
  const daysLeft = (Date.parse(revision.advisoryDate) - Date.parse(on)) / DAY_MS;
  if (daysLeft < 0) return { daysLeft, due: 'overdue' };
  return { daysLeft, due: daysLeft <= within ? 'soon' : null };
}

/** What has happened to a revision since the company decided on it, if anything has. */
export function changeSinceDecision(company: Company, revision: Revision): string | null {
  const { decision } = standing(company, revision);
  if (decision) {
    const { advisoryDate, ratesDigest } = decision.terms;
    if (ratesDigest !== revision.ratesDigest) {
      return 'Its rates were replaced after this was decided. The decision stands as approved.';
    }
    if (advisoryDate === revision.advisoryDate) return null;
    return `The advisory date was ${advisoryDate} when this was decided. The decision stands as approved.`;
  }
  const hasLapsed = company.adoptions.some(
    ({ status, terms }) => status === 'approved' && names(terms, revision),
  );
  return hasLapsed ? 'Its rates were replaced after a decision, which no longer holds.' : null;
}
