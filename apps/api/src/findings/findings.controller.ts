import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { findingShape, type ReviewFinding } from '#review';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import {
  answerList,
  listQuery,
  pageShape,
  pinned,
  type ListQuery,
  type Page,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { NamesFigures, reasonBody, type ReasonBody } from '../reviews/index.js';
import {
  AcknowledgeFinding,
  findingReceipt,
  type FindingReceipt,
} from './acknowledge-finding.command.js';
import { ListFindings } from './list-findings.query.js';

@NamesFigures()
@Controller(`${API}/reviews/:review/findings`)
export class FindingsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('', {
    summary: 'What computes, but needs a look',
    allow: REVIEW_READERS,
    answer: pageShape(findingShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<ReviewFinding> | StreamableFile> {
    const findings = await this.queries.execute(
      new ListFindings(user, { review, ...pinned(query) }),
    );
    return answerList('findings', findings, query, {
      id: (finding) => finding.id,
      kind: (finding) => finding.kind,
      message: (finding) => finding.message,
      figure: (finding) => finding.figure,
      table: (finding) => finding.table,
      source: (finding) => finding.source,
      acknowledgedBy: ({ acknowledgment }) => acknowledgment?.actor.name,
      acknowledgedAt: ({ acknowledgment }) => acknowledgment?.recordedAt,
      reason: ({ acknowledgment }) => acknowledgment?.reason,
    });
  }

  @WriteRoute(':finding/acknowledgment', {
    summary: 'Acknowledge a finding, for as long as it stays the same',
    allow: ['actuary'],
    answer: findingReceipt,
  })
  acknowledge(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('finding') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<FindingReceipt> {
    return this.commands.execute(new AcknowledgeFinding(writer, { review, id, ...body }));
  }
}
