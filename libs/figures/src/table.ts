import { serialOfDate } from './calendar.js';
import { refuse } from './errors.js';
import { Given } from './expression.js';
import { groupBy } from './group-by.js';
import { NoticeBoard } from './notice-board.js';
import {
  compareValues,
  type CellValue,
  type TableData,
  type TableDefinition,
} from './table-definition.js';

/** Told of each cell that a step looks at, an empty one too, other than to put it in a formula. */
export const cellsRead = new NoticeBoard<{ readonly row: Row; readonly column: string }>();

/** One input value, where every lineage ends. */
export class Cell extends Given {
  constructor(
    readonly row: Row,
    readonly column: string,
    readonly evaluated: number,
  ) {
    super();
  }

  override get value(): number {
    cellsRead.post(this);
    return this.evaluated;
  }

  /** Such as `cells[property, 702, buildings].present_loss_cost`. */
  get name(): string {
    return `${this.row.name}.${this.column}`;
  }

  /** The value as the table has it; a date stays a date. */
  get text(): string {
    return this.row.text(this.column);
  }

  /** The rows that it stands for: its own, unless it is a `WholeColumn`. */
  get rows(): readonly Row[] {
    return [this.row];
  }

  /** Its sheet in the file, if the table is of several. */
  get sheet(): string | undefined {
    return undefined;
  }
}

/** One row of a table. Asking for a column that the table does not define throws. */
export class Row {
  /** Made when first needed: most rows of a large table are only looked through. */
  private cells: (Cell | undefined)[] | undefined;

  constructor(
    readonly table: Table,
    /** Its place in the recorded table, from 0. */
    readonly index: number,
    private readonly values: readonly CellValue[],
  ) {}

  /** Such as `cells[property, 702, buildings]`: the table, and the key values that are not empty. */
  get name(): string {
    const { name, key } = this.table.definition;
    const keyValues = key.map((column) => this.text(column)).filter((text) => text !== '');
    return `${name}[${keyValues.join(', ')}]`;
  }

  /** The value as recorded; empty is `null`. It leaves no trace in any lineage. */
  raw(column: string): CellValue {
    this.noteRead(column);
    return this.values[this.table.columnIndex(column)] ?? null;
  }

  /** Any value as text; empty is `''`. */
  text(column: string): string {
    return String(this.raw(column) ?? '');
  }

  /**
   * A number or date to compute with, or nothing where it is empty. It is the same cell each time.
   */
  optional(column: string): Cell | undefined {
    const index = this.table.columnIndex(column);
    const raw = this.values[index] ?? null;
    if (raw === null) {
      this.noteRead(column);
      return undefined;
    }
    this.cells ??= [];
    this.cells[index] ??= new Cell(this, column, numberOf(raw));
    return this.cells[index];
  }

  /** A number or date to compute with. Empty is refused. */
  cell(column: string): Cell {
    return this.optional(column) ?? refuse(`${this.name} needs a value for ${column}`);
  }

  private noteRead(column: string): void {
    if (cellsRead.isHeard) cellsRead.post({ row: this, column });
  }
}

/** Text in a column that is computed with is a date. */
function numberOf(value: string | number): number {
  return typeof value === 'number' ? value : serialOfDate(value);
}

/** Joins names or values into one key of an index. */
const SEPARATOR = '\0';

/**
 * Values that a row's columns must have. They are compared as text, so `''` finds an empty value.
 */
export type Criteria = Readonly<Record<string, string | number>>;

/** A typed table. It never changes, so its indexes serve every calculation that uses it. */
export class Table {
  readonly rows: readonly Row[];
  private readonly columns: ReadonlyMap<string, number>;
  private readonly indexes = new Map<string, Map<string, Row[]>>();

  constructor(
    readonly definition: TableDefinition,
    readonly data: TableData = { columns: [], rows: [] },
  ) {
    this.columns = new Map(
      definition.columns.map(({ name }) => [name, data.columns.indexOf(name)]),
    );
    this.rows = data.rows.map((values, index) => new Row(this, index, values));
  }

  get name(): string {
    return this.definition.name;
  }

  /**
   * Where a column is among a row's values, or −1 if the data lacks it. Throws if it is not
   * defined.
   */
  columnIndex(column: string): number {
    const index = this.columns.get(column);
    if (index === undefined) {
      throw new RangeError(`The table ${this.name} defines no column ${column}`);
    }
    return index;
  }

  /** The matching rows, in key order. */
  where(criteria: Criteria): readonly Row[] {
    const index = this.indexOn(Object.keys(criteria));
    const wanted = Object.values(criteria).join(SEPARATOR);
    return index.get(wanted) ?? [];
  }

  /** The first matching row, if there is one. */
  find(criteria: Criteria): Row | undefined {
    return this.where(criteria)[0];
  }

  /** The first matching row. Its absence is refused. */
  get(criteria: Criteria): Row {
    const row = this.find(criteria);
    if (row) return row;
    const wanted = Object.entries(criteria).map(
      ([column, value]) => `${column} ${value === '' ? '(empty)' : value}`,
    );
    return refuse(`The table ${this.name} needs a row for ${wanted.join(', ')}`);
  }

  /** The rows by their values in some columns. It is built when first asked for. */
  private indexOn(columns: readonly string[]): Map<string, Row[]> {
    const name = columns.join(SEPARATOR);
    let index = this.indexes.get(name);
    if (!index) {
      const keyOf = (row: Row): string => columns.map((column) => row.text(column)).join(SEPARATOR);
      index = groupBy(this.rows, keyOf);
      this.indexes.set(name, index);
    }
    return index;
  }
}

/** A column's different values as text, in order, without the empty one. */
export function distinct(rows: readonly Row[], column: string): string[] {
  const values = new Set(rows.map((row) => row.raw(column)));
  values.delete(null);
  return [...values].sort(compareValues).map(String);
}
