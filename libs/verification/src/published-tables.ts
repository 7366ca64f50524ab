import type { CellValue, TableData } from '#figures';
import { BY_JUDGMENT } from '#programs';
import type { PublishedRate } from '#review';

/** The kinds of rate that a circular records. */
export const RECEIVED_KINDS: readonly PublishedRate['kind'][] = ['loss-cost', 'pmf'];

/** A class that has no loss cost, because it is rated by judgment. */
export interface JudgedClass {
  readonly coverage: string;
  readonly class: string;
}

/** A table of a circular, as text. Its last column is the value, and the others are the key. */
export interface PublishedTable {
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/**
 * The tables that record a filing's loss costs and PMFs. One that would be empty is left out. A
 * judgment-rated class gets a row in each territory of its coverage.
 */
export function publishedTables(
  program: string,
  rates: readonly PublishedRate[],
  judged: readonly JudgedClass[],
): PublishedTable[] {
  const lossCosts = rates.filter(({ kind }) => kind === 'loss-cost');
  const pmfs = rates.filter(({ kind }) => kind === 'pmf');
  const tables: PublishedTable[] = [
    {
      name: 'loss-costs',
      columns: ['program', 'coverage', 'territory', 'class', 'loss_cost'],
      rows: [...lossCosts, ...judgedRates(lossCosts, judged)].map(({ of, shown }) => {
        return [program, of.coverage ?? '', of.territory ?? '', of.class ?? '', shown];
      }),
    },
    {
      name: 'pmfs',
      columns: ['top', 'side', 'pmf'],
      rows: pmfs.map(({ of, shown }) => [of.top ?? '', of.side ?? '', shown]),
    },
  ];
  return tables.filter(({ rows }) => rows.length > 0);
}

function judgedRates(
  lossCosts: readonly PublishedRate[],
  judged: readonly JudgedClass[],
): Pick<PublishedRate, 'of' | 'shown'>[] {
  const territories = new Map<string | undefined, Set<string>>();
  for (const { of } of lossCosts) {
    const known = territories.get(of.coverage) ?? new Set();
    territories.set(of.coverage, known.add(of.territory ?? ''));
  }
  return judged.flatMap((judgedClass) =>
    [...(territories.get(judgedClass.coverage) ?? [])].map((territory) => ({
      of: { ...judgedClass, territory },
      shown: BY_JUDGMENT,
    })),
  );
}

/** How recorded tables, by name, first differ from the published ones, if they do. */
export function differenceFromPublished(
  published: readonly PublishedTable[],
  recorded: ReadonlyMap<string, TableData>,
): string | undefined {
  const extra = [...recorded.keys()].find((name) => !published.some((each) => each.name === name));
  if (extra) return `the pack publishes no table ${extra}.`;

  for (const table of published) {
    const inPack = valuesByKey(table, table.columns);
    const held = valuesByKey(recorded.get(table.name), table.columns);
    const key = [...inPack.keys(), ...held.keys()].find(
      (each) => !isSameValue(inPack.get(each), held.get(each)),
    );
    if (key === undefined) continue;
    return (
      `${table.name} has ${held.get(key) ?? 'nothing'} for ${key}, ` +
      `but the pack publishes ${inPack.get(key) ?? 'nothing'}.`
    );
  }
  return undefined;
}

function valuesByKey(
  table: TableData | undefined,
  columns: readonly string[],
): Map<string, CellValue | undefined> {
  const places = columns.map((column) => table?.columns.indexOf(column) ?? -1);
  const rows = (table?.rows ?? []).map((row) => places.map((place) => row[place]));
  return new Map(rows.map((cells) => [cells.slice(0, -1).join('/'), cells.at(-1)]));
}

function isSameValue(one: CellValue | undefined, other: CellValue | undefined): boolean {
  return one === other || Number(one) === Number(other);
}
