import { compareValues, groupBy, type CellValue } from '#figures';
import type { Catalogue, CellUpdate, LevelChange } from '#programs';
import { WORKBOOK_TABLE } from '#workbooks';
import type { Calculator } from '../calculator.js';
import type { Doubt } from '../findings/finding-shapes.js';
import { byIdentity, rateIdentity, type RateInForce, type RevisedRate } from '../rates.js';
import type { Review } from '../review.js';
import { basisOf } from '../state.js';
import { requireProgram } from './program-rules.js';
import type { IncomingTable } from './store-tables.js';
import { TableEditor, type TableFiles } from './table-editor.js';

/** The kind of the doubt that some present rates were not found in force. */
export const RATES_NOT_CARRIED = 'rates-not-carried';

const PRIOR_REVISIONS = 'prior-revisions';
/** The places of the key columns in a row of that table. */
const REVISION = { reference: 0, effectiveDate: 1, coverage: 2 };

/** What the next review starts from. */
export interface Start {
  /** The day whose rates become its present rates. */
  readonly on: string;
  /** The rates in force on that day. */
  readonly inForce: readonly RateInForce[];
}

export interface RollingTools extends TableFiles {
  readonly catalogue: Catalogue;
  readonly calculator: Calculator;
}

export interface Rolled {
  /** Only those that have changed. */
  readonly tables: readonly IncomingTable[];
  readonly doubts: readonly Doubt[];
}

/** A rate that has a cell for its present value. */
type RateWithCell = RevisedRate & Required<Pick<RevisedRate, 'present'>>;

/** A rate of the earlier review, and the one that is in force for it. */
interface Match {
  readonly rate: RateWithCell;
  readonly actual: RateInForce;
}

/**
 * Makes the rates in force the present rates of a review that computes. If they are that review's
 * own, the inputs that go with them move too, and the review becomes a prior revision.
 */
export async function rollForward(
  earlier: Review,
  { inForce, on }: Start,
  tools: RollingTools,
): Promise<Rolled> {
  const basis = basisOf(earlier);
  const allRates = await tools.calculator.rates(basis);
  const rates = allRates.filter(hasCell);
  const { cells, revisions } = await tools.calculator.carryForward(basis);
  const matches = matchInForce(rates, inForce);
  const newRates = matches.filter(hasMoved).map(asUpdate);

  const program = requireProgram(tools.catalogue, basis.program);
  const editor = new TableEditor(earlier.tables, program.tables, tools);
  const doubts = [...ratesNotCarried(rates, matches, on), ...ratesLeftAlone(allRates, inForce, on)];
  const linked = await editor.setCells(newRates);
  if (areFiledBy(earlier, matches)) {
    linked.push(...(await editor.setCells(cells)));
    await listAsPriorRevision(earlier, revisions, editor);
  } else if (newRates.length > 0 && cells.length > 0) {
    doubts.push(inputsNotCarried(cells));
  }
  // Doubts go with a load, so a review that is all links is given an empty table to load.
  const isAllLinked = [...earlier.tables.values()].every(({ loaded }) => !loaded);
  if (isAllLinked && editor.canEdit(PRIOR_REVISIONS)) await editor.edit(PRIOR_REVISIONS);
  return { tables: editor.editedTables(), doubts: [...doubts, ...leftAsLinked(linked, on)] };
}

function hasCell(rate: RevisedRate): rate is RateWithCell {
  return rate.present !== undefined;
}

function matchInForce(rates: readonly RateWithCell[], inForce: readonly RateInForce[]): Match[] {
  const known = byIdentity(inForce);
  return rates.flatMap((rate) => {
    const actual = known.get(rateIdentity(rate));
    return actual ? [{ rate, actual }] : [];
  });
}

function hasMoved({ rate, actual }: Match): boolean {
  return Number(actual.shown) !== Number(rate.presentShown);
}

function asUpdate({ rate, actual }: Match): CellUpdate {
  return { ...rate.present, value: Number(actual.shown) };
}

/** A baseline of the review does not count: it put the old rates in force, not the new. */
function areFiledBy(review: Review, matches: readonly Match[]): boolean {
  const isOwn = ({ actual }: Match): boolean => actual.review === review.id && !actual.isBaseline;
  return matches.length > 0 && matches.every(isOwn);
}

function ratesNotCarried(
  rates: readonly RateWithCell[],
  matches: readonly Match[],
  on: string,
): Doubt[] {
  const missing = rates.length - matches.length;
  if (missing === 0) return [];
  const message =
    `${missing} of ${rates.length} rates are not in force on ${on}; ` +
    "they keep the earlier review's present value.";
  return [{ kind: RATES_NOT_CARRIED, table: rates[0]?.present.table, message }];
}

/** Present rates in an actuary's own workbook are for the actuary to change. */
function ratesLeftAlone(
  rates: readonly RevisedRate[],
  inForce: readonly RateInForce[],
  on: string,
): Doubt[] {
  const known = byIdentity(inForce);
  const stale = rates.filter((rate) => {
    const actual = rate.presentFigure && known.get(rateIdentity(rate));
    return actual && Number(actual.shown) !== Number(rate.presentShown);
  });
  const figure = stale[0]?.presentFigure;
  if (!figure) return [];
  const message =
    `The workbook is as the earlier review had it, so ${stale.length} of its present rates are not those ` +
    `in force on ${on}, such as ${figure}. Put those rates into the file, and load it.`;
  return [{ kind: RATES_NOT_CARRIED, table: WORKBOOK_TABLE.name, figure, message }];
}

function leftAsLinked(cells: readonly CellUpdate[], on: string): Doubt[] {
  return [...groupBy(cells, ({ table }) => table)].map(([table, { length }]) => {
    const message =
      `In ${table}, ${length === 1 ? '1 cell comes' : `${length} cells come`} by link, so the rates in force on ${on} were not put there. ` +
      'Bring the source up to date and refresh the link, or link the rates in force.';
    return { kind: RATES_NOT_CARRIED, table, message };
  });
}

function inputsNotCarried(cells: readonly CellUpdate[]): Doubt {
  const columns = new Set(cells.map(({ table, column }) => `${table}.${column}`));
  const message =
    'The rates in force come from another filing. ' +
    `Bring these into line with them: ${[...columns].join(', ')}.`;
  return { kind: 'inputs-not-carried', message };
}

/** The review's rows take the place of any that have its reference. */
async function listAsPriorRevision(
  { details: { reference }, filing: { effectiveDate } }: Review,
  changes: readonly LevelChange[],
  editor: TableEditor,
): Promise<void> {
  if (!effectiveDate || !editor.canEdit(PRIOR_REVISIONS)) return;
  const table = await editor.edit(PRIOR_REVISIONS);
  const others = table.rows.filter((row) => row[REVISION.reference] !== reference);
  const own = changes.map(({ coverage, indicated, selected }) => {
    const filed = selected;
    const implemented = selected;
    return [reference, effectiveDate, coverage, indicated, filed, implemented];
  });
  table.rows = [...others, ...own].sort(inKeyOrder);
}

function inKeyOrder(a: readonly CellValue[], b: readonly CellValue[]): number {
  const by = (column: number): number => compareValues(a[column], b[column]);
  return by(REVISION.effectiveDate) || by(REVISION.reference) || by(REVISION.coverage);
}
