import { decimalText } from '#figures';
import {
  byIdentity,
  kindAndScope,
  rateIdentity,
  rateName,
  type PresentRate,
  type RateInForce,
} from '../rates.js';
import type { Review } from '../review.js';
import { basisOf, lastChangeTo } from '../state.js';
import { identify } from './finding-shapes.js';
import type { LedgerFinding } from './review-findings.js';
import type { LedgerTools, Surroundings } from './surroundings.js';

const MOST_QUOTED = 3;

/**
 * Finds present rates that are not those in force. A coverage that the ledger has no rates for is
 * passed over.
 */
export async function checkPresentRates(
  review: Review,
  { inForce, changed }: Surroundings,
  tools: LedgerTools,
): Promise<LedgerFinding[]> {
  if (inForce.length === 0) return [];
  const scopesInForce = new Set(inForce.map(kindAndScope));
  const known = byIdentity(inForce);
  const present = await tools.presentRates(basisOf(review));
  const differences = present
    .filter((rate) => scopesInForce.has(kindAndScope(rate)))
    .flatMap((rate) => describeDifference(rate, known.get(rateIdentity(rate))) ?? []);
  if (differences.length === 0) return [];

  const { effectiveDate } = review.details;
  const replaced = effectiveDate
    ? `those in force on the eve of ${effectiveDate}`
    : 'the latest put in force';
  const count = `${differences.length} of ${present.length} present rates`;
  const message =
    `${count} are not ${replaced}: ${quoteFirst(differences)}. ` +
    'The change is measured from the present rates. Load those in force.';
  const tables = present.map(({ table }) => table);
  const since = Math.max(changed, lastChangeTo(review, tables));
  return [{ finding: identify({ kind: 'present-rates-differ', message }, 'ledger'), since }];
}

/** The first few of a list, and how many more there are. */
export function quoteFirst(differences: readonly string[]): string {
  const quoted = differences.slice(0, MOST_QUOTED).join('; ');
  const more = differences.length - MOST_QUOTED;
  return more > 0 ? `${quoted}; and ${more} more` : quoted;
}

function describeDifference(
  rate: PresentRate,
  actual: RateInForce | undefined,
): string | undefined {
  const here = `${rateName(rate)} is ${rate.value} here`;
  if (!actual) return `${here} but not in force`;
  // Compared in the decimal text in which a baseline would publish it. That rounds nothing.
  const places = actual.shown.split('.')[1]?.length ?? 0;
  if (Number(decimalText(rate.value, places)) === Number(actual.shown)) return undefined;
  return `${here} but ${actual.shown} under ${actual.reference}`;
}
