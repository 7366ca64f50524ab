import {
  asWarning,
  CalculationError,
  FilledSheet,
  Inputs,
  KeyPattern,
  type CalculationWarning,
  type Figure,
  type Finding,
  type Table,
  type TableDefinition,
} from '#figures';
import { changesAsPercents, implausibleOverrides } from './checks/overrides.js';
import { overridesMovingNoRate, ratesNotPositive } from './checks/rates.js';
import { layOut, type LaidOutExhibit } from './exhibits/layout.js';
import type { WindowRequest } from './exhibits/window.js';
import { namesOf } from './names/names.js';
import type { Computed, Program, Results } from './program.js';

export { doubtfulChange } from './checks/overrides.js';

/** A review's inputs, ready to compute. */
export interface Case {
  readonly program: Program;
  readonly methodVersion: number;
  readonly state: string;
  readonly tables: readonly Table[];
  readonly overrides: ReadonlyMap<string, number>;
}

export interface Calculation extends Computed, Results {
  /** The method's, and then those about overrides. */
  readonly warnings: readonly CalculationWarning[];
  /** The warnings, and then what the program's checks and those of every program found. */
  readonly findings: readonly Finding[];
}

/** The review lacks tables or assumptions that every review of its program needs. */
export class IncompleteError extends CalculationError {
  constructor(readonly lacks: readonly string[]) {
    super(`The review lacks ${lacks.join(', ')}`);
  }
}

/**
 * Computes every figure. Overrides of figures that do not exist are left for the caller to judge.
 *
 * @throws IncompleteError if a required table or assumption is absent.
 * @throws CalculationError if the method refuses its inputs.
 * @throws RangeError if the program has no such method version.
 */
export function calculate(wanted: Case): Calculation {
  const { program, methodVersion, state, tables, overrides } = wanted;
  const method = program.methods[methodVersion - 1];
  if (!method) {
    throw new RangeError(
      `This release has no version ${methodVersion} of the ${program.name} method`,
    );
  }
  const inputs = new Inputs(state, program.tables, tables);
  const lacks = [
    ...program.tables.flatMap((table) => lackingTable(table, inputs)),
    ...program.tables.flatMap((table) => lackingAssumptions(table, inputs)),
  ];
  if (lacks.length > 0) throw new IncompleteError(lacks);
  const sheet = FilledSheet.by((empty) => method(inputs, empty), overrides);
  return resultsOf(wanted, { inputs, rates: program.rates(inputs) }, sheet);
}

/**
 * What `calculate` gives for a case that differs from an earlier one only in its overrides, and
 * mostly far sooner.
 */
export function recalculate(earlier: Calculation, changed: Case): Calculation {
  const sheet = earlier.sheet.under(changed.overrides);
  return sheet ? resultsOf(changed, earlier, sheet) : calculate(changed);
}

/** The exhibits of a calculation of `program`: all, or else only the one that is wanted. */
export function exhibitsOf(
  program: Program,
  calculation: Calculation,
  wanted?: WindowRequest,
): LaidOutExhibit[] {
  if (program.fromModel) return program.fromModel.exhibits(calculation, wanted);
  const { sheet, inputs, rates } = calculation;
  const names = namesOf(program, inputs);
  const exhibits = layOut(program.exhibits, sheet.figures.keys(), inputs, rates, names);
  return exhibits.filter(({ id }) => !wanted || wanted.id === id);
}

function resultsOf(
  { program, methodVersion, overrides }: Case,
  { inputs, rates: ratesOfTables }: Pick<Calculation, 'inputs' | 'rates'>,
  sheet: FilledSheet,
): Calculation {
  const computed = { methodVersion, inputs, sheet, overrides };
  const results = program.fromModel?.results(computed) ?? {
    headline: headlineOf(program, sheet),
    rates: ratesOfTables,
  };
  const { headline, rates } = results;
  const warned = [...sheet.findings, ...changesAsPercents(computed)];
  const ofProgram = (program.checks ?? []).flatMap((check) => check(computed));
  // What a program says of a figure is more to the point than what can be said of any.
  const spokenOf = new Set([...warned, ...ofProgram].map(({ figure }) => figure));
  const ofValues = [...implausibleOverrides(computed), ...ratesNotPositive(computed, rates)];
  const notSpokenOf = ofValues.filter(({ figure }) => !spokenOf.has(figure));
  const findings = [
    ...warned,
    ...ofProgram,
    ...notSpokenOf,
    ...overridesMovingNoRate(computed, rates, headline),
  ];
  return { ...computed, ...results, warnings: warned.map(asWarning), findings };
}

function lackingAssumptions({ name, assumptions = [] }: TableDefinition, inputs: Inputs): string[] {
  if (inputs.table(name).rows.length === 0) return [];
  const always = assumptions.filter((each) => !each.optional && !each.name.includes('{'));
  return always
    .filter((each) => !inputs.optionalTextAssumption(each.name))
    .map((each) => `assumption ${each.name}`);
}

function lackingTable({ name, required }: TableDefinition, inputs: Inputs): string[] {
  const hasRows = (table: string): boolean => inputs.table(table).rows.length > 0;
  if (hasRows(name)) return [];
  if (typeof required === 'boolean') return required ? [`table ${name}`] : [];
  if ('with' in required) return hasRows(required.with) ? [`table ${name}`] : [];
  return hasRows(required.unless) ? [] : [`table ${name} (or ${required.unless})`];
}

function headlineOf(program: Program, sheet: FilledSheet): Figure[] {
  return program.headline.flatMap((key) => {
    if (!key.includes('{')) return sheet.get(key);
    const pattern = new KeyPattern(key);
    return [...sheet.figures.values()].filter((figure) => pattern.match(figure.key));
  });
}
