import { parse } from 'csv-parse/sync';
import { exampleFiles, loadForm } from '../support/api.js';
import { compute, loadExample, missesOfPrinted } from '../support/examples.js';
import { outlineOf } from '../support/openapi-outline.js';
import { readReleased } from '../support/released-answers.js';
import { startLedger, type TestLedger } from '../support/service.js';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

const files = exampleFiles('mt-bop-2019');
const details = loadExample('mt-bop-2019').review;

describe("Montana's 2019 businessowners review", () => {
  let review: string;
  beforeAll(async () => (review = await ledger.open('mt-bop-2019', { overrides: true })));

  it('gives the printed figures once loaded, overridden and approved', async () => {
    const shown = Object.fromEntries(
      parse(await ledger.compliance.read(`${review}/figures`, { format: 'csv' })).slice(1),
    );
    expect(missesOfPrinted('mt-bop-2019', shown)).toEqual([]);
    expect(shown).toEqual(compute(loadExample('mt-bop-2019')).shown);
    expect((await ledger.compliance.read(review)).headline.map(({ value }) => value)).toEqual([
      -0.013, -0.024,
    ]);
  });

  it('can be read as it stood before any override, and before any data', async () => {
    const { items } = await ledger.compliance.read('/events', { review: review.slice(9) });
    const [opened, loaded] = items;
    expect(await ledger.figure(review, 'summary/total/indicated', loaded.position)).toBe(-0.028);
    expect((await ledger.compliance.read(review, { asOf: loaded.position })).position).toBe(
      loaded.position + 1,
    );
    expect(await ledger.compliance.read(review, { asOf: opened.position })).toMatchObject({
      complete: false,
      tables: [],
    });
    expect((await ledger.compliance.get(review, { asOf: opened.position - 1 })).status).toBe(404);
  });

  it('pages its figures at one position, whatever is written meanwhile', async () => {
    const keys = [];
    const positions = new Set();
    for (let after: string | undefined; after !== null;) {
      const page = await ledger.compliance.read(`${review}/figures`, { limit: 600, after });
      keys.push(...page.items.map(({ figure }) => figure));
      positions.add(page.position);
      after = page.next;
      await ledger.actuary.write('/reviews', details);
    }
    expect([keys.length, new Set(keys).size, positions.size]).toEqual([1565, 1565, 1]);
  });

  it('explains a figure down to the file, row, load and person', async () => {
    const explained = await ledger.compliance.read(`${review}/explanation`, {
      figure: 'experience/sales/2017/ratio',
      depth: 2,
    });
    const cell = explained.inputs[0].inputs[0];
    const lines = files.experience.toString().split('\n');
    const [, year, lossCosts, losses] = lines[cell.row - 1].split(',');
    expect([year, cell.file, cell.column, cell.shown]).toEqual([
      '2017-12-31',
      'experience.csv',
      'losses',
      losses,
    ]);
    expect(explained.formulaWithValues).toBe(`${losses} / ${lossCosts}`);
    expect(explained.sources).toMatchObject([
      {
        table: 'experience',
        rows: `${cell.row}`,
        load: { position: cell.load, source: 'The circular', actor: { name: 'Actuary' } },
      },
    ]);
  });

  it('names every override on the way, and which are cut off by another', async () => {
    const { overrides } = await ledger.compliance.read(`${review}/explanation`, {
      figure: 'loss-cost/property/702/buildings/proposed',
    });
    const inEffect = Object.fromEntries(overrides.map((each) => [each.figure, each.inEffect]));
    expect(inEffect).toMatchObject({
      'indication/property/selected': true,
      'trend/fire-buildings-severity/selected': false,
    });
    expect(inEffect).not.toHaveProperty(['trend/sales-severity/selected']);
    expect(overrides[0]).toMatchObject({
      proposal: { actor: { name: 'Actuary' } },
      approval: { actor: { name: 'Approver' } },
    });
  });

  it('suggests the key that was probably meant', async () => {
    const { status, body } = await ledger.compliance.get(`${review}/explanation`, {
      figure: 'summary/totl/selected',
    });
    expect([status, body.detail]).toEqual([
      404,
      expect.stringContaining('Did you mean summary/total/selected'),
    ]);
  });
});

