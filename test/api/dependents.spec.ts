import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

const { experience: original, cells, ...others } = exampleFiles('mt-bop-2019');
const corrected = original.toString().replace(/(sales,2017-12-31,\d+),\d+/, '$1,90000000');
const SALES_CELL = 'experience[sales, 2017-12-31].losses';
const PROPERTY_CELL = 'experience[property, 2017-12-31].losses';
const idOf = (path: string) => path.slice('/reviews/'.length);

let ledger: TestLedger;
let source: string, middle: string, filed: string, onRates: string, next: string;
let firstLoad: number, linked: number, held: { id: string };

async function open(reference: string, state: string, program = 'businessowners') {
  const review = await ledger.actuary.write('/reviews', { program, state, reference, title: 'A' });
  return `/reviews/${review.id}`;
}
const load = (review: string, files: Record<string, string | Buffer>) =>
  ledger.actuary.write(`${review}/loads`, loadForm(files));
const link = (review: string, body: object) =>
  ledger.actuary.write(`${review}/links`, { reason: 'Shared', ...body });
const ask = (query: object, review = source) =>
  ledger.compliance.read(`${review}/dependents`, query);
const references = ({ items }: any) => items.map(({ reference }) => reference);
const itemOf = ({ items }: any, path: string) => items.find(({ review }) => review === idOf(path));

// SOURCE > MIDDLE (sales only) and SOURCE > FILED > ON-RATES (its rates) and NEXT (next-review).
beforeAll(async () => {
  ledger = await startLedger();
  const { actuary, approver, compliance } = ledger;
  await compliance.write('/companies', { code: 'STOCK', name: 'Stock' });
  const elect = 'elect STOCK automatic --state MT --effective-date 2019-01-01 --program';
  const elected = await rateledger([...elect.split(' '), 'businessowners'], approver);
  expect(elected).toMatchObject({ status: 0 });
  source = await open('SOURCE', 'US', 'data:businessowners');
  await load(source, { experience: original });
  firstLoad = (await actuary.read(`${source}/loads`)).items[0].position;

  middle = await open('MIDDLE', 'US', 'data:businessowners');
  await link(middle, { table: 'experience', review: idOf(source), where: { coverage: ['sales'] } });

  filed = await open('FILED', 'MT');
  await load(filed, { ...others, cells });
  linked = (await actuary.head()) + 1;
  await link(filed, { table: 'experience', review: idOf(source) });
  held = await ledger.override(filed, 'indication/property/selected', 0);
  await approver.write(`${filed}/filing/submission`);
  await ledger.regulator.write(`${filed}/filing/approval`);
  await approver.write(`${filed}/filing/implementation`, { effectiveDate: '2019-08-01' });

  onRates = await open('ON-RATES', 'MT');
  await load(onRates, { ...others, experience: original });
  await link(onRates, { table: 'cells', review: idOf(filed), published: true });
  const successor = await actuary.write(`${filed}/successor`, { reference: 'NEXT', title: 'A' });
  next = `/reviews/${successor.id}`;
});
afterAll(() => ledger.stop());

it('follows a load through links, published rates and next-review', async () => {
  const answer = await ask({ load: firstLoad });
  expect(references(answer)).toEqual(['MIDDLE', 'FILED', 'ON-RATES', 'NEXT']);
  expect(itemOf(answer, filed)).toMatchObject({
    state: 'MT',
    inForce: true,
    companies: ['STOCK'],
    since: linked,
    versions: [
      {
        kind: 'filed',
        version: 1,
        rates: expect.arrayContaining([
          expect.objectContaining({ company: null, from: '2019-08-01' }),
        ]),
      },
      { kind: 'current' },
    ],
  });
  expect(itemOf(answer, onRates)).toMatchObject({ inForce: false });
  expect(itemOf(answer, next).versions[0].through).toContainEqual(
    expect.objectContaining({ kind: 'next-review', table: 'cells' }),
  );
  expect(itemOf(await ask({ on: '2019-07-31' }), filed).inForce).toBe(false);
  expect(references(await ask({ asOf: linked - 1 }))).toEqual(['MIDDLE']);
});

