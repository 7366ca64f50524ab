import { Body, Controller, Param, Query, Req } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { asOfQuery, type AsOfQuery } from '../platform/as-of.js';
import { REVIEW_READERS, type Role, type User } from '../platform/caller.js';
import { API, ReadRoute, SignedIn, WriteRoute, Writing } from '../platform/http/route.js';
import type { Writer } from '../platform/messages.js';
import { reviewShape, type ReviewView } from '../reviews/index.js';
import { filingShape, type FilingView } from './filing-view.js';
import { stepBodies, TakeFilingStep, type StepName, type StepRequest } from './filing.commands.js';
import { GetFiling } from './get-filing.query.js';
import { OpenSuccessor, successorBody, type SuccessorBody } from './open-successor.command.js';
import { readStep, TakesStep } from './step-request.js';

/** Compliance records what a regulator decided elsewhere. */
const DECIDERS: readonly Role[] = ['regulator', 'compliance'];

interface StepRoute {
  readonly path: string;
  readonly summary: string;
  readonly allow: readonly Role[];
}

const STEP_ROUTES: Record<StepName, StepRoute> = {
  submission: {
    path: 'filing/submission',
    summary: 'Submit the next version, and freeze it',
    allow: ['approver'],
  },
  objection: {
    path: 'filing/objection',
    summary: 'Object to the filing',
    allow: DECIDERS,
  },
  response: {
    path: 'filing/response',
    summary: 'Respond to an objection',
    allow: ['actuary'],
  },
  amendment: {
    path: 'filing/amendment',
    summary: 'Open the review again, for a new version',
    allow: ['actuary'],
  },
  approval: {
    path: 'filing/approval',
    summary: 'Approve the filing',
    allow: DECIDERS,
  },
  disapproval: {
    path: 'filing/disapproval',
    summary: 'Disapprove the filing',
    allow: DECIDERS,
  },
  withdrawal: {
    path: 'filing/withdrawal',
    summary: 'Withdraw the filing',
    allow: ['actuary'],
  },
  implementation: {
    path: 'filing/implementation',
    summary: 'Put the filed rates in force',
    allow: ['approver'],
  },
  receipt: {
    path: 'filing/receipt',
    summary: "Put a circular's rates in force as advisory, and freeze it",
    allow: ['approver'],
  },
  'correction-proposal': {
    path: 'filing/correction-proposal',
    summary: 'Propose an effective date, for another person to correct it to',
    allow: ['actuary', 'approver'],
  },
  correction: {
    path: 'filing/correction',
    summary: 'Correct the effective date',
    allow: ['approver'],
  },
  rescission: {
    path: 'filing/rescission',
    summary: 'Take the implementation or the receipt back',
    allow: ['approver'],
  },
  closure: {
    path: 'filing/closure',
    summary: 'Close the review as informational',
    allow: ['approver'],
  },
  baseline: {
    path: 'baseline',
    summary: 'Put the present rates in force',
    allow: ['approver'],
  },
  'baseline-rescission': {
    path: 'baseline/rescission',
    summary: 'Take a baseline back',
    allow: ['approver'],
  },
};

/** The steps differ only in path, body and roles, so each gets its controller from here. */
function stepController(step: StepName): new (commands: CommandBus) => object {
  const { path, summary, allow } = STEP_ROUTES[step];

  @ApiTags('Filings')
  @Controller(`${API}/reviews/:review`)
  class StepController {
    constructor(private readonly commands: CommandBus) {}

    @WriteRoute(path, { summary, allow, answer: filingShape })
    @TakesStep(stepBodies[step])
    async take(
      @Writing() writer: Writer,
      @Param('review') review: string,
      @Req() sent: FastifyRequest,
    ): Promise<FilingView> {
      const body = await readStep(stepBodies[step], sent);
      const request = { ...body, review, step } as StepRequest;
      return this.commands.execute(new TakeFilingStep(writer, request));
    }
  }
  // OpenAPI names an operation after its class.
  return Object.defineProperty(StepController, 'name', { value: `${step}Controller` });
}

export const stepControllers = (Object.keys(STEP_ROUTES) as StepName[]).map(stepController);

@Controller(`${API}/reviews/:review`)
export class FilingsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @ReadRoute('filing', {
    summary: 'Status, versions, steps so far and steps allowed',
    allow: REVIEW_READERS,
    answer: filingShape,
  })
  get(
    @SignedIn() user: User,
    @Param('review') review: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<FilingView> {
    return this.queries.execute(new GetFiling(user, { review, ...query }));
  }

  @WriteRoute('successor', {
    summary: "Open next year's review from this one",
    allow: ['actuary'],
    answer: reviewShape,
  })
  openSuccessor(
    @Writing() writer: Writer,
    @Param('review') review: string,
    @Body({ schema: successorBody }) body: SuccessorBody,
  ): Promise<ReviewView> {
    return this.commands.execute(new OpenSuccessor(writer, { review, ...body }));
  }
}
