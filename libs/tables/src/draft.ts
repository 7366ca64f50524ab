import type {
  CellValue,
  Declarations,
  Reading,
  SourceCell,
  SummedRows,
  TableData,
  TableDefinition,
  TriangleTraits,
} from '#figures';
import type { Grid, SourceFile } from './files/grid.js';
import type { Remarks } from './problems.js';
import type { DateOrder } from './values/dates.js';
import type { DecimalMark } from './values/numbers.js';

/** Declarations for every table of a load, which win over those under `reading` for one table. */
export interface ReadOptions extends Declarations {
  readonly reading?: Readonly<Record<string, Declarations>> | undefined;
}

export interface ReadContext {
  /** Those in force for the table being read. */
  readonly options: Declarations;
  readonly remarks: Remarks;
  /** The decimal mark that the load's other files with this delimiter show. */
  markOfOthers(grid: Grid): DecimalMark | undefined;
  /** The date order that the load's other files show. */
  dateOrderOfOthers?(grid: Grid): DateOrder | undefined;
  /** Declared for the table's last load. They settle only what this file leaves in doubt. */
  readonly carried?: Pick<Declarations, 'decimalMark' | 'dateOrder'>;
}

export interface DraftRow {
  /** Its row in the file; for a sum, the first of them. */
  readonly number: number;
  readonly values: CellValue[];
  /** The file's rows that it is the first to sum. */
  readonly summed?: readonly SummedRows[] | undefined;
  /** Where a manual page has its rate. */
  readonly cell?: SourceCell;
}

/** A table read from one grid, before it is matched with the others and checked. */
export interface Draft {
  readonly definition: TableDefinition;
  readonly grid: Grid;
  /** Without the rows that were refused. */
  readonly rows: DraftRow[];
  readonly whole: boolean;
  /** The labels by which `ignore` left rows out. */
  readonly ignoredLabels?: readonly string[];
  /** The headings and names of the columns that `scale` can apply to. */
  readonly amountNames?: readonly string[];
  readonly traits?: readonly TriangleTraits[] | undefined;
  readonly reading: Reading & { readonly notes: string[] };
}

export interface ReadTable {
  readonly definition: TableDefinition;
  readonly file: SourceFile;
  readonly data: TableData;
  /** For each row of `data`, its row in the file. */
  readonly sourceRows: readonly number[];
  /**
   * For each row of `data`, the file's rows that it is the first to sum. Absent unless the table is
   * summed.
   */
  readonly summedRows?: readonly (readonly SummedRows[])[];
  /** For each row of `data`, the cell of its rate. Absent unless it is read from manual pages. */
  readonly sourceCells?: readonly SourceCell[];
  readonly reading: Reading;
}
