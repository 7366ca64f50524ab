// Where a note's names from outside its exhibit are to be found.

import { ASSUMPTIONS, Cell } from '#figures';
import type { ExhibitIndex, Source } from './exhibit-index.js';
import type { Leaf } from './expression-parts.js';
import { listed } from './wording.js';

const MOST_SOURCES = 3;

/**
 * Such as `Exhibit 3, item 2`, `Exhibits 3–6` or `data: Premiums`. It is empty for a figure that no
 * exhibit shows.
 */
export function whereToFind(leaves: readonly Leaf[], index: ExhibitIndex): string {
  const sources = leaves.flatMap((leaf) => index.sourceOf(leaf) ?? []);
  if (sources.length === leaves.length) return inExhibits(sources);
  if (!leaves.every((leaf) => leaf instanceof Cell)) return '';
  const tables = [...new Set(leaves.map(({ row }) => row.table.name))];
  if (tables.join() === ASSUMPTIONS) return 'assumed';
  return `data: ${listed(tables.map((table) => index.names.ofTable(table)))}`;
}

function inExhibits(sources: readonly Source[]): string {
  const exhibits = [...new Set(sources.map(({ exhibit }) => exhibit))].sort((a, b) => a - b);
  const numbers = [...new Set(sources.map(({ number }) => number))];
  const item = numbers.length === 1 ? `, item ${numbers.join()}` : '';
  if (exhibits.length === 1) return `Exhibit ${exhibits.join()}${item}`;
  const [first = 0] = exhibits;
  const isRun = exhibits.at(-1) === first + exhibits.length - 1;
  const ends = `${first}–${exhibits.at(-1)}`;
  if (isRun) return `Exhibits ${ends}${item}`;
  if (exhibits.length > MOST_SOURCES) return `among Exhibits ${ends}${item}`;
  return `Exhibits ${listed(exhibits.map(String))}${item}`;
}
