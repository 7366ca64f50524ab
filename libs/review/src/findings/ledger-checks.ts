import { isOpen } from '../filing.js';
import type { Review } from '../review.js';
import { checkCircular } from './circular-check.js';
import { checkExperience } from './experience-check.js';
import { checkMultipliers } from './multiplier-check.js';
import { checkOffLevel } from './off-level-check.js';
import { checkPresentRates } from './present-rates-check.js';
import type { LedgerFinding } from './review-findings.js';
import type { LedgerTools, Surroundings } from './surroundings.js';

/** Whether the ledger's checks apply. A frozen review keeps what they found when it was frozen. */
export function needsLedgerChecks({ filing, indication }: Review): boolean {
  return isOpen(filing) && indication !== undefined;
}

/**
 * Checks a review that computes against earlier reviews and the rates in force. Only a review
 * of multipliers or a workbook is computed for that.
 */
export async function ledgerFindings(
  review: Review,
  surroundings: Surroundings,
  tools: LedgerTools,
): Promise<LedgerFinding[]> {
  return [
    ...(await checkExperience(review, surroundings, tools)),
    ...(await checkPresentRates(review, surroundings, tools)),
    ...(await checkOffLevel(review, surroundings, tools)),
    ...(await checkCircular(review, surroundings, tools)),
    ...(await checkMultipliers(review, surroundings, tools)),
  ];
}
