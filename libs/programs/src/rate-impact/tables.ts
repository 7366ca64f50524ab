import type { TableDefinition } from '#figures';
import { assumptionsTable, priorRevisions } from '../common-tables.js';
import { descriptionsTable } from '../names/descriptions.js';
import { BY_JUDGMENT } from '../rate.js';
import { column, optional, table, type Rule } from '../table-parts.js';

export const BOOK = 'book';
export const PRESENT_RATES = 'present-rates';
export const PROPOSED_RATES = 'proposed-rates';
export const CAP = { increase: 'cap/increase', decrease: 'cap/decrease' };

const amount: Rule = { type: 'number', min: 0 };

/** What a row of the book finds its rate by. */
const RATED_BY = [
  column('coverage', { type: 'code' }, 'The coverage, or subline.'),
  column('territory', { type: 'code' }, 'The rating territory.'),
  column('class', { type: 'code' }, 'The class.'),
];

const book: TableDefinition = {
  ...table(
    BOOK,
    true,
    'The policies to rate. A policy has one row or more, and every row counts.',
    // Not a code: 007 and 7 are two policies, and a policy number may have a slash.
    [column('policy', { type: 'text' }, 'The policy number.'), ...RATED_BY],
    [
      column('exposure', amount, "In the rate's units."),
      column(
        'modification',
        optional(amount),
        "The policy's other factors multiplied together. Empty is 1.",
      ),
    ],
  ),
  repeats: true,
  confidential: true,
};

function ratesTable(name: string, description: string): TableDefinition {
  const rule = { ...amount, words: [BY_JUDGMENT] };
  const rate = column('rate', rule, 'Per unit of exposure, or (a) if it is rated by judgment.');
  return table(name, true, description, RATED_BY, [rate]);
}

const cap = { type: 'number', fraction: true, optional: true } as const;
const assumptions = assumptionsTable([
  { name: CAP.increase, ...cap, min: 0, description: 'The most that a policy may rise: 0.15.' },
  {
    name: CAP.decrease,
    ...cap,
    min: -1,
    max: 0,
    description: 'The most that a policy may fall: -0.10.',
  },
]);

export const tables: readonly TableDefinition[] = [
  book,
  ratesTable(PRESENT_RATES, 'The rates that are charged now.'),
  ratesTable(PROPOSED_RATES, 'The rates that would be charged.'),
  { ...assumptions, required: false },
  descriptionsTable,
  priorRevisions,
];
