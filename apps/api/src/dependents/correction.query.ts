import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { TableData } from '#figures';
import { readTableContent } from '#indication';
import { Refusal } from '#review';
import { Read } from '../platform/messages.js';
import {
  Loader,
  Records,
  Reviews,
  type DryRunFields,
  type LoadRequest,
  type OfReviewAsOf,
} from '../reviews/index.js';
import { Corrector } from './corrector.js';
import type { Dependents } from './dependent-shape.js';
import { digestsOfLoad } from './subject.js';
import { Surveys } from './surveys.js';
import { Tracer } from './tracer.js';

type Request = LoadRequest<DryRunFields> &
  OfReviewAsOf & { readonly load?: number | undefined; readonly on?: string | undefined };

export class PreviewCorrection extends Read<Request, Dependents> {}

@QueryHandler(PreviewCorrection)
export class PreviewCorrectionHandler implements IQueryHandler<PreviewCorrection> {
  constructor(
    private readonly reviews: Reviews,
    private readonly records: Records,
    private readonly loader: Loader,
    private readonly surveys: Surveys,
  ) {}

  async execute(query: PreviewCorrection): Promise<Dependents> {
    const { user, request } = query;
    const at = await this.reviews.read(query);
    const { review, position } = at;
    const { load } = request;
    if (request.files.length === 0) throw new Refusal('invalid', 'Send the corrected file.');
    const events = await this.reviews.history(at);
    const digests = load === undefined ? undefined : digestsOfLoad(events, load);

    const { tables, contents, warnings } = await this.loader.read(review, request);
    const files = new Map<string, TableData>();
    for (const { name, digest } of tables) {
      const wasLoaded = digests ? digests.has(name) : review.tables.get(name)?.loaded;
      if (!wasLoaded) {
        const message = `No file of ${name} was loaded ${digests ? 'then' : 'here'}, so there is none to correct.`;
        throw new Refusal('invalid', message);
      }
      files.set(name, await readTableContent(this.records.read, digest, contents));
    }

    const cells = [...files.keys()].map((table) => ({ table, certainty: 'does' as const }));
    const subject = { review: review.id, cells, digests, onlyLoaded: true };
    const tracer = new Tracer(this.surveys.sightOf(user), subject);
    const corrector = new Corrector(tracer, files);
    const on = request.on ?? this.surveys.dayOf(request.asOf, position);
    const correct = corrector.of.bind(corrector);
    const dependents = await this.surveys.run({ tracer, position, on, correct });
    return { ...dependents, warnings: warnings.map(({ message }) => message) };
  }
}
