import {
  copiedInto,
  rowKeysOf,
  type Certainty,
  type MarkedCells,
  type TableData,
  type TablePart,
} from '#figures';
import { cellDifferences } from '#indication';
import { basisOf, byIdentity, rateIdentity, type NamedTable, type Review } from '#review';
import type { Entry, Sources } from './entry.js';

// What `next-review` takes from an earlier review, and from the rates in force.

/** A table that a successor still has as it started with it. */
type Kept = TablePart;

/** The loaded parts that a successor has not loaded anew. */
function keptParts({ tables, inherited }: Review): NamedTable[] {
  return [...tables.values()].flatMap(({ name, loaded }) =>
    loaded && loaded.digest === inherited?.get(name)?.loaded?.digest ? [loaded] : [],
  );
}

/** How the subject came into a review when it was opened from an earlier one. */
export async function carriedInto(review: Review, sources: Sources): Promise<Entry[]> {
  const { basedOn, opened } = review;
  const earlier = basedOn && (await sources.sight.reviewAt(basedOn.review, basedOn.position));
  if (!basedOn || !earlier) return [];
  const step = { kind: 'next-review', review: basedOn.review, position: basedOn.position } as const;
  const entries: Entry[] = [];

  for (const part of keptParts(review)) {
    const before = earlier.tables.get(part.name);
    const isRewritten = part.digest !== before?.digest && part.digest !== before?.loaded?.digest;
    const { cells: marked } = await sources.marksOf(earlier);
    const ofTable = marked.filter(({ table }) => table === part.name);
    if (ofTable.length === 0 && !isRewritten) continue;

    const { key } = sources.sight.definitionOf(review, part.name);
    const data = await sources.sight.readers.records.table(part);
    const kept = { table: part.name, key, data };
    const copied = ofTable.flatMap((each) => copiedInto(each, kept) ?? []);
    const cells = isRewritten
      ? await afterRewriting(copied, { review, earlier, kept }, sources)
      : copied;
    const entered = review.inherited?.get(part.name)?.load.position ?? opened.position;
    if (cells.length > 0) entries.push({ step: { ...step, table: part.name }, entered, cells });
  }

  for (const figure of (await sources.marksOf(earlier)).figures.keys()) {
    const value = earlier.overrides.approved.get(figure)?.proposal.value;
    const { proposal, approval } = review.overrides.approved.get(figure) ?? {};
    if (!approval || proposal?.value !== value) continue;
    // It was proposed and approved afresh, perhaps on other grounds.
    const figures = new Map([[figure, 'may' as const]]);
    entries.push({ step: { ...step, table: null }, entered: approval.position, figures });
  }
  return entries;
}

interface Succession {
  readonly review: Review;
  readonly earlier: Review;
  readonly kept: Kept;
}

/** A cell that the ledger wrote stands on the rate or figure that it took, and not on the old cell. */
async function afterRewriting(
  copied: readonly MarkedCells[],
  succession: Succession,
  sources: Sources,
): Promise<MarkedCells[]> {
  const { review, earlier, kept } = succession;
  const { sight } = sources;
  const table = earlier.tables.get(kept.table);
  const before = table && (await sight.readers.records.table(table));
  const written = cellDifferences(sight.definitionOf(review, kept.table), before, kept.data);
  const isWritten = new Set(written.map(({ row, column }) => `${column} ${row}`));
  const cells = copied.flatMap((marked) => {
    const { rows, column } = marked;
    const keys = [...(rows?.keys ?? [])].filter((key) => !isWritten.has(`${column} ${key}`));
    return keys.length > 0 ? [{ ...marked, rows: { columns: kept.key, keys: new Set(keys) } }] : [];
  });

  const rates = await presentRates(succession, before, sources);
  const rateColumns = new Set(rates.map(({ column }) => column));
  const hasStandingFigures = (await sources.standingIn(earlier)).figures.size > 0;
  const ofFigures = written
    .filter(({ column }) => hasStandingFigures && !rateColumns.has(column))
    .map(({ row, column }): WrittenCell => ({ row, column, certainty: 'may' }));
  return [...cells, ...asMarks([...rates, ...ofFigures], kept)];
}

interface WrittenCell {
  readonly row: string;
  readonly column: string;
  readonly certainty: Certainty | undefined;
}

/** The day of `next-review` is not recorded, so a published rate is known by its value. */
async function presentRates(
  { review, earlier, kept }: Succession,
  before: TableData | undefined,
  sources: Sources,
): Promise<WrittenCell[]> {
  const { calculator, book } = sources.sight.readers;
  if (!before || !earlier.indication) return [];
  const rates = await calculator.rates(basisOf(earlier));
  const ofTable = byIdentity(rates.filter(({ present }) => present?.table === kept.table));
  const keysBefore = rowKeysOf(before, kept.key);
  const rowsNow = new Map(
    rowKeysOf(kept.data, kept.key).map((key, at) => [key, kept.data.rows[at]]),
  );

  const cells: WrittenCell[] = [];
  for (const published of await book.history(review.opened, earlier.details)) {
    const { kind, applies_to: of, explained_at: position, figure } = published;
    const present = ofTable.get(rateIdentity({ kind, of }))?.present;
    if (!present) continue;
    const { column } = present;
    const row = keysBefore[present.row] ?? '';
    const value = rowsNow.get(row)?.[kept.data.columns.indexOf(column)];
    if (value !== Number(published.shown)) continue;
    const rate = { review: published.review, position, kind, of, figure: figure ?? undefined };
    cells.push({ row, column, certainty: await sources.ofRate(rate) });
  }
  return cells;
}

function asMarks(written: readonly WrittenCell[], { table, key }: Kept): MarkedCells[] {
  const marks = new Map<string, MarkedCells & { rows: { keys: Set<string> } }>();
  for (const { row, column, certainty } of written) {
    if (!certainty) continue;
    const name = `${certainty} ${column}`;
    const rows = marks.get(name)?.rows ?? { columns: key, keys: new Set<string>() };
    rows.keys.add(row);
    marks.set(name, { table, column, certainty, rows });
  }
  return [...marks.values()];
}
