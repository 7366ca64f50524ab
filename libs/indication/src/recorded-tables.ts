import { Table, type TableData } from '#figures';
import type { Program } from '#programs';
import { parseJson, type Content } from '#proofs';
import { resolveTable, type Basis, type StoredTable } from '#review';
import { readJsonContent, type ContentReader } from './figure-record.js';
import { Recent } from './recent.js';

const TABLES_KEPT = 200;
/** A workbook is large, and each version of it is a whole new table. */
const TABLES_OF_MODELS_KEPT = 8;

/** The table that a digest names, put together if it has several parts. */
export function readTableContent(
  read: ContentReader,
  digest: string,
  fresh: readonly Content[] = [],
): Promise<TableData> {
  return resolveTable(digest, async (wanted) => {
    const content = fresh.find((each) => each.digest === wanted);
    return content ? parseJson<StoredTable>(content.bytes) : readJsonContent(read, wanted);
  });
}

/** Reads tables from content, and keeps the recent ones. `fresh` is content that is not stored yet. */
export class RecordedTables {
  private readonly tables = new Recent<Table>(TABLES_KEPT);
  private readonly tablesOfModels = new Recent<Table>(TABLES_OF_MODELS_KEPT);

  constructor(private readonly read: ContentReader) {}

  async keep(program: Program, basis: Basis, digest: string, table: Table): Promise<void> {
    await this.keptFor(program).get(tableKey(basis, table.name, digest), () =>
      Promise.resolve(table),
    );
  }

  /** The tables that the basis has, in the program's order. */
  async of(program: Program, basis: Basis, fresh: readonly Content[]): Promise<Table[]> {
    const tables: Table[] = [];
    for (const definition of program.tables) {
      const digest = basis.tables[definition.name];
      if (!digest) continue;
      const read = async (): Promise<Table> =>
        new Table(definition, await this.dataOf(digest, fresh));
      tables.push(await this.keptFor(program).get(tableKey(basis, definition.name, digest), read));
    }
    return tables;
  }

  /** Refuses a composition whose parts do not go together. */
  dataOf(digest: string, fresh: readonly Content[]): Promise<TableData> {
    return readTableContent(this.read, digest, fresh);
  }

  private keptFor({ fromModel }: Program): Recent<Table> {
    return fromModel ? this.tablesOfModels : this.tables;
  }
}

function tableKey({ program, module }: Basis, table: string, digest: string): string {
  return `${program} ${module?.digest} ${table} ${digest}`;
}
