import { CsvError, parse } from 'csv-parse/sync';
import { TableError } from './problems.js';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface GridRow {
  /** From 1. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** The rows of a UTF-8 CSV file that have anything in them. */
export function readCsv(file: SourceFile): GridRow[] {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(file.bytes);
    return parse(text, { relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] })
      .map((cells, index) => ({ number: index + 1, cells: cells.map((cell) => cell.trim()) }))
      .filter((row) => row.cells.some(Boolean));
  } catch (error) {
    const message = error instanceof CsvError ? error.message : 'is not UTF-8 text; save it as "CSV UTF-8"';
    throw new TableError([{ file: file.name, message }]);
  }
}
