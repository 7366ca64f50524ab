import { z } from 'zod';
import {
  isBinding,
  requireScenario,
  SCENARIO_STATUSES,
  standingOf,
  type Scenario,
  type ScenarioOverride,
  type Standing,
} from '#discussion';
import {
  effectShape,
  figureNameShape,
  numberFormatShape,
  OVERRIDE_STATUSES,
  overrideSets,
  SET_STATUSES,
  stampShape,
  unitShape,
  type AssessedFigure,
  type OverrideSet,
} from '#review';
import type { DiscussionAt } from '../discussion/index.js';

const scenarioOverrideShape = z
  .object({
    figure: z.string(),
    figureName: figureNameShape,
    value: z.number().nullable().describe('Null: back to the formula.'),
    label: z.string(),
    unit: unitShape,
    numberFormat: numberFormatShape,
    places: z.int(),
    formulaValue: z.string().describe('With the other overrides of the scenario in place.'),
  })
  .meta({ id: 'ScenarioOverride' });

const setShape = z
  .object({
    id: z.string(),
    status: z.enum(SET_STATUSES),
    rationale: z.string(),
    responsibleParty: z.string(),
    members: z.array(
      z.object({ id: z.string(), figure: z.string(), status: z.enum(OVERRIDE_STATUSES) }),
    ),
    proposal: stampShape.extend({ effect: effectShape }),
    approval: stampShape.extend({ effect: effectShape, reason: z.string().nullable() }).nullable(),
    ending: stampShape
      .extend({ reason: z.string() })
      .nullable()
      .describe('Its rejection, withdrawal or lapse; after approval, the first end of a member.'),
  })
  .meta({ id: 'OverrideSet' });

export const scenarioShape = z
  .object({
    id: z.string(),
    name: z.string(),
    status: z.enum(SCENARIO_STATUSES),
    revision: z.int(),
    overrides: z.array(scenarioOverrideShape).readonly(),
    created: stampShape,
    saved: stampShape.describe('Of its latest revision.'),
    discarded: stampShape.nullable(),
    set: setShape.nullable().describe("What it was last proposed as, in the review's record."),
  })
  .meta({ id: 'Scenario' });
export type ScenarioView = z.infer<typeof scenarioShape>;

/** A scenario, with what has become of it. */
export interface ScenarioAt extends Standing {
  readonly scenario: Scenario;
}

/** Refuses an id that is of no scenario of the review. */
export function scenarioAt({ review, discussion }: DiscussionAt, id: string): ScenarioAt {
  const scenario = requireScenario(discussion.scenarios, id);
  return { scenario, ...standingOf(scenario, overrideSets(review.overrides)) };
}

/** Every scenario of a review, in the order created. It computes nothing. */
export function scenarioViews({ review, discussion }: DiscussionAt): ScenarioView[] {
  const sets = overrideSets(review.overrides);
  return [...discussion.scenarios.values()].map((scenario) =>
    scenarioView({ scenario, ...standingOf(scenario, sets) }),
  );
}

export function scenarioView({ scenario, status, set }: ScenarioAt): ScenarioView {
  // What is to be decided is what the review's stream holds, whose keys also follow moved cells.
  const overrides =
    set && isBinding(set)
      ? set.members.map(({ proposal }) => scenarioOverride(proposal))
      : scenario.overrides;
  return { ...scenario, status, overrides, set: set ? setView(set) : null };
}

/** The fields that a scenario keeps of a selection, and no others. */
export function scenarioOverride(selection: AssessedFigure): ScenarioOverride {
  const { figure, value, label, unit, numberFormat, places, formulaValue } = selection;
  const shown = { label, unit, places, ...(numberFormat !== undefined && { numberFormat }) };
  return { figure, value, formulaValue, ...shown };
}

function setView({ id, status, members }: OverrideSet): z.infer<typeof setShape> {
  const [{ proposal, proposed, approval }] = members;
  const endings = members.flatMap(({ ending }) => ending ?? []);
  const [ending = null] = endings.sort((a, b) => a.position - b.position);
  return {
    id,
    status,
    rationale: proposal.rationale,
    responsibleParty: proposal.responsibleParty,
    members: members.map((member) => ({
      id: member.proposal.id,
      figure: member.proposal.figure,
      status: member.status,
    })),
    proposal: { ...proposed, effect: proposal.effect },
    approval: approval
      ? {
          position: approval.position,
          recordedAt: approval.recordedAt,
          actor: approval.actor,
          reason: approval.reason,
          effect: approval.effect,
        }
      : null,
    ending,
  };
}
