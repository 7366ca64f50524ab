import { describeModule, type Program } from '#programs';
import { linkAsLoad, withSelections, type Basis, type Review, type Stamp } from '#review';
import { overrideDifferences } from './differences.js';
import type { KeyTrail } from './key-trail.js';
import type { Cause } from './steps.js';

/** The order of `swapsOf`, as a comparison states it. */
export const SWAP_ORDER =
  "The method version and state; then each table, in the program's order; then each selection or set of them, by key. " +
  'Swaps that compute only together are one step. Another order would share the same difference out differently.';

/** Puts one of a review's inputs in place of another's. */
export interface Swap {
  readonly cause: Cause;
  apply(basis: Basis): Basis;
}

/** A swap for each way in which two reviews of `program` differ. Together they give `to`. */
export function swapsOf(from: Review, to: Review, program: Program, trail: KeyTrail): Swap[] {
  const tablesThatDiffer = program.tables
    .map(({ name }) => name)
    .filter((name) => from.tables.get(name)?.digest !== to.tables.get(name)?.digest);
  const figuresThatDiffer = overrideDifferences(
    trail.rekeyedOverrides(from.overrides),
    to.overrides,
  )
    .map(({ figure }) => figure)
    .sort();
  return [
    ...(haveSameMethod(from, to) ? [] : [methodSwap(to)]),
    ...tablesThatDiffer.map((name) =>
      tableSwap(to, name, name === program.versions?.table ? trail : undefined),
    ),
    ...bySet(to, figuresThatDiffer).map((figures) => setSwap(to, figures)),
  ];
}

function haveSameMethod(a: Review, b: Review): boolean {
  return (
    a.methodVersion === b.methodVersion &&
    a.module?.digest === b.module?.digest &&
    a.details.state === b.details.state
  );
}

function methodSwap({ methodVersion, module, details: { state }, opened }: Review): Swap {
  const ofModule = module ? ` of ${describeModule(module)}` : '';
  const change = `Method version ${methodVersion}${ofModule}, state ${state}`;
  return {
    cause: causeAt(opened, change, 'As the review was opened or upgraded'),
    apply: (basis) => ({ ...basis, methodVersion, module, state }),
  };
}

/** With a `trail`, overrides go with their figures. One whose figure is lost has no effect any more. */
function tableSwap(to: Review, name: string, trail: KeyTrail | undefined): Swap {
  const table = to.tables.get(name);
  const loads = [table?.loaded?.load ?? [], table?.links.map(linkAsLoad) ?? []].flat();
  const latest = loads.toSorted((a, b) => a.position - b.position).at(-1);
  const reason = [...new Set(loads.map((load) => load.reason))].join('; ') || 'Not in this review';
  return {
    cause: causeAt(latest ?? to.opened, `Table ${name}`, reason),
    apply: (basis) => {
      const tables = { ...basis.tables };
      if (table) tables[name] = table.digest;
      else delete tables[name];
      const selected = new Map(Object.entries(basis.overrides));
      return {
        ...basis,
        tables,
        overrides: Object.fromEntries(trail?.rekeyed(selected) ?? selected),
      };
    },
  };
}

type Figures = [string, ...string[]];

/** The figures whose overrides were approved as one set are together, and each other is alone. */
function bySet({ overrides }: Review, figures: readonly string[]): Figures[] {
  const groups = new Map<string, Figures>();
  for (const figure of figures) {
    const set = overrides.approved.get(figure)?.proposal.set;
    const key = set ? `set ${set.id}` : `figure ${figure}`;
    groups.set(key, [...(groups.get(key) ?? []), figure] as Figures);
  }
  return [...groups.values()];
}

function setSwap(to: Review, figures: Figures): Swap {
  const first = selectionSwap(to, figures[0]);
  if (figures.length === 1) return first;
  const swaps = figures.map((figure) => selectionSwap(to, figure));
  return {
    cause: { ...first.cause, change: `Set of ${figures.length} overrides` },
    apply: (basis) => swaps.reduce((before, swap) => swap.apply(before), basis),
  };
}

function selectionSwap(to: Review, figure: string): Swap {
  const override = to.overrides.approved.get(figure);
  const value = override?.proposal.value ?? null;
  const apply = (basis: Basis): Basis => withSelections(basis, [{ figure, value }]);
  if (!override) {
    const reason = 'This review takes the formula value';
    return { cause: causeAt(to.opened, `No override of ${figure}`, reason), apply };
  }
  const { approval = to.opened, proposal, proposed } = override;
  const cause = causeAt(approval, `Override of ${figure} to ${value}`, proposal.rationale);
  return { cause: { ...cause, proposer: proposed.actor }, apply };
}

function causeAt({ position, recordedAt, actor }: Stamp, change: string, reason: string): Cause {
  return { position, recordedAt, actor, change, reason, proposer: null };
}
