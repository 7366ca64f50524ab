/** One thing wrong with a file, and where. Rows count from 1, as an editor or spreadsheet shows them. */
export interface TableProblem {
  readonly file: string;
  readonly row?: number;
  readonly column?: string;
  readonly message: string;
}

const MOST_IN_MESSAGE = 20;

export function describeProblem({ file, row, column, message }: TableProblem): string {
  const place = [file, row !== undefined && `row ${row}`, column && `column ${column}`];
  return `${place.filter(Boolean).join(', ')}: ${message}`;
}

/** Files that cannot be taken, with all that is wrong with them. */
export class TableError extends Error {
  override readonly name = 'TableError';

  constructor(readonly problems: readonly TableProblem[]) {
    const lines = problems.slice(0, MOST_IN_MESSAGE).map(describeProblem);
    if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
    super(lines.join('\n'));
  }
}
