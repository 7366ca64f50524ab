import { counted } from '#figures';
import type { Finding } from '#figures';
import { cellName, type Calculation, type CellAddress } from '#formulas';
import { listed } from '../checks/wording.js';
import { whySaved } from './saved.js';
import type { Study } from './study.js';
import { inBookOrder, quoted } from './wording.js';

interface Overridden {
  readonly study: Study;
  readonly calculation: Calculation;
}

/** One finding for the cells that overrides turn from numbers into errors, text or nothing. */
export function brokenCells({ study, calculation }: Overridden, cells: CellAddress[]): Finding[] {
  const [first] = cells.sort(inBookOrder);
  if (!first) return [];
  const described = cells.map(
    (cell) => `${cellName(study.book, cell)} (${quoted(calculation.valueAt(cell))})`,
  );
  const message =
    `The overrides leave ${counted(cells.length, 'cell')} without a number: ${listed(described)}. ` +
    'Such a cell is no figure while they stand. See that this is meant.';
  return [{ kind: 'override-breaks-cells', figure: study.keyOf(first), message }];
}

/** One finding for the cells that are taken as saved, and that an override should have moved. */
export function savedReached({ study, calculation }: Overridden): Finding[] {
  if (calculation.overrides.length === 0) return [];
  const overridden = new Set(calculation.overrides.map((cell) => study.keyOf(cell)));
  const reached = calculation.savedReachedBy().filter((cell) => !overridden.has(study.keyOf(cell)));
  const [first] = reached;
  if (!first) return [];
  const names = reached.map((cell) => cellName(study.book, cell));
  const message =
    `An override reaches ${counted(reached.length, 'cell')} taken as saved: ${listed(names)}. ` +
    `${names[0]} cannot be recomputed, as ${whySaved(first)}. Such a cell keeps its saved value, ` +
    'so what follows from it may be out of date. Make the change in Excel and load the file, or override that cell too.';
  return [{ kind: 'saved-value-reached', figure: study.keyOf(first), message }];
}
