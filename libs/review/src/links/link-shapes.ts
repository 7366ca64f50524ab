import { z } from 'zod';
import type { Actor } from '#proofs';
import type { Stamp } from '../shapes.js';

/** What a link takes its rows from. */
export const linkSourceShape = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('table'), review: z.string(), table: z.string() }),
    z.object({ kind: z.literal('published'), review: z.string() }),
    z.object({ kind: z.literal('rates'), query: z.record(z.string(), z.string()) }),
  ])
  .meta({ id: 'LinkSource' });
export type LinkSource = z.infer<typeof linkSourceShape>;

/** By column, the values of the rows that a link takes. They are compared as text. */
export type LinkWhere = Readonly<Record<string, readonly string[]>>;

/** A link, as `TableLinked` and `LinkRefreshed` record it. */
export interface LinkRecord {
  readonly id: string;
  /** The table that it is a part of. */
  readonly table: string;
  /** The columns that identify a row of that table. */
  readonly key: readonly string[];
  readonly reason: string;
  readonly source: LinkSource;
  /** The position at which the source was read. */
  readonly position: number;
  readonly where?: LinkWhere | undefined;
  /** Of the rows that were taken, as a typed table. */
  readonly extractDigest: string;
  /** In bytes. */
  readonly extractSize: number;
  readonly rows: number;
  /** All who loaded the linked data, through further links too. */
  readonly loaders: readonly Actor[];
}

/** What an event says of the table whose parts it changes. */
export interface Recomposed {
  /** The digest of the table's composition. Absent unless it is left with several parts. */
  readonly composition?: string | undefined;
}

/** A link that a review has now. */
export interface Link extends LinkRecord {
  readonly linked: Stamp;
  /** Its latest refresh, or else its making. */
  readonly changed: Stamp;
}

/** The review that a link names. The rates in force may come from several, and name none. */
export function sourceReviewOf(source: LinkSource): string | undefined {
  return source.kind === 'rates' ? undefined : source.review;
}

/** A link's source in words. It gives a review's id, since a draft's name is not for regulators. */
export function describeLinkSource({
  source,
  position,
  where = {},
}: Pick<LinkRecord, 'source' | 'position' | 'where'>): string {
  const filters = Object.entries(where).map(
    ([column, values]) => `${column} is ${values.join(' or ')}`,
  );
  const filter = filters.length > 0 ? `, where ${filters.join(' and ')}` : '';
  return `${nameOf(source)} at position ${position}${filter}`;
}

function nameOf(source: LinkSource): string {
  switch (source.kind) {
    case 'table':
      return `the table ${source.table} of review ${source.review}`;
    case 'published':
      return `the published rates of review ${source.review}`;
    case 'rates': {
      const terms = Object.entries(source.query).map(([field, value]) => `${field} ${value}`);
      return `the rates in force (${terms.sort().join(', ')})`;
    }
  }
}
