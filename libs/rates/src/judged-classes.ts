import { Recent } from '#indication';
import { BY_JUDGMENT } from '#programs';
import { basisOf, rateIdentity, type PublishedRate, type Review } from '#review';
import { fitsRisk, type RateKeys, type RateLists } from './rate-lists.js';
import { inputsOf, type RateLog } from './rate-log.js';
import type { Publication } from './rate-rows.js';

const MOST_LISTS_KEPT = 500;

/**
 * The `(a)` of a filing or baseline. Its recorded rates hold only numbers, so these come from the
 * review's tables as they were filed. A circular records its own among its rates.
 */
export class JudgedClasses {
  private readonly kept = new Recent<readonly PublishedRate[]>(MOST_LISTS_KEPT);

  constructor(
    private readonly log: RateLog,
    private readonly lists: RateLists,
  ) {}

  async of(publication: Publication, keys: RateKeys): Promise<PublishedRate[]> {
    const { origin, kind, rates, scope } = publication;
    if (origin === 'circular' || kind !== 'loss-cost') return [];
    const judged = await this.kept.get(`${rates} ${scope}`, () => this.read(publication));
    return judged.filter((rate) => fitsRisk(keys, rate));
  }

  private async read(publication: Publication): Promise<PublishedRate[]> {
    const review = await this.log.reviewAt(publication.review, publication.explained_at);
    const numbered = await this.lists.ratesIn(publication.digest, publication, {});
    return judgedBeside(this.log, review, numbered);
  }
}

/**
 * The `(a)` that go with a review's loss costs. They are as on the manual's page: in each territory
 * of the coverage, wherever there is no number.
 */
export async function judgedBeside(
  log: RateLog,
  review: Review,
  lossCosts: readonly PublishedRate[],
): Promise<PublishedRate[]> {
  const program = log.catalogue.findPinned(basisOf(review));
  if (!program?.judgmentRated) return [];

  const classes = program.judgmentRated(await inputsOf(log, review, program));
  const byPlace = new Map(lossCosts.map(({ of }) => [`${of.coverage} ${of.territory}`, of]));
  const judged = classes.flatMap((judgedClass) =>
    [...byPlace.values()]
      .filter(({ coverage }) => coverage === judgedClass.coverage)
      .map((of): PublishedRate => {
        return { kind: 'loss-cost', of: { ...of, class: judgedClass.class }, shown: BY_JUDGMENT };
      }),
  );
  const taken = new Set(lossCosts.map(rateIdentity));
  return judged.filter((rate) => !taken.has(rateIdentity(rate)));
}
