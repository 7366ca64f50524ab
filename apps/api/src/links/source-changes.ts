import { Injectable } from '@nestjs/common';
import { companyStream } from '#companies';
import { Notary } from '#ledger';
import type { LinkSource } from '#review';
import { Moments, type View } from '../platform/moments.js';
import { RateBook } from '../rates/index.js';
import { Reviews } from '../reviews/index.js';

/** Finds when a source may have changed, without reading its rows. */
@Injectable()
export class SourceChanges {
  constructor(
    private readonly reviews: Reviews,
    private readonly book: RateBook,
    private readonly notary: Notary,
    private readonly moments: Moments,
  ) {}

  /** A position from which the source gives the same as at the view. */
  async last(source: LinkSource, view: View): Promise<number> {
    if (source.kind === 'rates') return this.lastOfRates(source.query, view);
    const { review } = await this.reviews.at(source.review, view.position);
    const table = source.kind === 'table' ? review.tables.get(source.table) : undefined;
    return table?.since ?? review.changed.position;
  }

  /** The ledger just before the command that recorded a position. */
  async viewBefore(position: number): Promise<View> {
    for (let earlier = position - 1; earlier > 0; earlier--) {
      const view = await this.moments.view({ position: earlier });
      if (view.position < position) return view;
    }
    return { position: 0 };
  }

  private async lastOfRates(query: Readonly<Record<string, string>>, view: View): Promise<number> {
    const { state, company } = query;
    const markets = await this.book.lastChanges(view, { state });
    const decisions = company ? this.notary.known.positionsOf(companyStream(company)) : [];
    const decided = decisions.findLast((position) => position <= view.position) ?? 0;
    return Math.max(decided, ...markets.map(({ changed }) => changed));
  }
}
