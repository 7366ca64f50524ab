import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { REVIEW_READERS, STAFF, type User } from '../platform/caller.js';
import { fieldColumns, type CsvColumns } from '../platform/http/files.js';
import { answerList, pageShape, pinned, type Page } from '../platform/http/lists.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { reasonBody, type ReasonBody } from '../reviews/index.js';
import {
  adoptionBody,
  adoptionReceipt as answer,
  consentBody,
  ProposeAdoption,
  SettleAdoption,
  type AdoptionBody,
  type AdoptionReceipt,
  type ConsentBody,
} from './adoption.commands.js';
import { adoptionShape, type AdoptionView } from './company-view.js';
import { ListProposals, proposalsQuery, type ProposalsQuery } from './company.queries.js';
import {
  ListStandings,
  standingShape,
  standingsQuery,
  type StandingItem,
  type StandingsQuery,
} from './list-standings.query.js';

const PROPOSALS = 'companies/:code/adoptions';

const STANDING_COLUMNS: CsvColumns<StandingItem> = {
  ...fieldColumns(['company', 'program', 'state', 'reference', 'circularNumber', 'status']),
  ...fieldColumns(['advisoryDate', 'effectiveDate', 'mode', 'due', 'daysLeft', 'behind']),
  proposer: ({ decision }) => decision?.proposed.actor.name,
  approver: ({ decision }) => decision?.settled?.actor.name,
  approvedAt: ({ decision }) => decision?.settled?.recordedAt,
  reason: ({ decision }) => decision?.reason,
  pending: ({ pending }) => pending?.decision,
  ...fieldColumns(['notice']),
};

const PROPOSAL_COLUMNS: CsvColumns<AdoptionView> = {
  ...fieldColumns(['company', 'state', 'reference']),
  programs: ({ programs }) => programs.join(' '),
  ...fieldColumns(['advisoryDate', 'decision', 'effectiveDate', 'status', 'reason']),
  proposer: ({ proposed }) => proposed.actor.name,
  settledBy: ({ settled }) => settled?.actor.name,
  impactReview: ({ impact }) => impact?.review,
  impactPosition: ({ impact }) => impact?.position,
  ...fieldColumns(['note', 'id']),
};

@Controller(API)
export class AdoptionsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('adoptions', {
    summary: "Each company's standing on each revision",
    allow: REVIEW_READERS,
    answer: pageShape(standingShape).extend({ on: z.string() }),
  })
  async standings(
    @SignedIn() user: User,
    @Query({ schema: standingsQuery }) query: StandingsQuery,
  ): Promise<Page<StandingItem> | StreamableFile> {
    const standings = await this.queries.execute(new ListStandings(user, pinned(query)));
    return answerList('adoptions', standings, query, STANDING_COLUMNS);
  }

  @ReadRoute(PROPOSALS, {
    summary: "Every proposal of a company's so far",
    allow: STAFF,
    answer: pageShape(adoptionShape),
  })
  async proposals(
    @SignedIn() user: User,
    @Param('code') code: string,
    @Query({ schema: proposalsQuery }) query: ProposalsQuery,
  ): Promise<Page<AdoptionView> | StreamableFile> {
    const list = await this.queries.execute(new ListProposals(user, { code, ...pinned(query) }));
    return answerList('decisions', list, query, PROPOSAL_COLUMNS);
  }

  @WriteRoute(PROPOSALS, {
    summary: 'Propose to adopt or decline a revision',
    allow: ['actuary'],
    answer,
  })
  propose(
    @Writing() writer: Writer,
    @Param('code') code: string,
    @Body({ schema: adoptionBody }) body: AdoptionBody,
  ): Promise<AdoptionReceipt> {
    return this.commands.execute(new ProposeAdoption(writer, { code, ...body }));
  }

  @WriteRoute(`${PROPOSALS}/:id/approval`, {
    summary: "Approve another's proposal",
    allow: ['approver'],
    answer,
  })
  approve(
    @Writing() writer: Writer,
    @Param('code') code: string,
    @Param('id') id: string,
    @Body({ schema: consentBody }) body: ConsentBody,
  ): Promise<AdoptionReceipt> {
    const request = { code, id, act: 'approval', ...body } as const;
    return this.commands.execute(new SettleAdoption(writer, request));
  }

  @WriteRoute(`${PROPOSALS}/:id/rejection`, {
    summary: "Reject another's proposal",
    allow: ['approver'],
    answer,
  })
  reject(
    @Writing() writer: Writer,
    @Param('code') code: string,
    @Param('id') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<AdoptionReceipt> {
    const request = { code, id, act: 'rejection', ...body } as const;
    return this.commands.execute(new SettleAdoption(writer, request));
  }

  @WriteRoute(`${PROPOSALS}/:id/withdrawal`, {
    summary: 'Withdraw your own proposal',
    allow: ['actuary'],
    answer,
  })
  withdraw(
    @Writing() writer: Writer,
    @Param('code') code: string,
    @Param('id') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<AdoptionReceipt> {
    const request = { code, id, act: 'withdrawal', ...body } as const;
    return this.commands.execute(new SettleAdoption(writer, request));
  }
}
