import { Controller, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ROLES, type User } from '../platform/caller.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { foundShape, searchQuery, type Found, type SearchQuery } from './search-shapes.js';
import { Search } from './search.query.js';

@Controller(API)
export class SearchController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('search', {
    summary: 'The reviews, figures, classes and people that fit some words',
    allow: ROLES,
    answer: foundShape,
  })
  search(
    @SignedIn() user: User,
    @Query({ schema: searchQuery }) query: SearchQuery,
  ): Promise<Found> {
    return this.queries.execute(new Search(user, query));
  }
}
