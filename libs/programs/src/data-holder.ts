import type { TableDefinition } from '#figures';
import { PREFIX, holdsData } from './data-holder-names.js';
import type { Program } from './program.js';

/** The program whose tables a review takes: `general-liability` for `data:general-liability`. */
export function ownerOfTables(program: string): string {
  return holdsData(program) ? program.slice(PREFIX.length) : program;
}

const holders = new WeakMap<Program, Program>();

/**
 * The program that takes any of another's tables and works out nothing. There is none for a
 * program whose table is its model.
 */
export function dataHolderFor(owner: Program): Program | undefined {
  if (owner.fromModel) return undefined;
  const holder = holders.get(owner) ?? {
    name: `${PREFIX}${owner.name}`,
    title: `${owner.title}: data only`,
    description: `Holds tables of ${owner.name} for other reviews to link. It has no figures and is never filed.`,
    tables: owner.tables.map(standingAlone),
    methods: [(): void => undefined],
    headline: [],
    exhibits: [],
    selectionPoints: [],
    publishes: [],
    rates: () => [],
  };
  holders.set(owner, holder);
  return holder;
}

/** The rest of a table, and the tables that it refers to, may be the linking review's own. */
function standingAlone(table: TableDefinition): TableDefinition {
  const { columns, assumptions } = table;
  return {
    ...table,
    required: false,
    columns: columns.map((column) => ({ ...column, references: undefined })),
    ...(assumptions && { assumptions: assumptions.map((each) => ({ ...each, optional: true })) }),
  };
}
