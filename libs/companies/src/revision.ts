/** Advisory rates of one program in one state: a baseline, an implemented filing or a circular. */
export interface Revision {
  readonly program: string;
  readonly state: string;
  /** The id of the review that published it. */
  readonly review: string;
  readonly reference: string;
  /** A review can publish its present rates as a baseline, apart from its own. */
  readonly isBaseline: boolean;
  readonly advisoryDate: string;
  readonly ratesDigest: string;
}

/** A revision as a decision names it. One circular may cover several programs. */
export interface Subject extends Omit<Revision, 'program'> {
  readonly programs: readonly string[];
}

/** Whether a decision names a revision, whatever its date and its rates now are. */
export function names(subject: Subject, revision: Revision): boolean {
  return (
    subject.review === revision.review &&
    subject.isBaseline === revision.isBaseline &&
    (!subject.isBaseline || subject.reference === revision.reference) &&
    subject.state === revision.state &&
    subject.programs.includes(revision.program)
  );
}

/**
 * Whether a decision was made on the very rates that a revision now has, whatever its date now is.
 */
export function covers(subject: Subject, revision: Revision): boolean {
  return names(subject, revision) && subject.ratesDigest === revision.ratesDigest;
}
