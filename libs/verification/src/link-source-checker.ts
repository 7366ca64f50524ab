import { isCompanyEvent } from '#companies';
import { extractFrom, type SourceLedger } from '#extracts';
import type { TableData } from '#figures';
import { readTableContent, Recent } from '#indication';
import type { Catalogue } from '#programs';
import { upcast, type Recorded } from '#proofs';
import { CompanyRates, PublishedRates, RATE_EVENTS, type RateLog } from '#rates';
import {
  basisOf,
  isReviewEvent,
  loadersAt,
  Refusal,
  type DataPlace,
  type LinkRecord,
  type Review,
} from '#review';
import { Fault } from './chain.js';
import type { LedgerSource } from './ledger-source.js';
import { PastReviews } from './past-reviews.js';
import type { ReviewChecker } from './review-checker.js';

const MOST_TABLES_KEPT = 30;

/** The pass hands over each event before anything asks about it. */
const ALREADY_REACHED = (): Promise<void> => Promise.resolve();

/** A company's program that an extraction rests on was not given. */
class ModuleAbsent extends Error {}

/** Takes each link's extract from its source again, with nothing but the log of a whole ledger. */
export class LinkSourceChecker {
  private readonly past: PastReviews;
  private readonly ledger: SourceLedger;
  private readonly tables = new Recent<TableData>(MOST_TABLES_KEPT);
  private checked = 0;

  constructor(
    source: Pick<LedgerSource, 'events'>,
    private readonly checker: ReviewChecker,
    private readonly catalogue: Catalogue,
  ) {
    this.past = new PastReviews(source, checker.reviews);
    const log: RateLog = {
      catalogue,
      read: checker.read,
      reviewAt: (id, position) => this.reviewAt(id, position),
      tableOf: (review, name) => this.tableOf(review, name),
    };
    this.ledger = {
      ...log,
      book: new PublishedRates(log, ALREADY_REACHED),
      companies: new CompanyRates(ALREADY_REACHED),
      proposedRates: async (review) => {
        const { advisory, rates } = await checker.recomputer.recompute(basisOf(review));
        return advisory?.rates ?? rates;
      },
    };
  }

  /**
   * Takes every event in order, after the checker of reviews has.
   *
   * @throws Fault for a link whose extract is not what its source gave.
   */
  async take(event: Recorded, hash: Buffer): Promise<void> {
    if (isCompanyEvent(event)) this.ledger.companies.take(upcast(event, {}));
    if (!isReviewEvent(event)) return;
    this.past.note(event, hash);
    if (RATE_EVENTS.includes(event.type)) this.ledger.book.take(event);
    if (event.type !== 'TableLinked' && event.type !== 'LinkRefreshed') return;

    const dependent = this.checker.reviews.get(event.stream);
    const fault = dependent && (await this.faultOf(dependent, event.payload, event.position));
    if (fault) throw new Fault(event.position, fault);
  }

  /** A sentence, if any link was checked. */
  verified(): string[] {
    if (this.checked === 0) return [];
    return [`${this.checked} extracts of links are what their sources gave at their positions.`];
  }

  private async faultOf(
    dependent: Review,
    link: LinkRecord,
    at: number,
  ): Promise<string | undefined> {
    if (!this.checker.results.canRecompute(dependent, at, 'extract')) return undefined;
    if (this.checker.results.isSpared(at)) {
      this.checked++;
      return undefined;
    }
    const program = this.catalogue.findPinned(basisOf(dependent));
    const definition = program?.tables.find(({ name }) => name === link.table);
    if (!definition) return `this review has no table ${link.table} to link.`;

    const { source, where, position } = link;
    try {
      const { content, standsOn } = await extractFrom(this.ledger, {
        source,
        where,
        definition,
        position,
      });
      this.checked++;
      if (content.digest === link.extractDigest) return await this.faultOfLoaders(link, standsOn);
      return `the extract of this link is not what its source gave at position ${position}.`;
    } catch (error) {
      if (error instanceof ModuleAbsent) return undefined;
      if (!(error instanceof Refusal)) throw error;
      return `this link should have been refused. ${error.message}`;
    }
  }

  /** Whoever a link leaves out could submit a filing that rests on their own work. */
  private async faultOfLoaders(
    link: LinkRecord,
    standsOn: readonly DataPlace[],
  ): Promise<string | undefined> {
    const loaders = await loadersAt(standsOn, (id, position) => this.past.history(id, position));
    const named = new Set(link.loaders.map(({ id }) => id));
    const omitted = loaders.find(({ id }) => !named.has(id));
    return omitted && `this link leaves out ${omitted.name}, who loaded its data.`;
  }

  /** A source whose module is absent is set aside, and the ledger ends as not verified. */
  private async reviewAt(id: string, position: number): Promise<Review> {
    const review = await this.past.at(id, position);
    if (this.checker.results.canRecompute(review, position, 'extract')) return review;
    throw new ModuleAbsent();
  }

  private async tableOf(review: Review, name: string): Promise<TableData | undefined> {
    const digest = review.tables.get(name)?.digest;
    if (digest === undefined) return undefined;
    return this.tables.get(digest, () => readTableContent(this.checker.read, digest));
  }
}
