import { ASSUMPTIONS, Cell, fillPattern, KeyPattern, type Figure, type Inputs } from '#figures';
import type { Program } from '#programs';

/** The text assumptions that settled which formula a figure has. */
export type SettledBy = (figure: Figure) => Cell[];

/** By what the program declares. An assumption that is not given settles nothing. */
export function textAssumptionsOf(program: Program, inputs: Inputs): SettledBy {
  const settling = (program.textAssumptions ?? []).flatMap(({ name, settles }) => {
    const ofName = new KeyPattern(name);
    return inputs.table(ASSUMPTIONS).rows.flatMap((row) => {
      const parts = ofName.match(row.text('name'));
      if (!parts || row.raw('value') === null) return [];
      const patterns = settles.map((figure) => new KeyPattern(fillPattern(figure, parts)));
      // It is no number, and no formula computes with it.
      return { cell: new Cell(row, 'value', NaN), patterns };
    });
  });
  return ({ key }) =>
    settling
      .filter(({ patterns }) => patterns.some((pattern) => pattern.match(key)))
      .map(({ cell }) => cell);
}
