import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ColumnDefinition, TableDefinition } from '#figures';
import type { Program } from '#programs';
import { csvLines } from '#tables';

/** Writes a review with every table's header, and a page that says what goes where. */
export function writeBlankReview(program: Program, folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length > 0) throw new Error(`${folder} is not empty.`);
  mkdirSync(join(folder, 'data'), { recursive: true });
  const details = { program: program.name, state: 'ZZ', reference: 'DRAFT', title: program.title, effectiveDate: null };
  writeFileSync(join(folder, 'review.json'), `${JSON.stringify(details, null, 2)}\n`);
  writeFileSync(join(folder, 'overrides.csv'), csvLines([['figure', 'value', 'rationale']]));
  writeFileSync(join(folder, 'README.md'), guideTo(program));
  for (const { name, columns, assumptions = [] } of program.tables) {
    const rows = assumptions.filter((each) => !each.name.includes('{')).map((each) => [each.name, '']);
    writeFileSync(join(folder, 'data', `${name}.csv`), csvLines([columns.map((column) => column.name), ...rows]));
  }
}

function guideTo({ title, description, tables, selectionPoints }: Program): string {
  return [
    `# ${title}`,
    description,
    'Fill in `review.json` and the tables in `data/`. `rateledger calculate .` says what is still lacking.',
    ...tables.flatMap((table) => [
      `## data/${table.name}.csv`,
      `${table.description} ${needOf(table)} One row per ${table.key.join(', ')}.`,
      rulesTable('Column', table.columns),
      ...(table.assumptions
        ? ['Add a row for each case of a name with `{a part}`.', rulesTable('Name', table.assumptions)]
        : []),
    ]),
    '## overrides.csv',
    'Optional. Any figure can be overridden; these are the usual ones.',
    `${selectionPoints.map((point) => `- \`${point.figure}\`: ${point.description}`).join('\n')}\n`,
  ].join('\n\n');
}

function needOf({ required }: TableDefinition): string {
  if (typeof required === 'boolean')
    return required ? 'Required.' : 'May be left empty where the method does not need it.';
  return 'with' in required ? `Required with ${required.with}.` : `Required unless ${required.unless} has rows.`;
}

function rulesTable(heading: string, rules: readonly ColumnDefinition[]): string {
  const rows = rules.map(({ name, type, values, fraction, optional, references, description }) => {
    const kind = values?.join(', ') ?? (fraction ? 'fraction (0.045 for 4.5%)' : type);
    const from = references ? `, from ${references.table}` : '';
    return `| \`${name}\` | ${kind}${from}${optional ? '; optional' : ''} | ${description} |`;
  });
  return [`| ${heading} | Takes | Meaning |`, '|---|---|---|', ...rows].join('\n');
}
