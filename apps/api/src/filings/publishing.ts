import { Injectable } from '@nestjs/common';
import { groupBy } from '#figures';
import { readJsonContent } from '#indication';
import { Database, ProjectionRunner } from '#ledger';
import {
  kindAndScope,
  type Edition,
  type FiledAmong,
  type PublishedRate,
  type Review,
} from '#review';
import { Moments } from '../platform/moments.js';
import { RateBook, type Market } from '../rates/index.js';
import { Records } from '../reviews/index.js';

const LOCK = 'publishing rates';

/** What a step that puts rates in force needs to know, and the turn in which that stays true. */
@Injectable()
export class Publishing {
  constructor(
    private readonly database: Database,
    private readonly runner: ProjectionRunner,
    private readonly moments: Moments,
    private readonly book: RateBook,
    private readonly records: Records,
  ) {}

  /**
   * Runs a step while no other puts rates in force, on any instance. Its rules look at other
   * reviews, which its stream's expected revision does not guard.
   */
  async inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = await this.database.exclusively(LOCK, step);
    // A rating system may read the rates with SQL as soon as it is told of them.
    await this.runner.settle();
    return result;
  }

  /** All that has been put in force for a review's program and state. */
  async editionsAround({ details }: Review): Promise<Edition[]> {
    return this.editionsIn(details);
  }

  /** What has been put in force for the coverages that these rates price, each in its own program. */
  async editionsOf(rates: readonly PublishedRate[], { details }: Review): Promise<Edition[]> {
    const found: Edition[] = [];
    for (const [program, own] of groupBy(rates, (rate) => rate.program ?? details.program)) {
      const scopes = new Set(own.map(kindAndScope));
      // A circular's rates are advisory, whoever received it.
      const market = program === details.program ? details : { program, state: details.state };
      const editions = await this.editionsIn(market);
      found.push(...editions.filter(({ scope }) => scopes.has(scope)));
    }
    return found;
  }

  private async editionsIn(market: Market): Promise<Edition[]> {
    // The step before may have been recorded by an instance that stopped before projecting it.
    await this.runner.catchUp();
    const rows = await this.book.history(await this.moments.view(), market);
    const editions = new Map<string, Edition>();
    for (const row of rows) {
      const scope = kindAndScope({ kind: row.kind, of: row.applies_to });
      editions.set(`${row.rates} ${scope}`, {
        review: row.review,
        reference: row.reference,
        effectiveDate: row.effective_date,
        scope,
        isBaseline: row.version === null,
        isRescinded: row.rescinded_at !== null,
      });
    }
    return [...editions.values()];
  }

  /** The rates of a review's latest version or receipt, if any, and all that is around them. */
  async filedAmong(review: Review): Promise<FiledAmong> {
    const latest = review.filing.receipt ?? review.filing.versions.at(-1);
    const rates: PublishedRate[] = latest
      ? await readJsonContent(this.records.read, latest.ratesDigest)
      : [];
    return { rates, editions: await this.editionsOf(rates, review) };
  }
}
