import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { STAFF, type User } from '../platform/caller.js';
import { fieldColumns } from '../platform/http/files.js';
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
import { companyShape, type CompanyView } from './company-view.js';
import * as write from './company.commands.js';
import { ListCompanies } from './company.queries.js';

@Controller(API)
export class CompaniesController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('companies', {
    summary: 'The companies, with their elections',
    allow: STAFF,
    answer: pageShape(companyShape),
  })
  async list(
    @SignedIn() user: User,
    @Query({ schema: listQuery }) query: ListQuery,
  ): Promise<Page<CompanyView> | StreamableFile> {
    const companies = await this.queries.execute(new ListCompanies(user, pinned(query)));
    return answerList<CompanyView>(
      'companies',
      companies,
      query,
      fieldColumns(['code', 'name', 'naic']),
    );
  }

  @WriteRoute('companies', {
    summary: 'Add a company',
    allow: ['compliance'],
    answer: write.companyReceipt,
  })
  add(
    @Writing() writer: Writer,
    @Body({ schema: write.companyBody }) body: write.CompanyBody,
  ): Promise<write.CompanyReceipt> {
    return this.commands.execute(new write.AddCompany(writer, body));
  }

  @WriteRoute('companies/:code/elections', {
    summary: 'Record whether a company takes later revisions automatically',
    allow: ['approver'],
    answer: write.electionReceipt,
  })
  elect(
    @Writing() writer: Writer,
    @Param('code') code: string,
    @Body({ schema: write.electionBody }) body: write.ElectionBody,
  ): Promise<write.ElectionReceipt> {
    return this.commands.execute(new write.MakeElection(writer, { code, ...body }));
  }
}
