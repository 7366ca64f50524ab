import { exampleFiles, loadForm, type Caller } from '../support/api.js';
import { startLedger, type TestLedger } from '../support/service.js';

const FILES = exampleFiles('synthetic-bop');
const [HEADER, ...TRIANGLE_ROWS] = FILES.triangles.toString().trim().split('\n');
const SHARED = 'lessors-occupants';
const RATE = 'loss-cost/property/901/buildings/proposed';
/** Row 3 of the study's file. */
const CELL = { old: '138701000', corrected: '148701000' };

let ledger: TestLedger;
let keeper: Caller, regulator: Caller;
let study: string, region: string, state: string;
let headline: string;

const idOf = (path: string) => path.replace('/reviews/', '');
const link = (review: string, table: string, source: string, more = {}) =>
  ledger.actuary.write(`${review}/links`, {
    table,
    review: idOf(source),
    reason: 'Held once',
    ...more,
  });
const linksOf = async (review: string) => (await ledger.actuary.read(`${review}/links`)).items;
const refresh = async (review: string, reason: string) =>
  ledger.actuary.write(`${review}/links/${(await linksOf(review))[0].id}/refresh`, { reason });
const cellsIn = (step: any): any[] =>
  step.kind === 'cell' ? [step] : (step.inputs ?? []).flatMap(cellsIn);
const waysOf = ({ via }: any) => via.map(({ source }) => source?.reference ?? null);

async function open(
  reference: string,
  files?: Record<string, string | Buffer>,
  by = ledger.actuary,
) {
  const details = { program: 'businessowners', state: 'ZZ', title: 'A test', reference };
  const path = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  if (files) await by.write(`${path}/loads`, loadForm(files));
  return path;
}

beforeAll(async () => {
  ledger = await startLedger();
  keeper = await ledger.user('Keeper of the study', ['actuary', 'approver']);
  regulator = await ledger.user('Regulator', ['regulator'], ['ZZ']);
  study = await open('STUDY', { triangles: FILES.triangles }, keeper);
  region = await open('REGION');
  await link(region, 'triangles', study);
  const own = [HEADER, ...TRIANGLE_ROWS.filter((row) => !row.startsWith(`${SHARED},`))].join('\n');
  state = await open('STATE', { ...FILES, triangles: own });
  await link(state, 'triangles', region, { where: { triangle: SHARED } });
  headline = (await ledger.actuary.read(state)).headline[0].figure;
});
afterAll(() => ledger.stop());

it('leads from a figure, over two links, to the first file, row and person', async () => {
  const { sources } = await ledger.compliance.read(`${state}/explanation`, { figure: headline });
  const ofTriangles = sources.filter(({ table }) => table === 'triangles');
  const linked = ofTriangles.filter(({ via }) => via);
  expect(linked).toMatchObject([
    { file: { name: 'triangles.csv' }, load: { actor: { name: 'Keeper of the study' } } },
  ]);
  expect(waysOf(linked[0])).toEqual(['REGION', 'STUDY']);

  const whole = await ledger.open('synthetic-bop', { reference: 'WHOLE' });
  const plain = await ledger.compliance.read(`${whole}/explanation`, { figure: headline });
  expect(ofTriangles.reduce((sum, { cells }) => sum + cells, 0)).toBe(
    plain.sources.find(({ table }) => table === 'triangles').cells,
  );

  const { items } = await ledger.compliance.read(`${state}/figures`, {
    prefix: `development/${SHARED}/`,
  });
  const explanation = await ledger.compliance.read(`${state}/explanation`, {
    figure: items[0].figure,
    depth: 5,
  });
  const cells = cellsIn(explanation).filter(({ table }) => table === 'triangles');
  expect(cells.length).toBeGreaterThan(0);
  for (const cell of cells) {
    expect(Number(TRIANGLE_ROWS[cell.row - 2].split(',')[3])).toBe(Number(cell.shown));
    expect(waysOf(cell)).toEqual(['REGION', 'STUDY']);
  }
});

it('gives each row of a table its own file and row', async () => {
  const { items } = await ledger.compliance.read(`${state}/tables/triangles`, { limit: 1000 });
  const own = TRIANGLE_ROWS.filter((row) => !row.startsWith(`${SHARED},`));
  expect(items).toHaveLength(TRIANGLE_ROWS.length);
  for (const { row, via, values } of items) {
    expect((via ? TRIANGLE_ROWS : own)[row - 2]).toBe(Object.values(values).join(','));
  }
});

it("names the first file and each link in the report's data", async () => {
  const { text } = await ledger.compliance.get(`${state}/report`, { format: 'html' });
  expect(text).toMatch(/Loaded by Keeper of the study[^]*from STUDY at[^]*from REGION at/);
});

it("lets no loader of a source's data submit the review", async () => {
  expect((await keeper.post(`${state}/filing/submission`)).status).toBe(403);
});

