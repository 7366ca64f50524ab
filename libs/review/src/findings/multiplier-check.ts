import type { Catalogue } from '#programs';
import type { Review } from '../review.js';
import { basisOf, lastChangeTo } from '../state.js';
import { identify } from './finding-shapes.js';
import type { LedgerFinding } from './review-findings.js';
import type { LedgerTools, Surroundings } from './surroundings.js';

/** Whether a review of this program can publish multipliers. */
export function publishesMultipliers(catalogue: Catalogue, program: string): boolean {
  return catalogue.find(program)?.publishes.some(({ kind }) => kind === 'multiplier') ?? false;
}

/**
 * Finds each multiplier for a program that nothing in the ledger names. It would multiply no loss
 * cost, and the program that was meant would keep its old multiplier.
 */
export async function checkMultipliers(
  review: Review,
  { lines = [] }: Surroundings,
  tools: LedgerTools,
): Promise<LedgerFinding[]> {
  const { catalogue } = tools;
  if (!publishesMultipliers(catalogue, review.details.program)) return [];
  const rates = await tools.rates(basisOf(review));
  const since = lastChangeTo(review, [...review.tables.keys()]);
  return rates.flatMap(({ kind, of: { program }, figure }) => {
    if (kind !== 'multiplier' || program === undefined) return [];
    if (catalogue.find(program) || lines.includes(program)) return [];
    const message =
      `The multiplier for "${program}" applies to nothing: that is no program of this ledger, ` +
      'and no circular in force has that line. Correct the name, or receive the circular.';
    return { finding: identify({ kind: 'unknown-program', figure, message }, 'ledger'), since };
  });
}
