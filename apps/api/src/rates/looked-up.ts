import type { Manual, RateRow } from '#rates';
import { isByJudgment, Refusal } from '#review';
import { statusOf } from '../platform/http/problems.js';
import type { LookedUp } from './look-up-shapes.js';
import { numberOf, productOf, statisticalMultiplierOf, type Factors } from './pricing.js';

const PARTS = ['coverage', 'territory', 'class'] as const;

/** The answer to a look-up, from the loss costs that fit it. A company's needs `advisory`. */
export function lookedUp(rows: readonly RateRow[], factors: Factors, advisory?: Manual): LookedUp {
  const [row] = rows;
  if (!row) return { outcome: 'not-found' };
  if (rows.length > 1) return ambiguous(row, rows);
  const { shown, reference } = row;
  if (isByJudgment(row)) return { outcome: 'judgment-rated', shown, reference };

  const value = productOf(row, factors);
  const latest = advisory?.counterpartOf(row);
  return {
    outcome: value === null ? 'incomplete' : 'rated',
    value,
    lacks: value === null ? factors.lacks : undefined,
    lossCost: Number(shown),
    reference,
    multiplier: numberOf(factors.multiplier),
    multiplierReference: factors.multiplier?.reference,
    pmf: numberOf(factors.pmf),
    pmfReference: factors.pmf?.reference,
    expenseConstant: factors.expenseConstant,
    advisoryLossCost: advisory && numberOf(latest),
    statisticalMultiplier: advisory && statisticalMultiplierOf(value, latest),
  };
}

/** A refusal as one look-up's answer. Any other error fails the whole request, and is thrown on. */
export function refused(error: unknown): LookedUp {
  if (!(error instanceof Refusal)) throw error;
  return { outcome: 'refused', status: statusOf(error), detail: error.message };
}

function ambiguous(first: RateRow, rows: readonly RateRow[]): LookedUp {
  const differing = PARTS.filter((part) =>
    rows.some((row) => row.applies_to[part] !== first.applies_to[part]),
  );
  const detail = `${rows.length} rates fit. Give the ${differing.join(' and ')}.`;
  return refused(new Refusal('invalid', detail));
}
