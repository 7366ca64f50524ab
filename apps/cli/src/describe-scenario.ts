import type { GetAnswer, PostAnswer } from '#client';
import { displayValue } from '#figures/light';
import { printEffect, selectedText, shownOrDash } from './describe.js';
import { figureOf } from './keys.js';
import { note, oneLine, print, printTable } from './output.js';

type Receipt = PostAnswer<'/reviews/{review}/scenarios'>;
type Detail = GetAnswer<'/reviews/{review}/scenarios/{scenario}'>;
type SideBySide = PostAnswer<'/reviews/{review}/scenario-comparisons'>;

/** A scenario after a command, with the effect that was recorded for its set. */
export function printScenario(scenario: Receipt): void {
  printContent(scenario);
  const { set, status } = scenario;
  const isDecidedOn = status === 'pending' || status === 'approved';
  if (set && isDecidedOn) printEffect((set.approval ?? set.proposal).effect);
}

/** A scenario with its effect now or, once approved, the effect that it had then. */
export function printScenarioNow(scenario: Detail): void {
  printContent(scenario);
  const effect = scenario.effectNow ?? scenario.set?.approval?.effect;
  if (effect) printEffect(effect);
  if (scenario.problem) note(oneLine(`It no longer applies. ${scenario.problem}`));
}

export function printSideBySide({ scenarios, rows }: SideBySide): void {
  const body = rows.map((row) => [
    figureOf(row),
    ...[row.current, ...row.values].map((shown) => shownOrDash(shown, row)),
  ]);
  printTable(['figure', 'now', ...scenarios.map(({ name }) => oneLine(name))], body);
  for (const { name, problem } of scenarios) {
    if (problem) note(oneLine(`${name} no longer applies. ${problem}`));
  }
}

function printContent({ id, name, status, position, overrides, set }: Receipt): void {
  print(`Scenario ${id} is ${status}, at position ${position}: ${oneLine(name)}`);
  const rows = overrides.map((each) => [
    figureOf(each),
    displayValue(each.formulaValue, each.unit, each.numberFormat),
    selectedText(each),
  ]);
  printTable(['figure', 'formula', 'selected'], rows);
  if (!set || status === 'draft') return;
  print(oneLine(`Proposed by ${set.proposal.actor.name}: ${set.rationale}`));
  if (set.approval) print(oneLine(`Approved by ${set.approval.actor.name}`));
  if (!set.ending) return;
  const ended = set.approval ? 'Not all of it is still in force' : `Its set is ${set.status}`;
  print(oneLine(`${ended}: ${set.ending.reason}`));
}
