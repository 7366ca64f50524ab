import { Body, Controller, Param, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { STAFF, type User } from '../platform/caller.js';
import { answerList, pageShape, pinned, type Page } from '../platform/http/lists.js';
import {
  API,
  ReadRoute,
  SignedIn,
  TrialRoute,
  WriteRoute,
  Writing,
} from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { NamesFigures, reasonBody, type ReasonBody } from '../reviews/index.js';
import { scenarioShape, type ScenarioView } from './scenario-view.js';
import * as write from './scenario.commands.js';
import { scenarioReceipt as answer, type ScenarioReceipt } from './scenario.commands.js';
import * as read from './scenario.queries.js';
import * as set from './set.commands.js';
import * as compare from './side-by-side.query.js';

@NamesFigures()
@Controller(`${API}/reviews/:review`)
export class ScenariosController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('scenarios', {
    summary: "A review's scenarios",
    allow: STAFF,
    answer: pageShape(scenarioShape),
  })
  async list(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: read.scenariosQuery }) query: read.ScenariosQuery,
  ): Promise<Page<ScenarioView> | StreamableFile> {
    const request = { review, ...pinned(query) };
    const scenarios = await this.queries.execute(new read.ListScenarios(user, request));
    return answerList('scenarios', scenarios, query, {
      name: (each) => each.name,
      status: (each) => each.status,
      overrides: (each) => each.overrides.length,
      author: (each) => each.created.actor.name,
      rationale: (each) => each.set?.rationale,
      id: (each) => each.id,
    });
  }

  @ReadRoute('scenarios/:scenario', {
    summary: 'One scenario, with its effect now',
    allow: STAFF,
    answer: read.scenarioDetailShape,
  })
  get(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Param('scenario') id: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<read.ScenarioDetail> {
    return this.queries.execute(new read.GetScenario(user, { review, id, ...query }));
  }

  @TrialRoute('scenario-comparisons', {
    summary: 'Scenarios side by side; records nothing',
    allow: STAFF,
    answer: compare.sideBySideShape,
  })
  compare(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
    @Body({ schema: compare.sideBySideBody }) body: compare.SideBySideBody,
  ): Promise<compare.SideBySide> {
    return this.queries.execute(new compare.CompareScenarios(user, { review, ...query, ...body }));
  }

  @WriteRoute('scenarios', {
    summary: 'Keep a scenario; it touches no figure',
    allow: ['actuary'],
    answer,
  })
  save(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: write.scenarioBody }) body: write.ScenarioBody,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new write.SaveScenario(writer, { review, ...body }));
  }

  @WriteRoute('scenarios/:scenario/revision', {
    summary: 'Change the name or the overrides of your scenario',
    allow: ['actuary'],
    answer,
  })
  revise(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('scenario') id: string,
    @Body({ schema: write.revisionBody }) body: write.RevisionBody,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new write.ReviseScenario(writer, { review, id, ...body }));
  }

  @WriteRoute('scenarios/:scenario/discard', {
    summary: 'Discard your scenario',
    allow: ['actuary'],
    answer,
  })
  discard(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('scenario') id: string,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new write.DiscardScenario(writer, { review, id }));
  }

  @WriteRoute('scenarios/:scenario/proposal', {
    summary: "Propose a scenario's overrides as one set",
    allow: ['actuary'],
    answer,
  })
  propose(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('scenario') id: string,
    @Body({ schema: set.setProposalBody }) body: set.SetProposalBody,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new set.ProposeScenario(writer, { review, id, ...body }));
  }

  @WriteRoute('scenarios/:scenario/approval', {
    summary: "Approve another's set as a whole",
    allow: ['approver'],
    answer,
  })
  approve(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('scenario') id: string,
    @Body({ schema: set.setApprovalBody }) body: set.SetApprovalBody,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new set.ApproveScenario(writer, { review, id, ...body }));
  }

  @WriteRoute('scenarios/:scenario/rejection', {
    summary: "Reject another's set as a whole",
    allow: ['approver'],
    answer,
  })
  reject(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('scenario') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new set.RejectScenario(writer, { review, id, ...body }));
  }

  @WriteRoute('scenarios/:scenario/withdrawal', {
    summary: 'Withdraw your own set',
    allow: ['actuary'],
    answer,
  })
  withdraw(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Param('scenario') id: string,
    @Body({ schema: reasonBody }) body: ReasonBody,
  ): Promise<ScenarioReceipt> {
    return this.commands.execute(new set.WithdrawScenario(writer, { review, id, ...body }));
  }
}
