import { z } from 'zod';
import { rowKeysOf, type MarkedCells, type TableDefinition } from '#figures';
import { unknownFigure } from '#indication';
import { Refusal, type Review, type ReviewEvent } from '#review';
import type { Records } from '../reviews/index.js';

const loadPosition = z.coerce.number().int().min(1);

export const subjectFields = z.object({
  load: loadPosition.optional().describe('The position of a load. Without it, every load counts.'),
  table: z.string().optional(),
  cell: z.string().optional().describe('As an explanation names it: `table[key, key].column`.'),
  override: z.string().optional().describe('Its id, or the figure of an approved one.'),
  figure: z.string().optional(),
});
export type SubjectFields = z.infer<typeof subjectFields>;

/** What a forward lineage starts from, in one review. */
export interface Subject {
  readonly review: string;
  readonly cells: readonly MarkedCells[];
  /** By table, the data of one load. Without it, whatever the table holds at any moment. */
  readonly digests?: ReadonlyMap<string, string> | undefined;
  /** Leaves out the linked parts of the tables, as `digests` does. */
  readonly onlyLoaded?: boolean | undefined;
  readonly figure?: string | undefined;
  /** The id of one override, or `true` for all. */
  readonly override?: string | true | undefined;
}

/** The review that is asked about, as far as the caller may see it. */
export interface Asked {
  readonly review: Review;
  readonly events: readonly ReviewEvent[];
  readonly definitions: readonly TableDefinition[];
  readonly records: Records;
}

const CELL_NAME = /^(?<table>[^[]+)\[(?<key>.*)\](?:\.(?<column>[^\]]+))?$/s;

/** Refuses what the review has never had, since an empty answer would read as "nothing". */
export async function subjectOf(asked: Asked, fields: SubjectFields): Promise<Subject> {
  const { load, table, cell, override, figure } = fields;
  const review = asked.review.id;
  const given = [table, cell, override, figure].filter((each) => each !== undefined);
  const isOfFigure = override !== undefined || figure !== undefined;
  if (given.length > 1 || (isOfFigure && load !== undefined)) {
    const message = 'Give one of table, cell, override and figure. A load goes with the first two.';
    throw new Refusal('invalid', message);
  }
  if (figure !== undefined) return { review, cells: [], figure: await keyOf(asked, figure) };
  if (override !== undefined) return { review, cells: [], override: overrideId(asked, override) };

  const digests = load === undefined ? undefined : digestsOfLoad(asked.events, load);
  if (cell !== undefined) return { review, digests, cells: [await cellOf(asked, cell, digests)] };
  if (table !== undefined) requireTable(asked, table, digests);
  const names = table === undefined ? tableNames(asked, digests) : [table];
  const cells = names.map((name) => ({ table: name, certainty: 'does' as const }));
  const isWholeReview = table === undefined && load === undefined;
  return { review, digests, cells, override: isWholeReview || undefined };
}

/** Refuses a position at which the review loaded nothing. */
export function digestsOfLoad(events: readonly ReviewEvent[], load: number): Map<string, string> {
  const loads = events.filter((event) => event.type === 'TablesLoaded');
  const found = loads.find(({ position }) => position === load);
  if (found) return new Map(found.payload.tables.map(({ name, digest }) => [name, digest]));
  const known = loads.map(({ position }) => position).join(', ') || 'none';
  throw new Refusal(
    'not-found',
    `The review has no load at position ${load}. Its loads: ${known}.`,
  );
}

function tableNames({ events }: Asked, digests: Subject['digests']): string[] {
  if (digests) return [...digests.keys()];
  const names = events.flatMap((event) => {
    if (event.type === 'TableLinked') return [event.payload.table];
    return event.type === 'TablesLoaded' ? event.payload.tables.map(({ name }) => name) : [];
  });
  return [...new Set(names)];
}

function requireTable(asked: Asked, table: string, digests: Subject['digests']): void {
  const names = tableNames(asked, digests);
  if (names.includes(table)) return;
  const holder = digests ? 'load' : 'review';
  const known = names.join(', ') || 'none';
  const message = `The ${holder} has no table ${JSON.stringify(table)}. It has ${known}.`;
  throw new Refusal('not-found', message);
}

/** The table that a cell's name starts with. */
export function tableOfCell(cell: string): string | undefined {
  return CELL_NAME.exec(cell)?.groups?.table;
}

async function cellOf(
  asked: Asked,
  cell: string,
  digests: Subject['digests'],
): Promise<MarkedCells> {
  const { table, key, column } = CELL_NAME.exec(cell)?.groups ?? {};
  if (table === undefined || key === undefined) {
    throw new Refusal(
      'invalid',
      'cell: write it as table[key, key].column, or without the column.',
    );
  }
  requireTable(asked, table, digests);
  const digest = digests?.get(table) ?? asked.review.tables.get(table)?.digest;
  const data = digest && (await asked.records.table({ name: table, digest }));
  const columns = asked.definitions.find(({ name }) => name === table)?.key ?? [];
  if (!data || !rowKeysOf(data, columns).includes(key)) {
    const message = `There is no row ${table}[${key}]. A row is named by ${columns.join(', ')}.`;
    throw new Refusal('not-found', message);
  }
  if (column !== undefined && !data.columns.includes(column)) {
    const message = `${table} has no column ${column}. It has ${data.columns.join(', ')}.`;
    throw new Refusal('not-found', message);
  }
  return { table, column, rows: { columns, keys: new Set([key]) }, certainty: 'does' };
}

async function keyOf({ review, records }: Asked, keyOrName: string): Promise<string> {
  const key = await records.keyOf(review, keyOrName);
  const figures = await records.figures(review);
  if (!figures.has(key)) throw unknownFigure(keyOrName, figures.keys(), 'not-found');
  return key;
}

function overrideId({ review, events }: Asked, name: string): string {
  const isProposed = events.some(
    (event) => event.type === 'OverrideProposed' && event.payload.id === name,
  );
  const id = isProposed ? name : review.overrides.approved.get(name)?.proposal.id;
  if (id) return id;
  throw new Refusal('not-found', `The review has no override ${JSON.stringify(name)}.`);
}
