import { readdirSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { builtInCatalogue } from '#programs';
import { rateledger } from '../support/cli.js';
import { exampleFolder, loadExample, missesOfPrinted } from '../support/examples.js';
import { descriptionFaults } from '../support/exhibits.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

const examples = readdirSync(exampleFolder('')).filter((name) => !name.includes('.'));

it.each(examples)('has every figure of %s in an exhibit', (name) => {
  expect(descriptionFaults(loadExample(name))).toEqual([]);
});

it('serves each program, with references and keys that exist', async () => {
  const { items } = await ledger.reader.read('/programs');
  expect(items.map(({ name }) => name)).toEqual(builtInCatalogue.programs.map(({ name }) => name));
  for (const { tables } of items) {
    const columns = tables.flatMap((table) =>
      table.columns.map(({ name }) => `${table.name}.${name}`),
    );
    const named = tables.flatMap((table) => [
      ...table.key.map((name) => `${table.name}.${name}`),
      ...table.columns.flatMap(({ references }) =>
        references ? `${references.table}.${references.column}` : [],
      ),
    ]);
    expect(named.filter((name) => !columns.includes(name))).toEqual([]);
    expect(columns).toContain('prior-revisions.reference');
  }
});

it.each(builtInCatalogue.programs.map(({ name }) => name))(
  'writes a %s review to fill in, which says what it lacks',
  async (name) => {
    const folder = scratchFolder();
    expect((await rateledger(['init', name, folder])).status).toBe(0);
    expect(await rateledger(['calculate', folder])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('lacks table'),
    });
    expect(await rateledger(['init', name, folder])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not empty'),
    });
  },
);

it('lays a triangle out as a triangle, and an indication as numbered lines', async () => {
  const review = await ledger.open();
  await ledger.override(review, 'indication/property/selected', 0);
  const triangle = await ledger.compliance.read(`${review}/exhibit`, { id: 'development/sales' });
  const losses = triangle.rows.filter(({ number }) => number === 1);
  expect(losses.map(({ cells }) => cells.filter(Boolean).length)).toEqual([
    10, 10, 10, 10, 10, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1,
  ]);
  expect(triangle.columns.slice(7, 9).map(({ label }) => label)).toEqual(['99', '111']);
  const { rows, columns } = await ledger.compliance.read(`${review}/exhibit`, { id: 'indication' });
  const property = columns.findIndex(({ label }) => label === 'property');
  expect([rows[5].number, rows[5].cells[property]]).toMatchObject([
    6,
    { shown: '0.000', formulaValue: '-0.014' },
  ]);
});

// rates.spec.ts does the same for the general liability example, which is slow to record.
it('gives the printed figures of mt-cpp-2019 in the ledger', async () => {
  const review = await ledger.open('mt-cpp-2019', { overrides: true });
  const figures = await ledger.compliance.read(`${review}/figures`, { format: 'csv' });
  expect(missesOfPrinted('mt-cpp-2019', Object.fromEntries(parse(figures)))).toEqual([]);
  const { headline } = await ledger.compliance.read(review);
  expect(headline.map(({ value }) => value)).toEqual([0.012, 0.012]);
});
