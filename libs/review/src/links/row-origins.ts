import type { TableData } from '#figures';
import type { NamedTable } from '../load-shapes.js';
import type { TableInUse } from '../review.js';
import { compose } from './composition.js';
import type { Link } from './link-shapes.js';
import { partDigests } from './table-parts.js';

/** Where a row of a table in use comes from. */
export interface RowOrigin {
  /** Nothing for a row of the loaded part. */
  readonly link: Link | undefined;
  /** Its place in that part, from 0. */
  readonly index: number;
}

/** For each row of a table, the part that it comes from. */
export async function rowOrigins(
  table: TableInUse,
  readTable: (table: NamedTable) => Promise<TableData>,
): Promise<RowOrigin[]> {
  const { name, loaded, links } = table;
  const parts = await Promise.all(partDigests(table).map((digest) => readTable({ name, digest })));
  const linkOfPart = loaded ? [undefined, ...links] : links;
  // A table of one part is used in the order that it has.
  const key = parts.length > 1 ? (links.at(-1)?.key ?? []) : [];
  const { origins } = compose({ table: name, key }, parts);
  return origins.map(({ part, index }) => ({ link: linkOfPart[part], index }));
}

/**
 * For each row of a table with links, its row in the file. A linked row has its place in its
 * extract, from 1.
 *
 * @param inFile For each row of the loaded part, its row in the file.
 */
export function rowNumbers(origins: readonly RowOrigin[], inFile: readonly number[]): number[] {
  return origins.map(({ link, index }) => (link ? index + 1 : (inFile[index] ?? 0)));
}
