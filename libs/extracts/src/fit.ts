import {
  compareValues,
  KeyPattern,
  type ColumnDefinition,
  type TableData,
  type TableDefinition,
  type ValueRule,
} from '#figures';
import { jsonContent } from '#proofs';
import { Refusal } from '#review';
import { textIn, type Candidate } from './candidates.js';
import type { Extract, Footing, RowOrigin } from './extract.js';
import { expectedInPlaceOf } from './value-faults.js';

type RuleFinder = (row: Candidate, column: ColumnDefinition) => ValueRule;

/**
 * Makes rows into a table of the definition, as a load of the same rows would record it. Refuses
 * no rows, a value that its column does not allow, and a key that comes twice.
 */
export function fit(
  rows: readonly Candidate[],
  definition: TableDefinition,
  traits: TableData['traits'] = [],
): Extract {
  if (rows.length === 0) {
    throw new Refusal('invalid', `The source has no rows for ${definition.name}.`);
  }
  requireAllowedValues(rows, definition);
  // A column that no row has is left out, so that a table which gains one keeps its old extracts.
  const columns = definition.columns
    .map(({ name }) => name)
    .filter((column) => rows.some(({ values }) => column in values));
  const sorted = rows.toSorted(orderOf([...definition.key, ...columns]));
  if (!definition.repeats) requireDistinctKeys(sorted, definition);

  const triangles = new Set(rows.map((row) => textIn(row, 'triangle')));
  const ownTraits = traits.filter(({ triangle }) => triangles.has(triangle));
  const data: TableData = {
    columns,
    rows: sorted.map(({ values }) => columns.map((column) => values[column] ?? null)),
    ...(ownTraits.length > 0 && { traits: ownTraits }),
  };
  const origins = sorted.map(({ origin }) => origin);
  return { data, content: jsonContent(data), origins, standsOn: footingsOf(origins) };
}

function orderOf(columns: readonly string[]): (a: Candidate, b: Candidate) => number {
  return (a, b) => {
    for (const column of columns) {
      const order = compareValues(a.values[column] ?? null, b.values[column] ?? null);
      if (order !== 0) return order;
    }
    return 0;
  };
}

function requireAllowedValues(rows: readonly Candidate[], definition: TableDefinition): void {
  const ruleOf = ruleFinder(definition);
  for (const row of rows) {
    for (const column of definition.columns) {
      const value = row.values[column.name] ?? null;
      const expected = expectedInPlaceOf(value, ruleOf(row, column));
      if (expected === undefined) continue;
      const found = value === null ? 'nothing' : JSON.stringify(value);
      const place = `${rowName(row, definition)}.${column.name}`;
      throw new Refusal('invalid', `${place} must be ${expected}, but the source has ${found}.`);
    }
  }
}

/** A value has its column's rule, except that an assumption's has the rule of its name. */
function ruleFinder({ assumptions }: TableDefinition): RuleFinder {
  if (!assumptions) return (_row, column) => column;
  const rules = assumptions.map((rule) => ({ rule, pattern: new KeyPattern(rule.name) }));
  return (row, column) => {
    if (column.name !== 'value') return column;
    const name = textIn(row, 'name');
    const rule = rules.find(({ pattern }) => pattern.match(name))?.rule;
    if (rule) return { ...rule, optional: true };
    const message = `${JSON.stringify(name)} is not an assumption of this program. Choose the rows with where.`;
    throw new Refusal('invalid', message);
  };
}

function requireDistinctKeys(sorted: readonly Candidate[], definition: TableDefinition): void {
  const byKey = orderOf(definition.key);
  let before: Candidate | undefined;
  for (const row of sorted) {
    if (before && byKey(before, row) === 0) {
      const message = `The source has ${rowName(row, definition)} more than once. Choose the rows with where.`;
      throw new Refusal('invalid', message);
    }
    before = row;
  }
}

/** Such as `triangles[paid, 2019-12-31, 12]`. */
export function rowName(row: Candidate, { name, key }: TableDefinition): string {
  const codes = key.map((column) => textIn(row, column)).filter((code) => code !== '');
  return `${name}[${codes.join(', ')}]`;
}

function footingsOf(origins: readonly RowOrigin[]): Footing[] {
  const footings = new Map<string, Footing>();
  for (const origin of origins) {
    const isRow = origin.kind === 'table';
    for (const { review, position } of isRow ? [origin] : origin.factors) {
      const footing = isRow ? { review, position, table: origin.table } : { review, position };
      footings.set(`${review} ${position}`, footing);
    }
  }
  return [...footings.values()];
}
