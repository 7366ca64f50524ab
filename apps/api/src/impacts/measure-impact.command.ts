import { randomUUID } from 'node:crypto';
import { CommandHandler, QueryBus, type ICommandHandler } from '@nestjs/cqrs';
import { Catalogue } from '#programs';
import { sha256, type Actor, type Content } from '#proofs';
import {
  afterDecision,
  declarationsIn,
  declarationsShape,
  foresee,
  linkableTable,
  linkUncomputed,
  loadTables,
  openReview,
  Refusal,
  reviewFileShape,
  type Review,
  type ReviewDecision,
  type ReviewFact,
} from '#review';
import type { SourceFile } from '#tables';
import { ListStandings, standingsQuery } from '../companies/index.js';
import { LinkTaker } from '../links/index.js';
import type { User } from '../platform/caller.js';
import { invalidFields } from '../platform/http/problems.js';
import { Write } from '../platform/messages.js';
import type { FilesRead } from '../platform/threads/calculation-worker.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Loader, Reviews, ReviewViews, type ReviewView } from '../reviews/index.js';
import { BOOK_PART, type ImpactFields } from './impact-fields.js';
import {
  capFiles,
  detailsOf,
  questionOf,
  rateLinks,
  type ImpactQuestion,
} from './impact-question.js';

interface Measurement extends ImpactFields {
  readonly user: User;
  readonly company: string;
  readonly book: SourceFile;
}

export class MeasureImpact extends Write<Measurement, ReviewView> {}

/** Opens the review, links its rates and loads its book as one command: all of it, or none. */
@CommandHandler(MeasureImpact)
export class MeasureImpactHandler implements ICommandHandler<MeasureImpact> {
  constructor(
    private readonly queries: QueryBus,
    private readonly reviews: Reviews,
    private readonly taker: LinkTaker,
    private readonly loader: Loader,
    private readonly calculator: CalculatorThreads,
    private readonly catalogue: Catalogue,
    private readonly views: ReviewViews,
  ) {}

  async execute({ writer, request }: MeasureImpact): Promise<ReviewView> {
    const { name, bytes } = request.book;
    const asked = { ...request, user: writer.actor.id, book: { name, digest: sha256(bytes) } };
    const outcome = await this.reviews.open({ writer, request: asked }, () =>
      this.decide(request, writer.actor),
    );
    return this.views.after(outcome);
  }

  private async decide(request: Measurement, actor: Actor): Promise<ReviewDecision> {
    const { user, company, program, book } = request;
    const query = standingsQuery.parse({ program });
    const {
      items,
      on: today,
      position,
    } = await this.queries.execute(new ListStandings(user, { ...query, company }));
    const question = questionOf(request, items, today);
    const details = reviewFileShape.safeParse(detailsOf(question, request.reference));
    if (!details.success) throw invalidFields(details.error.issues);

    const opening = openReview(details.data, this.catalogue);
    const opened = opening.facts.reduce<Review | undefined>(
      (before, fact) => foresee(before, fact, actor),
      undefined,
    );
    if (!opened) throw new RangeError('Opening a review gave no event');
    const read = await this.readBook(opened, request);
    const links = await this.linkRates(opened, question, position);

    const provenance = {
      source: book.name,
      reason: `To measure ${question.standing.reference}`,
      informationDate: null,
      limitations: null,
    };
    // The linked rows are not stored yet, so the calculation is given them with the book.
    const tables = { ...read, contents: [...links.contents, ...read.contents] };
    const load = await loadTables(
      afterDecision(opened, links, position),
      provenance,
      tables,
      this.calculator,
    );
    if (load.lacks)
      throw new Refusal('invalid', `The book cannot be rated: ${load.lacks.join('; ')}`);
    return { facts: [...opening.facts, ...links.facts, ...load.facts], contents: load.contents };
  }

  private readBook(review: Review, request: Measurement): Promise<FilesRead> {
    const caps = capFiles(request);
    const asWrittenHere = caps.map(({ table }) => [table, { decimalMark: 'point' }] as const);
    return this.loader.read(review, {
      review: review.id,
      informationDate: null,
      limitations: null,
      files: [{ table: BOOK_PART, file: request.book }, ...caps],
      reading: {
        ...Object.fromEntries(asWrittenHere),
        [BOOK_PART]: declarationsShape.parse(declarationsIn(request)),
      },
    });
  }

  /** Both at one position, so that nothing but the revision differs between them. */
  private async linkRates(
    review: Review,
    question: ImpactQuestion,
    position: number,
  ): Promise<{ facts: ReviewFact[]; contents: Content[] }> {
    const facts: ReviewFact[] = [];
    const contents: Content[] = [];
    for (const wanted of rateLinks(question)) {
      const { key } = linkableTable(review, wanted.table, this.catalogue);
      const link = { ...wanted, id: randomUUID(), key };
      const change = linkUncomputed(review, link, await this.taker.take(review, link, position));
      facts.push(change.fact);
      contents.push(...change.contents);
    }
    return { facts, contents };
  }
}
