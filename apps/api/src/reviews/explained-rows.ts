import { groupBy, type SourceCell } from '#figures';
import type { TracedCell } from '#indication';
import { rowsSummedIn, type LoadedPart, type StoredSums } from '#review';
import type { ExplainedCell, Explanation } from './explanation-shape.js';
import type { LinkHop } from './link-hop.js';

/** How many of a claim file's rows are listed. */
const MOST_ROWS = { ofCell: 10, ofSource: 1000 };

/** A table's loaded part or an extract, with what leads from its rows back to the file. */
export interface FileRows extends Pick<LoadedPart, 'name' | 'file' | 'reading' | 'load'> {
  /** For each row, its row in the file. */
  readonly inFile: readonly number[];
  readonly sums?: StoredSums | undefined;
  readonly onPages?: readonly SourceCell[] | undefined;
}

/** The rows of a file that something rests on. */
export interface UsedRows {
  readonly file: FileRows;
  readonly via: readonly LinkHop[];
  readonly sheet?: string | undefined;
  readonly cells: number;
  /** By index. */
  readonly rows: readonly number[];
}

/** A cell with its place in a file, among whose rows it is at `index`. */
export function cellInFile(
  { index: inTable, ...traced }: TracedCell,
  { file, reading, inFile, onPages, sums, load }: FileRows,
  index: number,
): ExplainedCell {
  const summed = sums && rowsSummedIn(sums, [index], MOST_ROWS.ofCell);
  return {
    ...traced,
    file: file.name,
    sheet: traced.sheet ?? reading?.sheet,
    row: inFile[index] ?? 0,
    ...onPages?.[index],
    summed: summed && { ...summed, index: inTable },
    load: load.position,
  };
}

/** Used rows as an explanation lists them. */
export function sourcesOf(used: readonly UsedRows[]): Explanation['sources'] {
  return used.flatMap(bySheet).map(sourceOf);
}

/** Manual pages may lie on several sheets, each of which is a source with rows of its own. */
function bySheet(used: UsedRows): UsedRows[] {
  const { onPages } = used.file;
  if (!onPages || used.rows.length === 0) return [used];
  return [...groupBy(used.rows, (index) => onPages[index]?.sheet ?? '')].map(([sheet, rows]) => ({
    ...used,
    rows,
    cells: rows.length,
    ...(sheet !== '' && { sheet }),
  }));
}

function sourceOf(used: UsedRows): Explanation['sources'][number] {
  const { name, file, reading, load, inFile, sums } = used.file;
  const summed = sums && rowsSummedIn(sums, used.rows, MOST_ROWS.ofSource);
  const rows = summed?.rows ?? used.rows.map((index) => inFile[index] ?? 0);
  return {
    table: name,
    file,
    sheet: used.sheet ?? reading?.sheet,
    load,
    cells: used.cells,
    rows: asRanges(rows),
    summedRows: summed?.count,
    ...(used.via.length > 0 && { via: used.via }),
  };
}

/** Such as "2-4, 9". */
function asRanges(numbers: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.last === number - 1) run.last = number;
    else runs.push({ first: number, last: number });
  }
  const texts = runs.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`));
  return texts.join(', ');
}
