import { readFileSync } from 'node:fs';
import type { PostBody } from '#client';
import { plainName, readFile, textOf, tidy } from '#tables';

type LookUp = PostBody<'/rates/look-ups'>['lookUps'][number];

export interface LookUpRow {
  /** In the file, from 1. */
  readonly number: number;
  /** One for each heading. */
  readonly cells: readonly string[];
  readonly lookUp: LookUp;
}

export interface LookUpFile {
  readonly headings: readonly string[];
  readonly rows: readonly LookUpRow[];
}

const REQUIRED = ['state', 'program'];
/** The caller's own, which is never sent. */
const ID = 'id';
const COLUMNS = [ID, ...REQUIRED, 'coverage', 'territory', 'class', 'top', 'on', 'company'];

/** Reads a file with a look-up in each row. Its values are for the service to judge. */
export function readLookUps(path: string): LookUpFile {
  const file = { name: path, bytes: readFileSync(path) };
  const [grid] = readFile(file, (text) => COLUMNS.includes(plainName(text)));
  // A sheet would give the territory 001 as the number 1.
  if (grid?.form.format !== 'text') throw new Error(`${path}: save it as CSV.`);

  const [header, ...body] = grid.rows;
  const headings = (header?.cells ?? []).map(plainName);
  requireGoodHeadings(path, headings);
  const rows = body.map(({ number, cells: given }): LookUpRow => {
    if (given.slice(headings.length).some((cell) => textOf(cell).trim() !== '')) {
      throw new Error(`${path}, row ${number}: has more cells than there are headings.`);
    }
    const cells = headings.map((_, column) => tidy(textOf(given[column])));
    const fields = headings.map((heading, column) => [heading, cells[column]]);
    const sent = fields.filter(([heading, cell]) => heading !== ID && cell !== '');
    return { number, cells, lookUp: Object.fromEntries(sent) as LookUp };
  });
  return { headings, rows };
}

/** A misspelt `company` or `on` would give another rate in silence, so no column is ignored. */
function requireGoodHeadings(path: string, headings: readonly string[]): void {
  for (const [column, heading] of headings.entries()) {
    if (!COLUMNS.includes(heading)) {
      throw new Error(`${path}: the column "${heading}" is none of ${COLUMNS.join(', ')}.`);
    }
    if (headings.indexOf(heading) < column) {
      throw new Error(`${path}: the column "${heading}" comes twice.`);
    }
  }
  const missing = REQUIRED.find((name) => !headings.includes(name));
  if (missing) throw new Error(`${path}: the column "${missing}" is missing.`);
}
