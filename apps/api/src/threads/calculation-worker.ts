import type { TableData } from '#figures';
import { parseJson, type Content } from '#proofs';
import {
  cellDifferences,
  requireProgram,
  ReviewCalculator,
  storeTables,
  type CellDifference,
  type StoredTables,
} from '#review';
import { readTables, type Load, type NamedFile, type ReadOptions } from '#tables';
import { serveJobs } from './serve-jobs.js';

export type Calculating = Exclude<keyof ReviewCalculator, 'calculate'>;

export interface FilesToRead {
  readonly program: string;
  readonly files: readonly NamedFile[];
  readonly options: ReadOptions;
  /** The stored bytes of the review's tables, by name. */
  readonly held: ReadonlyMap<string, Uint8Array>;
  /** To have each table compared with the one that it would replace: how many of the differing cells to list. */
  readonly mostCells?: number | undefined;
}

export interface FilesRead extends StoredTables {
  readonly warnings: Load['warnings'];
  /** In the order of `tables`, if asked for. */
  readonly differences: readonly { readonly count: number; readonly first: CellDifference[] }[];
}

export type CalculationJob =
  | { readonly read: FilesToRead }
  | { readonly method: Calculating; readonly args: readonly unknown[]; readonly contents: readonly Content[] };

/** Nothing if the job must be sent again, with its tables. */
export type Calculated<Value> = { readonly value: Value } | undefined;

class NotSupplied extends Error {}

let supplied: readonly Content[] = [];

const calculator = new ReviewCalculator((digests) => {
  const found = digests.flatMap((digest) => supplied.find((content) => content.digest === digest)?.bytes ?? []);
  return found.length === digests.length ? Promise.resolve(found) : Promise.reject(new NotSupplied());
});

function readFiles({ program, files, options, held: bytes, mostCells }: FilesToRead): FilesRead {
  const definitions = requireProgram(program).tables;
  const held = definitions.flatMap((definition) => {
    const stored = bytes.get(definition.name);
    return stored ? { definition, data: parseJson<TableData>(stored) } : [];
  });
  const { tables, warnings } = readTables(definitions, files, options, held);
  const differences = (mostCells === undefined ? [] : tables).map(({ definition, data }) => {
    const before = held.find((table) => table.definition === definition)?.data;
    const cells = cellDifferences(definition, before, data);
    return { count: cells.length, first: before ? cells.slice(0, mostCells) : [] };
  });
  return { ...storeTables(tables), warnings, differences };
}

serveJobs(async (job: CalculationJob): Promise<FilesRead | Calculated<unknown>> => {
  if ('read' in job) return readFiles(job.read);
  supplied = job.contents;
  try {
    return { value: await (calculator[job.method] as (...args: unknown[]) => unknown).call(calculator, ...job.args) };
  } catch (error) {
    if (error instanceof NotSupplied) return undefined;
    throw error;
  } finally {
    supplied = [];
  }
});
