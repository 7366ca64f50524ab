import {
  copiedInto,
  forwardLineage,
  plain,
  Table,
  type MarkedCells,
  type Sheet,
  type TableDefinition,
} from '#figures';

const definition: TableDefinition = {
  name: 'losses',
  description: '',
  required: true,
  key: ['year'],
  columns: [
    { name: 'year', type: 'text', description: '' },
    { name: 'paid', type: 'number', description: '' },
    { name: 'weight', type: 'number', description: '' },
  ],
};
const data = {
  columns: ['year', 'paid', 'weight'],
  rows: [
    ['a', 10, 1],
    ['b', 20, null],
  ],
};
const cell = (year: string, column: string): MarkedCells => ({
  table: 'losses',
  column,
  rows: { columns: ['year'], keys: new Set([year]) },
  certainty: 'does',
});

function standing(marked: MarkedCells | string, overrides: Record<string, number> = {}) {
  const table = new Table(definition, data);
  const method = (sheet: Sheet) => {
    const [a, b] = table.rows;
    const first = sheet.figure('first', '', plain(0), a.cell('paid').times(2));
    const second = sheet.figure('second', '', plain(0), b.cell('paid'));
    const isWeighted = b.optional('weight') !== undefined || a.cell('weight').value > 1;
    sheet.figure('total', '', plain(0), isWeighted ? first : first.plus(second));
    sheet.figure('last', '', plain(0), second.value > 5 ? 1 : 0);
  };
  const marks =
    typeof marked === 'string'
      ? { cells: [], figures: new Map([[marked, 'does' as const]]) }
      : { cells: [marked], figures: new Map() };
  return Object.fromEntries(forwardLineage(method, new Map(Object.entries(overrides)), marks));
}

it('follows a cell through the formulas that use it', () => {
  expect(standing(cell('a', 'paid'))).toEqual({ first: 'does', total: 'does' });
});

it('stops at an override, which starts a path of its own', () => {
  expect(standing(cell('a', 'paid'), { first: 3 })).toEqual({});
  expect(standing('first', { first: 3 })).toEqual({ first: 'does', total: 'does' });
});

it.each(['a', 'b'])('says "may" after a step looked at the weight of %s, empty or not', (year) => {
  expect(standing(cell(year, 'weight'))).toEqual({ total: 'may', last: 'may' });
});

it('says "may" after a step looked at a figure that stands on the cell', () => {
  expect(standing(cell('b', 'paid'))).toEqual({ second: 'does', total: 'does', last: 'may' });
});

it('finds a cell only in a copy that has its row and its column', () => {
  const part = {
    table: 'copy',
    key: ['year'],
    data: { columns: ['year', 'paid'], rows: [['a', 10]] },
  };
  expect(copiedInto(cell('a', 'paid'), part)).toEqual({ ...cell('a', 'paid'), table: 'copy' });
  expect(copiedInto(cell('b', 'paid'), part)).toBeUndefined();
  expect(copiedInto(cell('a', 'weight'), part)).toBeUndefined();
});
