import type { AdoptionTerms, CompanyFact } from './events.js';

const VERBS = {
  AdoptionApproved: 'approved',
  AdoptionRejected: 'rejected',
  AdoptionWithdrawn: 'withdrew',
} as const;

/** Says what an event of a company did, to follow its actor's name. */
export function describeCompanyFact({ type, payload }: CompanyFact): string {
  switch (type) {
    case 'CompanyAdded': {
      const naic = payload.naic ? `, NAIC ${payload.naic}` : '';
      return `added the company ${payload.company} (${payload.name}${naic})`;
    }
    case 'ElectionMade': {
      const { company, mode, program, state, effectiveDate } = payload;
      return `made ${company} ${mode} for ${program} in ${state}, from ${effectiveDate}`;
    }
    case 'AdoptionProposed':
      return `proposed that ${describeDecision(payload)}: ${payload.reason}`;
    default: {
      const whose = type === 'AdoptionWithdrawn' ? 'their' : `${payload.proposedBy.name}'s`;
      const note = payload.note ? `: ${payload.note}` : '';
      return `${VERBS[type]} ${whose} proposal that ${describeDecision(payload)}${note}`;
    }
  }
}

/** A decision, to follow "that": `ACME adopt GL-2020 (general-liability, MT) from 2020-10-01`. */
export function describeDecision(terms: AdoptionTerms): string {
  const { company, decision, reference, programs, state, effectiveDate } = terms;
  const from = effectiveDate ? ` from ${effectiveDate}` : '';
  return `${company} ${decision} ${reference} (${[...programs, state].join(', ')})${from}`;
}
