import { clearNoise, type CellValue, type TableDefinition } from '#figures';
import { BY_JUDGMENT } from '#programs';
import { RATE_FIELDS, isByJudgment, Refusal } from '#review';
import { selectRows, textIn, type Candidate } from './candidates.js';
import type { Extract, Factor, RateOrigin, Where } from './extract.js';
import { fit } from './fit.js';
import { inPublishersRows } from './publishers-rows.js';
import type { RateColumn } from './rate-column.js';
import type { SourceLedger } from './source-ledger.js';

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
  return fit(await inPublishersRows(ledger, rows, definition), definition);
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
