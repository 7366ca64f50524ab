import { Table, type CellValue, type Reading, type TableData } from '#figures';
import {
  cellDifferences,
  ReviewCalculator,
  type CellDifference,
  readTableContent,
} from '#indication';
import {
  requirePinnedProgram,
  storeTables,
  type Basis,
  type Override,
  type StoredTables,
  type Parts,
} from '#review';
import {
  collectGarbage,
  readTables,
  reviewWorkbook,
  type Load,
  type NamedFile,
  type ReadOptions,
  loadedPartOf,
  type HeldTable,
} from '#tables';
import {
  traceInPack,
  verifyBureauPack,
  type PackToVerify,
  type RateToTrace,
} from './bureau-jobs.js';
import { movedOutputs, type DefinedData } from './moved-outputs.js';
import { readContent, serveJobs } from './serve-jobs.js';
import { workerCatalogue } from './worker-catalogue.js';

export type Calculating = Exclude<
  keyof ReviewCalculator,
  'calculate' | 'caseOf' | 'tablesOf' | 'keepTable'
>;

export interface FilesToRead {
  /** Of the review that they would be loaded into. */
  readonly basis: Basis;
  readonly files: readonly NamedFile[];
  readonly options: ReadOptions;
  /** How the review's present tables were read, by name. */
  readonly readings: Readonly<Record<string, Reading | undefined>>;
  /** The parts of those that have links, by name. */
  readonly composed: Readonly<Record<string, Parts>>;
  /**
   * To have each table compared with the one that it would replace: how many of the differing cells
   * to list.
   */
  readonly mostCells?: number | undefined;
}

export interface FilesRead extends StoredTables {
  readonly warnings: Load['warnings'];
  readonly leftOut: Load['leftOut'];
  /** In the order of `tables`, if asked for. */
  readonly differences: readonly { readonly count: number; readonly first: CellDifference[] }[];
}

export interface InputsToWrite {
  readonly basis: Basis;
  /** The names of the tables to leave out. */
  readonly withheld: readonly string[];
  readonly details: Readonly<Record<string, CellValue>>;
  readonly overrides: readonly Pick<Override['proposal'], 'figure' | 'value' | 'rationale'>[];
}

export type CalculationJob =
  | { readonly write: InputsToWrite }
  | { readonly read: FilesToRead }
  | { readonly verifyPack: PackToVerify }
  | { readonly traceInPack: RateToTrace }
  | { readonly method: Calculating; readonly args: readonly unknown[] };

/**
 * Reading this many rows leaves enough behind to be worth clearing before the tables are stored.
 */
const MANY_ROWS = 100_000;

const catalogue = await workerCatalogue();
const calculator = new ReviewCalculator(readContent, catalogue);

async function readFiles(job: FilesToRead): Promise<FilesRead> {
  const { basis, files, options, readings, mostCells } = job;
  const present = await calculator.tablesOf(basis);
  const held: HeldTable[] = [];
  for (const { definition, data } of present) {
    const parts = job.composed[definition.name];
    const reading = readings[definition.name];
    held.push({ definition, data, reading, ...(parts && { parts: await readParts(parts) }) });
  }
  const program = requirePinnedProgram(catalogue, basis);
  const { tables: given, warnings, leftOut } = readTables(program.tables, files, options, held);
  const tables = [...given, ...movedOutputs(held, given)];
  if (tables.some(({ data }) => data.rows.length > MANY_ROWS)) collectGarbage();

  const differences =
    mostCells === undefined ? [] : tables.map((table) => differenceFrom(held, table, mostCells));

  const stored = storeTables(tables);
  for (const { name, digest } of stored.tables) {
    const read = tables.find(({ definition }) => definition.name === name);
    if (read) await calculator.keepTable(basis, digest, new Table(read.definition, read.data));
  }
  return { ...stored, warnings, leftOut, differences };
}

async function readParts({ loaded, links }: Parts): Promise<NonNullable<HeldTable['parts']>> {
  const read = (digest: string): Promise<TableData> => readTableContent(readContent, digest);
  const linked = await Promise.all(links.map(({ extractDigest }) => read(extractDigest)));
  return loaded ? { loaded: await read(loaded.digest), linked } : { linked };
}

/** A table that replaces none has its cells counted, and not listed. */
function differenceFrom(
  held: readonly HeldTable[],
  { definition, data }: DefinedData,
  mostCells: number,
): FilesRead['differences'][number] {
  const before = loadedPartOf(held.find((table) => table.definition === definition));
  const cells = cellDifferences(definition, before, data);
  return { count: cells.length, first: before ? cells.slice(0, mostCells) : [] };
}

async function writeInputs(job: InputsToWrite): Promise<Uint8Array> {
  const { basis, withheld, details, overrides } = job;
  const held = await calculator.tablesOf(basis);
  const tables = held.filter(({ name }) => !withheld.includes(name));
  const overrideRows = overrides.map(({ figure, value, rationale }) => [figure, value, rationale]);
  return reviewWorkbook(details, tables, overrideRows);
}

serveJobs((job: CalculationJob) => {
  if ('write' in job) return writeInputs(job.write);
  if ('read' in job) return readFiles(job.read);
  if ('verifyPack' in job) return verifyBureauPack(job.verifyPack, catalogue);
  if ('traceInPack' in job) return traceInPack(job.traceInPack, catalogue);
  const method = calculator[job.method].bind(calculator) as (
    ...args: unknown[]
  ) => Promise<unknown>;
  return method(...job.args);
});
