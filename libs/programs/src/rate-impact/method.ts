import {
  change,
  compareValues,
  count,
  groupBy,
  money,
  refuse,
  Solver,
  unrounded,
  WholeColumn,
  type Expression,
  type Inputs,
  type Sheet,
} from '#figures';
import { bandsOf } from './bands.js';
import {
  BASES,
  cellOf,
  changeOf,
  GROUPINGS,
  ratedBook,
  type Basis,
  type Grouping,
  type RatedBook,
  type RatedPolicy,
} from './rated-book.js';
import { BOOK, CAP, PRESENT_RATES, PROPOSED_RATES } from './tables.js';

export const CHANGE_PLACES = 3;
const CHANGE = change(CHANGE_PLACES);
const DOLLARS = money(0);
const COUNT = count(0);

/** A value that was worked out from the whole tables, with how, to read on from "solved by". */
type Solve = (how: string, value: number) => Expression;

/** As in docs/methods/rate-impact.md. */
export function version1(inputs: Inputs, sheet: Sheet): void {
  const book = ratedBook(inputs);
  refuseWithoutPremium(book);
  const solve = solversOver(inputs);

  unratedRows(sheet, book, solve.uncapped);
  for (const basis of BASES) {
    totals(sheet.within(`impact/${basis}`), book.policies, basis, solve);
    extremes(sheet.within(`impact/${basis}`), book.policies, basis, solve[basis]);
  }
  for (const grouping of GROUPINGS) groups(sheet, book, grouping, solve.uncapped);
  histogram(sheet, book.policies, solve);
  sheet.figure('summary/total/selected', 'Rate impact', CHANGE, sheet.get('impact/capped/change'));
}

function refuseWithoutPremium({ policies, unrated }: RatedBook): void {
  const [first] = unrated;
  if (policies.length === 0 && first) {
    const example = `${cellOf(first.row)}: ${first.why}`;
    refuse(
      `No row of the book has a rate in both ${PRESENT_RATES} and ${PROPOSED_RATES} (${example})`,
    );
  }
  if (policies.every(({ present }) => present === 0)) {
    refuse('The present premium of the book is 0, so it has no change');
  }
}

function solversOver(inputs: Inputs): Record<Basis, Solve> {
  const tables = [BOOK, PRESENT_RATES, PROPOSED_RATES].map((name) => inputs.table(name));
  const columns = tables.flatMap((table) => WholeColumn.allOf(table));
  const caps = Object.values(CAP).flatMap((name) => inputs.optionalAssumption(name) ?? []);
  const over =
    (sources: readonly Expression[]): Solve =>
    (how, value) =>
      new Solver(how, sources).result(value);
  return { uncapped: over(columns), capped: over([...caps, ...columns]) };
}

function unratedRows(sheet: Sheet, { unrated }: RatedBook, solve: Solve): void {
  const how = 'counting the rows that lack a present or a proposed rate';
  sheet.figure('impact/unrated/rows', 'Rows left out', COUNT, solve(how, unrated.length));
  for (const [cell, rows] of inOrder(groupBy(unrated, ({ row }) => cellOf(row)))) {
    const counted = solve(`counting its rows: ${rows[0]?.why}`, rows.length);
    sheet.figure(`unrated/${cell}/rows`, `Rows left out, ${cell}`, COUNT, counted);
  }
}

function totals(
  sheet: Sheet,
  policies: readonly RatedPolicy[],
  basis: Basis,
  solve: Record<Basis, Solve>,
): void {
  const sumOf = (premium: Basis | 'present'): number =>
    policies.reduce((total, policy) => total + policy[premium], 0);
  const summing = "summing the policies' premiums, each rounded to a dollar";
  const ofPresent = solve.uncapped(summing, sumOf('present'));
  const ofProposed = solve[basis](
    basis === 'capped' ? `${summing} and capped` : summing,
    sumOf(basis),
  );
  const present = sheet.figure('present', `Present premium, ${basis}`, DOLLARS, ofPresent);
  const proposed = sheet.figure('proposed', `Proposed premium, ${basis}`, DOLLARS, ofProposed);
  sheet.figure('premium-change', `Premium change, ${basis}`, DOLLARS, proposed.minus(present));
  sheet.figure('change', `Overall change, ${basis}`, CHANGE, proposed.over(present).minus(1));

  const rated = solve.uncapped('counting the policies that have a rated row', policies.length);
  sheet.figure('policies', `Policies, ${basis}`, COUNT, rated);
  const differing = policies.filter((policy) => policy[basis] !== policy.present);
  const affected = solve[basis]('counting the policies whose premium differs', differing.length);
  sheet.figure('policies-affected', `Policies affected, ${basis}`, COUNT, affected);
}

function extremes(
  sheet: Sheet,
  policies: readonly RatedPolicy[],
  basis: Basis,
  solve: Solve,
): void {
  const changes = policies.flatMap((policy) => changeOf(policy, basis) ?? []);
  const largest = changes.reduce((a, b) => Math.max(a, b));
  const smallest = changes.reduce((a, b) => Math.min(a, b));
  const how = "comparing the policies' changes";
  sheet.figure('maximum', `Largest change, ${basis}`, CHANGE, solve(how, largest));
  sheet.figure('minimum', `Smallest change, ${basis}`, CHANGE, solve(how, smallest));
}

function groups(root: Sheet, { by }: RatedBook, grouping: Grouping, solve: Solve): void {
  for (const [code, premiums] of inOrder(by[grouping])) {
    const sheet = root.within(`impact/${grouping}/${code}`);
    const name = `${grouping} ${code}`;
    const summed = (side: 'present' | 'proposed', label: string): Expression => {
      const how = `summing exposure × ${side} rate × modification over its rated rows`;
      const total = solve(how, premiums[side].value);
      return sheet.figure(side, `${label}, ${name}`, unrounded(DOLLARS), total);
    };
    const present = summed('present', 'Present premium');
    const proposed = summed('proposed', 'Proposed premium');
    if (premiums.present.value === 0) continue;
    sheet.figure('change', `Change, ${name}`, CHANGE, proposed.over(present).minus(1));
  }
}

function histogram(
  sheet: Sheet,
  policies: readonly RatedPolicy[],
  solve: Record<Basis, Solve>,
): void {
  for (const band of bandsOf(policies)) {
    for (const basis of BASES) {
      const label = `Policies in the band from ${band.from}%, ${basis}`;
      const counted = solve[basis](
        'counting the policies whose change is in the band',
        band[basis],
      );
      sheet.figure(`histogram/${basis}/${band.from}/policies`, label, COUNT, counted);
    }
  }
}

function inOrder<Value>(byCode: ReadonlyMap<string, Value>): [string, Value][] {
  return [...byCode].sort(([a], [b]) => compareValues(a, b));
}
