import type { Names, Rate, Program } from '#programs';
import type { Column, Table } from '../document.js';

export const ROWS_PER_PAGE = 38;
const GAP_COLUMN: Column = { label: '', type: 'label' };

interface KindWords {
  readonly one: string;
  readonly many: string;
}

const KIND_WORDS: Record<Rate['kind'], KindWords> = {
  'loss-cost': { one: 'Loss cost', many: 'Loss costs' },
  'wind-credit': { one: 'Credit', many: 'Windstorm and hail exclusion credits' },
  pmf: { one: 'Factor', many: 'Package modification factors' },
  multiplier: { one: 'Multiplier', many: 'Loss cost multipliers' },
  'expense-constant': { one: 'Expense constant', many: 'Expense constants' },
};

/** What a kind of rate is called. A workbook's may include expenses, so are not called loss costs. */
export function kindWords(
  kind: Rate['kind'],
  { fromModel }: Pick<Program, 'fromModel'>,
): KindWords {
  return fromModel ? { one: 'Rate', many: 'Rates' } : KIND_WORDS[kind];
}

/** A rate with commas between its thousands, and all its decimals. Other text stays as it is. */
export function withSeparators(shown: string): string {
  return shown.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** One part of what a rate applies to. A bare code is no name, so a territory says what it is. */
export function partWithKind(names: Names, part: string, of: Rate['of']): string {
  const name = names.withCode(part, of[part] ?? '', of);
  return part === 'territory' ? `Territory ${name}` : name;
}

/** Orders codes by number where both are numbers, and otherwise as text. */
export function byCode(a: string, b: string): number {
  const byNumber = Number(a) - Number(b);
  if (byNumber) return byNumber;
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/**
 * Sets a long, narrow table side by side with itself. It reads across, so a page may break
 * anywhere. A table that fits on one page stays as it is.
 */
export function inPanels(table: Table, panels: number): Table {
  const { columns, rows } = table;
  if (panels < 2 || rows.length <= ROWS_PER_PAGE) return table;

  const emptyRow = columns.map(() => '');
  const wideRows: Table['rows'][number][] = [];
  for (let first = 0; first < rows.length; first += panels) {
    const across = Array.from({ length: panels }, (_, panel) => rows[first + panel] ?? emptyRow);
    wideRows.push(joined(across, ''));
  }
  const headers = Array.from({ length: panels }, () => columns);
  return { kind: 'table', columns: joined(headers, GAP_COLUMN), rows: wideRows };
}

function joined<Item>(panels: readonly (readonly Item[])[], gap: Item): Item[] {
  return panels.flatMap((panel, index) => (index === 0 ? panel : [gap, ...panel]));
}
