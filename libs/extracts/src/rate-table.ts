import { clearNoise, type CellValue, type TableDefinition } from '#figures';
import { BY_JUDGMENT } from '#programs';
import { isByJudgment, Refusal } from '#review';
import { selectRows, textIn, type Candidate } from './candidates.js';
import type { Extract, Factor, RateOrigin, TableRowOrigin, Where } from './extract.js';
import { fit, rowName } from './fit.js';
import { RATE_FIELDS, type RateColumn } from './rate-column.js';
import type { SourceLedger } from './source-ledger.js';
import { rowsOf } from './table-rows.js';

/** A published rate of a program, and what it is multiplied by. */
export interface OfferedRate {
  readonly program: string;
  readonly rate: Factor;
  readonly times: readonly Factor[];
}

/** The table that is to hold rates. */
export interface RateTarget {
  readonly definition: TableDefinition;
  readonly column: RateColumn;
  readonly where: Where | undefined;
}

type RateCandidate = Candidate<RateOrigin>;
type RowsByKey = ReadonlyMap<string, Candidate<TableRowOrigin>>;

/** Rates as a table. One that has no word for `(a)` shows such a class by having no row for it. */
export async function rateTable(
  ledger: SourceLedger,
  offered: readonly OfferedRate[],
  { definition, column, where }: RateTarget,
): Promise<Extract> {
  const takesJudged = column.words.includes(BY_JUDGMENT);
  const held = offered.filter(({ rate }) => takesJudged || !isByJudgment(rate));
  const candidates = held.map((each) => candidateOf(each, column));
  const rows = selectRows(candidates, RATE_FIELDS, where);
  requireOneProgram(rows, definition);

  const others = definition.columns.filter(
    ({ name }) => name !== column.name && !RATE_FIELDS.includes(name),
  );
  if (others.length === 0) return fit(rows, definition);
  const needed = others.filter(({ optional }) => !optional).map(({ name }) => name);
  return fit(await withRest(ledger, rows, definition, needed), definition);
}

function candidateOf({ program, rate, times }: OfferedRate, column: RateColumn): RateCandidate {
  const factors = isByJudgment(rate) ? [rate] : [rate, ...times];
  return {
    values: { program, ...rate.of, [column.name]: productOf(factors) },
    origin: { kind: 'rate', column: column.name, factors },
  };
}

/** Unrounded, as `GET /rates` gives it. */
function productOf(factors: readonly Factor[]): CellValue {
  if (factors.some(isByJudgment)) return BY_JUDGMENT;
  return clearNoise(factors.reduce((product, { shown }) => product * Number(shown), 1));
}

/** Two lines of business may use one code for different things. */
function requireOneProgram(rows: readonly RateCandidate[], { name, key }: TableDefinition): void {
  const lossCosts = rows.filter(({ origin }) => origin.factors[0]?.kind === 'loss-cost');
  const programs = [...new Set(lossCosts.map((row) => textIn(row, 'program')))];
  if (programs.length < 2 || key.includes('program')) return;
  const message = `The source prices ${programs.join(' and ')}, but ${name} holds one program. Choose it with where.`;
  throw new Refusal('invalid', message);
}

/** Columns that no rate has come from the same table of the review that published the rate. */
async function withRest(
  ledger: SourceLedger,
  rows: readonly RateCandidate[],
  definition: TableDefinition,
  needed: readonly string[],
): Promise<RateCandidate[]> {
  const tables = new Map<string, RowsByKey>();
  const completed: RateCandidate[] = [];
  for (const row of rows) {
    const [rate] = row.origin.factors as [Factor];
    const publisher = `${rate.review} ${rate.position}`;
    const table = tables.get(publisher) ?? (await publishersRows(ledger, rate, definition));
    tables.set(publisher, table);

    const name = rowName(row, definition);
    const rest = table.get(name);
    if (!rest && needed.length > 0) {
      const message = `${name} needs ${needed.join(', ')} beside its rate, and ${rate.reference} has no such row to take that from. Load the table instead.`;
      throw new Refusal('invalid', message);
    }
    const origin = { ...row.origin, rest: rest?.origin };
    completed.push({ values: { ...rest?.values, ...row.values }, origin });
  }
  return completed;
}

async function publishersRows(
  ledger: SourceLedger,
  { review, position }: Factor,
  definition: TableDefinition,
): Promise<RowsByKey> {
  const table = definition.name;
  const data = await ledger.tableOf(await ledger.reviewAt(review, position), table);
  const rows = data ? rowsOf(data, { review, position, table }) : [];
  return new Map(rows.map((row) => [rowName(row, definition), row]));
}
