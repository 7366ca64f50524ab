import { Inputs, Table, type TableData } from '#figures';
import type { ContentReader } from '#indication';
import type { Catalogue, Program } from '#programs';
import type { Review } from '#review';

/** The ledger as it stood at the end of a command. */
export interface View {
  readonly position: number;
}

/** Resolves once every event up to a position has been handed over. */
export type Reach = (position: number) => Promise<void>;

/** What rates are read from: the service's checked events, or a log that is being verified. */
export interface RateLog {
  readonly catalogue: Catalogue;
  readonly read: ContentReader;
  /** Refuses a review that is unknown at the position. */
  reviewAt(id: string, position: number): Promise<Review>;
  /** The whole of a table, with its linked parts. Nothing if the review lacks it. */
  tableOf(review: Review, name: string): Promise<TableData | undefined>;
}

/** A review's tables, as its program reads them. */
export async function inputsOf(log: RateLog, review: Review, program: Program): Promise<Inputs> {
  const tables: Table[] = [];
  for (const definition of program.tables) {
    const data = await log.tableOf(review, definition.name);
    if (data) tables.push(new Table(definition, data));
  }
  return new Inputs(review.details.state, program.tables, tables);
}
