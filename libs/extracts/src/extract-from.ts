import type { TableDefinition } from '#figures';
import type { Extract, Source, Where } from './extract.js';
import { rateColumnOf } from './rate-column.js';
import { rateTable } from './rate-table.js';
import { ratesInForce } from './rates-in-force.js';
import { ratesQueryOf } from './rates-query.js';
import { reviewRates } from './review-rates.js';
import type { SourceLedger } from './source-ledger.js';
import { extractTable } from './table-rows.js';

/** What a link asks for. */
export interface Extraction {
  readonly source: Source;
  readonly where?: Where | undefined;
  /** Of the dependent's table. */
  readonly definition: TableDefinition;
  readonly position: number;
}

/**
 * What a source gives for a table at a position. The same request always gives the same extract.
 *
 * @throws Refusal if the source has nothing that the table can hold.
 */
export async function extractFrom(ledger: SourceLedger, request: Extraction): Promise<Extract> {
  const { source, where, definition, position } = request;
  if (source.kind === 'table') {
    const place = { review: source.review, position, table: source.table };
    return extractTable(ledger, place, where, definition);
  }
  const column = rateColumnOf(definition);
  const offered =
    source.kind === 'published'
      ? await reviewRates(ledger, { review: source.review, position }, column)
      : await ratesInForce(ledger, ratesQueryOf(source.query), column, { position });
  return rateTable(ledger, offered, { definition, column, where });
}
