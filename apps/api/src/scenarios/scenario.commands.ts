import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { CommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import {
  discardScenario,
  doubtAboutKeys,
  requireRevision,
  requireUnbound,
  reviseScenario,
  saveScenario,
  type DiscussionFact,
  type ScenarioOverride,
} from '#discussion';
import {
  basisOf,
  figureKey,
  figureValue,
  MOST_IN_SET,
  Refusal,
  requireComplete,
  requireOverridable,
  shortText,
  type Review,
  type Selection,
} from '#review';
import { Discussions, type DiscussionAt } from '../discussion/index.js';
import { receipt, Write } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import type { OfReview } from '../reviews/index.js';
import { scenarioAt, scenarioOverride, scenarioShape, scenarioView } from './scenario-view.js';

const selections = z
  .array(
    z.strictObject({
      figure: figureKey,
      value: figureValue.nullable().describe('Null: back to the formula.'),
    }),
  )
  .min(1, 'must have at least one override')
  .max(MOST_IN_SET, `must have at most ${MOST_IN_SET} overrides`)
  .refine(
    (overrides) => new Set(overrides.map(({ figure }) => figure)).size === overrides.length,
    'names a figure twice',
  );

export const revisionSeen = z
  .int()
  .optional()
  .describe('The revision that you saw; 412 if the scenario has another.');

export const scenarioBody = z.strictObject({ name: shortText, overrides: selections });
export type ScenarioBody = z.infer<typeof scenarioBody>;

export const revisionBody = z
  .strictObject({
    name: shortText.optional(),
    overrides: selections.optional().describe('All of them, in place of those that it has.'),
    revision: revisionSeen,
  })
  .refine(({ name, overrides }) => name ?? overrides, 'must have a name or overrides');
export type RevisionBody = z.infer<typeof revisionBody>;

export const scenarioReceipt = receipt.extend(scenarioShape.shape);
export type ScenarioReceipt = z.infer<typeof scenarioReceipt>;

export type OfScenario = OfReview & { readonly id: string };

export class SaveScenario extends Write<OfReview & ScenarioBody, ScenarioReceipt> {}
export class ReviseScenario extends Write<OfScenario & RevisionBody, ScenarioReceipt> {}
export class DiscardScenario extends Write<OfScenario, ScenarioReceipt> {}

/** Records a command beside the review, and answers with the scenario that it is about. */
@Injectable()
abstract class ScenarioHandler<Command extends Write<OfReview, ScenarioReceipt>> {
  constructor(
    private readonly discussions: Discussions,
    private readonly calculator: CalculatorThreads,
  ) {}

  protected abstract decide(
    at: DiscussionAt,
    command: Command,
  ): DiscussionFact | Promise<DiscussionFact>;

  async execute(command: Command): Promise<ScenarioReceipt> {
    const outcome = await this.discussions.record(command, (at) => this.decide(at, command));
    const after = await this.discussions.at(command.request.review, outcome.position);
    const view = scenarioView(scenarioAt(after, outcome.first.payload.id));
    return { position: outcome.position, ...view };
  }

  /** Refuses an unknown figure, and values with which the review would not compute. */
  protected async checked(
    review: Review,
    asked: readonly Selection[],
  ): Promise<ScenarioOverride[]> {
    requireOverridable(review);
    requireComplete(review);
    const assessment = await this.calculator.assess(basisOf(review), asked);
    return assessment.selections.map(scenarioOverride);
  }
}

@CommandHandler(SaveScenario)
export class SaveScenarioHandler extends ScenarioHandler<SaveScenario> {
  protected async decide(at: DiscussionAt, { request }: SaveScenario): Promise<DiscussionFact> {
    const overrides = await this.checked(at.review, request.overrides);
    const content = { id: randomUUID(), name: request.name, overrides };
    return saveScenario(at.discussion.scenarios, content);
  }
}

@CommandHandler(ReviseScenario)
export class ReviseScenarioHandler extends ScenarioHandler<ReviseScenario> {
  protected async decide(
    at: DiscussionAt,
    { writer, request }: ReviseScenario,
  ): Promise<DiscussionFact> {
    const { scenario, ...standing } = scenarioAt(at, request.id);
    requireUnbound(standing);
    requireRevision(scenario, request.revision);
    // A new name alone must not pass for a check of the cells.
    const doubt = request.overrides ? undefined : doubtAboutKeys(scenario, at.review);
    if (doubt) throw new Refusal('conflict', doubt);

    const overrides = request.overrides
      ? await this.checked(at.review, request.overrides)
      : scenario.overrides;
    const content = { id: scenario.id, name: request.name ?? scenario.name, overrides };
    return reviseScenario(at.discussion.scenarios, content, writer.actor);
  }
}

@CommandHandler(DiscardScenario)
export class DiscardScenarioHandler extends ScenarioHandler<DiscardScenario> {
  protected decide(at: DiscussionAt, { writer, request }: DiscardScenario): DiscussionFact {
    requireUnbound(scenarioAt(at, request.id));
    return discardScenario(at.discussion.scenarios, request.id, writer.actor);
  }
}
