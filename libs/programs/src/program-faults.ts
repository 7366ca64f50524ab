import { z } from 'zod';
import type { TableDefinition } from '#figures';
import { RATE_KINDS, type ProgramDefinition } from './program.js';

/** Every review uses these names for other things. */
const RESERVED_TABLE_NAMES = ['overrides', 'prior-revisions', 'review', 'workbook'];

const slug = z
  .string()
  .max(60)
  .regex(/^[a-z][a-z\d-]*$/, 'must be lower-case letters, digits and hyphens');
const text = z.string().min(1);
const texts = z.array(text);
const parts = z.record(z.string(), z.string());
// Nothing waits for a program's functions, so the rest of an async one would be lost in silence.
const callable = z.custom(isPlainFunction, 'must be a function, and not an async one');

// Objects are strict, since a misspelt rule would otherwise let bad data through in silence.
const valueRule = z.strictObject({
  name: text,
  type: z.enum(['code', 'text', 'number', 'integer', 'year', 'date', 'integers']),
  description: z.string(),
  optional: z.boolean().optional(),
  values: texts.optional(),
  words: texts.optional(),
  min: z.number().optional(),
  above: z.number().optional(),
  max: z.number().optional(),
  fraction: z.boolean().optional(),
});

const column = valueRule.extend({
  digits: z.int().positive().optional(),
  references: z.strictObject({ table: text, column: text }).optional(),
});

const table = z.strictObject({
  name: slug,
  description: z.string(),
  columns: z.array(column).min(1),
  key: texts,
  required: z.union([
    z.boolean(),
    z.strictObject({ unless: text }),
    z.strictObject({ with: text }),
  ]),
  repeats: z.boolean().optional(),
  sparse: z.boolean().optional(),
  assumptions: z.array(valueRule).optional(),
});

const source = z.union([
  z.looseObject({ figure: text }),
  z.looseObject({ table: text, column: text, match: parts }),
]);

const exhibit = z.looseObject({
  id: text,
  section: text,
  title: text,
  layout: z.enum(['table', 'lines', 'triangle']),
  per: texts.optional(),
  by: texts.optional(),
  series: z.array(z.looseObject({ label: z.string(), unit: text, sources: z.array(source) })),
});

const described = z.strictObject({ figure: text, description: z.string() });

const download = z.strictObject({
  name: slug,
  description: z.string(),
  confidential: z.boolean().optional(),
  table: callable,
});

const partNames = z.strictObject({
  kind: text.optional(),
  values: parts.optional(),
  describedIn: z.strictObject({ table: text, column: text }).optional(),
  coded: z.boolean().optional(),
  phrase: z.string().includes('{}', 'must have {} where the value goes').optional(),
});

const vocabulary = z.strictObject({
  parts: z.record(z.string(), partNames).optional(),
  words: parts.optional(),
  figures: parts.optional(),
  tables: parts.optional(),
  columns: parts.optional(),
  assumptions: parts.optional(),
  basisOf: callable.optional(),
});

const program = z.strictObject({
  name: slug,
  title: text,
  description: z.string(),
  narrative: z.array(z.strictObject({ title: text, text })).optional(),
  tables: z.array(table).min(1),
  methods: z.array(callable).min(1),
  checks: z.array(callable).optional(),
  checksVersion: z.int().positive().optional(),
  experienceTables: texts.optional(),
  textAssumptions: z.array(z.strictObject({ name: text, settles: texts })).optional(),
  names: vocabulary.optional(),
  headline: texts.min(1),
  exhibits: z.array(exhibit),
  downloads: z.array(download).optional(),
  selectionPoints: z.array(described).optional(),
  publishes: z.array(described.extend({ kind: z.enum(RATE_KINDS) })).optional(),
  carriedForward: z
    .array(z.strictObject({ table: text, column: text, figure: z.union([text, callable]) }))
    .optional(),
  inPackages: z.strictObject({ side: text, monolineTop: text }).optional(),
  judgmentRated: callable.optional(),
  rates: callable.optional(),
});

/** What is wrong with a definition, each fault with its field. Its author may have had no types. */
export function faultsOfProgram(definition: ProgramDefinition): string[] {
  const { error } = program.safeParse(definition);
  if (error) {
    return error.issues.map(({ path, message }) => `${path.join('.') || 'program'}: ${message}`);
  }
  const tableNames = definition.tables.map(({ name }) => name);
  const exhibitIds = definition.exhibits.map(({ id }) => id);
  const downloadNames = (definition.downloads ?? []).map(({ name }) => name);
  const { experienceTables = [], publishes = [], rates } = definition;
  const faults = [
    ...repeated('tables', tableNames),
    ...repeated('exhibits', exhibitIds),
    ...repeated('downloads', downloadNames),
    ...unknown('experienceTables', experienceTables, tableNames),
    ...definition.tables.flatMap((each) => faultsOfTable(each, definition.tables)),
    ...faultsOfNames(definition),
  ];
  if (publishes.length > 0 && !rates) faults.push('rates: must be given with publishes');
  return faults;
}

function faultsOfTable(definition: TableDefinition, tables: readonly TableDefinition[]): string[] {
  const { name, columns, key, required } = definition;
  const field = `tables.${name}`;
  const columnNames = columns.map((each) => each.name);
  const tableNames = tables.map((each) => each.name);
  const decidingTables = typeof required === 'boolean' ? [] : Object.values(required);
  const referenced = columns.flatMap(({ references }) =>
    references ? `${references.table}.${references.column}` : [],
  );
  const faults = [
    ...repeated(`${field}.columns`, columnNames),
    ...unknown(`${field}.key`, key, columnNames),
    ...unknown(`${field}.required`, decidingTables, tableNames),
    ...unknown(`${field}.references`, referenced, tables.flatMap(qualifiedColumns)),
  ];
  if (RESERVED_TABLE_NAMES.includes(name)) faults.push(`${field}: this name is reserved`);
  return faults;
}

function faultsOfNames({ names, tables }: ProgramDefinition): string[] {
  const columns = tables.flatMap(qualifiedColumns);
  return Object.entries(names?.parts ?? {}).flatMap(([part, { describedIn }]) => {
    if (!describedIn) return [];
    const needed = [part, describedIn.column].map((column) => `${describedIn.table}.${column}`);
    return unknown(`names.parts.${part}.describedIn`, needed, columns);
  });
}

function isPlainFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Function]';
}

function qualifiedColumns({ name, columns }: TableDefinition): string[] {
  return columns.map((each) => `${name}.${each.name}`);
}

function repeated(field: string, names: readonly string[]): string[] {
  const repeats = names.filter((name, index) => names.indexOf(name) < index);
  return repeats.map((name) => `${field}: "${name}" is there twice`);
}

function unknown(field: string, names: readonly string[], known: readonly string[]): string[] {
  const strangers = names.filter((name) => !known.includes(name));
  return strangers.map((name) => `${field}: "${name}" is not one of ${known.join(', ')}`);
}
