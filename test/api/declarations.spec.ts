import { readFileSync } from 'node:fs';
import { workbookOf } from '../../libs/tables/test/loading.js';
import { exampleFiles, loadForm } from '../support/api.js';
import { casePath } from '../support/cases.js';
import { loadExample } from '../support/examples.js';
import { startLedger, type TestLedger } from '../support/service.js';

const { review: details } = loadExample('synthetic-indication');
const files = exampleFiles('synthetic-indication');
const premiums = readFileSync(casePath('amounts-in-thousands/premiums.csv'), 'utf8');
const IN_THOUSANDS = { scale: { earned_premium: 1000 } };

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

const open = async (more = {}) =>
  `/reviews/${(await ledger.actuary.write('/reviews', { ...details, ...more })).id}`;
const load = (review: string, tables: object, fields = {}) =>
  ledger.actuary.write(`${review}/loads`, loadForm(tables as any, fields));
const readingOf = (view: any, table: string) =>
  view.tables.find(({ name }) => name === table).reading;

it.each([
  ['a field', { scale: 'earned_premium=1000' }],
  ['a field of JSON', { scale: JSON.stringify(IN_THOUSANDS.scale) }],
  ['an entry for one table', { reading: JSON.stringify({ premiums: IN_THOUSANDS }) }],
])('applies and records a declaration given as %s', async (_, fields) => {
  const view = await load(await open(), { ...files, premiums }, fields);
  expect(view).toMatchObject({ headline: [{ shown: '0.063' }, {}], warnings: [] });
  expect(readingOf(view, 'premiums').declarations).toEqual(IN_THOUSANDS);
});

it("applies review.json's declarations to the first load of each table, and not to a file of another form", async () => {
  const review = await open({ reading: { premiums: IN_THOUSANDS } });
  const { premiums: inDollars, ...others } = files;
  await load(review, others);
  expect(await load(review, { premiums })).toMatchObject({
    headline: [{ shown: '0.063' }, {}],
    warnings: [],
  });

  const withRemarks = inDollars.toString().replaceAll('\n', ',checked\n');
  expect((await load(review, { premiums: withRemarks })).headline[0].shown).toBe('0.063');
});

it("carries declarations to next year's review, and says so", async () => {
  const review = await open();
  await load(review, { ...files, premiums }, { scale: 'earned_premium=1000' });
  const next = await ledger.actuary.write(`${review}/successor`, {
    reference: 'CI-NEXT',
    title: 'Next year',
  });

  const view = await load(`/reviews/${next.id}`, { premiums: premiums.replace('5360', '5400') });
  const rows = await ledger.actuary.read(`/reviews/${next.id}/tables/premiums`);
  expect(rows.items.at(-1).values.earned_premium).toBe(5_400_000);
  expect(readingOf(view, 'premiums')).toMatchObject({
    declarations: IN_THOUSANDS,
    notes: expect.arrayContaining([expect.stringMatching(/earned_premium/)]),
  });
});

it('shows in a dry run the findings that a load would raise', async () => {
  const review = await open();
  await load(review, files);
  const { body } = await ledger.actuary.post(`${review}/load-previews`, loadForm({ premiums }));
  expect(body.findings.raised).toContainEqual(
    expect.objectContaining({ table: 'premiums', source: 'load' }),
  );
});

it('records what was left out, with repeated names to ignore', async () => {
  const review = await open();
  const wider = files.premiums
    .toString()
    .replace('claims', 'claims,checked,by')
    .replaceAll(/(\d)\n/g, '$1,yes,AB\n');
  const beside = {
    kind: 'file',
    place: 'data/old.ods',
    reason: 'not CSV or .xlsx',
    holdsData: true,
    declared: false,
  };
  const form = loadForm(
    { ...files, premiums: wider },
    { ignore: 'checked', leftOut: JSON.stringify([beside]) },
  );
  form.append('ignore', 'by');
  await ledger.actuary.write(`${review}/loads`, form);

  const [recorded] = (await ledger.compliance.read(`${review}/loads`)).items;
  expect(recorded.leftOut).toEqual([beside]);
  expect(readingOf(await ledger.compliance.read(review), 'premiums').leftOut).toMatchObject([
    { kind: 'column', place: expect.stringContaining('checked'), declared: true },
    { kind: 'column', place: expect.stringContaining('by'), declared: true },
  ]);
});

it.each([
  [{ scale: 'earned_premium' }, 'scale'],
  [{ scale: 'earned_premium=0' }, 'scale'],
  [{ fillDown: 'perhaps' }, 'fillDown'],
  [{ grain: 'week' }, 'grain'],
  [{ through: '12/31/2025' }, 'through'],
  [{ reading: '{' }, 'reading'],
])('refuses %j by its field', async (fields, field) => {
  const { status, body } = await ledger.actuary.post(
    `${await open()}/loads`,
    loadForm(files, fields),
  );
  expect([status, body.errors]).toMatchObject([400, [{ field }]]);
});

it('refuses declarations for a table that the program lacks', async () => {
  const { status, body } = await ledger.actuary.post('/reviews', {
    ...details,
    reading: { premium: {} },
  });
  expect([status, body.detail]).toEqual([422, expect.stringContaining('"premium" is not one of')]);
});

it('traces a rate of manual pages to its sheet and cell', async () => {
  const review = await open({ program: 'circular', reference: 'GL-PAGES' });
  const page = (rate: number) => `Class,Description,Prem/Ops\n10010,Shops,${rate}`;
  const pages = workbookOf({ 'Territory 001': page(1.5), 'Territory 002': page(2.5) });
  await load(review, { 'loss-costs': Buffer.from(pages) }, { pageProgram: 'general-liability' });

  const figure = 'loss-cost/premops/002/10010/proposed';
  expect(await ledger.actuary.read(`${review}/explanation?figure=${figure}`)).toMatchObject({
    value: 2.5,
    inputs: [{ sheet: 'Territory 002', row: 2, address: 'C2' }],
    sources: [{ sheet: 'Territory 002', rows: '2' }],
  });
});