it('leaves out a link whose `where` does, and figures behind an override', async () => {
  expect(references(await ask({ cell: SALES_CELL }))).toContain('MIDDLE');
  expect(references(await ask({ cell: PROPERTY_CELL }))).not.toContain('MIDDLE');
  const query = { cell: PROPERTY_CELL, dependent: idOf(filed), version: 1, limit: 10_000 };
  const { items } = await ledger.compliance.read(`${source}/dependent-figures`, query);
  expect(items).toContainEqual({
    figure: 'experience/property/2017/ratio',
    figureName: 'Experience ratio: Property, 2017',
    certainty: 'does',
  });
  expect(items.map(({ figure }) => figure)).not.toContain('indication/property/selected');
  expect(references(await ask({ override: held.id }, filed))).toContain('ON-RATES');
});

it.each([
  [{ table: 'experiense' }, 404],
  [{ load: 1 }, 404],
  [{ cell: 'experience[sales, 1999-12-31].losses' }, 404],
  [{ cell: 'experience[sales, 2017-12-31].loss' }, 404],
  [{ cell: 'experience' }, 422],
  [{ figure: 'none' }, 404],
  [{ override: 'none' }, 404],
  [{ table: 'experience', figure: 'a' }, 422],
])('refuses %j, and does not answer that nothing stands on it', async (query, status) => {
  expect((await ledger.compliance.get(`${source}/dependents`, query)).status).toBe(status);
});

it('tells a regulator of no draft', async () => {
  const answer = await ledger.regulator.read(`${filed}/dependents`);
  expect(answer).toMatchObject({
    own: { inForce: true, versions: [{ kind: 'filed' }] },
    items: [],
  });
  expect(JSON.stringify(answer)).not.toContain(idOf(source));
  expect((await ledger.regulator.get(`${source}/dependents`)).status).toBe(404);
});

it('moves a frozen headline as loading the corrected file would, and records nothing', async () => {
  const twin = await open('TWIN', 'MT');
  await load(twin, { ...others, cells, experience: corrected });
  await ledger.override(twin, 'indication/property/selected', 0);
  const { headline } = await ledger.actuary.read(twin);

  const head = await ledger.actuary.head();
  const form = loadForm({ experience: corrected });
  const answer = await ledger.compliance.write(`${source}/correction-previews`, form);
  const [moved] = itemOf(answer, filed).versions[0].correction.headline;
  expect(moved.after).toBe(headline[0].shown);
  expect(moved.after).not.toBe(moved.before);
  expect(itemOf(answer, onRates).versions[0].correction.problem).toBeNull();
  expect(itemOf(answer, next).versions[0].correction.leftOut).toContain('cells');

  const file = `${scratchFolder()}/experience.csv`;
  writeFileSync(file, corrected);
  const csv = await rateledger(
    ['dependents', 'SOURCE', file, '--format', 'csv'],
    ledger.compliance,
  );
  expect(parse(csv.stdout, { columns: true })).toContainEqual(
    expect.objectContaining({
      reference: 'FILED',
      inForce: 'true',
      corrected: String(Number(moved.after)),
    }),
  );
  expect(await ledger.actuary.head()).toBe(head);
});

it('keeps a filed version on the old load after its review has refreshed', async () => {
  const withoutSales = original.toString().replace(/^sales,.*\n?/gm, '');
  const amended = await open('AMENDED', 'MT');
  await load(amended, { ...others, cells, experience: withoutSales });
  await link(amended, { table: 'experience', review: idOf(middle) });
  await ledger.approver.write(`${amended}/filing/submission`);
  await ledger.actuary.write(`${amended}/filing/amendment`, { note: 'A late claim' });
  await load(source, { experience: corrected });
  for (const review of [middle, amended]) {
    const [{ id }] = (await ledger.actuary.read(`${review}/links`)).items;
    await ledger.actuary.write(`${review}/links/${id}/refresh`, { reason: 'Corrected' });
  }

  const kinds = async (query: object) =>
    itemOf(await ask(query), amended).versions.map(({ kind }) => kind);
  expect(await kinds({ load: firstLoad })).toEqual(['filed']);
  expect(await kinds({ table: 'experience' })).toEqual(['filed', 'current']);
});
