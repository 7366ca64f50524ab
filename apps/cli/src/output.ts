import { clearStatus, hasTerminal, showStatus } from './status-line.js';

/** The command was called wrongly: exit status 2. */
export class WrongCall extends Error {}

/** Users' text must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

/** Users' text as part of one line, so that it cannot pose as another. */
export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ');
}

/** A result, to standard output. */
export function print(text = ''): void {
  clearStatus();
  process.stdout.write(`${printable(text)}\n`);
}

/** A message, to standard error. */
export function note(text: string): void {
  clearStatus();
  process.stderr.write(`${printable(text)}\n`);
}

/** How far work has come, to standard error. On a terminal, the next output takes its place. */
export function status(text: string): void {
  if (hasTerminal()) showStatus(oneLine(printable(text)));
  else note(oneLine(text));
}

export function printJson(value: unknown): void {
  clearStatus();
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

export type TableCell = string | number | null | undefined;

/** A number as we show it, overridden or not, or an empty cell. */
const NUMERIC = /^(\*?[+-]?[\d,.]+%?)?$/;

/** Aligned columns. A column of numbers is set right. */
export function printTable(
  header: readonly string[] | null,
  body: readonly (readonly TableCell[])[],
): void {
  const bodyRows = body.map((row) => row.map((cell) => oneLine(String(cell ?? ''))));
  const rows = header ? [header, ...bodyRows] : bodyRows;
  const columns = (rows[0] ?? []).map((_, column) => ({
    width: rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
    isNumeric: bodyRows.every((row) => NUMERIC.test(row[column] ?? '')),
  }));

  function lineOf(row: readonly string[]): string {
    const cells = columns.map(({ width, isNumeric }, column) => {
      const text = row[column] ?? '';
      return isNumeric ? text.padStart(width) : text.padEnd(width);
    });
    return cells.join('  ').trimEnd();
  }
  print(rows.map(lineOf).join('\n'));
}

export { counted as plural } from '#figures/light';