describe('loads', () => {
  const refusal = async (review: string, form: FormData) => {
    const before = await ledger.compliance.head();
    const answer = await ledger.actuary.post(`${review}/loads`, form);
    expect(await ledger.compliance.head()).toBe(before);
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    return answer.body;
  };

  it('say what an incomplete review lacks, until it is complete', async () => {
    const opened = await ledger.actuary.write('/reviews', details);
    expect(opened.lacks).toEqual(expect.arrayContaining(['table cells', 'table assumptions']));
    const path = `/reviews/${opened.id}`;
    const { cells, ...rest } = files;
    expect((await ledger.actuary.write(`${path}/loads`, loadForm(rest))).lacks).toEqual([
      'table cells',
    ]);
    const early = await ledger.actuary.post(`${path}/overrides`, {
      figure: 'summary/total/selected',
      value: 0,
      rationale: 'r',
    });
    expect(early.status).toBe(409);
    expect(await ledger.actuary.write(`${path}/loads`, loadForm({ cells }))).toMatchObject({
      complete: true,
      lacks: [],
    });
  });

  it('are refused with the cause if a complete review would stop computing', async () => {
    const experience = files.experience.toString().replace('8793153', '0');
    const problem = await refusal(await ledger.open(), loadForm({ experience }));
    expect(problem).toMatchObject({
      status: 422,
      detail: expect.stringMatching(/experience.*2013.*loss_costs|loss_costs.*0/s),
    });
  });

  it('are refused by file, row and column, all at once', async () => {
    const experience = files.experience.toString().replace('8881765', 'lots');
    const cells = `${files.cells}payroll,704,all,1,,\n`;
    const { status, errors } = await refusal(
      await ledger.open(),
      loadForm({ experience, cells, nonsense: 'a\n1' }),
    );
    expect([status, errors]).toMatchObject([
      422,
      [
        { file: 'nonsense.csv' },
        { file: 'experience.csv', row: 2, column: 'losses' },
        { file: 'cells.csv', row: 20 },
      ],
    ]);
  });

  it('need a file, a source and a reason', async () => {
    const review = await ledger.open();
    expect((await refusal(review, loadForm({}))).status).toBe(400);
    expect((await refusal(review, loadForm(files, { source: '' }))).errors).toMatchObject([
      { field: 'source' },
    ]);
    expect((await refusal(review, loadForm(files, { reason: 'a\0b' }))).errors).toMatchObject([
      { field: 'reason' },
    ]);
  });

  it('can be tried first, and keep their warnings and how they were read', async () => {
    const review = await ledger.open();
    const experience = `Experience in dollars\n${files.experience
      .toString()
      .replace(/(\d)\n/g, '$1000\n')
      .replaceAll(',', ';')}`;
    const before = await ledger.compliance.head();
    const dryRun = await ledger.actuary.write(`${review}/load-previews`, loadForm({ experience }));
    const reading = { delimiter: ';', headerRow: 2, skippedRows: [1] };
    expect(dryRun).toMatchObject({
      position: before,
      tables: [{ cellsChanged: 20, reading }],
      warnings: [{ message: expect.stringContaining('1,000 times larger') }],
    });
    expect(
      (await ledger.actuary.post(`${review}/loads?dryRun=true`, loadForm({ experience }))).status,
    ).toBe(400);
    expect(await ledger.compliance.head()).toBe(before);
    expect(
      (await ledger.actuary.write(`${review}/loads`, loadForm({ experience }))).headline[1].shown,
    ).toBe(dryRun.headline[1].after);
    expect((await ledger.compliance.read(`${review}/loads`)).items[1]).toMatchObject({
      warnings: dryRun.warnings,
      tables: [{ reading }],
    });
  });

  it('change nothing when they are of the exported workbook', async () => {
    const review = await ledger.open();
    await ledger.override(review, 'indication/sales/selected', 0);
    const { inputsDigest, figuresDigest } = (await ledger.compliance.read(review)).indication;
    const workbook = (await ledger.compliance.get(`${review}/inputs`)).bytes;
    expect(await ledger.actuary.write(`${review}/loads`, loadForm({ workbook }))).toMatchObject({
      indication: { inputsDigest, figuresDigest },
      warnings: [],
    });
  });

  it('keep every original file, byte for byte', async () => {
    const review = await ledger.open();
    const { position, tables } = await ledger.compliance.read(review);
    const changed = Buffer.from(
      files.cells.toString().replace('0.149', '0.150').replaceAll('\n', '\r\n'),
    );
    await ledger.actuary.write(`${review}/loads`, loadForm({ cells: changed }));
    const bytes = async (path: string, asOf?: number) =>
      (await ledger.compliance.get(`${review}/${path}`, { asOf })).bytes;
    expect(await bytes('tables/cells/file')).toEqual(changed);
    expect(await bytes('tables/cells/file', position)).toEqual(files.cells);
    expect(await bytes(`files/${tables.find(({ name }) => name === 'cells').file.digest}`)).toEqual(
      files.cells,
    );
    const { items } = await ledger.compliance.read(`${review}/tables/cells`, { asOf: position });
    expect(items[0]).toMatchObject({
      row: 2,
      values: { territory: '702', present_loss_cost: 0.149 },
    });
  });
});

