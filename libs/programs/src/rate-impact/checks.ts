import { groupBy, type Finding, type Inputs, type Row } from '#figures';
import { amountText, figuresWithin, findingOf, inputCheck, LEVEL_CHANGE } from '../checks/index.js';
import type { Check } from '../program.js';
import { cellOf, ratedBook } from './rated-book.js';
import { BOOK } from './tables.js';

// A regulator reads findings, so none of them names a policy.

/** A modification outside these is more likely a percent, or a credit, than a factor. */
const MODIFICATION = { least: 0.1, most: 10 };

const rowsText = (rows: number): string => `${amountText(rows)} ${rows === 1 ? 'row' : 'rows'}`;

function unratedRows(inputs: Inputs): Finding[] {
  const { unrated } = ratedBook(inputs);
  const cells = [...groupBy(unrated, ({ row }) => cellOf(row))];
  const largestFirst = cells.sort(([, a], [, b]) => b.length - a.length);
  const seen = largestFirst.map(
    ([cell, rows]) => `${cell}: ${rows[0]?.why} (${rowsText(rows.length)})`,
  );
  const share = `${amountText(unrated.length)} of ${rowsText(inputs.table(BOOK).rows.length)}`;
  const cure = `Left out of both premiums: ${share}. The download unrated-rows lists them.`;
  const about = { kind: 'unrated-rows', table: BOOK, figure: 'impact/unrated/rows' };
  return findingOf(about, seen, cure);
}

function noPresentPremium(inputs: Inputs): Finding[] {
  const free = ratedBook(inputs).policies.filter(({ present }) => present === 0);
  if (free.length === 0) return [];
  const seen = `Policies with a present premium of 0: ${amountText(free.length)}`;
  const effect = 'They are in the totals, but have no cap, no change and no band.';
  return findingOf({ kind: 'no-present-premium', table: BOOK }, [seen], effect);
}

function repeatedRows(inputs: Inputs): Finding[] {
  const { rows, definition } = inputs.table(BOOK);
  const areAlike = (row: Row, other: Row | undefined): boolean =>
    definition.columns.every(({ name }) => row.raw(name) === other?.raw(name));
  const repeats = rows.filter((row, index) => areAlike(row, rows[index - 1]));
  if (repeats.length === 0) return [];
  const seen = `Rows that repeat another in every column: ${amountText(repeats.length)}`;
  const effect = 'Each is rated. Check that no part of the book was exported twice.';
  return findingOf({ kind: 'repeated-rows', table: BOOK }, [seen], effect);
}

function implausibleModifications(inputs: Inputs): Finding[] {
  const { least, most } = MODIFICATION;
  const odd = inputs.table(BOOK).rows.filter((row) => {
    const modification = Number(row.raw('modification') ?? 1);
    return modification < least || modification > most;
  });
  if (odd.length === 0) return [];
  const seen = `The modification is below ${least} or above ${most} in ${rowsText(odd.length)}`;
  const cure = 'It is a factor: 0.95 for a credit of 5%, not 0.05 or 95, and 1 or empty for none.';
  return findingOf({ kind: 'implausible-modification', table: BOOK }, [seen], cure);
}

/** See "Findings" in docs/methods/rate-impact.md. */
export const checks: readonly Check[] = [
  ...[unratedRows, noPresentPremium, repeatedRows, implausibleModifications].map(inputCheck),
  figuresWithin(
    { ...LEVEL_CHANGE, cure: 'Check that both tables hold rates, in the same units.' },
    'impact/uncapped/change',
  ),
];
