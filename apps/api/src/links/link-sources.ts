import { Injectable } from '@nestjs/common';
import {
  extractFrom,
  type Extract,
  type Extraction,
  type Source,
  type SourceLedger,
  type Where,
} from '#extracts';
import type { TableDefinition } from '#figures';
import { readTableContent } from '#indication';
import type { Content } from '#proofs';
import { basisOf, type PublishedRate, type Review } from '#review';
import type { View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { CompanyBook, RateBook } from '../rates/index.js';

/** Reviews as they would be after changes that are not recorded, and the content that those name. */
export interface Supposed {
  readonly reviews: ReadonlyMap<string, Review>;
  readonly fresh: readonly Content[];
}

/** Takes from other reviews, and from the rates in force, what a link asks for. */
@Injectable()
export class LinkSources {
  private readonly ledger: SourceLedger;

  constructor(
    book: RateBook,
    companies: CompanyBook,
    private readonly calculator: CalculatorThreads,
  ) {
    const proposedRates: SourceLedger['proposedRates'] = (review) => this.proposedRates(review);
    this.ledger = { ...book.log, book, companies, proposedRates };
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

  /** What a link would take if `tableOf` gave the sources' tables. By default they are as recorded. */
  extractSupposing(request: Extraction, tableOf?: SourceLedger['tableOf']): Promise<Extract> {
    return extractFrom(tableOf ? { ...this.ledger, tableOf } : this.ledger, request);
  }

  /** What a link would take once its source had changed as supposed. */
  extractAfter(request: Extraction, { reviews, fresh }: Supposed): Promise<Extract> {
    const { ledger } = this;
    const supposing: SourceLedger = {
      ...ledger,
      reviewAt: async (id, position) => reviews.get(id) ?? ledger.reviewAt(id, position),
      tableOf: async ({ tables }, name) => {
        const table = tables.get(name);
        return table && readTableContent(ledger.read, table.digest, fresh);
      },
      proposedRates: (review) => this.proposedRates(review, fresh),
    };
    return extractFrom(supposing, request);
  }

  private async proposedRates(
    review: Review,
    fresh?: readonly Content[],
  ): Promise<readonly PublishedRate[]> {
    if (!review.filing.isCircular) return this.calculator.rates(basisOf(review), fresh);
    const { rates } = await this.calculator.advisory(basisOf(review), fresh);
    return rates;
  }
}
