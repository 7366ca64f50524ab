import type { TableDefinition } from '#figures';
import { Refusal } from '#review';
import type { Extract, Source, Where } from './extract.js';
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
  if (source.kind !== 'table') throw new Refusal('invalid', 'Only a table can be linked.');
  const place = { review: source.review, position, table: source.table };
  return extractTable(ledger, place, where, definition);
}
