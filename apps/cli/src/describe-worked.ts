import type { Schemas } from '#client';
import { oneLine } from './output.js';

type Worked = Schemas['Worked'];

/** The lines of a formula in words, then in numbers, with its notes and tables. */
export function linesOfWorked({ words, numbers, notes, tables }: Worked): string[] {
  const formulas = [...new Set([words, numbers])].map((text) => `= ${text}`);
  return [...[...formulas, ...notes].map(oneLine), ...tables.flatMap(linesOfTable)];
}

function linesOfTable(table: Worked['tables'][number]): string[] {
  const { title, columns, rows, rowCount, result } = table;
  const grid = [['', ...columns], ...rows.map(({ label, values }) => [label, ...values])].map(
    (cells) => cells.map(oneLine),
  );
  const widthOf = (column: number): number =>
    Math.max(...grid.map((cells) => cells[column]?.length ?? 0));
  const aligned = (text: string, column: number): string =>
    column === 0 ? text.padEnd(widthOf(column)) : text.padStart(widthOf(column));
  const unlisted = rowCount - rows.length;
  return [
    oneLine(`The ${title} is ${result}:`),
    ...grid.map((cells) => `  ${cells.map(aligned).join('  ')}`),
    ...(unlisted > 0 ? [`  … and ${unlisted.toLocaleString('en-US')} more rows`] : []),
  ];
}
