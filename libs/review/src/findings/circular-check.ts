import { groupBy, type Finding } from '#figures';
import type { CircularScope } from '#programs';
import {
  byIdentity,
  kindAndScope,
  rateIdentity,
  rateName,
  type PublishedRate,
  type RateInForce,
} from '../rates.js';
import type { Review } from '../review.js';
import { basisOf, lastChangeTo } from '../state.js';
import { identify } from './finding-shapes.js';
import { misspeltLines } from './line-check.js';
import { quoteFirst } from './present-rates-check.js';
import type { LedgerFinding } from './review-findings.js';
import type { LedgerTools, Surroundings } from './surroundings.js';

/** A slipped decimal point is a factor of ten, less what a revision may move a rate by. */
const SLIP = 5;

/** One program's rates in a circular, and those that they would be laid over. */
interface Overlay {
  readonly program: string;
  readonly scope: CircularScope;
  readonly rates: readonly PublishedRate[];
  readonly inForce: readonly RateInForce[];
}

/** Finds what a circular would do to the rates in force that its loader may not have meant. */
export async function checkCircular(
  review: Review,
  { inForceOf, changed, lines = [] }: Surroundings,
  tools: LedgerTools,
): Promise<LedgerFinding[]> {
  if (!review.filing.isCircular) return [];
  const { scope, rates: all } = await tools.advisory(basisOf(review));
  const byLine = groupBy(all, (rate) => rate.program ?? '');
  const findings = misspeltLines(byLine, lines, tools.catalogue);
  for (const [program, rates] of byLine) {
    const overlay = { program, scope, rates, inForce: (await inForceOf?.(program)) ?? [] };
    findings.push(...withdrawn(overlay), ...writtenOtherwise(overlay), ...leaps(overlay));
  }
  const since = Math.max(changed, lastChangeTo(review, [...review.tables.keys()]));
  return findings.map((finding) => ({ finding: identify(finding, 'ledger'), since }));
}

function withdrawn({ program, scope, rates, inForce }: Overlay): Finding[] {
  if (scope === 'listed') return [];
  const coverages = new Set(rates.map(kindAndScope));
  const given = byIdentity(rates);
  const lost = inForce.filter(
    (rate) => coverages.has(kindAndScope(rate)) && !given.has(rateIdentity(rate)),
  );
  if (lost.length === 0) return [];
  const message =
    `The circular leaves out ${lost.length} of the ${program} rates in force for its coverages, ` +
    `and so withdraws them: ${quoteFirst(lost.map(rateName))}. ` +
    'If it revises only its own rows, load the assumption scope as listed.';
  return [{ kind: 'rates-withdrawn', message }];
}

function writtenOtherwise({ program, rates, inForce }: Overlay): Finding[] {
  const known = byIdentity(inForce);
  const alike = new Map(inForce.map((rate) => [looseIdentity(rate), rate]));
  const seen = rates.flatMap((rate) => {
    const other = !known.has(rateIdentity(rate)) && alike.get(looseIdentity(rate));
    return other ? `${rateName(rate)} is not ${rateName(other)}` : [];
  });
  if (seen.length === 0) return [];
  const message =
    `Codes differ from those in force for ${program} only in case or leading zeros, so a look-up ` +
    `would not find the new rates: ${quoteFirst(seen)}. Write the codes as they are in force.`;
  return [{ kind: 'code-unlike-in-force', message }];
}

function looseIdentity({ kind, of }: Pick<PublishedRate, 'kind' | 'of'>): string {
  const parts = Object.entries(of).map(([part, code]) => [
    part,
    code.toLowerCase().replace(/^0+/, ''),
  ]);
  return rateIdentity({ kind, of: Object.fromEntries(parts) as PublishedRate['of'] });
}

function leaps({ program, rates, inForce }: Overlay): Finding[] {
  const known = byIdentity(inForce);
  const seen = rates.flatMap((rate) => {
    const before = known.get(rateIdentity(rate))?.shown;
    // Not a number, and so no leap, for a rate that is new or is (a) on either side.
    const ratio = Number(rate.shown) / Number(before);
    const isLeap = ratio > SLIP || ratio < 1 / SLIP;
    return isLeap ? `${rateName(rate)} goes from ${before} to ${rate.shown}` : [];
  });
  if (seen.length === 0) return [];
  const message =
    `Rates of ${program} move by a factor of more than ${SLIP}: ${quoteFirst(seen)}. ` +
    'Check the decimal point against the circular.';
  return [{ kind: 'rate-leaps', message }];
}
