import { Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn } from '../platform/http/route.js';
import { NamesFigures } from '../reviews/index.js';
import { markShape, type Mark } from './timeline-marks.js';
import { GetTimeline } from './timeline.query.js';

@NamesFigures()
@Controller(`${API}/reviews`)
export class TimelineController {
  constructor(private readonly queries: QueryBus) {}

  @ReadRoute(':review/timeline', {
    summary: "A review's loads, selections and filed versions, with the headline after each",
    allow: REVIEW_READERS,
    answer: pageShape(markShape),
  })
  async timeline(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<Mark> | StreamableFile> {
    const marks = await this.queries.execute(new GetTimeline(user, { ...pinned(query), review }));
    return answerList('timeline', marks, query, {
      position: (mark) => mark.position,
      recordedAt: (mark) => mark.recordedAt,
      kind: (mark) => mark.kind,
      version: (mark) => mark.version,
      headline: (mark) => mark.headline[0]?.shown,
      summary: (mark) => mark.summary,
    });
  }
}
