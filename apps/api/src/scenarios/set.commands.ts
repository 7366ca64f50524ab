import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  doubtAboutKeys,
  requireOtherThanAuthor,
  requirePendingSetId,
  requireRevision,
  requireUnbound,
} from '#discussion';
import {
  approveSet,
  longText,
  proposeSet,
  Refusal,
  rejectSet,
  shortText,
  withdrawSet,
  type Review,
  type ReviewDecision,
} from '#review';
import { Discussions } from '../discussion/index.js';
import { Write } from '../platform/messages.js';
import { Moments } from '../platform/moments.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Reviews, type ReasonBody } from '../reviews/index.js';
import { scenarioAt, scenarioView, type ScenarioAt } from './scenario-view.js';
import { revisionSeen, type OfScenario, type ScenarioReceipt } from './scenario.commands.js';

export const setProposalBody = z.strictObject({
  rationale: longText.describe("For the review's record, which regulators see once it is filed."),
  responsibleParty: shortText.optional().describe("Whose judgment it is. Default: the proposer's."),
  revision: revisionSeen,
});
export type SetProposalBody = z.infer<typeof setProposalBody>;

export const setApprovalBody = z.strictObject({
  reason: longText.nullable().default(null),
  revision: revisionSeen,
});
export type SetApprovalBody = z.infer<typeof setApprovalBody>;

export class ProposeScenario extends Write<OfScenario & SetProposalBody, ScenarioReceipt> {}
export class ApproveScenario extends Write<OfScenario & SetApprovalBody, ScenarioReceipt> {}
export class RejectScenario extends Write<OfScenario & ReasonBody, ScenarioReceipt> {}
export class WithdrawScenario extends Write<OfScenario & ReasonBody, ScenarioReceipt> {}

/** Records a command on a scenario's set. It appends to the review's stream alone. */
@Injectable()
abstract class SetHandler<Command extends Write<OfScenario, ScenarioReceipt>> {
  constructor(
    private readonly reviews: Reviews,
    private readonly discussions: Discussions,
    private readonly moments: Moments,
    protected readonly calculator: CalculatorThreads,
  ) {}

  protected abstract decide(
    review: Review,
    scenario: ScenarioAt,
    command: Command,
  ): ReviewDecision | Promise<ReviewDecision>;

  async execute(command: Command): Promise<ScenarioReceipt> {
    const { id, review: reviewId } = command.request;
    const { position } = await this.reviews.record(command, async (review) => {
      const now = await this.moments.view();
      const at = await this.discussions.at(reviewId, now.position);
      return this.decide(review, scenarioAt({ ...at, review }, id), command);
    });
    const after = await this.discussions.at(reviewId, position);
    return { position, ...scenarioView(scenarioAt(after, id)) };
  }
}

@CommandHandler(ProposeScenario)
export class ProposeScenarioHandler extends SetHandler<ProposeScenario> {
  protected decide(
    review: Review,
    { scenario, ...standing }: ScenarioAt,
    { writer: { actor }, request }: ProposeScenario,
  ): Promise<ReviewDecision> {
    requireUnbound(standing);
    requireRevision(scenario, request.revision);
    const doubt = doubtAboutKeys(scenario, review);
    if (doubt) throw new Refusal('conflict', doubt);

    const { rationale, responsibleParty } = request;
    const selections = scenario.overrides.map(({ figure, value }) => ({ figure, value }));
    const set = { id: standing.nextSetId, actor, rationale, responsibleParty, newId: randomUUID };
    return proposeSet(review, selections, set, this.calculator);
  }
}

@CommandHandler(ApproveScenario)
export class ApproveScenarioHandler extends SetHandler<ApproveScenario> {
  protected decide(
    review: Review,
    { scenario, ...standing }: ScenarioAt,
    { writer: { actor }, request }: ApproveScenario,
  ): Promise<ReviewDecision> {
    const id = requirePendingSetId(standing);
    requireOtherThanAuthor(scenario, actor);
    requireRevision(scenario, request.revision);
    return approveSet(review, { id, actor, reason: request.reason }, this.calculator);
  }
}

@CommandHandler(RejectScenario)
export class RejectScenarioHandler extends SetHandler<RejectScenario> {
  protected decide(
    review: Review,
    scenario: ScenarioAt,
    { writer: { actor }, request: { reason } }: RejectScenario,
  ): ReviewDecision {
    return rejectSet(review, { id: requirePendingSetId(scenario), actor, reason });
  }
}

@CommandHandler(WithdrawScenario)
export class WithdrawScenarioHandler extends SetHandler<WithdrawScenario> {
  protected decide(
    review: Review,
    scenario: ScenarioAt,
    { writer: { actor }, request: { reason } }: WithdrawScenario,
  ): ReviewDecision {
    return withdrawSet(review, { id: requirePendingSetId(scenario), actor, reason });
  }
}
