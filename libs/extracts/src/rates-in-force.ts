import {
  packageSide,
  suppositionOf,
  type RateFilter,
  type RateRow,
  type Uptake,
  type View,
} from '#rates';
import { Refusal } from '#review';
import type { Factor } from './extract.js';
import type { RateColumn } from './rate-column.js';
import type { OfferedRate } from './rate-table.js';
import type { RatesQuery } from './rates-query.js';
import type { SourceLedger } from './source-ledger.js';

/** A query, with whose rates it asks for and when they were known. */
interface Question extends RatesQuery {
  readonly view: View;
  readonly uptake: Uptake;
}

/**
 * The rates that a query finds for a column. What is charged is a loss cost times the multiplier
 * and, in a package, the PMF. Refuses a query that finds nothing, or lacks a factor.
 */
export async function ratesInForce(
  ledger: SourceLedger,
  query: RatesQuery,
  column: RateColumn,
  view: View,
): Promise<OfferedRate[]> {
  const { book, companies } = ledger;
  const { state, on, reference } = query;
  const { kind, isCharged } = column;
  // PMFs belong to no one line of business.
  const program = kind === 'pmf' ? undefined : query.program;
  if (query.program !== undefined) await book.requireKnown(view, query.program);
  if (query.top !== undefined && kind !== 'pmf' && !isCharged) {
    throw new Refusal('invalid', `top: ${column.name} is the same in every type of policy.`);
  }

  const supposed = await suppositionOf(query, () => book.revisions(view, { program, state }));
  const uptake = await companies.uptake(view, query.company, supposed);
  const question = { ...query, view, uptake };
  const { coverage: scope, territory } = query;
  const top = kind === 'pmf' ? query.top : undefined;
  const filter = { state, program, kind, scope, territory, class: query.class, top };
  const found = await book.manual(view, { filter, uptake, day: on });
  const rows = found.filter(
    (row) => reference === undefined || [row.reference, row.circularNumber].includes(reference),
  );
  if (rows.length === 0) throw notInForce(`${kind} that fits the query`, query);

  const times = isCharged ? await multipliersOf(ledger, question) : [];
  return rows.map((row) => ({ program: row.program, rate: factorOf(row), times }));
}

async function multipliersOf(
  { book, catalogue }: SourceLedger,
  question: Question,
): Promise<Factor[]> {
  const { program, state, top, view, uptake, on } = question;
  if (program === undefined) {
    throw new Refusal('invalid', 'program: is needed to find the multiplier.');
  }
  const inForce = async (wanted: Omit<RateFilter, 'state'>): Promise<Factor> => {
    const [row] = await book.numbers(view, { filter: { ...wanted, state }, uptake, day: on });
    if (!row) throw notInForce(wanted.top ? `PMF for type ${wanted.top}` : 'multiplier', question);
    return factorOf(row);
  };

  const multiplier = await inForce({ kind: 'multiplier', scope: program });
  const side = packageSide(catalogue, program, top);
  return side ? [multiplier, await inForce({ kind: 'pmf', scope: side, top })] : [multiplier];
}

function notInForce(what: string, { company, program, state, on }: RatesQuery): Refusal {
  const subject = company === undefined ? 'There is' : `${company} has`;
  const line = program === undefined ? '' : ` for ${program}`;
  return new Refusal('conflict', `${subject} no ${what}${line} in ${state} on ${on}.`);
}

function factorOf(row: RateRow): Factor {
  return {
    review: row.review,
    position: row.explained_at,
    kind: row.kind,
    of: row.applies_to,
    shown: row.shown,
    reference: row.reference,
    figure: row.figure ?? undefined,
    table: row.source_table ?? undefined,
  };
}
