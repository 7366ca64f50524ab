import { Injectable } from '@nestjs/common';
import type { Factor, RowOrigin, TableRowOrigin } from '#extracts';
import { extractFile, linkAsLoad, type Link, type Review, type TableInUse } from '#review';
import { isStaff, type User } from '../platform/caller.js';
import type { RowsInFile } from '../platform/threads/bureau-jobs.js';
import type { FileRows } from './explained-rows.js';
import type { LinkHop } from './link-hop.js';
import { LinkOrigins } from './link-origins.js';
import { Records } from './records.js';
import { Reviews } from './reviews.js';

/** The way from a row of a table to a row of the first file, or else of an extract. */
export interface Way {
  /** Nearest first. Empty for a row that was loaded here. */
  readonly via: readonly LinkHop[];
  readonly file: FileRows;
  /** The row's place among those of `file`, from 0. */
  readonly index: number;
  /** For a row made from rates: a published number behind `column`. The way goes on from there. */
  readonly rate?: { readonly column: string; readonly factor: Factor };
}

/** The ways from a row, by its index. There are several only for a row that is made from rates. */
export type WaysOfRow = (index: number) => Way[];

/** Follows the rows of tables through links. For a regulator, every way ends at the extract. */
@Injectable()
export class RowWays {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly linkOrigins: LinkOrigins,
  ) {}

  async of(user: User, review: Review, table: TableInUse): Promise<WaysOfRow> {
    const { loaded, links } = table;
    const file = loaded && {
      ...loaded,
      inFile: await this.records.sourceRows(loaded),
      sums: await this.records.sums(loaded),
      onPages: await this.records.sourceCells(loaded),
    };
    if (links.length === 0) return toFile(file);

    const ofLinks = new Map<string, WaysOfRow>();
    for (const link of links) ofLinks.set(link.id, await this.ofLink(user, review, link));
    const parts = await this.records.origins(table);
    return waysByPart(file, parts, ofLinks);
  }

  private async ofLink(user: User, review: Review, link: Link): Promise<WaysOfRow> {
    const extract = isStaff(user) ? await this.linkOrigins.of(review, link) : undefined;
    const unfollowed = toExtract(link);
    if (!extract) return unfollowed;

    const file = extractAsFile(link);
    const onwards = await this.intoSources(user, link, extract.origins);
    return (index) => {
      const origin = extract.origins[index];
      if (origin?.kind !== 'rate') return origin ? onwards(origin) : [];
      const { column, factors, rest } = origin;
      const ofFactors = factors.map((factor) => {
        const { review: id, reference, position, figure, table } = factor;
        const hop = hopOf(link, { review: id, reference, position, figure, table });
        return { via: [hop], file, index, rate: { column, factor } };
      });
      const ways = [...ofFactors, ...(rest ? onwards(rest) : [])];
      return ways.length > 0 ? ways : unfollowed(index);
    };
  }

  /** The ways on from rows of sources. Rates in force may have theirs from several reviews. */
  private async intoSources(
    user: User,
    link: Link,
    origins: readonly RowOrigin[],
  ): Promise<(row: TableRowOrigin) => Way[]> {
    const keyOf = ({ review, position }: TableRowOrigin): string => `${review} ${position}`;
    const sources = new Map<string, WaysOfRow>();
    for (const place of origins.map(tableRowOf)) {
      if (!place || sources.has(keyOf(place))) continue;
      sources.set(keyOf(place), await this.intoSource(user, link, place));
    }
    return (place) => sources.get(keyOf(place))?.(place.row) ?? [];
  }

  private async intoSource(user: User, link: Link, place: TableRowOrigin): Promise<WaysOfRow> {
    const { review } = await this.reviews.at(place.review, place.position);
    const table = review.tables.get(place.table);
    if (!table) throw new RangeError(`The source of the link ${link.id} lacks ${place.table}`);

    const ways = await this.of(user, review, table);
    const hop = hopOf(link, {
      review: review.id,
      reference: review.details.reference,
      position: place.position,
      table: table.name,
    });
    return (index) => ways(index).map((way) => ({ ...way, via: [hop, ...way.via] }));
  }
}

/** For a table of another ledger, whose sources are not at hand. */
export function waysToExtracts(
  { loaded, links }: TableInUse,
  { parts, ...rows }: RowsInFile,
): WaysOfRow {
  const file = loaded && { ...loaded, ...rows };
  const ofLinks = new Map(links.map((link) => [link.id, toExtract(link)]));
  return parts ? waysByPart(file, parts, ofLinks) : toFile(file);
}

function waysByPart(
  file: FileRows | undefined,
  parts: NonNullable<RowsInFile['parts']>,
  ofLinks: ReadonlyMap<string, WaysOfRow>,
): WaysOfRow {
  return (index) => {
    const part = parts[index];
    const ways = part?.link ? ofLinks.get(part.link.id) : toFile(file);
    return part && ways ? ways(part.index) : [];
  };
}

function toFile(file: FileRows | undefined): WaysOfRow {
  return (index) => (file ? [{ via: [], file, index }] : []);
}

function toExtract(link: Link): WaysOfRow {
  const file = extractAsFile(link);
  const via = [hopOf(link, null)];
  return (index) => [{ via, file, index }];
}

function tableRowOf(origin: RowOrigin): TableRowOrigin | undefined {
  return origin.kind === 'table' ? origin : origin.rest;
}

function hopOf(link: Link, source: LinkHop['source']): LinkHop {
  const { id, table, changed, reason, extractDigest } = link;
  return { link: id, table, linked: changed, reason, extractDigest, source };
}

function extractAsFile(link: Link): FileRows {
  return {
    name: link.table,
    file: extractFile(link),
    load: linkAsLoad(link),
    inFile: Array.from({ length: link.rows }, (_, index) => index + 1),
  };
}
