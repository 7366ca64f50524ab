import type { Reading, SourceCell, SummedRows, TableData } from '#figures';
import { contentOf, jsonContent, type Content } from '#proofs';
import type { LoadedTable } from '../load-shapes.js';
import { storedSums } from '../summed-rows.js';

/** A table as it was read from a file. */
export interface IncomingTable {
  readonly definition: { readonly name: string };
  readonly file: { readonly name: string; readonly bytes: Uint8Array };
  readonly data: TableData;
  /** For each row, its row in the file. */
  readonly sourceRows: readonly number[];
  /**
   * For each row of a table that is summed from its file, the file's rows that it is the first to
   * sum.
   */
  readonly summedRows?: readonly (readonly SummedRows[])[];
  /** For each row of a table that is read from manual pages, the cell of its rate. */
  readonly sourceCells?: readonly SourceCell[];
  readonly reading?: Reading;
}

/** Tables as an event names them, with the content that is not stored yet. */
export interface StoredTables {
  readonly tables: readonly LoadedTable[];
  readonly contents: readonly Content[];
}

/**
 * Turns tables into content, and into the descriptions by which an event names that content. Tables
 * that share one `file` object, as the sheets of a workbook do, store it once.
 */
export function storeTables(incoming: readonly IncomingTable[]): StoredTables {
  const contents: Content[] = [];
  const store = (content: Content): string => {
    contents.push(content);
    return content.digest;
  };

  const fileDigests = new Map<IncomingTable['file'], string>();
  const storeFile = (file: IncomingTable['file']): LoadedTable['file'] => {
    const digest = fileDigests.get(file) ?? store(contentOf(file.bytes));
    fileDigests.set(file, digest);
    return { name: file.name, digest, size: file.bytes.length };
  };

  const storeTable = (table: IncomingTable): LoadedTable => {
    const { definition, data, sourceRows, summedRows, sourceCells, reading } = table;
    const file = storeFile(table.file);
    const digest = store(jsonContent(data));
    const sourceRowsDigest = store(jsonContent(sourceRows));
    const summedRowsDigest = summedRows && store(jsonContent(storedSums(summedRows)));
    return {
      name: definition.name,
      digest,
      rows: data.rows.length,
      reading,
      sourceRowsDigest,
      ...(summedRowsDigest && { summedRowsDigest }),
      ...(sourceCells && { sourceCellsDigest: store(jsonContent(sourceCells)) }),
      file,
    };
  };
  return { tables: incoming.map(storeTable), contents };
}
