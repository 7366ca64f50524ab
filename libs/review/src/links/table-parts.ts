import { jsonContent, type Content } from '#proofs';
import { stampOf, type ReviewEventOf } from '../events.js';
import type { Load, LoadedPart, Review, TableInUse } from '../review.js';
import type { Composition } from './composition.js';
import { describeLinkSource, type Link, type LinkRecord } from './link-shapes.js';

/** As much of a table's parts as its digest depends on. */
export interface Parts {
  readonly loaded?: { readonly digest: string } | undefined;
  readonly links: readonly Pick<LinkRecord, 'table' | 'key' | 'extractDigest'>[];
}

export type LinkEvent = ReviewEventOf<'TableLinked' | 'LinkRefreshed' | 'LinkRemoved'>;

/** The digests of a table's parts: the loaded one first, and then the links in their order. */
export function partDigests({ loaded, links }: Parts): string[] {
  const extracts = links.map(({ extractDigest }) => extractDigest);
  return loaded ? [loaded.digest, ...extracts] : extracts;
}

/** The content that stands for a table. Nothing unless it has several parts. */
export function compositionOf(table: Parts): Content | undefined {
  const parts = partDigests(table);
  const link = table.links.at(-1);
  if (!link || parts.length === 1) return undefined;
  const composition: Composition = { table: link.table, key: link.key, parts };
  return jsonContent(composition);
}

/** A table's digest in a basis: of its only part, or of its composition. Nothing if it has no part. */
function digestOfParts(table: Parts): string | undefined {
  return compositionOf(table)?.digest ?? partDigests(table)[0];
}

/**
 * A table after a change to its parts at `position`. Nothing if it is left with none.
 *
 * @param before The table as it was, if the review had it.
 */
export function tableOfParts(
  { loaded, links }: Pick<TableInUse, 'loaded' | 'links'>,
  before: TableInUse | undefined,
  position: number,
): TableInUse | undefined {
  const digest = digestOfParts({ loaded, links });
  const since = before && before.digest === digest ? before.since : position;
  const [first] = links;
  if (!first || !digest) return loaded && { ...loaded, since, loaded, links };

  const rows = links.reduce((sum, link) => sum + link.rows, loaded?.rows ?? 0);
  return {
    name: first.table,
    digest,
    rows,
    file: loaded?.file ?? extractFile(first),
    reading: loaded?.reading,
    load: loaded?.load ?? linkAsLoad(first),
    since,
    loaded,
    links,
  };
}

/** A link's extract, where a file is asked for. */
export function extractFile({ table, extractDigest, extractSize }: LinkRecord): LoadedPart['file'] {
  return { name: `${table}-linked.json`, digest: extractDigest, size: extractSize };
}

/** A link's latest event, where a load is asked for. */
export function linkAsLoad(link: Link): Load {
  return {
    ...link.changed,
    source: `A link to ${describeLinkSource(link)}`,
    reason: link.reason,
    informationDate: null,
    limitations: null,
    warnings: [],
    leftOut: [],
  };
}

/** The review after a link is made, refreshed or removed. */
export function afterLinkEvent(review: Review, event: LinkEvent): Review {
  const { id, table: name } = event.payload;
  const links = new Map(review.links);
  const loaders = new Set(review.loaders).add(event.actor.id);
  if (event.type === 'LinkRemoved') {
    links.delete(id);
  } else {
    const changed = stampOf(event);
    links.set(id, { ...event.payload, linked: links.get(id)?.linked ?? changed, changed });
    for (const loader of event.payload.loaders) loaders.add(loader.id);
  }

  const before = review.tables.get(name);
  const ofTable = [...links.values()].filter(({ table }) => table === name);
  const table = tableOfParts({ loaded: before?.loaded, links: ofTable }, before, event.position);
  const tables = new Map(review.tables);
  if (table) tables.set(name, table);
  else tables.delete(name);
  return { ...review, links, tables, loaders };
}
