import { doubtAboutKeys, isBinding } from '#discussion';
import {
  basisOf,
  Refusal,
  withSelections,
  type Assessment,
  type Basis,
  type Calculator,
  type Review,
} from '#review';
import { scenarioView, type ScenarioAt } from './scenario-view.js';

/** What a scenario does to a review, or why that cannot be said. */
export type Trial =
  | { readonly problem: null; readonly assessment: Assessment; readonly basis: Basis }
  | { readonly problem: string; readonly assessment?: undefined; readonly basis?: undefined };

/** Puts a scenario on top of the review's overrides. A later change may have made it impossible. */
export async function tryScenario(
  review: Review,
  at: ScenarioAt,
  calculator: Calculator,
): Promise<Trial> {
  const followsItsCells =
    at.set && isBinding(at.set) && at.set.members.every(({ ending }) => !ending);
  const doubt = followsItsCells ? undefined : doubtAboutKeys(at.scenario, review);
  if (doubt) return { problem: doubt };

  const selections = scenarioView(at).overrides.map(({ figure, value }) => ({ figure, value }));
  try {
    const assessment = await calculator.assess(basisOf(review), selections);
    return { problem: null, assessment, basis: withSelections(basisOf(review), selections) };
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.message };
    throw error;
  }
}
