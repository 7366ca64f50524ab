import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { basisOf, Refusal } from '#review';
import type { User } from '../platform/caller.js';
import type { List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { Confidentiality, Reviews, type OfReviewAsOf, type ReviewAt } from '../reviews/index.js';
import type { DependentFigure, Dependents } from './dependent-shape.js';
import type { Sight } from './sight.js';
import { subjectOf, tableOfCell, type SubjectFields } from './subject.js';
import { Surveys } from './surveys.js';
import { Tracer } from './tracer.js';

type Question = OfReviewAsOf & SubjectFields;

export class ListDependents extends Read<Question & { readonly on?: string }, Dependents> {}

@QueryHandler(ListDependents)
export class ListDependentsHandler implements IQueryHandler<ListDependents> {
  constructor(
    private readonly reviews: Reviews,
    private readonly surveys: Surveys,
    private readonly confidentiality: Confidentiality,
  ) {}

  async execute(query: ListDependents): Promise<Dependents> {
    const { user, request } = query;
    const at = await this.reviews.read(query);
    const tracer = await tracerOf(this.surveys.sightOf(user), at, request, this.confidentiality);
    const on = request.on ?? this.surveys.dayOf(request.asOf, at.position);
    return this.surveys.run({ tracer, position: at.position, on });
  }
}

interface Whose {
  /** By default the review that is asked about. */
  readonly dependent?: string | undefined;
  readonly version?: number | undefined;
}

export class ListDependentFigures extends Read<Question & Whose, List<DependentFigure>> {}

@QueryHandler(ListDependentFigures)
export class ListDependentFiguresHandler implements IQueryHandler<ListDependentFigures> {
  constructor(
    private readonly reviews: Reviews,
    private readonly surveys: Surveys,
    private readonly confidentiality: Confidentiality,
  ) {}

  async execute(query: ListDependentFigures): Promise<List<DependentFigure>> {
    const { user, request } = query;
    const at = await this.reviews.read(query);
    const tracer = await tracerOf(this.surveys.sightOf(user), at, request, this.confidentiality);
    const { review } = await this.dependentAt(user, request, at);
    const { figures } = await tracer.standingIn(review);
    const items = [...figures].map(([figure, certainty]) => ({ figure, certainty }));
    return { position: at.position, items };
  }

  private async dependentAt(user: User, whose: Whose, at: ReviewAt): Promise<ReviewAt> {
    const { dependent = at.review.id, version } = whose;
    const latest = await this.reviews.seenBy(user, dependent, at.position);
    if (version === undefined) return latest;
    const filed = latest.review.filing.versions[version - 1];
    if (!filed) throw new Refusal('not-found', `The dependent has no version ${version}.`);
    return this.reviews.seenBy(user, dependent, filed.position);
  }
}

async function tracerOf(
  sight: Sight,
  at: ReviewAt,
  fields: SubjectFields,
  confidentiality: Confidentiality,
): Promise<Tracer> {
  const { review } = at;
  const { reviews, records, catalogue } = sight.readers;
  // Whether a row exists is itself confidential.
  const table = fields.cell && tableOfCell(fields.cell);
  if (table) confidentiality.requireTable(sight.user, review, table);
  const events = await reviews.history(at);
  const definitions = catalogue.findPinned(basisOf(review))?.tables ?? [];
  return new Tracer(sight, await subjectOf({ review, events, definitions, records }, fields));
}
