import { z } from 'zod';
import { IMPACT_PROGRAM } from '#companies';
import { CIRCULAR, type Catalogue, type Program } from '#programs';
import { moduleShape } from '#review';

const list = <Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> =>
  z.array(item).readonly();
const parts = z.record(z.string(), z.string());

const valueRule = z.object({
  name: z.string(),
  type: z.enum(['code', 'text', 'number', 'integer', 'year', 'date', 'integers']),
  description: z.string(),
  optional: z.boolean().optional(),
  values: list(z.string()).optional(),
  min: z.number().optional(),
  above: z.number().optional(),
  max: z.number().optional(),
  fraction: z.boolean().optional(),
  words: z.array(z.string()).readonly().optional().describe('What may stand for a number.'),
});

const table = z.object({
  name: z.string(),
  description: z.string(),
  required: z.union([
    z.boolean(),
    z.object({ unless: z.string() }),
    z.object({ with: z.string() }),
  ]),
  sparse: z.boolean().optional(),
  repeats: z.boolean().optional().describe('Rows may share a key.'),
  confidential: z.boolean().optional().describe('A regulator is refused its rows.'),
  key: list(z.string()),
  columns: list(
    valueRule.extend({
      digits: z.int().optional(),
      references: z.object({ table: z.string(), column: z.string() }).optional(),
    }),
  ),
  assumptions: list(valueRule).optional(),
});

const source = z.union([
  z.object({ figure: z.string(), at: parts.optional(), present: z.boolean().optional() }),
  z.object({ table: z.string(), column: z.string(), match: parts }),
]);

const exhibit = z.object({
  id: z.string(),
  section: z.string(),
  title: z.string(),
  layout: z.enum(['table', 'lines', 'triangle']),
  per: list(z.string()).optional().describe('The parts of a key for which the exhibit repeats.'),
  by: list(z.string())
    .optional()
    .describe('The parts that give the rows of a table, or else the columns.'),
  order: list(z.string()).optional(),
  series: list(
    z.object({
      label: z.string(),
      unit: z.string(),
      sources: list(source),
      beside: z.boolean().optional(),
      marks: parts.optional(),
    }),
  ),
  only: z.record(z.string(), list(z.string())).optional(),
  except: z.record(z.string(), list(z.string())).optional(),
  main: z.boolean().optional(),
  bars: z.boolean().optional(),
  note: z.string().optional(),
});

const PURPOSES = ['circular', 'multiplier', 'impact'] as const;

function purposeOf({ name, publishes }: Program): (typeof PURPOSES)[number] | undefined {
  if (name === CIRCULAR) return 'circular';
  if (name === IMPACT_PROGRAM) return 'impact';
  return publishes.some(({ kind }) => kind === 'multiplier') ? 'multiplier' : undefined;
}

export const programShape = z
  .object({
    name: z.string(),
    title: z.string(),
    description: z.string(),
    methodVersion: z.int(),
    module: moduleShape.optional(),
    ownWorkbook: z.literal(true).optional().describe("Its method is the actuary's own workbook."),
    purpose: z
      .enum(PURPOSES)
      .optional()
      .describe("Its part in an insurer's adoption of a circular."),
    headline: list(z.string()),
    tables: list(table),
    exhibits: list(exhibit),
    selectionPoints: list(z.object({ figure: z.string(), description: z.string() })),
    publishes: list(z.object({ kind: z.string(), figure: z.string(), description: z.string() })),
  })
  .describe('In a key pattern, each {part} stands for one part of a key.')
  .meta({ id: 'Program' });
export type ProgramView = z.infer<typeof programShape>;

export function programView(program: Program, catalogue: Catalogue): ProgramView {
  return {
    name: program.name,
    title: program.title,
    description: program.description,
    methodVersion: program.methods.length,
    module: catalogue.moduleOf(program.name),
    ownWorkbook: program.fromModel ? true : undefined,
    purpose: purposeOf(program),
    headline: program.headline,
    tables: program.tables,
    exhibits: program.exhibits,
    selectionPoints: program.selectionPoints,
    publishes: program.publishes,
  };
}
