import { groupBy } from '#figures';
import type { AdoptionTerms, CompanyEvent } from './events.js';

/**
 * What a regulator sees: the approved decisions in their states, each with its proposal, its
 * company and the elections behind it.
 *
 * @param events Those of all companies up to the moment shown, in the order of the log.
 */
export function disclosedCompanyEvents(
  events: readonly CompanyEvent[],
  regulates: (state: string) => boolean,
): CompanyEvent[] {
  const approved = events.flatMap(({ type, payload }) =>
    type === 'AdoptionApproved' && regulates(payload.state) ? [payload] : [],
  );
  return eventsBehind(approved, events);
}

/** Every proposal on a review among these events, with its end, company and elections. */
export function companyEventsOn(review: string, events: readonly CompanyEvent[]): CompanyEvent[] {
  const proposed = events.flatMap(({ type, payload }) =>
    type === 'AdoptionProposed' && payload.review === review ? [payload] : [],
  );
  return eventsBehind(proposed, events);
}

function eventsBehind(
  decisions: readonly AdoptionTerms[],
  events: readonly CompanyEvent[],
): CompanyEvent[] {
  const byCompany = groupBy(decisions, ({ company }) => company);
  return events.filter((event) =>
    byCompany.get(event.payload.company)?.some((terms) => isBehind(terms, event)),
  );
}

/** An election from after the advisory date has no bearing on a revision. */
function isBehind(terms: AdoptionTerms, { type, payload }: CompanyEvent): boolean {
  if (type === 'CompanyAdded') return true;
  if (type !== 'ElectionMade') return payload.id === terms.id;
  const isOfMarket = payload.state === terms.state && terms.programs.includes(payload.program);
  return isOfMarket && payload.effectiveDate <= terms.advisoryDate;
}
