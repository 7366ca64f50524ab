import {
  compareValues,
  groupBy,
  type CellValue,
  type TableData,
  type TriangleTraits,
} from '#figures';
import { parseJson, type Content } from '#proofs';
import { Refusal } from '../refusal.js';

/** The content that stands for a table of several parts, so that no part is stored twice. */
export interface Composition {
  readonly table: string;
  /** The columns that identify a row, and give the order. */
  readonly key: readonly string[];
  /** Digests of typed tables: the loaded part, if there is one, and then each link's extract. */
  readonly parts: readonly string[];
}

/** What the digest of a table in use names. */
export type StoredTable = TableData | Composition;

/** Where a row of a composed table comes from. */
export interface PartRow {
  /** Its place in `Composition.parts`. */
  readonly part: number;
  /** The row's place in that part, from 0. */
  readonly index: number;
}

/** A table put together, with the origin of each of its rows. */
export interface Composed {
  readonly data: TableData;
  readonly origins: readonly PartRow[];
}

interface PlacedRow extends PartRow {
  readonly values: readonly CellValue[];
}

const TRIANGLE = 'triangle';
/** Content is canonical JSON, whose fields are sorted. A plain table starts with its `columns`. */
const START_OF_COMPOSITION = '{"key":';

/** Tells a composition from a plain table. */
export function isComposition(stored: StoredTable): stored is Composition {
  return 'parts' in stored;
}

/** The parts of a stored table, if it is a composition. A plain table, which may be large, is not parsed. */
export function partsNamedBy({ bytes }: Content): readonly string[] {
  const start = new TextDecoder().decode(bytes.subarray(0, START_OF_COMPOSITION.length));
  return start === START_OF_COMPOSITION ? parseJson<Composition>(bytes).parts : [];
}

/**
 * The table that a digest names, put together if it has several parts.
 *
 * @param read Gives the content of a digest, parsed.
 */
export async function resolveTable(
  digest: string,
  read: (digest: string) => Promise<StoredTable>,
): Promise<TableData> {
  const stored = await read(digest);
  if (!isComposition(stored)) return stored;
  const parts = await Promise.all(stored.parts.map((part) => resolveTable(part, read)));
  return compose(stored, parts).data;
}

/**
 * The table that one load of all the parts' rows would give. Refuses a key that is in two parts,
 * and a triangle whose parts disagree on what its origins are.
 */
export function compose(
  { table, key }: Pick<Composition, 'table' | 'key'>,
  parts: readonly TableData[],
): Composed {
  const columns = [...new Set(parts.flatMap((part) => part.columns))];
  const keyPlaces = key.map((column) => columns.indexOf(column));
  const inKeyOrder = (a: PlacedRow, b: PlacedRow): number => {
    for (const place of keyPlaces) {
      const order = compareValues(a.values[place], b.values[place]);
      if (order !== 0) return order;
    }
    return 0;
  };
  const rows = parts.flatMap((data, part) => placedRows(data, part, columns)).sort(inKeyOrder);

  const clashes = rows.filter((row, place) => {
    const before = rows[place - 1];
    return before !== undefined && before.part !== row.part && inKeyOrder(before, row) === 0;
  });
  if (clashes[0]) {
    const { values } = clashes[0];
    const keyValues = keyPlaces.flatMap((place) => values[place] ?? []);
    throw inTwoParts(`${table}[${keyValues.join(', ')}]`, clashes.length - 1);
  }

  const traits = combinedTraits(table, parts);
  return {
    data: { columns, rows: rows.map(({ values }) => values), ...(traits.length > 0 && { traits }) },
    origins: rows.map(({ part, index }) => ({ part, index })),
  };
}

/** A part that was stored before its table gained a column has that column empty. */
function placedRows(data: TableData, part: number, columns: readonly string[]): PlacedRow[] {
  const places = columns.map((column) => data.columns.indexOf(column));
  const isAligned = places.every((place, index) => place === index);
  return data.rows.map((row, index) => ({
    part,
    index,
    values: isAligned ? row : places.map((place) => row[place] ?? null),
  }));
}

function inTwoParts(row: string, others: number): Refusal {
  const more = others > 0 ? `, with ${others} more` : '';
  return new Refusal(
    'invalid',
    `The key ${row} would be in two parts of its table${more}. ` +
      'Narrow the link with `where`, remove a link, or load the file without those rows.',
  );
}

function combinedTraits(table: string, parts: readonly TableData[]): TriangleTraits[] {
  const described = new Set(parts.flatMap(({ traits = [] }) => traits.map(triangleOf)));
  const shares = parts.flatMap((part) => traitsIn(part, described));
  const combined = [...groupBy(shares, triangleOf)].map(([triangle, ofParts]) =>
    asOneTriangle(table, triangle, ofParts),
  );
  return combined.sort((a, b) => compareValues(a.triangle, b.triangle));
}

function triangleOf({ triangle }: TriangleTraits): string {
  return triangle;
}

/** A part that has rows of a triangle, and says nothing of it, says that it is a plain one. */
function traitsIn(part: TableData, described: ReadonlySet<string>): TriangleTraits[] {
  const column = part.columns.indexOf(TRIANGLE);
  const held = [...described].filter((name) => part.rows.some((row) => row[column] === name));
  return held.map(
    (triangle) => part.traits?.find((each) => each.triangle === triangle) ?? { triangle },
  );
}

function asOneTriangle(
  table: string,
  triangle: string,
  ofParts: readonly TriangleTraits[],
): TriangleTraits {
  const kinds = new Set(ofParts.map(({ basis, yearEndMonth }) => `${basis} ${yearEndMonth}`));
  if (kinds.size > 1) {
    throw new Refusal(
      'invalid',
      `The parts of ${table} disagree on the origins of the triangle ${triangle}: ` +
        'their basis, or the month in which their years end.',
    );
  }
  const { basis, yearEndMonth } = ofParts[0] ?? {};
  const partYear = ofParts.flatMap((each) => each.partYear ?? []);
  return {
    triangle,
    ...(basis && { basis }),
    ...(yearEndMonth && { yearEndMonth }),
    ...(partYear.length > 0 && { partYear }),
    ...(ofParts.every(({ unused }) => unused) && { unused: true }),
  };
}
