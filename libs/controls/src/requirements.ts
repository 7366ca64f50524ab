import type { ReviewFact } from '#review';
import type { Act, Concern } from './exception.js';

/**
 * What the strict policy demands of an act beyond being no exception. A ledger that is not strict
 * may leave these steps out, so going without one is not listed.
 */
export function unmetRequirements(act: Act): NonNullable<Concern['refusal']>[] {
  const { type, payload } = act as Act<ReviewFact>;
  if (type !== 'FilingSubmitted' || payload.signOff !== undefined) return [];
  const message =
    'These figures have no sign-off. The responsible actuary must first give one, with "rateledger sign-off".';
  return [{ kind: 'conflict', message }];
}
