import { Injectable } from '@nestjs/common';
import { extractFrom, type Extract, type Extraction, type Source, type SourceLedger, type Where } from '#extracts';
import type { TableDefinition } from '#figures';
import { basisOf } from '#review';
import type { View } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { CompanyBook, RateBook } from '../rates/index.js';

/** Takes from other reviews, and from the rates in force, what a link asks for. */
@Injectable()
export class LinkSources {
  private readonly ledger: SourceLedger;

  constructor(book: RateBook, companies: CompanyBook, calculator: CalculatorThreads) {
    const proposedRates: SourceLedger['proposedRates'] = async (review) => {
      if (!review.filing.isCircular) return calculator.rates(basisOf(review));
      const { rates } = await calculator.advisory(basisOf(review));
      return rates;
    };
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
}
