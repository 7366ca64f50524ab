import { Injectable } from '@nestjs/common';
import type { Extract } from '#extracts';
import type { TableData, TableDefinition } from '#figures';
import { Recent } from '#indication';
import { Catalogue } from '#programs';
import {
  basisOf,
  compose,
  loadersAt,
  Refusal,
  requireLink,
  requirePinnedProgram,
  requireReferences,
  sourceReviewOf,
  type LinkRecord,
  type LinkRefresh,
  type NamedTable,
  type Review,
  type Taken,
} from '#review';
import { Moments } from '../platform/moments.js';
import { Records, Reviews } from '../reviews/index.js';
import { LinkSources, type Supposed } from './link-sources.js';

const EXTRACTS_KEPT = 12;

/** As much of a link as says which rows it takes. */
export type Wanted = Pick<LinkRecord, 'table' | 'source' | 'where'>;
export type WantedAt = Wanted & Pick<LinkRecord, 'position'>;

/** Reads the source of a review's link. */
@Injectable()
export class LinkTaker {
  /** The dependents of one source ask it for the same rows, one after another. */
  private readonly extracts = new Recent<Extract>(EXTRACTS_KEPT);

  constructor(
    private readonly catalogue: Catalogue,
    private readonly moments: Moments,
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly sources: LinkSources,
  ) {}

  /** The rows that the source gives at a position, and who loaded them. Refuses rows that refer to nothing. */
  async take(review: Review, link: Wanted, position: number): Promise<Taken> {
    const taken = await this.rows(review, link, position);
    const definition = this.definitionOf(review, link.table);
    await requireReferences(review, definition, taken.data, (table) => this.records.table(table));
    return taken;
  }

  /** As `take`, with references left to `requireReferencesTogether`. */
  async rows(review: Review, link: Wanted, position: number): Promise<Taken> {
    return this.asTaken(position, await this.extract(review, link, position));
  }

  /** The rows that the source would give once it had changed as supposed. */
  async rowsAfter(
    review: Review,
    link: Wanted,
    position: number,
    supposed: Supposed,
  ): Promise<Taken> {
    const { source, where } = link;
    const request = { source, where, position, definition: this.definitionOf(review, link.table) };
    return this.asTaken(position, await this.sources.extractAfter(request, supposed));
  }

  /** Refuses rows that refer to nothing once all of the links have moved. */
  async requireReferencesTogether(
    review: Review,
    refreshes: readonly LinkRefresh[],
  ): Promise<void> {
    const extracts = new Map(refreshes.map(({ id, taken }) => [id, taken.data]));
    const read = (table: NamedTable): Promise<TableData> => this.tableWith(review, table, extracts);
    for (const [id, data] of extracts) {
      const definition = this.definitionOf(review, requireLink(review, id).table);
      await requireReferences(review, definition, data, read);
    }
  }

  /** The ids of the reviews that a link's rows came from. */
  async reviewsBehind(review: Review, link: WantedAt): Promise<string[]> {
    const named = sourceReviewOf(link.source);
    if (named) return [named];
    const { standsOn } = await this.extract(review, link, link.position);
    return [...new Set(standsOn.map((footing) => footing.review))];
  }

  /** @throws Refusal if the source has nothing that the table can hold. */
  async extract(review: Review, link: Wanted, position: number): Promise<Extract> {
    const definition = this.definitionOf(review, link.table);
    const view = await this.moments.view({ position });
    const taker = [review.details.program, review.module?.digest, link.table];
    const key = JSON.stringify([taker, link.source, link.where, view.position]);
    return this.extracts.get(key, () =>
      this.sources.extract(link.source, link.where, definition, view),
    );
  }

  /** A table of the review, with other extracts for some links, by their ids. */
  private async tableWith(
    review: Review,
    table: NamedTable,
    extracts: ReadonlyMap<string, TableData>,
  ): Promise<TableData> {
    const { name } = table;
    const { loaded, links = [] } = review.tables.get(name) ?? {};
    if (!links.some(({ id }) => extracts.has(id))) return this.records.table(table);

    const parts = loaded ? [await this.records.table(loaded)] : [];
    for (const { id, extractDigest: digest } of links) {
      parts.push(extracts.get(id) ?? (await this.records.table({ name, digest })));
    }
    return compose({ table: name, key: this.definitionOf(review, name).key }, parts).data;
  }

  private async asTaken(position: number, { data, content, standsOn }: Extract): Promise<Taken> {
    const loaders = await loadersAt(standsOn, async (id, until) =>
      this.reviews.history(await this.reviews.at(id, until)),
    );
    return { position, data, content, loaders };
  }

  private definitionOf(review: Review, table: string): TableDefinition {
    const { tables } = requirePinnedProgram(this.catalogue, basisOf(review));
    const definition = tables.find(({ name }) => name === table);
    if (definition) return definition;
    throw new Refusal('conflict', `The program no longer has the table ${table}. Remove the link.`);
  }
}
