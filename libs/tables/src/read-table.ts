import {
  compareValues,
  KeyPattern,
  type CellValue,
  type TableData,
  type TableDefinition,
  type ValueRule,
} from '#figures';
import { readCsv, type GridRow, type SourceFile } from './csv.js';
import { TableError, type TableProblem } from './problems.js';
import { parseValue } from './values.js';

export interface ReadTable {
  readonly definition: TableDefinition;
  readonly file: SourceFile;
  readonly data: TableData;
  /** For each row of `data`, its row in the file. */
  readonly sourceRows: readonly number[];
}

/** Reads files as the tables they are named for, or reports every problem in all of them. */
export function readTables(
  definitions: readonly TableDefinition[],
  files: readonly { readonly table: string; readonly file: SourceFile }[],
): ReadTable[] {
  const problems: TableProblem[] = [];
  const tables: ReadTable[] = [];
  for (const { table, file } of files) {
    const definition = definitions.find(({ name }) => name === table);
    const names = definitions.map(({ name }) => name).join(', ');
    try {
      if (!definition) throw new TableError([{ file: file.name, message: `${table} is not one of ${names}` }]);
      if (tables.some((other) => other.definition === definition)) {
        throw new TableError([{ file: file.name, message: `the table ${table} is given twice` }]);
      }
      tables.push(readTable(definition, file));
    } catch (error) {
      if (!(error instanceof TableError)) throw error;
      for (const problem of error.problems) problems.push(problem);
    }
  }
  if (problems.length > 0) throw new TableError(problems);
  return tables;
}

export function readTable(definition: TableDefinition, file: SourceFile): ReadTable {
  const [header, ...body] = readCsv(file);
  if (!header) throw new TableError([{ file: file.name, message: 'is empty; it needs at least a header row' }]);
  const problems: TableProblem[] = [];
  const report = (row: GridRow, message: string, column?: string): null => {
    problems.push({ file: file.name, row: row.number, ...(column && { column }), message });
    return null;
  };
  for (const { name, optional } of definition.columns) {
    if (!optional && !header.cells.includes(name)) report(header, `the header lacks the column ${name}`);
    if (header.cells.indexOf(name) !== header.cells.lastIndexOf(name)) report(header, `the header has ${name} twice`);
  }
  if (problems.length > 0) throw new TableError(problems);

  const assumptions = definition.assumptions?.map((rule) => ({ rule, pattern: new KeyPattern(rule.name) }));
  const rows = body.map((row) => {
    const textOf = (column: string): string => row.cells[header.cells.indexOf(column)] ?? '';
    if (row.cells.slice(header.cells.length).some(Boolean)) report(row, 'has more values than the header has columns');
    const values = definition.columns.map((column): CellValue => {
      let rule: ValueRule | undefined = column;
      if (assumptions && column.name === 'value') {
        const named = assumptions.find(({ pattern }) => pattern.match(textOf('name')));
        if (!named)
          return report(row, `${JSON.stringify(textOf('name'))} is not an assumption of this program`, 'name');
        rule = { ...named.rule, optional: true };
      }
      const parsed = parseValue(textOf(column.name), rule);
      return 'value' in parsed ? parsed.value : report(row, parsed.problem, column.name);
    });
    return { row, values };
  });

  const columns = definition.columns.map(({ name }) => name);
  const key = definition.key.map((name) => columns.indexOf(name));
  const byKey = (a: (typeof rows)[number], b: (typeof rows)[number]): number =>
    key.reduce((order, index) => order || compareValues(a.values[index], b.values[index]), 0);
  rows.sort(byKey);
  if (problems.length === 0) {
    rows.forEach((each, index) => {
      const before = rows[index - 1];
      if (before && byKey(before, each) === 0) {
        report(each.row, `has the same ${definition.key.join(', ')} as row ${before.row.number}`);
      }
    });
  }
  if (problems.length > 0) throw new TableError(problems);
  return {
    definition,
    file,
    data: { columns, rows: rows.map(({ values }) => values) },
    sourceRows: rows.map(({ row }) => row.number),
  };
}
