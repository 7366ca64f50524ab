import { Refusal, type Review } from '#review';
import type { CitedImpact } from './events.js';

export const IMPACT_PROGRAM = 'rate-impact';

/**
 * Cites a review as it stands, so that later changes cannot alter what the decision rested on.
 * Refuses one that measures no impact, is incomplete, or is of another state or company.
 */
export function citeImpact(review: Review, of: { company: string; state: string }): CitedImpact {
  const { program, state, reference, company } = review.details;
  const refuse = (fault: string): Refusal =>
    new Refusal('invalid', `impact: ${reference} ${fault}.`);

  if (program !== IMPACT_PROGRAM) throw refuse(`is a ${program} review, not ${IMPACT_PROGRAM}`);
  if (state !== of.state) throw refuse(`is for ${state}, not ${of.state}`);
  if (company && company !== of.company) throw refuse(`is for ${company}, not ${of.company}`);
  if (!review.indication) throw refuse('lacks tables, so it has no figures yet');
  return { review: review.id, position: review.changed.position };
}
