import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { SCENARIO_STATUSES } from '#discussion';
import { effectShape } from '#review';
import { Discussions } from '../discussion/index.js';
import { listQuery, type List } from '../platform/http/lists.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import type { OfReview, OfReviewAsOf } from '../reviews/index.js';
import { tryScenario } from './scenario-trial.js';
import {
  scenarioAt,
  scenarioOverride,
  scenarioShape,
  scenarioView,
  scenarioViews,
  type ScenarioView,
} from './scenario-view.js';

export const scenariosQuery = listQuery.extend({
  status: z.enum(SCENARIO_STATUSES).optional().describe('Default: all but the discarded.'),
});
export type ScenariosQuery = z.infer<typeof scenariosQuery>;

export class ListScenarios extends Read<OfReview & ScenariosQuery, List<ScenarioView>> {}

@QueryHandler(ListScenarios)
export class ListScenariosHandler implements IQueryHandler<ListScenarios> {
  constructor(private readonly discussions: Discussions) {}

  async execute(query: ListScenarios): Promise<List<ScenarioView>> {
    const at = await this.discussions.read(query);
    const wanted = query.request.status;
    const items = scenarioViews(at).filter(({ status }) =>
      wanted ? status === wanted : status !== 'discarded',
    );
    return { position: at.position, items };
  }
}

export const scenarioDetailShape = scenarioShape.extend({
  position: z.int(),
  effectNow: effectShape
    .nullable()
    .describe('What it would do to the review as it stands. Null once approved, or for a problem.'),
  problem: z.string().nullable().describe('Why it no longer applies to the review.'),
});
export type ScenarioDetail = z.infer<typeof scenarioDetailShape>;

export class GetScenario extends Read<OfReviewAsOf & { id: string }, ScenarioDetail> {}

@QueryHandler(GetScenario)
export class GetScenarioHandler implements IQueryHandler<GetScenario> {
  constructor(
    private readonly discussions: Discussions,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: GetScenario): Promise<ScenarioDetail> {
    const at = await this.discussions.read(query);
    const scenario = scenarioAt(at, query.request.id);
    const recorded = { position: at.position, ...scenarioView(scenario) };
    if (recorded.set?.approval) return { ...recorded, effectNow: null, problem: null };

    const { assessment, problem } = await tryScenario(at.review, scenario, this.calculator);
    const overrides = assessment?.selections.map(scenarioOverride) ?? recorded.overrides;
    return { ...recorded, overrides, effectNow: assessment?.effect ?? null, problem };
  }
}