it('shows a refresh as a step, with who changed the source and why', async () => {
  const from = await ledger.actuary.head();
  const triangles = FILES.triangles.toString().replace(CELL.old, CELL.corrected);
  await keeper.write(`${study}/loads`, loadForm({ triangles }, { reason: 'A late report' }));
  await refresh(region, 'For the region');
  await refresh(state, 'For the state');

  const comparison = await ledger.compliance.read(`${state}/comparison`, { from });
  expect(comparison.cells).toMatchObject([{ table: 'triangles', after: Number(CELL.corrected) }]);
  expect(comparison.steps).toMatchObject([
    {
      change: expect.stringMatching(/^Refresh of triangles/),
      reason: 'For the state',
      effect: comparison.difference,
      inSource: [
        { reference: 'STUDY', actor: { name: 'Keeper of the study' }, reason: 'A late report' },
        { reference: 'REGION', actor: { name: 'Actuary' }, reason: 'For the region' },
      ],
    },
  ]);
});

it('stops at the extract for a regulator', async () => {
  await ledger.approver.write(`${state}/filing/submission`);
  const answers = await Promise.all([
    regulator.get(`${state}/explanation`, { figure: headline }),
    regulator.get(`${state}/tables/triangles`, { limit: 1000 }),
    regulator.get(`${state}/comparison`),
    regulator.get(`${state}/report`, { format: 'html' }),
  ]);
  for (const { status, text } of answers) {
    expect(status).toBe(200);
    expect(text).not.toMatch(/STUDY|REGION|A late report|For the region/);
  }
  expect(answers[0].body.sources.filter(({ via }) => via).map(waysOf)).toEqual([[null]]);
});

it('keeps links in the next review, at their positions', async () => {
  await keeper.write(`${study}/loads`, loadForm({ triangles: FILES.triangles }));
  await refresh(region, 'It was right at first');
  const next = await ledger.actuary.write(`${state}/successor`, {
    reference: 'NEXT',
    title: 'Next',
  });
  const [{ position, extractDigest }] = await linksOf(state);
  expect(await linksOf(`/reviews/${next.id}`)).toMatchObject([
    { position, extractDigest, stale: true },
  ]);
  const { headline } = await ledger.actuary.read(`/reviews/${next.id}`);
  expect(headline).toEqual((await ledger.actuary.read(state)).headline);
  expect((await keeper.post(`/reviews/${next.id}/filing/submission`)).status).toBe(403);
});

it('leads from a linked rate to the figure that published it, and on', async () => {
  const publisher = await ledger.open('synthetic-bop', { reference: 'PUBLISHER' });
  await ledger.override(publisher, RATE, 0.25);
  const others = Object.fromEntries(Object.entries(FILES).filter(([table]) => table !== 'cells'));
  const taker = await open('TAKER', others);
  await link(taker, 'cells', publisher, { published: true });

  const explanation = await ledger.compliance.read(`${taker}/explanation`, {
    figure: RATE,
    depth: 2,
  });
  const present = cellsIn(explanation).find(({ column }) => column === 'present_loss_cost');
  expect(present.factors).toMatchObject([{ reference: 'PUBLISHER', figure: RATE, shown: '0.250' }]);
  expect(explanation.linkedOverrides).toMatchObject([{ figure: RATE, inEffect: true }]);
  const behind = explanation.sources.filter(({ via }) => via).map(({ table }) => table);
  expect(behind).toEqual(expect.arrayContaining(['cells', 'reported-losses']));

  const from = await ledger.actuary.head();
  await ledger.override(publisher, RATE, 0.3);
  await refresh(taker, 'A new selection');
  const { steps } = await ledger.compliance.read(`${taker}/comparison`, { from, figure: RATE });
  expect(steps[0].inSource).toMatchObject([
    { change: `Override of ${RATE} to 0.3`, reason: 'Judgment' },
  ]);
});

it('rolls rates forward in the loaded part alone, and says that linked ones stay', async () => {
  const [header, ...rows] = FILES.cells.toString().trim().split('\n');
  const isLinked = (row: string) => row.startsWith('lessors');
  const holder = await open('HOLDER', { cells: FILES.cells });
  const cells = [header, ...rows.filter((row) => !isLinked(row))].join('\n');
  const filed = await open('FILED');
  await link(filed, 'cells', holder, { where: { coverage: 'lessors-occupants' } });
  await ledger.actuary.write(`${filed}/loads`, loadForm({ ...FILES, cells }));
  await ledger.approver.write(`${filed}/filing/submission`);
  await regulator.write(`${filed}/filing/approval`);
  await ledger.approver.write(`${filed}/filing/implementation`, { effectiveDate: '2026-01-01' });

  const details = { reference: 'AFTER', title: 'After', effectiveDate: '2027-01-01' };
  const next = await ledger.actuary.write(`${filed}/successor`, details);
  const { items } = await ledger.actuary.read(`/reviews/${next.id}/tables/cells`);
  const presentOf = (territory: string, name: string) =>
    items.find(({ values }) => values.territory === territory && values.class === name);
  expect(presentOf('901', 'buildings').values.present_loss_cost).toBe(
    await ledger.figure(filed, RATE),
  );
  expect(presentOf('901', 'lessors')).toMatchObject({
    values: { present_loss_cost: 0.032 },
    via: [{}],
  });
  expect(next.findings).toContainEqual(
    expect.objectContaining({
      kind: 'rates-not-carried',
      table: 'cells',
      message: expect.stringContaining('by link'),
    }),
  );
});
