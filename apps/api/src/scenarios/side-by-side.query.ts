import { QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { SCENARIO_STATUSES } from '#discussion';
import {
  figureKey,
  figureNameShape,
  numberFormatShape,
  Refusal,
  requireComplete,
  shortText,
  unitShape,
  type Headline,
  type Review,
} from '#review';
import { Discussions } from '../discussion/index.js';
import { Read } from '../platform/messages.js';
import { CalculatorThreads } from '../platform/threads/calculator-threads.js';
import { Records, type OfReviewAsOf } from '../reviews/index.js';
import { tryScenario } from './scenario-trial.js';
import { scenarioAt } from './scenario-view.js';

const MOST_SCENARIOS = 8;
const MOST_FIGURES = 200;

export const sideBySideBody = z.strictObject({
  scenarios: z.array(shortText).min(1).max(MOST_SCENARIOS).describe('Their ids.'),
  figures: z.array(figureKey).max(MOST_FIGURES).default([]).describe('To show after the headline.'),
});
export type SideBySideBody = z.infer<typeof sideBySideBody>;

export const sideBySideShape = z.object({
  position: z.int(),
  scenarios: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      status: z.enum(SCENARIO_STATUSES),
      ratesChanged: z.int().nullable(),
      problem: z.string().nullable().describe('Why it has no values.'),
    }),
  ),
  rows: z.array(
    z.object({
      figure: z.string(),
      figureName: figureNameShape,
      label: z.string(),
      unit: unitShape,
      numberFormat: numberFormatShape,
      isHeadline: z.boolean(),
      current: z.string().describe('In the review as it stands.'),
      values: z.array(z.string().nullable()).describe('Under each of `scenarios`, in order.'),
    }),
  ),
});
export type SideBySide = z.infer<typeof sideBySideShape>;

export class CompareScenarios extends Read<OfReviewAsOf & SideBySideBody, SideBySide> {}

@QueryHandler(CompareScenarios)
export class CompareScenariosHandler implements IQueryHandler<CompareScenarios> {
  constructor(
    private readonly discussions: Discussions,
    private readonly records: Records,
    private readonly calculator: CalculatorThreads,
  ) {}

  async execute(query: CompareScenarios): Promise<SideBySide> {
    const at = await this.discussions.read(query);
    const compared = query.request.scenarios.map((id) => scenarioAt(at, id));
    const { headline } = requireComplete(at.review);
    const chosen = await this.chosen(at.review, query.request.figures);
    const figures = new Map([...headline, ...chosen].map((each) => [each.figure, each]));

    const scenarios: SideBySide['scenarios'] = [];
    const columns: (ReadonlyMap<string, string> | undefined)[] = [];
    for (const each of compared) {
      const { problem, assessment, basis } = await tryScenario(at.review, each, this.calculator);
      const { id, name } = each.scenario;
      const ratesChanged = assessment?.effect.ratesChanged ?? null;
      scenarios.push({ id, name, status: each.status, ratesChanged, problem });
      columns.push(basis && (await this.calculator.values(basis, [...figures.keys()])));
    }
    const rows = [...figures.values()].map(({ figure, label, unit, numberFormat, shown }) => ({
      figure,
      label,
      unit,
      numberFormat,
      isHeadline: headline.some((each) => each.figure === figure),
      current: shown,
      values: columns.map((column) => column?.get(figure) ?? null),
    }));
    return { position: at.position, scenarios, rows };
  }

  private async chosen(review: Review, names: readonly string[]): Promise<Headline[]> {
    const chosen: Headline[] = [];
    for (const name of names) {
      const recorded = await this.records.figures(review);
      const found = recorded.get(await this.records.keyOf(review, name));
      if (!found) throw new Refusal('invalid', `figures: the review has no figure ${name}.`);
      chosen.push(found);
    }
    return chosen;
  }
}
