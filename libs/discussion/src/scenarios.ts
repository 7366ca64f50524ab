import { sha256 } from '#proofs';
import { SET_STATUSES, stampOf, type OverrideSet, type Review, type Stamp } from '#review';
import type { DiscussionEvent, ScenarioContent } from './events.js';

const SET_ID_CHARACTERS = 32;

export const SCENARIO_STATUSES = ['draft', ...SET_STATUSES, 'discarded'] as const;
export type ScenarioStatus = (typeof SCENARIO_STATUSES)[number];

/** Selections that are kept to try out. They touch no figure. */
export interface Scenario extends ScenarioContent {
  /** 1 as first saved. */
  readonly revision: number;
  readonly created: Stamp;
  /** Of its latest revision. */
  readonly saved: Stamp;
  readonly discarded: Stamp | null;
}

/** By id, in the order created. */
export type Scenarios = ReadonlyMap<string, Scenario>;

/** What has become of a scenario in its review. */
export interface Standing {
  readonly status: ScenarioStatus;
  /** The set that it was last proposed as. */
  readonly set: OverrideSet | undefined;
  /** The id that its next proposal takes. */
  readonly nextSetId: string;
}

/** The scenarios after one more event. One about an unknown scenario changes nothing. */
export function evolveScenarios(scenarios: Scenarios, event: DiscussionEvent): Scenarios {
  const stamp = stampOf(event);
  const earlier = scenarios.get(event.payload.id);
  const having = (scenario: Scenario): Scenarios => new Map(scenarios).set(scenario.id, scenario);
  switch (event.type) {
    case 'ScenarioSaved':
      return having({
        ...event.payload,
        revision: 1,
        created: stamp,
        saved: stamp,
        discarded: null,
      });
    case 'ScenarioRevised':
      if (!earlier) return scenarios;
      return having({ ...earlier, ...event.payload, revision: earlier.revision + 1, saved: stamp });
    case 'ScenarioDiscarded':
      return earlier ? having({ ...earlier, discarded: stamp }) : scenarios;
    default:
      return scenarios;
  }
}

/**
 * The id of the set that a scenario is proposed as, the first time or a later one. It leads from
 * the scenario to the set and never back, so the review's stream holds nothing of the scenario.
 */
export function setIdOf(scenario: string, attempt: number): string {
  return sha256(`set ${attempt} of ${scenario}`).slice(0, SET_ID_CHARACTERS);
}

/** The ids of the sets that a scenario has been proposed as, oldest first. */
export function setIdsOf(scenario: string, sets: Pick<ReadonlySet<string>, 'has'>): string[] {
  const ids: string[] = [];
  while (sets.has(setIdOf(scenario, ids.length + 1))) ids.push(setIdOf(scenario, ids.length + 1));
  return ids;
}

/** Works out a scenario's status from its review's sets, as `overrideSets` gives them. */
export function standingOf(scenario: Scenario, sets: ReadonlyMap<string, OverrideSet>): Standing {
  const ids = setIdsOf(scenario.id, sets);
  const set = sets.get(ids.at(-1) ?? '');
  return { status: statusOf(scenario, set), set, nextSetId: setIdOf(scenario.id, ids.length + 1) };
}

/** Whether a set waits for a decision, or was approved. Its scenario then no longer changes. */
export function isBinding({ status, members: [first] }: OverrideSet): boolean {
  return status === 'pending' || first.approval !== undefined;
}

function statusOf({ discarded, saved }: Scenario, set: OverrideSet | undefined): ScenarioStatus {
  // The two streams are written apart, so if a change crossed a proposal, the review's word holds.
  if (set && isBinding(set)) return set.status;
  if (discarded) return 'discarded';
  const endedAt = set?.members[0].ending?.position ?? 0;
  return set && endedAt > saved.position ? set.status : 'draft';
}

/** Why a scenario's keys may no longer mean what they did, if they may not. */
export function doubtAboutKeys({ saved }: Scenario, { tables }: Review): string | undefined {
  const hasNewVersion = [...tables.values()].some(
    ({ load }) => load?.changes !== undefined && load.position > saved.position,
  );
  if (!hasNewVersion) return undefined;
  return 'A new version of the workbook was loaded after the scenario was saved, so its cells may have moved. Check them, and save it again.';
}
