import { Injectable } from '@nestjs/common';
import { Notary } from '#ledger';
import { Catalogue } from '#programs';
import { statusOf, type Review } from '#review';
import { LinkSources } from '../links/index.js';
import type { AsOf } from '../platform/as-of.js';
import { isStaff, type User } from '../platform/caller.js';
import { dayOf } from '../platform/days.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { CompanyBook, RateBook } from '../rates/index.js';
import { Records, Reviews } from '../reviews/index.js';
import type { Correction, Dependent, Dependents, DependentVersion } from './dependent-shape.js';
import { RateUses } from './rate-uses.js';
import { Sight } from './sight.js';
import type { Tracer } from './tracer.js';

/** One question, put to every review that its asker may see. */
export interface Survey {
  readonly tracer: Tracer;
  readonly position: number;
  /** The day for which rates are in force. */
  readonly on: string;
  readonly correct?: (review: Review) => Promise<Correction>;
}

type Moment = Pick<DependentVersion, 'kind' | 'version' | 'position'>;

/** Goes through the reviews, and each version that they filed, for those that stand on a subject. */
@Injectable()
export class Surveys {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
    private readonly sources: LinkSources,
    private readonly book: RateBook,
    private readonly companies: CompanyBook,
    private readonly notary: Notary,
  ) {}

  sightOf(user: User): Sight {
    const { reviews, records, calculator, catalogue, sources, book } = this;
    return new Sight({ reviews, records, calculator, catalogue, sources, book }, user);
  }

  /** The day of a moment that has resolved to `position`. Without a moment, today. */
  dayOf(asOf: AsOf | undefined, position: number): string {
    if (!asOf) return this.book.today();
    return dayOf('end' in asOf ? asOf.end : this.notary.known.timeline.timeAt(position));
  }

  /** In the order in which the reviews were opened. */
  async run(survey: Survey): Promise<Dependents> {
    const { tracer, position, on } = survey;
    const { user } = tracer.sight;
    const uses = new RateUses(tracer, this.companies, { position, on });
    const found: Dependent[] = [];
    for (const { id } of await this.reviews.list(user, { position }, {})) {
      const { review } = await this.reviews.seenBy(user, id, position);
      const versions: DependentVersion[] = [];
      for (const moment of await this.momentsOf(review, survey)) {
        const version = await this.versionAt(id, moment, survey, uses);
        if (version) versions.push(version);
      }
      if (versions.length > 0) found.push(dependentOf(review, versions));
    }
    const own = found.find(({ review }) => review === tracer.subject.review) ?? null;
    return { position, on, own, items: found.filter((each) => each !== own) };
  }

  /** A regulator is told only of what was filed. */
  private async momentsOf(review: Review, { tracer, position }: Survey): Promise<Moment[]> {
    const { versions, receipt, baselines } = review.filing;
    const moments = versions.map((each): Moment => ({ ...pinOf(each), kind: 'filed' }));
    if (!isStaff(tracer.sight.user)) return moments;

    if (receipt) moments.push({ ...pinOf(receipt), kind: 'received' });
    const events = baselines.length > 0 ? await this.reviews.history({ review, position }) : [];
    for (const reference of baselines) {
      const set = events.findLast(
        (event) => event.type === 'BaselineSet' && event.payload.reference === reference,
      );
      if (set) moments.push({ kind: 'baseline', version: null, position: set.position });
    }
    return [...moments, { kind: 'current', version: null, position }];
  }

  private async versionAt(
    id: string,
    moment: Moment,
    { tracer, correct }: Survey,
    uses: RateUses,
  ): Promise<DependentVersion | undefined> {
    const review = await tracer.sight.reviewAt(id, moment.position);
    const entries = review ? await tracer.entriesOf(review) : [];
    if (!review || entries.length === 0) return undefined;

    const { figures } = await tracer.standingIn(review);
    const does = [...figures.values()].filter((certainty) => certainty === 'does').length;
    const steps = new Map(entries.map(({ step }) => [JSON.stringify(step), step]));
    const since = await tracer.since(review);
    const { review: then } = await this.reviews.at(id, since);
    return {
      ...moment,
      since,
      sinceTime: then.changed.recordedAt,
      through: [...steps.values()],
      figures: { does, may: figures.size - does },
      headline: (review.indication?.headline ?? []).map((each) => ({
        ...each,
        certainty: figures.get(each.figure) ?? null,
      })),
      rates: moment.kind === 'current' ? [] : await uses.of(review, moment.position),
      correction: await correct?.(review),
    };
  }
}

function pinOf({ version, position }: Omit<Moment, 'kind'>): Omit<Moment, 'kind'> {
  return { version, position };
}

function dependentOf({ id, details, filing }: Review, versions: DependentVersion[]): Dependent {
  const inForce = versions.flatMap(({ rates }) => rates).filter((use) => use.inForce);
  const { since, sinceTime } = versions.reduce((a, b) => (b.since < a.since ? b : a));
  return {
    review: id,
    reference: details.reference,
    state: details.state,
    program: details.program,
    status: statusOf(filing),
    inForce: inForce.length > 0,
    companies: [...new Set(inForce.flatMap(({ company }) => company ?? []))],
    since,
    sinceTime,
    versions,
  };
}
