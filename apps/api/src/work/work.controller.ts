import { Controller, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { GetWork } from './get-work.query.js';
import { workQuery, workShape, type Work, type WorkQuery } from './work-shapes.js';

@Controller(API)
export class WorkController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('work', {
    summary: 'What waits for you, in each of your roles',
    allow: REVIEW_READERS,
    answer: workShape,
  })
  get(@SignedIn() user: User, @Query({ schema: workQuery }) query: WorkQuery): Promise<Work> {
    return this.queries.execute(new GetWork(user, query));
  }
}
