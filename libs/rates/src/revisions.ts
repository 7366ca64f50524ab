import type { RateKind } from '#programs';
import type { PublishedSet } from './publications.js';

/** An insurer files these for itself. Nobody adopts them. */
const INSURERS_KINDS: readonly RateKind[] = ['multiplier', 'expense-constant'];

/** One program's part of a standing baseline, implemented filing or received circular. */
export interface Revision {
  readonly review: string;
  /** A review's baselines and its filing differ in this. */
  readonly reference: string;
  readonly kind: PublishedSet['origin'];
  readonly program: string;
  readonly state: string;
  /** A baseline has none: the review's circular announced what came after it. */
  readonly circularNumber: string | null;
  readonly advisoryDate: string;
  /** The position of the implementation, baseline, receipt or correction. */
  readonly recordedAt: number;
  readonly isBaseline: boolean;
  readonly ratesDigest: string;
}

/** Whether rates are there for any company to adopt. */
export function isAdvisory({ company, kind }: { company: string | null; kind: RateKind }): boolean {
  return company === null && !INSURERS_KINDS.includes(kind);
}

export function revisionOf(set: PublishedSet): Revision {
  const { review, reference, program, state, circularNumber } = set;
  return {
    review,
    reference,
    kind: set.origin,
    program,
    state,
    circularNumber,
    advisoryDate: set.effective_date,
    recordedAt: set.known_from,
    isBaseline: set.origin === 'baseline',
    ratesDigest: set.digest,
  };
}
