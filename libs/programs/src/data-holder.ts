import type { TableDefinition } from '#figures';
import type { Program } from './program.js';

/** No program's own name has a colon, so this takes no name away from a company. */
const PREFIX = 'data:';

/** The state of a review whose data is no one state's. */
export const NO_STATE = 'US';

/** Whether a review of this program only holds tables, for other reviews to link. */
export const holdsData = (program: string): boolean => program.startsWith(PREFIX);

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
