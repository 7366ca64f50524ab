import type { CellValue, TableData } from '#figures';
import type { ReviewFolder } from '#review-folder';
import { tableAsCsv, type NamedFile } from '#tables';

/** How the multistate rows of a table are told from a state's own. */
interface SharedTable {
  readonly table: string;
  readonly column: string;
}

/** The tables that have multistate rows. */
export const SHARED_TABLES: readonly SharedTable[] = [
  { table: 'alae-bases', column: 'triangle' },
  { table: 'relativity-cells', column: 'scope' },
  { table: 'triangles', column: 'triangle' },
];

/** The files of a general liability folder, parted by whose data they are. */
export interface SplitFiles {
  readonly multistate: readonly NamedFile[];
  readonly state: readonly NamedFile[];
}

/** Parts a folder's files. A table that has no multistate rows keeps its own file. */
export function splitMultistate(folder: ReviewFolder): SplitFiles {
  const partOf = ({ table, column }: SharedTable, wantsMultistate: boolean): NamedFile => {
    const { columns, rows } = dataOf(folder, table);
    const place = columns.indexOf(column);
    const kept = rows.filter((row) => isMultistate(row[place]) === wantsMultistate);
    return csvFile(table, { columns, rows: kept });
  };
  const ownParts = SHARED_TABLES.map((shared) => partOf(shared, false));
  return {
    multistate: SHARED_TABLES.map((shared) => partOf(shared, true)),
    state: withFiles(folder.files, ownParts),
  };
}

/** The files, with each replacement in the place of its table's. */
export function withFiles(
  files: readonly NamedFile[],
  replacements: readonly NamedFile[],
): NamedFile[] {
  return files.map((file) => replacements.find(({ table }) => table === file.table) ?? file);
}

/** A table of the folder, as it was read. */
export function dataOf({ tables }: ReviewFolder, table: string): TableData {
  const found = tables.find(({ definition }) => definition.name === table);
  if (!found) throw new Error(`The example lacks its table ${table}.`);
  return found.data;
}

/** A table as the file that a person would load. */
export function csvFile(table: string, data: TableData): NamedFile {
  return { table, file: { name: `${table}.csv`, bytes: tableAsCsv(data) } };
}

function isMultistate(value: CellValue | undefined): boolean {
  return String(value).endsWith('multistate');
}
