import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { Table } from '#figures';
import { calculate, type Calculation, type Program } from '#programs';
import { requireProgram, reviewDetails, unknownFigure, type ReviewDetails } from '#review';
import {
  isWorkbook,
  LIMITS,
  OVERRIDES_TABLE,
  readSheet,
  readTables,
  REVIEW_TABLE,
  TableError,
  tooLarge,
  type Load,
  type NamedFile,
  type ReadOptions,
  type ReadTable,
  type SourceFile,
} from '#tables';

export interface FolderOverride {
  readonly figure: string;
  readonly value: number;
  readonly rationale: string;
  readonly file: string;
  readonly row: number;
}

/** A review on disk, read and checked. */
export interface ReviewFolder extends Load {
  readonly details: ReviewDetails;
  readonly program: Program;
  readonly files: readonly NamedFile[];
  readonly overrides: readonly FolderOverride[];
}

const TABLE_FILE = /^[^.~].*\.(csv|tsv|txt|xlsx|xlsm|xls)$/i;

export function readSourceFile(path: string, mostBytes = LIMITS.bytes): SourceFile {
  if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > mostBytes) throw tooLarge(path, mostBytes, 'bytes');
  try {
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new Error(`${path}: ${missing ? 'there is no such file' : (error as Error).message}`, { cause: error });
  }
}

/** Reads a review's folder, or one workbook that holds a whole review. */
export function readReviewFolder(path: string, options: ReadOptions = {}): ReviewFolder {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  const filesIn = (folder: string): NamedFile[] =>
    (existsSync(folder) && !isFile ? readdirSync(folder) : [])
      .filter((name) => TABLE_FILE.test(name))
      .sort()
      .map((name) => ({ table: basename(name, extname(name)), file: readSourceFile(join(folder, name)) }));
  const [beside, data] = [filesIn(path), filesIn(join(path, 'data'))];
  const isOverrides = ({ table }: NamedFile): boolean => table.toLowerCase() === OVERRIDES_TABLE.name;
  // Without a data folder, a workbook beside review.json holds the tables.
  const files = isFile
    ? [{ table: 'workbook', file: readSourceFile(path) }]
    : data.length > 0
      ? data
      : beside.filter((each) => isWorkbook(each.file) && !isOverrides(each));
  const workbook = files.length === 1 ? files.find(({ file }) => isWorkbook(file))?.file : undefined;

  const details = isFile ? detailsOfWorkbook(path, workbook) : readDetails(join(path, 'review.json'));
  const program = requireProgram(details.program);
  const selections = beside.some(isOverrides)
    ? readTables([OVERRIDES_TABLE], beside.filter(isOverrides), options).tables[0]
    : workbook && readSheet(OVERRIDES_TABLE, workbook);
  return { details, program, files, ...readTables(program.tables, files, options), overrides: overridesIn(selections) };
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
    unknown.map(({ figure, file, row }) => ({
      file,
      row,
      column: 'figure',
      message: unknownFigure(figure, figures.keys()).message,
    })),
  );
}

function detailsOfWorkbook(path: string, workbook: SourceFile | undefined): ReviewDetails {
  const { columns = [], rows: [row] = [] } = (workbook && readSheet(REVIEW_TABLE, workbook)?.data) ?? {};
  if (!row)
    throw new Error(
      `${path} is not a review's folder, nor a workbook with a sheet "review" as rateledger init writes it.`,
    );
  return checkedDetails(path, Object.fromEntries(columns.map((column, index) => [column, row[index]])));
}

function readDetails(path: string): ReviewDetails {
  const { bytes } = readSourceFile(path);
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Error(`${path} is not JSON in UTF-8: ${(error as Error).message}`, { cause: error });
  }
  return checkedDetails(path, json);
}

function checkedDetails(path: string, details: unknown): ReviewDetails {
  const parsed = reviewDetails.safeParse(details);
  if (parsed.success) return parsed.data;
  throw new Error(parsed.error.issues.map((issue) => [path, ...issue.path, issue.message].join(': ')).join('\n'));
}

function overridesIn(table: ReadTable | undefined): FolderOverride[] {
  const overrides = table?.data.rows.map(([figure, value, rationale], index) => ({
    figure: String(figure),
    value: Number(value),
    rationale: String(rationale),
    file: table.file.name,
    row: table.sourceRows[index] ?? 0,
  }));
  return overrides?.sort((a, b) => a.row - b.row) ?? [];
}
