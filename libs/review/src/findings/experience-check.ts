import type { Finding, TableData } from '#figures';
import { UNNAMED_REVIEW } from '../predecessor-name.js';
import { byIdentity, rateIdentity } from '../rates.js';
import { requirePinnedProgram } from '../rules/program-rules.js';
import type { Review, TableInUse } from '../review.js';
import { basisOf, lastChangeTo } from '../state.js';
import { identify } from './finding-shapes.js';
import type { LedgerFinding } from './review-findings.js';
import type { LedgerTools, Surroundings } from './surroundings.js';

/** Which of a review's experience tables are still those of an earlier review. */
interface Comparison {
  readonly reference: string;
  readonly kept: readonly string[];
  readonly renewed: readonly string[];
  /** The position of the last change to what was compared. */
  readonly since: number;
}

/**
 * Finds experience that an earlier review has already priced: all of it, or some tables beside
 * newer ones. An earlier review is the one that this was opened from, or an implemented one whose
 * present rates were other than this one's.
 */
export async function checkExperience(
  review: Review,
  surroundings: Surroundings,
  tools: LedgerTools,
): Promise<LedgerFinding[]> {
  const comparisons = [
    ...(await againstPredecessor(review, surroundings, tools)),
    ...(await againstImplemented(review, surroundings, tools)),
  ];
  const worst = comparisons.find(({ renewed }) => renewed.length === 0) ?? comparisons[0];
  return worst ? [{ finding: identify(findingFor(worst), 'ledger'), since: worst.since }] : [];
}

function findingFor({ reference, kept, renewed }: Comparison): Finding {
  if (renewed.length === 0) {
    const message =
      `There is no new experience since ${reference}: nothing has changed in ${kept.join(', ')}. ` +
      'If the change of that review is in force, this one applies it a second time. Load the new experience.';
    return { kind: 'no-new-experience', message };
  }
  const message =
    `The experience is of two vintages. Renewed since ${reference}: ${renewed.join(', ')}. ` +
    `Still as in that review: ${kept.join(', ')}. Load those too.`;
  return { kind: 'tables-not-renewed', message };
}

async function againstPredecessor(
  review: Review,
  { implemented }: Surroundings,
  tools: LedgerTools,
): Promise<Comparison[]> {
  const { basedOn, inherited } = review;
  if (!basedOn || !inherited) return [];
  // A submission records its findings, and the regulator reads them.
  const isFiled = basedOn.filed ?? implemented.some(({ id }) => id === basedOn.review);
  const reference = isFiled ? basedOn.reference : undefined;
  const comparison = await compare(review, reference ?? UNNAMED_REVIEW, inherited, tools);
  return comparison.kept.length > 0 ? [comparison] : [];
}

async function againstImplemented(
  review: Review,
  { implemented, changed }: Surroundings,
  tools: LedgerTools,
): Promise<Comparison[]> {
  const comparisons: Comparison[] = [];
  for (const earlier of implemented) {
    const comparison = await compare(review, earlier.details.reference, earlier.tables, tools);
    if (comparison.kept.length === 0) continue;
    const moved = await tablesOfMovedRates(review, earlier, tools);
    if (moved.length === 0) continue;
    comparisons.push({
      ...comparison,
      since: Math.max(comparison.since, changed, lastChangeTo(review, moved)),
    });
  }
  return comparisons;
}

async function compare(
  review: Review,
  reference: string,
  earlier: ReadonlyMap<string, TableInUse>,
  tools: LedgerTools,
): Promise<Comparison> {
  const { experienceTables = [] } = requirePinnedProgram(tools.catalogue, basisOf(review));
  const kept: string[] = [];
  const renewed: string[] = [];
  for (const name of experienceTables) {
    const table = review.tables.get(name);
    if (!table || table.rows === 0) continue;
    if (await holdSameData(table, earlier.get(name), tools)) kept.push(name);
    else renewed.push(name);
  }
  return { reference, kept, renewed, since: lastChangeTo(review, experienceTables) };
}

async function holdSameData(
  table: TableInUse,
  other: TableInUse | undefined,
  tools: LedgerTools,
): Promise<boolean> {
  if (other?.rows !== table.rows) return false;
  if (other.digest === table.digest) return true;
  // A later release may give a table another optional column, and so the same file another digest.
  const data = await tools.readTable(table);
  const otherData = await tools.readTable(other);
  return filledColumns(data) === filledColumns(otherData);
}

/** The columns that hold something, as text that is the same for the same data. */
function filledColumns({ columns, rows }: TableData): string {
  const filled = columns
    .map((name, index) => ({ name, values: rows.map((row) => row[index] ?? null) }))
    .filter(({ values }) => values.some((value) => value !== null));
  const texts = filled.map((column) => JSON.stringify(column));
  return texts.sort().join();
}

/** The tables that hold a present rate which the earlier review had at another value. */
async function tablesOfMovedRates(
  review: Review,
  earlier: Review,
  tools: LedgerTools,
): Promise<string[]> {
  const earlierRates = byIdentity(await tools.presentRates(basisOf(earlier)));
  const present = await tools.presentRates(basisOf(review));
  const moved = present.filter((rate) => {
    const before = earlierRates.get(rateIdentity(rate));
    return before !== undefined && before.value !== rate.value;
  });
  return [...new Set(moved.map(({ table }) => table))];
}
