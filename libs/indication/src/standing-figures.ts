import {
  forwardLineage,
  Inputs,
  markOn,
  Table,
  type Certainty,
  type Marks,
  type Sheet,
} from '#figures';
import type { Case, Rate } from '#programs';
import { rateIdentity } from '#review';

/** What stands on some marks within one review. */
export interface StandingFigures {
  /** By key, in the order in which they are worked out. */
  readonly figures: ReadonlyMap<string, Certainty>;
  /** The present rates, which a baseline publishes, by `rateIdentity`. */
  readonly presentRates: ReadonlyMap<string, Certainty>;
}

/** Follows marks through a case that computes. `modelRates` are the rates that a model names. */
export function standingFigures(
  { program, methodVersion, state, tables, overrides }: Case,
  marks: Marks,
  modelRates?: readonly Rate[],
): StandingFigures {
  const marked = new Set(marks.cells.map(({ table }) => table));
  const watchable = tables.map((table) =>
    marked.has(table.name) ? new Table(table.definition, table.data) : table,
  );
  const inputs = new Inputs(state, program.tables, watchable);
  const method = (sheet: Sheet): void => program.methods[methodVersion - 1]?.(inputs, sheet);
  const figures = forwardLineage(method, overrides, marks);

  const presentRates = new Map<string, Certainty>();
  for (const rate of modelRates ?? program.rates(inputs)) {
    const { present, presentFigure = '' } = rate;
    const row = present && inputs.table(present.table).rows[present.row];
    const certainty = row ? markOn(marks.cells, row, present.column) : figures.get(presentFigure);
    if (certainty) presentRates.set(rateIdentity(rate), certainty);
  }
  return { figures, presentRates };
}
