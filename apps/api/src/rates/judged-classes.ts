import { Injectable } from '@nestjs/common';
import { Inputs, Table } from '#figures';
import { Recent } from '#indication';
import { BY_JUDGMENT, Catalogue } from '#programs';
import { basisOf, rateIdentity, type PublishedRate } from '#review';
import { Records, Reviews } from '../reviews/index.js';
import { fits, RateLists, type RateKeys } from './rate-lists.js';
import type { Publication } from './rate-rows.js';

const MOST_LISTS_KEPT = 500;

/**
 * The `(a)` of a filing or baseline. Its recorded rates hold only numbers, so these come from the
 * review's tables as they were filed. A circular records its own among its rates.
 */
@Injectable()
export class JudgedClasses {
  private readonly kept = new Recent<readonly PublishedRate[]>(MOST_LISTS_KEPT);

  constructor(
    private readonly catalogue: Catalogue,
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly lists: RateLists,
  ) {}

  async of(publication: Publication, keys: RateKeys): Promise<PublishedRate[]> {
    const { origin, kind, rates, scope } = publication;
    if (origin === 'circular' || kind !== 'loss-cost') return [];
    const judged = await this.kept.get(`${rates} ${scope}`, () => this.read(publication));
    return judged.filter(
      ({ of }) => fits(keys.class, of.class) && fits(keys.territory, of.territory),
    );
  }

  /** As on the manual's page: in each territory of the coverage, wherever there is no number. */
  private async read(publication: Publication): Promise<PublishedRate[]> {
    const classes = await this.classesOf(publication);
    if (classes.length === 0) return [];

    const numbered = await this.lists.ratesIn(publication.digest, publication, {});
    const taken = new Set(numbered.map(rateIdentity));
    const places = new Map(numbered.map(({ of }) => [of.territory, of]));
    const judged = classes.flatMap((code) =>
      [...places.values()].map((of): PublishedRate => {
        return { kind: 'loss-cost', of: { ...of, class: code }, shown: BY_JUDGMENT };
      }),
    );
    return judged.filter((rate) => !taken.has(rateIdentity(rate)));
  }

  private async classesOf(publication: Publication): Promise<string[]> {
    const { review } = await this.reviews.at(publication.review, publication.explained_at);
    const program = this.catalogue.findPinned(basisOf(review));
    if (!program?.judgmentRated) return [];

    const tables: Table[] = [];
    for (const definition of program.tables) {
      const loaded = review.tables.get(definition.name);
      if (loaded) tables.push(new Table(definition, await this.records.table(loaded)));
    }
    return program
      .judgmentRated(new Inputs(publication.state, program.tables, tables))
      .filter(({ coverage }) => coverage === publication.scope)
      .map((each) => each.class);
  }
}
