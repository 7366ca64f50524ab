import { Figure, WholeColumn, type Cell } from '#figures';
import { namesOf, type Computed, type Program } from '#programs';
import { textAssumptionsOf, type SettledBy } from './text-assumptions.js';

/** What a trace needs of the program, to be read by people. */
export interface TraceReader {
  readonly titleOf: (leaf: Figure | Cell) => string;
  readonly settledBy: SettledBy;
}

/** Nothing for a workbook, whose cells have their author's own names and formulas. */
export function traceReaderOf(program: Program, { inputs }: Computed): TraceReader | undefined {
  if (program.fromModel) return undefined;
  const names = namesOf(program, inputs);
  const titleOf = (leaf: Figure | Cell): string => {
    if (leaf instanceof Figure) return names.ofFigure(leaf);
    if (!(leaf instanceof WholeColumn)) return names.ofCell(leaf);
    // Its first row may be confidential, and is not what it stands for.
    const table = leaf.row.table.name;
    return `${names.ofColumn(table, leaf.column)} in ${names.ofTable(table).toLowerCase()}`;
  };
  return { titleOf, settledBy: textAssumptionsOf(program, inputs) };
}
