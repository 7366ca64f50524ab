import { extractFrom, type SourceLedger, type Where } from '#extracts';
import type { CellValue, TableData, TableDefinition } from '#figures';
import { builtInCatalogue, programNamed } from '#programs';
import { jsonContent } from '#proofs';
import { rateColumnOf } from '../src/rate-column.js';

const definitionOf = (program: string, table: string): TableDefinition =>
  programNamed(program).tables.find(({ name }) => name === table)!;

const TRIANGLES = definitionOf('general-liability', 'triangles');
const ASSUMPTIONS = definitionOf('rate-impact', 'assumptions');
const RATES = definitionOf('rate-impact', 'present-rates');
const columns = ['triangle', 'origin', 'age', 'value'];
const triangles: TableData = {
  columns,
  rows: [
    ['incurred', '2019-12-31', 12, 5],
    ['paid', '2019-12-31', 12, 1],
    ['paid', '2019-12-31', 24, 2],
  ],
  traits: [{ triangle: 'incurred', basis: 'policy' }],
};

/** Takes from a rate impact that holds `data` under any name. */
function take(data: TableData, definition: TableDefinition, where?: Where, table = 'held') {
  const review = {
    details: { program: 'rate-impact' },
    tables: new Map([[table, { name: table }]]),
    overrides: { approved: new Map() },
  };
  const ledger = {
    catalogue: builtInCatalogue,
    reviewAt: async () => review,
    tableOf: async () => data,
  } as unknown as SourceLedger;
  const source = { kind: 'table', review: 'r1', table } as const;
  return extractFrom(ledger, { source, where, definition, position: 7 });
}

it('gives a whole table the digest that it has in its source, so that it is stored once', async () => {
  const { content } = await take(triangles, TRIANGLES);
  expect(content.digest).toBe(jsonContent(triangles).digest);
});

it('takes the rows that fit, with where each is from and nothing of the others', async () => {
  const extract = await take(triangles, TRIANGLES, { triangle: ['paid'], age: ['24'] });
  const place = { review: 'r1', position: 7, table: 'held' };
  expect(extract.data).toEqual({ columns, rows: [['paid', '2019-12-31', 24, 2]] });
  expect(extract.origins).toEqual([{ kind: 'table', ...place, row: 2 }]);
  expect(extract.standsOn).toEqual([place]);
});

it("puts rows in the order of the dependent's key, and leaves other columns behind", async () => {
  const held = {
    columns: ['note', 'class', 'territory', 'coverage', 'rate'],
    rows: [
      ['x', '1', '2', 'fire', '(a)'],
      ['y', '2', '1', 'fire', 3],
    ],
  };
  const { data, origins } = await take(held, RATES);
  expect(data.rows).toEqual([
    ['fire', '1', '2', 3],
    ['fire', '2', '1', '(a)'],
  ]);
  expect(origins).toMatchObject([{ row: 1 }, { row: 0 }]);
});

it.each<[Where, string]>([
  [{ line: ['paid'] }, 'has no column line. It has triangle, origin, age, value'],
  [{ triangle: ['paid', 'payd'] }, 'no row of the source has triangle "payd"'],
  [{ triangle: ['paid', 'incurred'], age: [24] }, 'other columns has triangle "incurred"'],
])('refuses where %j', (where, message) =>
  expect(take(triangles, TRIANGLES, where)).rejects.toThrow(message),
);

it.each<[CellValue[][], string]>([
  [[], 'has no rows for triangles'],
  [[['a', '2019', 12, 1]], 'triangles[a, 2019, 12].origin must be a date'],
  [[['a', '2019-12-31', 0, 1]], '.age must be more than 0, but the source has 0'],
  [[['a', '2019-12-31', 1.5, 1]], '.age must be a whole number'],
  [[['a', '2019-12-31', 12, '1']], '.value must be a number'],
  [[['a', '2019-12-31', 12, null]], 'but the source has nothing'],
  [[['a/b', '2019-12-31', 12, 1]], '.triangle must be a code'],
  [[...triangles.rows, triangles.rows[0]] as CellValue[][], '2019-12-31, 12] more than once'],
])('refuses the rows %j', (rows, message) =>
  expect(take({ columns, rows }, TRIANGLES)).rejects.toThrow(message),
);

it('holds an assumption to the rule of its name', async () => {
  const of = (...row: CellValue[]) =>
    take({ columns: ['name', 'value'], rows: [row] }, ASSUMPTIONS);
  expect((await of('cap/increase', 0.1)).data.rows).toEqual([['cap/increase', 0.1]]);
  await expect(of('cap/decrease', 0.1)).rejects.toThrow('must be 0 or less');
  await expect(of('trend', 0.1)).rejects.toThrow('"trend" is not an assumption');
});

it('refuses a table that lacks a column, and a confidential one for an open one', async () => {
  await expect(take(triangles, RATES)).rejects.toThrow('needs coverage, territory, class, rate');
  await expect(take(triangles, TRIANGLES, undefined, 'book')).rejects.toThrow('is confidential');
});

it.each([
  ['rate-impact', 'proposed-rates', 'rate', 'loss-cost'],
  ['general-liability', 'present-loss-costs', 'loss_cost', 'loss-cost'],
  ['businessowners', 'cells', 'present_loss_cost', 'loss-cost'],
  ['businessowners', 'present-wind-credits', 'credit', 'wind-credit'],
  ['package-modification', 'current-pmfs', 'current_pmf', 'pmf'],
  ['circular', 'pmfs', 'pmf', 'pmf'],
])('finds the rates of %s %s in %s', (program, table, name, kind) => {
  expect(rateColumnOf(definitionOf(program, table))).toMatchObject({ name, kind });
});

it('says why a table cannot hold rates', () => {
  expect(() => rateColumnOf(TRIANGLES)).toThrow('triangles cannot hold rates: it has no column');
  expect(() => rateColumnOf({ ...RATES, key: ['year'] })).toThrow('its rows go by year');
});
