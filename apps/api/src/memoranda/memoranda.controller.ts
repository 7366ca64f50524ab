import { Body, Controller, Param, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type User } from '../platform/caller.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { GetMemorandum, memorandumShape, type MemorandumView } from './get-memorandum.query.js';
import {
  ChangeCover,
  coverBody,
  sectionBody,
  SignOff,
  signOffBody,
  signOffReceipt,
  WriteSection,
  type CoverBody,
  type SectionBody,
  type SignOffBody,
  type SignOffReceipt,
} from './memorandum.commands.js';

@Controller(`${API}/reviews/:review`)
export class MemorandaController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('memorandum', {
    summary: "The cover, the actuary's text with its history, and the sign-off",
    allow: REVIEW_READERS,
    answer: memorandumShape,
  })
  get(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<MemorandumView> {
    return this.queries.execute(new GetMemorandum(user, { review, ...query }));
  }

  @WriteRoute('memorandum', {
    summary: "Write a section of the report's text",
    allow: ['actuary'],
    answer: memorandumShape,
  })
  write(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: sectionBody }) body: SectionBody,
  ): Promise<MemorandumView> {
    return this.commands.execute(new WriteSection(writer, { review, ...body }));
  }

  @WriteRoute('cover', {
    summary: 'Change the filer, the line or the rule of application',
    allow: ['actuary'],
    answer: memorandumShape,
  })
  changeCover(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: coverBody }) body: CoverBody,
  ): Promise<MemorandumView> {
    return this.commands.execute(new ChangeCover(writer, { review, ...body }));
  }

  @WriteRoute('sign-off', {
    summary: 'Sign the latest indication as its responsible actuary',
    allow: ['actuary'],
    answer: signOffReceipt,
  })
  signOff(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: signOffBody }) body: SignOffBody,
  ): Promise<SignOffReceipt> {
    return this.commands.execute(new SignOff(writer, { review, ...body }));
  }
}
