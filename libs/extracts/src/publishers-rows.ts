import type { TableDefinition } from '#figures';
import { inputsOf } from '#rates';
import { RATE_FIELDS, basisOf, rateIdentity, Refusal } from '#review';
import type { Candidate } from './candidates.js';
import type { Factor, RateOrigin, TableRowOrigin } from './extract.js';
import { rowName } from './fit.js';
import type { SourceLedger } from './source-ledger.js';
import { rowsOf } from './table-rows.js';

/** By `rateIdentity`: the row that held the rate before. */
type RowsByRate = ReadonlyMap<string, Candidate<TableRowOrigin>>;

/**
 * Puts each rate into the row that held its predecessor, where the review that published it has
 * this table. That row has the columns which no rate has, and the table's own codes: a coverage
 * there may be part of a rate's subline. Refuses a rate that needs such a row and has none.
 */
export async function inPublishersRows(
  ledger: SourceLedger,
  rows: readonly Candidate<RateOrigin>[],
  definition: TableDefinition,
): Promise<Candidate<RateOrigin>[]> {
  const byPublisher = new Map<string, RowsByRate>();
  const placed: Candidate<RateOrigin>[] = [];
  for (const row of rows) {
    const { column, factors } = row.origin;
    const [rate] = factors as [Factor];
    const publisher = `${rate.review} ${rate.position}`;
    const held = byPublisher.get(publisher) ?? (await rowsByRate(ledger, rate, definition.name));
    byPublisher.set(publisher, held);

    const rest = held.get(rateIdentity(rate));
    if (rest) {
      const values = { ...row.values, ...rest.values, [column]: row.values[column] };
      placed.push({ values, origin: { ...row.origin, rest: rest.origin } });
    } else {
      requireOnlyRate(row, rate, definition);
      placed.push(row);
    }
  }
  return placed;
}

async function rowsByRate(
  ledger: SourceLedger,
  { review: id, position }: Factor,
  table: string,
): Promise<RowsByRate> {
  const review = await ledger.reviewAt(id, position);
  const program = ledger.catalogue.findPinned(basisOf(review));
  const data = await ledger.tableOf(review, table);
  if (!program || !data) return new Map();

  const rows = rowsOf(data, { review: id, position, table });
  const rates = program.rates(await inputsOf(ledger, review, program));
  return new Map(
    rates.flatMap((rate) => {
      const row = rate.present?.table === table ? rows[rate.present.row] : undefined;
      return row ? [[rateIdentity(rate), row] as const] : [];
    }),
  );
}

function requireOnlyRate(
  row: Candidate<RateOrigin>,
  { reference }: Factor,
  definition: TableDefinition,
): void {
  const needed = definition.columns
    .filter(({ optional }) => !optional)
    .map(({ name }) => name)
    .filter((name) => name !== row.origin.column && !RATE_FIELDS.includes(name));
  if (needed.length === 0) return;
  throw new Refusal(
    'invalid',
    `${rowName(row, definition)} needs ${needed.join(', ')} beside its rate, ` +
      `and ${reference} has no such row to take that from. Load the table instead.`,
  );
}
