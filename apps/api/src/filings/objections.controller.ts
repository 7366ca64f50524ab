import { Controller, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { day, stateCode } from '#review';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { fieldColumns } from '../platform/http/files.js';
import { answerList, listQuery, pageShape, pinned, type Page } from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { ListObjections, openObjectionShape, type OpenObjection } from './list-objections.query.js';

const objectionsQuery = listQuery.extend({
  state: stateCode.optional(),
  dueBy: day.optional().describe('Only those due on or before this day.'),
});

@ApiTags('Filings')
@Controller(API)
export class ObjectionsController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute('objections', {
    summary: 'The objections that await an answer, the soonest due first',
    allow: REVIEW_READERS,
    answer: pageShape(openObjectionShape),
  })
  async list(
    @SignedIn() user: User,
    @Query({ schema: objectionsQuery }) query: z.infer<typeof objectionsQuery>,
  ): Promise<Page<OpenObjection> | StreamableFile> {
    const list = await this.queries.execute(new ListObjections(user, pinned(query)));
    return answerList('objections', list, query, {
      ...fieldColumns(['dueDate', 'reference', 'state', 'objection', 'businessDate', 'note']),
      unanswered: ({ unanswered }) => unanswered.join(' '),
    });
  }
}
