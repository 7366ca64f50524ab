import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { shortText, stateCode } from '#review';
import { asOfQuery } from '../platform/as-of.js';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { BOOK_KINDS, bookShape, choiceShape, RateChoices } from './rate-choices.js';
import { requireRatesOf } from './rate.queries.js';

export const choicesQuery = asOfQuery.extend({
  state: stateCode.optional().describe('Without it, only books and companies are given.'),
  kind: z.enum(BOOK_KINDS).default('loss-cost'),
  program: shortText.optional(),
  company: shortText.optional(),
  coverage: shortText.optional().describe('Only the territories and classes of this coverage.'),
});
export type ChoicesQuery = z.infer<typeof choicesQuery>;

export const choicesShape = z.object({
  position: z.int(),
  books: z.array(bookShape).describe('Of every state that the caller may see.'),
  companies: z.array(z.string()),
  coverages: z.array(choiceShape),
  territories: z.array(choiceShape),
  classes: z.array(choiceShape),
  tops: z.array(choiceShape).describe('The types of policy that have a PMF in the state.'),
});
export type Choices = z.infer<typeof choicesShape>;

const NO_CODES = { coverages: [], territories: [], classes: [], tops: [] };

export class GetRateChoices extends Read<ChoicesQuery, Choices> {}

@QueryHandler(GetRateChoices)
export class GetRateChoicesHandler implements IQueryHandler<GetRateChoices> {
  constructor(
    private readonly moments: Moments,
    private readonly choices: RateChoices,
  ) {}

  async execute({ user, request }: GetRateChoices): Promise<Choices> {
    const { state, kind, program, company, coverage } = request;
    if (state !== undefined) requireRatesOf(user, state);
    const view = await this.moments.view(request.asOf);
    const books = await this.choices.books(user, view);
    const everywhere = {
      position: view.position,
      books: books.map((book) => bookShape.parse(book)),
      companies: await this.choices.companies(user, view),
    };
    if (state === undefined) return { ...everywhere, ...NO_CODES };

    const book = { state, kind, program, company };
    const covered = { ...book, scope: coverage };
    return {
      ...everywhere,
      coverages: await this.choices.codes(user, view, book, 'coverage'),
      territories: await this.choices.codes(user, view, covered, 'territory'),
      classes: await this.choices.codes(user, view, covered, 'class'),
      tops: await this.choices.codes(user, view, { state, company, kind: 'pmf' }, 'top'),
    };
  }
}
