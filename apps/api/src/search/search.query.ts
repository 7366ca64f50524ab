import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { Read } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { hasAll, wordsOf } from '../platform/words.js';
import { ReviewFinder } from '../reviews/index.js';
import { ClassSearch } from './class-search.js';
import { FigureSearch } from './figure-search.js';
import { PersonSearch } from './person-search.js';
import type { Found, SearchQuery } from './search-shapes.js';

export class Search extends Read<SearchQuery, Found> {}

@QueryHandler(Search)
export class SearchHandler implements IQueryHandler<Search> {
  constructor(
    private readonly moments: Moments,
    private readonly finder: ReviewFinder,
    private readonly figures: FigureSearch,
    private readonly classes: ClassSearch,
    private readonly people: PersonSearch,
  ) {}

  async execute({ user, request }: Search): Promise<Found> {
    const view = await this.moments.view(request.asOf);
    const asked = { user, view, words: wordsOf(request.text), limit: request.limit };
    const newestFirst = (await this.finder.find(user, view)).reverse();
    const reviews = newestFirst
      .filter(({ text }) => hasAll(text, asked.words))
      .slice(0, asked.limit)
      .map(({ opened: { id, reference, title, state }, status }) => ({
        id,
        reference,
        title,
        state,
        status,
      }));
    const { review } = request;
    const inScope = newestFirst.filter(({ opened }) => opened.id === (review ?? opened.id));
    return {
      position: view.position,
      reviews,
      ...(await this.figures.find(asked, inScope)),
      classes: await this.classes.find(asked),
      people: await this.people.find(asked),
    };
  }
}
