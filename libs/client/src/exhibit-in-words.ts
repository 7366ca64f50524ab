import type { Schemas } from './routes.js';

type Exhibit = Schemas['Exhibit'];
type Numbered = Pick<Exhibit['columns'][number], 'number' | 'printedNumber'>;

/** An exhibit as reports print it: with names for labels, and no series that only repeats one. */
export function exhibitInWords(exhibit: Exhibit): Exhibit {
  const { name, stubNames, columns, rows } = exhibit;
  return {
    ...exhibit,
    title: name,
    stub: stubNames,
    columns: columns
      .filter(isPrinted)
      .map((column) => ({ ...column, number: numberOf(column), label: column.name })),
    rows: rows.filter(isPrinted).map((row) => ({
      ...row,
      number: numberOf(row),
      labels: row.names,
      cells: row.cells.filter((_, column) => isPrinted(columns[column])),
    })),
  };
}

function isPrinted(line: Numbered | undefined): boolean {
  return line?.printedNumber !== null;
}

function numberOf({ number, printedNumber }: Numbered): number | null {
  return printedNumber ?? number;
}
