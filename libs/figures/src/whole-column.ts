import { Cell, type Row, type Table } from './table.js';

/**
 * All of a column as one input of a solver, where a cell for each row would be too many. It shows
 * no value of any row. As a number it is the count of rows, which no formula should use.
 */
export class WholeColumn extends Cell {
  private constructor(first: Row, column: string) {
    super(first, column, first.table.rows.length);
  }

  /** Each column that the table defines, or none if it has no rows. */
  static allOf(table: Table): WholeColumn[] {
    const [first] = table.rows;
    if (!first) return [];
    return table.definition.columns.map(({ name }) => new WholeColumn(first, name));
  }

  /** Such as `book[*].exposure`. */
  override get name(): string {
    return `${this.row.table.name}[*].${this.column}`;
  }

  override get text(): string {
    return this.evaluated === 1 ? '1 row' : `${this.evaluated} rows`;
  }

  override get rows(): readonly Row[] {
    return this.row.table.rows;
  }
}
