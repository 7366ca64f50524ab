import { weightedMean, type Expression, type Sheet } from '#figures';

/**
 * Returns what balances each of the factors: division by their weighted mean.
 * The mean goes on the sheet as the working `key`, since every balanced factor shares it.
 */
export function balancer(
  sheet: Sheet,
  key: string,
  factors: readonly Expression[],
  weights: readonly Expression[],
): (factor: Expression) => Expression {
  const offBalance = sheet.working(key, 'Off-balance', weightedMean(factors, weights));
  return (factor) => factor.over(offBalance);
}
