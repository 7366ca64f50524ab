import type { ColumnDefinition, TableDefinition } from '#figures';

// Short ways to write a program's tables.

export type Rule = Omit<ColumnDefinition, 'name' | 'description'>;

export const column = (name: string, rule: Rule, description: string): ColumnDefinition => ({
  name,
  ...rule,
  description,
});
export const oneOf = (values: readonly string[]): Rule => ({ type: 'code', values });
export const codeIn = (table: string, name: string): Rule => ({
  type: 'code',
  references: { table, column: name },
});
export const optional = (rule: Rule): Rule => ({ ...rule, optional: true });

/** A table whose rows are identified by the columns of `key`. */
export function table(
  name: string,
  required: TableDefinition['required'],
  description: string,
  key: readonly ColumnDefinition[],
  values: readonly ColumnDefinition[],
): TableDefinition {
  return {
    name,
    description,
    required,
    key: key.map((each) => each.name),
    columns: [...key, ...values],
  };
}

export const sparse = (definition: TableDefinition): TableDefinition => ({
  ...definition,
  sparse: true,
});

/** The names of a program's tables whose rows are not for a regulator. */
export function confidentialTables(program: {
  readonly tables: readonly TableDefinition[];
}): string[] {
  return program.tables.filter((each) => each.confidential).map(({ name }) => name);
}
