import { decimalText, roundTo, type CellValue } from '#figures';
import type { Download } from '../program.js';
import { CHANGE_PLACES } from './method.js';
import { changeOf, ratedBook, type Basis, type RatedPolicy } from './rated-book.js';
import { BOOK } from './tables.js';

function shownChange(policy: RatedPolicy, basis: Basis): string | null {
  const change = changeOf(policy, basis);
  return change === undefined ? null : decimalText(roundTo(change, CHANGE_PLACES), CHANGE_PLACES);
}

const POLICY_COLUMNS: Readonly<Record<string, (policy: RatedPolicy) => CellValue>> = {
  policy: ({ policy }) => policy,
  present: ({ present }) => present,
  proposed: ({ uncapped }) => uncapped,
  change: (policy) => shownChange(policy, 'uncapped'),
  capped: ({ capped }) => capped,
  capped_change: (policy) => shownChange(policy, 'capped'),
  rated_rows: ({ ratedRows }) => ratedRows,
  unrated_rows: ({ unratedRows }) => unratedRows,
};

export const downloads: readonly Download[] = [
  {
    name: 'policies',
    description: "Each policy's premiums and change, with and without caps.",
    confidential: true,
    table: ({ inputs }) => {
      const readers = Object.values(POLICY_COLUMNS);
      const rows = ratedBook(inputs).policies.map((policy) => readers.map((read) => read(policy)));
      return { columns: Object.keys(POLICY_COLUMNS), rows };
    },
  },
  {
    name: 'unrated-rows',
    description: 'The rows of the book that are left out, and why.',
    confidential: true,
    table: ({ inputs }) => {
      const columns = inputs.table(BOOK).definition.columns.map(({ name }) => name);
      const rows = ratedBook(inputs).unrated.map(({ row, why }) => [
        ...columns.map((column) => row.raw(column)),
        why,
      ]);
      return { columns: [...columns, 'why'], rows };
    },
  },
];
