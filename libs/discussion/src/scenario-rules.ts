import type { Actor } from '#proofs';
import { Refusal } from '#review';
import type { DiscussionFact, ScenarioContent } from './events.js';
import { isBinding, type Scenario, type Scenarios, type Standing } from './scenarios.js';

/** @throws Refusal if the review has no such scenario. */
export function requireScenario(scenarios: Scenarios, id: string): Scenario {
  const scenario = scenarios.get(id);
  if (scenario) return scenario;
  throw new Refusal('not-found', `The review has no scenario ${JSON.stringify(id)}.`);
}

/** Keeps a new scenario. The caller checks that the review has its figures. */
export function saveScenario(scenarios: Scenarios, content: ScenarioContent): DiscussionFact {
  if (scenarios.has(content.id)) throw new Refusal('conflict', 'An earlier scenario has this id.');
  return { type: 'ScenarioSaved', payload: content };
}

/** Gives a scenario a whole new content. Refuses anyone but its author, and one that is discarded. */
export function reviseScenario(
  scenarios: Scenarios,
  content: ScenarioContent,
  actor: Actor,
): DiscussionFact {
  requireOwn(scenarios, content.id, actor);
  return { type: 'ScenarioRevised', payload: content };
}

/** Takes a scenario off the list. Refuses anyone but its author, and one that is discarded. */
export function discardScenario(scenarios: Scenarios, id: string, actor: Actor): DiscussionFact {
  const { name } = requireOwn(scenarios, id, actor);
  return { type: 'ScenarioDiscarded', payload: { id, name } };
}

/** Refuses a scenario that is discarded, waits for a decision or was approved. */
export function requireUnbound({ status, set }: Standing): void {
  if (status === 'discarded') throw new Refusal('conflict', 'The scenario was discarded.');
  if (status === 'pending') {
    throw new Refusal('conflict', 'The scenario is proposed, and waits for a decision.');
  }
  if (set && isBinding(set))
    throw new Refusal('conflict', 'The scenario was approved. Save a new one.');
}

/** Refuses a scenario that has been revised since the revision that the caller saw, if they say. */
export function requireRevision({ revision }: Scenario, seen: number | undefined): void {
  if (seen === undefined || seen === revision) return;
  throw new Refusal('stale', `revision: the scenario is at ${revision}, not ${seen}. Read again.`);
}

/** The id of the set that a scenario waits as. Refuses a scenario that does not wait. */
export function requirePendingSetId({ status, set }: Standing): string {
  if (set?.status === 'pending') return set.id;
  throw new Refusal('conflict', `The scenario's status is ${status}, not pending.`);
}

/** The selections are their author's, whoever proposed them. */
export function requireOtherThanAuthor({ created }: Scenario, approver: Actor): void {
  if (created.actor.id !== approver.id) return;
  throw new Refusal('forbidden', 'Nobody approves their own scenario.');
}

function requireOwn(scenarios: Scenarios, id: string, actor: Actor): Scenario {
  const scenario = requireScenario(scenarios, id);
  const author = scenario.created.actor;
  if (author.id !== actor.id) {
    throw new Refusal('forbidden', `Only ${author.name} may change this scenario. Save a copy.`);
  }
  if (scenario.discarded) throw new Refusal('conflict', 'The scenario was discarded.');
  return scenario;
}
