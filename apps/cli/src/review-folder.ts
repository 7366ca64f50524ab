import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Table, type TableDefinition } from '#figures';
import { calculate, type Calculation, type Program } from '#programs';
import { requireProgram, reviewDetails, unknownFigure, type ReviewDetails } from '#review';
import { readTable, readTables, TableError, type ReadTable, type SourceFile } from '#tables';

export interface FolderOverride {
  readonly figure: string;
  readonly value: number;
  readonly rationale: string;
  readonly row: number;
}

/** A review on disk, read and checked. */
export interface ReviewFolder {
  readonly details: ReviewDetails;
  readonly program: Program;
  readonly tables: readonly ReadTable[];
  readonly overrides: readonly FolderOverride[];
}

const OVERRIDES: TableDefinition = {
  name: 'overrides',
  description: 'Selections in place of formula values.',
  required: false,
  key: ['figure'],
  columns: [
    { name: 'figure', type: 'text', description: 'The key of the figure.' },
    { name: 'value', type: 'number', description: 'The selected value.' },
    { name: 'rationale', type: 'text', description: 'Why.' },
  ],
};

export function readSourceFile(path: string): SourceFile {
  try {
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Error(`${path}: ${missing ? 'there is no such file' : (error as Error).message}`, { cause: error });
  }
}

export function readReviewFolder(folder: string): ReviewFolder {
  const details = readDetails(join(folder, 'review.json'));
  const program = requireProgram(details.program);
  const data = join(folder, 'data');
  const names = existsSync(data) ? readdirSync(data).filter((name) => /^[^.~].*\.csv$/i.test(name)) : [];
  const files = names.sort().map((name) => ({ table: name.slice(0, -4), file: readSourceFile(join(data, name)) }));
  const tables = readTables(program.tables, files);
  return { details, program, tables, overrides: readOverrides(join(folder, 'overrides.csv')) };
}

/** Computes the review with its overrides, under the latest method. */
export function calculateFolder({ details, program, tables, overrides }: ReviewFolder): Calculation {
  const calculation = calculate({
    program,
    methodVersion: program.methods.length,
    state: details.state,
    tables: tables.map(({ definition, data }) => new Table(definition, data)),
    overrides: new Map(overrides.map(({ figure, value }) => [figure, value])),
  });
  const { figures } = calculation.sheet;
  const unknown = overrides.filter(({ figure }) => !figures.has(figure));
  if (unknown.length === 0) return calculation;
  throw new TableError(
    unknown.map(({ figure, row }) => ({
      file: 'overrides.csv',
      row,
      column: 'figure',
      message: unknownFigure(figure, figures.keys()).message,
    })),
  );
}

function readDetails(path: string): ReviewDetails {
  const { bytes } = readSourceFile(path);
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Error(`${path} is not JSON in UTF-8: ${(error as Error).message}`, { cause: error });
  }
  const parsed = reviewDetails.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new Error(parsed.error.issues.map((issue) => [path, ...issue.path, issue.message].join(': ')).join('\n'));
}

function readOverrides(path: string): FolderOverride[] {
  if (!existsSync(path)) return [];
  const { data, sourceRows } = readTable(OVERRIDES, readSourceFile(path));
  const overrides = data.rows.map(([figure, value, rationale], index) => ({
    figure: String(figure),
    value: Number(value),
    rationale: String(rationale),
    row: sourceRows[index] ?? 0,
  }));
  return overrides.sort((a, b) => a.row - b.row);
}
