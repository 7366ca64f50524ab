import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ColumnDefinition, TableDefinition } from '#figures';
import type { Program } from '#programs';
import { csvLines, reviewWorkbook, tableAsCsv, type HeldTable } from '#tables';
import { WORKBOOK_TABLE } from '#workbooks';

/** Writes a review with every table's header, and a page that says what goes where. */
export function writeBlankReview(program: Program, path: string): void {
  const details = {
    program: program.name,
    state: 'ZZ',
    reference: 'DRAFT',
    title: program.title,
    effectiveDate: null,
  };
  const tables = program.tables.filter((table) => table !== WORKBOOK_TABLE).map(blankTable);
  if (/\.xlsx$/i.test(path)) {
    if (program.fromModel)
      throw new Error('Your own workbook needs no form. Name a folder for it.');
    if (existsSync(path)) throw new Error(`${path} exists already.`);
    return writeFileSync(path, reviewWorkbook(details, tables, []));
  }
  if (existsSync(path) && readdirSync(path).length > 0) throw new Error(`${path} is not empty.`);
  mkdirSync(join(path, 'data'), { recursive: true });
  writeFileSync(join(path, 'review.json'), `${JSON.stringify(details, null, 2)}\n`);
  writeFileSync(join(path, 'overrides.csv'), csvLines([['figure', 'value', 'rationale']]));
  writeFileSync(join(path, 'README.md'), guideTo(program));
  for (const { definition, data } of tables)
    writeFileSync(join(path, 'data', `${definition.name}.csv`), tableAsCsv(data));
}

/** A table of assumptions gets a row for each name that does not depend on the data. */
function blankTable(definition: TableDefinition): HeldTable {
  const columns = definition.columns.map(({ name }) => name);
  const fixed = (definition.assumptions ?? []).filter(({ name }) => !name.includes('{'));
  const rows = fixed.map(({ name }) => [name, null]);
  return { definition, data: { columns, rows } };
}

function guideTo({ title, description, tables, selectionPoints }: Program): string {
  const usualOverrides = selectionPoints.map(
    (point) => `- \`${point.figure}\`: ${point.description}`,
  );
  const paragraphs = [
    `# ${title}`,
    description,
    'Fill in `review.json` and the tables in `data/`. `rateledger calculate .` says what is still lacking.',
    ...tables.flatMap(paragraphsOn),
    '## overrides.csv',
    'Optional. Any figure can be overridden; these are the usual ones.',
    usualOverrides.join('\n'),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

function paragraphsOn(table: TableDefinition): string[] {
  if (table === WORKBOOK_TABLE) return ['## data/workbook.xlsx', 'Your own workbook. Required.'];
  const paragraphs = [
    `## data/${table.name}.csv`,
    `${table.description} ${needOf(table)} One row${table.repeats ? ' or more' : ''} per ${table.key.join(', ')}.`,
    rulesTable('Column', table.columns),
  ];
  if (!table.assumptions) return paragraphs;
  return [
    ...paragraphs,
    'Add a row for each case of a name with `{a part}`.',
    rulesTable('Name', table.assumptions),
  ];
}

function needOf({ required }: TableDefinition): string {
  if (typeof required === 'boolean')
    return required ? 'Required.' : 'May be left empty where the method does not need it.';
  return 'with' in required
    ? `Required with ${required.with}.`
    : `Required unless ${required.unless} has rows.`;
}

function rulesTable(heading: string, rules: readonly ColumnDefinition[]): string {
  const rows = rules.map(({ name, type, values, fraction, optional, references, description }) => {
    const kind = values?.join(', ') ?? (fraction ? 'fraction (0.045 for 4.5%)' : type);
    const from = references ? `, from ${references.table}` : '';
    return `| \`${name}\` | ${kind}${from}${optional ? '; optional' : ''} | ${description} |`;
  });
  return [`| ${heading} | Takes | Meaning |`, '|---|---|---|', ...rows].join('\n');
}
