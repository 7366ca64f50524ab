import { groupBy, roundTo, type CellValue, type Inputs, type Row, type Table } from '#figures';
import { BY_JUDGMENT } from '../rate.js';
import { BOOK, CAP, PRESENT_RATES, PROPOSED_RATES } from './tables.js';
import { Total } from './total.js';

// The arithmetic of docs/methods/rate-impact.md, on plain numbers.

export const BASES = ['uncapped', 'capped'] as const;
export type Basis = (typeof BASES)[number];

export const GROUPINGS = ['coverage', 'territory'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** A policy that has a rated row. Its premiums are whole dollars. */
export interface RatedPolicy extends Readonly<Record<Basis | 'present', number>> {
  readonly policy: string;
  readonly ratedRows: number;
  readonly unratedRows: number;
}

/** A row of the book that lacks a number on one side or both. */
export interface UnratedRow {
  readonly row: Row;
  /** Such as `no present rate`. */
  readonly why: string;
}

/** Unrounded and uncapped. */
export class Premiums {
  readonly present = new Total();
  readonly proposed = new Total();
  rows = 0;

  add(present: number, proposed: number): void {
    this.present.add(present);
    this.proposed.add(proposed);
    this.rows++;
  }
}

export interface RatedBook {
  /** In the order of their numbers, as text. */
  readonly policies: readonly RatedPolicy[];
  readonly unrated: readonly UnratedRow[];
  readonly by: Readonly<Record<Grouping, ReadonlyMap<string, Premiums>>>;
}

interface Caps {
  readonly increase: number | undefined;
  readonly decrease: number | undefined;
}

/** The method, its checks and its downloads all ask, and no override changes the answer. */
const ratedBooks = new WeakMap<Inputs, RatedBook>();

/** Rates every row of the book under both tables of rates, in one pass. */
export function ratedBook(inputs: Inputs): RatedBook {
  const rated = ratedBooks.get(inputs) ?? rate(inputs);
  ratedBooks.set(inputs, rated);
  return rated;
}

/** A policy's change. One with no present premium has none. */
export function changeOf(policy: RatedPolicy, basis: Basis): number | undefined {
  // The difference of whole dollars is exact, which proposed / present − 1 is not.
  return policy.present === 0 ? undefined : (policy[basis] - policy.present) / policy.present;
}

/** `coverage/territory/class`. No code has a slash. */
export function cellOf(row: Row): string {
  return `${row.text('coverage')}/${row.text('territory')}/${row.text('class')}`;
}

function rate(inputs: Inputs): RatedBook {
  const presentRates = ratesByCell(inputs.table(PRESENT_RATES));
  const proposedRates = ratesByCell(inputs.table(PROPOSED_RATES));
  const caps = {
    increase: inputs.optionalAssumption(CAP.increase)?.value,
    decrease: inputs.optionalAssumption(CAP.decrease)?.value,
  };
  const policies: RatedPolicy[] = [];
  const unrated: UnratedRow[] = [];
  const by = { coverage: new Map<string, Premiums>(), territory: new Map<string, Premiums>() };

  const byPolicy = groupBy(inputs.table(BOOK).rows, (row) => row.text('policy'));
  for (const [policy, rows] of byPolicy) {
    const premiums = new Premiums();
    for (const row of rows) {
      const cell = cellOf(row);
      const presentRate = presentRates.get(cell);
      const proposedRate = proposedRates.get(cell);
      if (typeof presentRate !== 'number' || typeof proposedRate !== 'number') {
        unrated.push({ row, why: whyUnrated(presentRate, proposedRate) });
        continue;
      }
      const present = premiumOf(row, presentRate);
      const proposed = premiumOf(row, proposedRate);
      premiums.add(present, proposed);
      for (const grouping of GROUPINGS) {
        premiumsOf(by[grouping], row.text(grouping)).add(present, proposed);
      }
    }
    if (premiums.rows > 0) policies.push(ratedPolicy(policy, premiums, rows.length, caps));
  }
  return { policies, unrated, by };
}

function ratesByCell({ rows }: Table): Map<string, CellValue> {
  return new Map(rows.map((row) => [cellOf(row), row.raw('rate')]));
}

function premiumOf(row: Row, unitRate: number): number {
  return Number(row.raw('exposure')) * unitRate * Number(row.raw('modification') ?? 1);
}

function premiumsOf(groups: Map<string, Premiums>, code: string): Premiums {
  const premiums = groups.get(code) ?? new Premiums();
  groups.set(code, premiums);
  return premiums;
}

function whyUnrated(present: CellValue | undefined, proposed: CellValue | undefined): string {
  const faults = Object.entries({ present, proposed }).flatMap(([side, value]) => {
    if (typeof value === 'number') return [];
    return value === BY_JUDGMENT ? `the ${side} rate is ${BY_JUDGMENT}` : `no ${side} rate`;
  });
  return faults.join(' and ');
}

function ratedPolicy(policy: string, premiums: Premiums, rows: number, caps: Caps): RatedPolicy {
  const present = roundTo(premiums.present.value, 0);
  const uncapped = roundTo(premiums.proposed.value, 0);
  const capped = heldWithin(caps, present, uncapped);
  const ratedRows = premiums.rows;
  return { policy, present, uncapped, capped, ratedRows, unratedRows: rows - ratedRows };
}

function heldWithin({ increase, decrease }: Caps, present: number, proposed: number): number {
  if (present === 0) return proposed;
  const least = decrease === undefined ? -Infinity : present * (1 + decrease);
  const most = increase === undefined ? Infinity : present * (1 + increase);
  return roundTo(Math.min(Math.max(proposed, least), most), 0);
}
