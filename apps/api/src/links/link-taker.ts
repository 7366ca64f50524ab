import { Injectable } from '@nestjs/common';
import type { Extract } from '#extracts';
import type { TableDefinition } from '#figures';
import { Recent } from '#indication';
import { Catalogue } from '#programs';
import {
  basisOf,
  loadersAt,
  Refusal,
  requirePinnedProgram,
  requireReferences,
  sourceReviewOf,
  type LinkRecord,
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

  /** The rows that the source gives at a position, and who loaded them. */
  async take(review: Review, link: Wanted, position: number): Promise<Taken> {
    return this.asTaken(review, link, position, await this.extract(review, link, position));
  }

  /** The rows that the source would give once it had changed as supposed. */
  async takeAfter(
    review: Review,
    link: Wanted,
    position: number,
    supposed: Supposed,
  ): Promise<Taken> {
    const { source, where } = link;
    const request = { source, where, position, definition: this.definitionOf(review, link.table) };
    return this.asTaken(review, link, position, await this.sources.extractAfter(request, supposed));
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

  private async asTaken(
    review: Review,
    link: Wanted,
    position: number,
    extract: Extract,
  ): Promise<Taken> {
    const { data, content, standsOn } = extract;
    const definition = this.definitionOf(review, link.table);
    await requireReferences(review, definition, data, (table) => this.records.table(table));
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
