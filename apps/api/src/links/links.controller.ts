import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { describeLinkSource } from '#review';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import {
  answerList,
  pageShape,
  pinned,
  listQuery,
  type Page,
  type ListQuery,
} from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { NamesFigures, reasonBody, type ReasonBody } from '../reviews/index.js';
import { linkBody, type LinkBody } from './link-fields.js';
import {
  linkReceipt as answer,
  LinkTable,
  RefreshLink,
  RemoveLink,
  type LinkReceipt,
} from './link.commands.js';
import { linkShape, ListLinks, type LinkItem } from './list-links.query.js';

@NamesFigures()
@Controller(`${API}/reviews/:review`)
export class LinksController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('links', {
    summary: 'What the review takes from others',
    allow: REVIEW_READERS,
    answer: pageShape(linkShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<LinkItem> | StreamableFile> {
    const links = await this.queries.execute(new ListLinks(user, { review, ...pinned(query) }));
    return answerList('links', links, query, {
      id: (each) => each.id,
      table: (each) => each.table,
      source: (each) => describeLinkSource(each),
      review: (each) => each.review,
      position: (each) => each.position,
      rows: (each) => each.rows,
      stale: (each) => each.stale,
      sourceStale: (each) => each.sourceStale,
      reason: (each) => each.reason,
      extractDigest: (each) => each.extractDigest,
    });
  }

  @WriteRoute('links', {
    summary: 'Take rows of a table from another review, or from the rates in force',
    allow: ['actuary'],
    answer,
  })
  link(
    @Writing() writer: Writer,
    @Param('review') dependent: string,
    @Body({ schema: linkBody }) body: LinkBody,
  ): Promise<LinkReceipt> {
    return this.commands.execute(new LinkTable(writer, { dependent, ...body }));
  }

  @WriteRoute('links/:link/refresh', {
    summary: 'Move a link to what its source gives now',
    allow: ['actuary'],
    answer,
  })
  refresh(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('link') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<LinkReceipt> {
    return this.commands.execute(new RefreshLink(writer, { review, id, ...body }));
  }

  @WriteRoute('links/:link/removal', {
    summary: "Take a link's rows out of its table",
    allow: ['actuary'],
    answer,
  })
  remove(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('link') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<LinkReceipt> {
    return this.commands.execute(new RemoveLink(writer, { review, id, ...body }));
  }
}
