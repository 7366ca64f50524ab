import type { TableDefinition } from '#figures';
import type { RateKind } from '#programs';
import { RATE_FIELDS, Refusal } from '#review';

/** The column of what is charged: a loss cost with whatever multiplies it. */
const CHARGED = 'rate';
const KIND_BY_NAME = new Map<string, RateKind>([
  [CHARGED, 'loss-cost'],
  ['loss_cost', 'loss-cost'],
  ['pmf', 'pmf'],
  ['credit', 'wind-credit'],
  ['multiplier', 'multiplier'],
  ['expense_constant', 'expense-constant'],
]);
const TENSE = /^(present|current|proposed)_/;

/** The column of a table that holds rates. */
export interface RateColumn {
  readonly name: string;
  readonly kind: RateKind;
  /** It holds what is charged, and not a bare loss cost. */
  readonly isCharged: boolean;
  /** It has a word for a class that is rated by judgment. */
  readonly words: readonly string[];
}

/**
 * Where a table holds rates, going by the names of its columns alone. Refuses a table that has no
 * such column or several, or whose key has a part that no rate has.
 */
export function rateColumnOf({ name: table, columns, key }: TableDefinition): RateColumn {
  const found = columns.flatMap(({ name, type, words = [] }): RateColumn[] => {
    const bare = name.replace(TENSE, '');
    const kind = type === 'number' ? KIND_BY_NAME.get(bare) : undefined;
    return kind ? [{ name, kind, isCharged: bare === CHARGED, words }] : [];
  });
  const cannot = (why: string): Refusal =>
    new Refusal('invalid', `${table} cannot hold rates: ${why}. Link a table instead.`);

  const [column, other] = found;
  if (!column) throw cannot(`it has no column for ${[...KIND_BY_NAME.keys()].join(', ')}`);
  if (other) throw cannot(`both ${column.name} and ${other.name} could take them`);
  const foreign = key.filter((part) => !RATE_FIELDS.includes(part));
  if (foreign.length > 0) throw cannot(`its rows go by ${foreign.join(', ')}, and no rate does`);
  return column;
}
