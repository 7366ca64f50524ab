import {
  groupBy,
  type CellValue,
  type Reading,
  type TableData,
  type TableDefinition,
} from '#figures';
import type { CellUpdate } from '#programs';
import { rowOrigins, type RowOrigin } from '../links/row-origins.js';
import type { NamedTable } from '../load-shapes.js';
import type { TableInUse } from '../review.js';
import type { IncomingTable } from './store-tables.js';

const HEADER_ROW = 1;
const FIRST_DATA_ROW = HEADER_ROW + 1;
const WRITTEN_BY_LEDGER =
  'The ledger wrote this file. ' +
  "The declarations are those of the earlier review's, kept for the next load.";

/** How a recorded table is read, and a changed one written. */
export interface TableFiles {
  readTable(table: NamedTable): Promise<TableData>;
  /** The file that stands as the original of a changed table. */
  writeFile(data: TableData): Uint8Array;
}

interface EditableTable {
  readonly columns: readonly string[];
  rows: CellValue[][];
}

/** Changes copies of a review's tables, and gives them back as if they came from files. */
export class TableEditor {
  private readonly copies = new Map<string, EditableTable>();

  constructor(
    private readonly loaded: ReadonlyMap<string, TableInUse>,
    private readonly definitions: readonly TableDefinition[],
    private readonly files: TableFiles,
  ) {}

  /** Whether the program has this table. The review need not have loaded it. */
  canEdit(name: string): boolean {
    return this.definitionOf(name) !== undefined;
  }

  /** The one copy of a table's loaded part, to change in place. One that was never loaded starts empty. */
  async edit(name: string): Promise<EditableTable> {
    const copy = this.copies.get(name) ?? (await this.copyOf(name));
    this.copies.set(name, copy);
    return copy;
  }

  /** Puts each value in its cell. Gives back those for linked rows, which only a refresh changes. */
  async setCells(updates: readonly CellUpdate[]): Promise<CellUpdate[]> {
    const linked: CellUpdate[] = [];
    for (const [name, ofTable] of groupBy(updates, ({ table }) => table)) {
      const origins = await this.originsOf(name);
      for (const update of ofTable) {
        const { link, index = update.row } = origins?.[update.row] ?? {};
        if (link) {
          linked.push(update);
          continue;
        }
        const { columns, rows } = await this.edit(name);
        rows[index]?.splice(columns.indexOf(update.column), 1, update.value);
      }
    }
    return linked;
  }

  /** The tables that were edited, in the order of their first edit. */
  editedTables(): IncomingTable[] {
    return [...this.copies].map(([name, data]) => ({
      definition: { name },
      data,
      reading: carriedReading(this.loaded.get(name)?.reading),
      file: { name: `${name}.csv`, bytes: this.files.writeFile(data) },
      sourceRows: data.rows.map((_, index) => FIRST_DATA_ROW + index),
    }));
  }

  private async originsOf(name: string): Promise<readonly RowOrigin[] | undefined> {
    const table = this.loaded.get(name);
    if (!table?.links.length) return undefined;
    return rowOrigins(table, (part) => this.files.readTable(part));
  }

  private async copyOf(name: string): Promise<EditableTable> {
    const table = this.loaded.get(name)?.loaded;
    if (!table) {
      const columns = this.definitionOf(name)?.columns ?? [];
      return { columns: columns.map((column) => column.name), rows: [] };
    }
    const { columns, rows } = await this.files.readTable(table);
    return { columns, rows: rows.map((row) => [...row]) };
  }

  private definitionOf(name: string): TableDefinition | undefined {
    return this.definitions.find((definition) => definition.name === name);
  }
}

/**
 * A table that the ledger rewrites has no reading, unless there are declarations to keep for its
 * next load.
 */
function carriedReading(earlier: Reading | undefined): Reading | undefined {
  if (!earlier?.declarations) return undefined;
  const { declarations, reader, decimalMark, dateOrder, headings } = earlier;
  if (Object.keys(declarations).length === 0) return undefined;
  return {
    format: 'text',
    headerRow: HEADER_ROW,
    ignoredColumns: [],
    skippedRows: [],
    reader,
    decimalMark,
    dateOrder,
    notes: [WRITTEN_BY_LEDGER],
    declarations,
    ...(headings && { headings }),
  };
}