describe("users' text", () => {
  const text = `insurer's 5% – café \\u0000 "<b>" \u{1F600}`;

  it('comes back exactly', async () => {
    const review = await ledger.open('mt-bop-2019', { title: text });
    await ledger.actuary.write(
      `${review}/loads`,
      loadForm({ cells: files.cells }, { source: text }),
    );
    await ledger.actuary.write(`${review}/overrides`, {
      figure: 'summary/total/selected',
      value: 0,
      rationale: text,
    });
    expect((await ledger.compliance.read('/reviews')).items.at(-1).title).toBe(text);
    expect((await ledger.compliance.read(`${review}/loads`)).items[1].source).toBe(text);
    const [event] = (await ledger.compliance.read('/events', { order: 'desc' })).items;
    expect(JSON.parse(Buffer.from(event.bytes, 'base64').toString()).payload.rationale).toBe(text);
  });

  it('is never a formula in a CSV file', async () => {
    const review = await ledger.open();
    await ledger.actuary.write(`${review}/overrides`, {
      figure: 'summary/total/selected',
      value: -0.5,
      rationale: '=1+1',
    });
    const [, row] = parse(await ledger.compliance.read(`${review}/overrides`, { format: 'csv' }));
    expect(row.slice(1, 3)).toEqual(['-0.5', "'=1+1"]);
  });

  it.each(['a\0b', 'a\ud800b', '\udc00'])('is refused by field name if it is %j', async (title) => {
    const { status, body } = await ledger.actuary.post('/reviews', { ...details, title });
    expect([status, body.errors]).toMatchObject([400, [{ field: 'title' }]]);
  });

  it('is refused where it is not UTF-8, or has NUL in an address', async () => {
    const latin1 = Buffer.from(JSON.stringify({ ...details, title: 'café' }), 'latin1');
    expect((await ledger.actuary.post('/reviews', latin1)).status).toBe(400);
    expect((await ledger.compliance.get('/events', { type: '\0' })).status).toBe(400);
    expect((await ledger.compliance.get('/reviews/%00')).status).toBe(404);
  });
});

it('describes itself in OpenAPI, with every reference resolved', async () => {
  const document = await ledger.reader.read('/api/docs-json');
  expect(
    document.paths['/api/v1/reviews/{review}/overrides'].post.requestBody.content[
      'application/json'
    ].schema.required,
  ).toEqual(expect.arrayContaining(['figure', 'value', 'rationale']));
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(
    ([, reference]) => reference,
  );
  expect(
    references.filter(
      (each) => !document.components.schemas[each.replace('#/components/schemas/', '')],
    ),
  ).toEqual([]);
  expect((await ledger.reader.get('/api/docs')).status).toBe(200);
});

it('keeps every route, parameter, field and type of the released OpenAPI document', async () => {
  const outline = outlineOf(await ledger.reader.read('/api/docs-json'));
  const lost = Object.entries<string[]>(readReleased('openapi-outline.json')).flatMap(
    ([name, lines]) => {
      if (!outline[name]) return name;
      return lines
        .filter((line) => !outline[name].includes(line))
        .map((line) => `${name}: ${line}`);
    },
  );
  expect(lost).toEqual([]);
});
