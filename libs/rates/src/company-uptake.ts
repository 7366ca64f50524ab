import { standing, type Company } from '#companies';
import type { Publication, Uptake } from './rate-rows.js';
import { isAdvisory, revisionOf, type Revision } from './revisions.js';

/** A standing to take in place of a company's real one, to see what it would change. */
export interface Supposition {
  readonly revision: Pick<Revision, 'review' | 'reference' | 'isBaseline'>;
  /** The day from which it would apply. Null for never. */
  readonly from: string | null;
}

/** A company uses its own filings, and each advisory revision as its standing on it says. */
export function uptakeOf(company: Company, supposed?: Supposition): Uptake {
  const { code } = company;
  return (publication) => {
    if (publication.company === code) {
      const use = { company: code, status: 'own', decision: null } as const;
      return { from: publication.effective_date, use };
    }
    if (!isAdvisory(publication)) return undefined;
    if (supposed && isOf(supposed, publication)) {
      return supposed.from === null ? undefined : { from: supposed.from };
    }

    const { effectiveDate, decision } = standing(company, revisionOf(publication));
    if (effectiveDate === null) return undefined;
    const status = decision ? 'adopted' : 'automatic';
    return {
      from: effectiveDate,
      use: { company: code, status, decision: decision?.terms.id ?? null },
    };
  };
}

function isOf({ revision }: Supposition, publication: Publication): boolean {
  const { review, reference, isBaseline } = revisionOf(publication);
  return (
    review === revision.review &&
    reference === revision.reference &&
    isBaseline === revision.isBaseline
  );
}
