import { Injectable } from '@nestjs/common';
import { extractFrom, type Extract, type Source, type SourceLedger, type Where } from '#extracts';
import type { TableDefinition } from '#figures';
import { Catalogue } from '#programs';
import type { View } from '../platform/moments.js';
import { Records, Reviews } from '../reviews/index.js';

/** Takes from other reviews, and from the rates in force, what a link asks for. */
@Injectable()
export class LinkSources {
  private readonly ledger: SourceLedger;

  constructor(catalogue: Catalogue, reviews: Reviews, records: Records) {
    this.ledger = {
      catalogue,
      reviewAt: async (id, position) => (await reviews.at(id, position)).review,
      tableOf: async (review, name) => {
        const table = review.tables.get(name);
        return table && records.table(table);
      },
    };
  }

  /**
   * What a source gives for a table at a view, and where each row comes from.
   *
   * @throws Refusal if the source has nothing that the table can hold.
   */
  extract(
    source: Source,
    where: Where | undefined,
    definition: TableDefinition,
    { position }: View,
  ): Promise<Extract> {
    return extractFrom(this.ledger, { source, where, definition, position });
  }
}
