import type { Schemas } from '#client';
import { displayValue } from '#figures/light';
import { describeChanges } from '#review/light';
import { selectedText } from './describe.js';
import { figureOf } from './keys.js';
import { oneLine, print, printTable } from './output.js';

const MOST_CHANGES = 30;

/** What a workbook's next version changes, and what each change does to the headline. */
export function printChanges(changes: Schemas['VersionChanges']): void {
  const { count, items, headline, steps } = changes;
  print(`Since the version before: ${describeChanges(changes)}`);
  const shown = items.slice(0, MOST_CHANGES);
  for (const { description, label } of shown) {
    print(`  ${oneLine(label ? `${description} (${label})` : description)}`);
  }
  if (count > shown.length) print(`  and ${count - shown.length} more`);

  const [main] = headline;
  const moving = steps.filter(({ effect }) => effect !== 0);
  if (!main || moving.length === 0) return;
  print();
  const rows = moving.map(({ change, effectShown, after }) => [
    change,
    displayValue(effectShown, main.unit, main.numberFormat),
    displayValue(after, main.unit, main.numberFormat),
  ]);
  printTable(['change', 'effect', 'headline after'], rows);
}

/** What a dry run says would become of overrides, besides those that would lapse. */
export function printOverridesOfDryRun({ moving, proposing }: Schemas['DryRun']): void {
  for (const { from, to } of moving) print(oneLine(`The override of ${from} would move to ${to}.`));
  for (const proposal of proposing) {
    const { value, formulaValue } = proposal;
    print(
      oneLine(
        `${value} would be proposed for ${figureOf(proposal)}. Its formula gives ${formulaValue}, which counts until approval.`,
      ),
    );
  }
}

/** The same for a load that was recorded: the overrides that it lapsed and proposed. */
export function printOverridesOfLoad(
  overrides: readonly Schemas['Override'][],
  position: number,
): void {
  for (const override of overrides) {
    const { id, status, proposal, ending } = override;
    const figure = figureOf(override);
    if (status === 'lapsed' && ending && ending.position > position) {
      print(oneLine(`The override of ${figure} lapsed. ${ending.reason}`));
    } else if (proposal.position > position) {
      print(
        oneLine(
          `Proposed ${selectedText(override)} for ${figure}, as override ${id}. The formula counts until someone else approves it.`,
        ),
      );
    }
  }
}
