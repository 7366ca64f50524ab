import type { Adoption, Company, Election } from './company.js';
import type { ElectionMode } from './events.js';
import { covers, names, type Revision } from './revision.js';

export const STANDING_STATUSES = ['automatic', 'undecided', 'adopted', 'declined'] as const;
export type StandingStatus = (typeof STANDING_STATUSES)[number];

/** From when a revision applies to a company, and why. */
export interface Standing {
  readonly status: StandingStatus;
  /** It applies to policies written on or after this day. Null means never. */
  readonly effectiveDate: string | null;
  /** On the revision's advisory date. */
  readonly mode: ElectionMode;
  /** What set the mode. Without one, a company is `by-filing`. */
  readonly election: Election | null;
  /** The latest approved decision on the revision. */
  readonly decision: Adoption | null;
}

/** A company's standing on a revision. A pending proposal changes nothing. */
export function standing(company: Company, revision: Revision): Standing {
  const election = electionOn(company, revision, revision.advisoryDate) ?? null;
  const mode = election?.mode ?? 'by-filing';
  const decision = decisionOn(company, revision, mode) ?? null;
  const grounds = { mode, election, decision };

  if (decision?.terms.decision === 'adopt') {
    return { status: 'adopted', effectiveDate: decision.terms.effectiveDate, ...grounds };
  }
  if (decision) return { status: 'declined', effectiveDate: null, ...grounds };
  if (grounds.mode === 'automatic') {
    return { status: 'automatic', effectiveDate: revision.advisoryDate, ...grounds };
  }
  return { status: 'undecided', effectiveDate: null, ...grounds };
}

/**
 * An adoption does not pass to other rates under the same name, for nobody decided on those. A
 * decision that holds the revision back does, or else a change of rates would put it in use.
 */
function decisionOn(
  company: Company,
  revision: Revision,
  mode: ElectionMode,
): Adoption | undefined {
  const approved = company.adoptions.filter(
    ({ status, terms }) => status === 'approved' && names(terms, revision),
  );
  const latest = approved.at(-1);
  if (latest && holdsBack(latest, revision, mode)) return latest;
  return approved.findLast(({ terms }) => covers(terms, revision));
}

function holdsBack({ terms }: Adoption, revision: Revision, mode: ElectionMode): boolean {
  if (terms.effectiveDate === null) return true;
  return mode === 'automatic' && terms.effectiveDate > revision.advisoryDate;
}

/** Whether the revision applies to a policy written on `day`. */
function appliesOn({ effectiveDate }: Standing, day: string): boolean {
  return effectiveDate !== null && effectiveDate <= day;
}

/** The election in force on a day. Of two from one day, the one recorded later holds. */
export function electionOn(
  company: Company,
  { program, state }: Pick<Revision, 'program' | 'state'>,
  day: string,
): Election | undefined {
  return company.elections
    .filter((each) => each.program === program && each.state === state)
    .filter((each) => each.effectiveDate <= day)
    .sort((a, b) => a.effectiveDate.localeCompare(b.effectiveDate))
    .at(-1);
}

/**
 * How many revisions have reached their advisory date by `day` and are newer than the newest that
 * the company then uses. A declined one counts.
 *
 * @param revisions Those of one program and state, in the order in which they are laid.
 */
export function revisionsBehind(
  company: Company,
  revisions: readonly Revision[],
  day: string,
): number {
  const newestUsed = revisions.findLastIndex((each) => appliesOn(standing(company, each), day));
  return revisions.slice(newestUsed + 1).filter((each) => each.advisoryDate <= day).length;
}
