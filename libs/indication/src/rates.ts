import { decimalText, type Cell, type Inputs } from '#figures';
import { BY_JUDGMENT, type Calculation, type Program, type Rate } from '#programs';
import type { Advisory, PresentRate, PublishedRate, RevisedRate } from '#review';

/** The rates that a calculation proposes, each with the present rate where the tables have it. */
export function revisedRatesOf({ rates, sheet, inputs }: Calculation): RevisedRate[] {
  return rates.map((rate) => {
    const { shown, format } = sheet.get(rate.figure);
    const cell = presentCellOf(rate, inputs);
    const presentShown = rate.presentFigure
      ? sheet.get(rate.presentFigure).shown
      : cell && decimalText(cell.value, format.places);
    return { ...rate, shown, presentShown };
  });
}

/** What a calculation of a circular puts in force. */
export function advisoryOf(definition: Program, { rates, sheet, inputs }: Calculation): Advisory {
  const priced = rates.map(({ kind, program = definition.name, of, figure }): PublishedRate => {
    return { kind, program, of, shown: sheet.get(figure).shown, figure };
  });
  const judged = (definition.judgmentRated?.(inputs) ?? []).map(
    ({ program = definition.name, ...of }): PublishedRate => {
      return { kind: 'loss-cost', program, of, shown: BY_JUDGMENT };
    },
  );
  return { scope: definition.scopeOf?.(inputs) ?? 'coverages', rates: [...priced, ...judged] };
}

/** The rates that the tables give as in force. No method is run. */
export function presentRatesOf(program: Program, inputs: Inputs): PresentRate[] {
  return program.rates(inputs).flatMap((rate) => {
    const cell = presentCellOf(rate, inputs);
    if (!cell) return [];
    return { kind: rate.kind, of: rate.of, value: cell.value, table: cell.row.table.name };
  });
}

/** The same for a calculation whose present rates are figures. They rest on `table`. */
export function presentFiguresOf({ rates, sheet }: Calculation, table: string): PresentRate[] {
  return rates.flatMap(({ kind, of, presentFigure }) =>
    presentFigure ? { kind, of, value: Number(sheet.get(presentFigure).shown), table } : [],
  );
}

function presentCellOf({ present }: Rate, inputs: Inputs): Cell | undefined {
  if (!present) return undefined;
  const row = inputs.table(present.table).rows[present.row];
  return row?.optional(present.column);
}
