import { parse } from 'csv-parse/sync';
import { renderReport, reviewSheets } from '#reports';
import { readFile } from '#tables';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { compute, exampleFolder, loadExample, setAssumption } from '../support/examples.js';
import { readPdf, subjectFor } from '../support/reports.js';
import { startLedger, type TestLedger } from '../support/service.js';

const NAME = 'Actuaire: Ş ł ő ễ ñ';
let ledger: TestLedger;
let review: string;
let root: string;
let position: number;

beforeAll(async () => {
  ledger = await startLedger();
  review = await ledger.open('mt-bop-2019', { reference: '</style><script>' });
  await ledger.approver.write(`${review}/filing/submission`);
  await ledger.actuary.write(`${review}/filing/amendment`, { note: '<script>alert(1)</script>' });
  const { id } = await ledger.actuary.write(`${review}/overrides`, {
    figure: 'indication/property/selected',
    value: 0,
    rationale: '=1+1',
    responsibleParty: NAME,
  });
  await ledger.approver.write(`${review}/overrides/${id}/approval`);
  ({ position } = await ledger.approver.write(`${review}/filing/submission`));
  root = (await ledger.compliance.read('/checkpoint')).split('\n')[2];
});
afterAll(() => ledger.stop());

const report = async (format: string, query = {}, as = ledger.compliance) =>
  (await as.get(`${review}/report`, { format, asOf: position, ...query })).bytes;

it('gives a PDF that names its position on every page, and its root on the first', async () => {
  const { pages, bookmarks } = await readPdf(await report('pdf'));
  expect(
    pages.filter(
      (page, index) =>
        !page.includes(`position ${position}`) ||
        !page.includes(`Page ${index + 1} of ${pages.length}`),
    ),
  ).toEqual([]);
  expect(pages[0]).toContain(root);
  expect(bookmarks).toEqual(
    expect.arrayContaining([
      'Summary of the review',
      'Actuarial memorandum',
      'Data statement',
      'Sign-off',
      'Trend plots',
      'Manual pages',
    ]),
  );
  for (const text of ['Prior revisions', 'Data relied on', 'Changes since version 1']) {
    expect(pages[1]).toContain(text);
  }
  const selections = pages[Number(/Selections (\d+)/.exec(pages[1])[1]) - 1];
  for (const text of ['=1+1', NAME, '-1.4% 0.0%']) expect(selections).toContain(text);
  expect((await readPdf(await report('pdf', { form: 'short' }))).pages.length).toBeLessThan(
    pages.length / 2,
  );
});

it("keeps users' text as text, and gives the same bytes later, recording what a regulator gets", async () => {
  const first = [
    await report('html'),
    await report('pdf', { form: 'short' }),
    await report('xlsx'),
  ];
  expect(first[0].toString()).not.toContain('<script');
  expect(first[0].toString()).toContain('(3) = (2) / (1)');
  const texts = readFile({ name: 'x', bytes: first[2] }, () => false).flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => cells),
  );
  expect(texts).toContain('Selected in place of -1.4%. =1+1');

  await ledger.regulator.write(`${review}/filing/approval`);
  const later = [
    await report('html', {}, ledger.regulator),
    await report('pdf', { form: 'short', asOf: 'v2' }, ledger.regulator),
    await report('xlsx'),
  ];
  expect(later.map((bytes, index) => bytes.equals(first[index]))).toEqual([true, true, true]);
  expect(
    (await ledger.compliance.read('/events', { type: 'DocumentHandedOver' })).items,
  ).toHaveLength(2);
});

it('turns requests away when its queue is full', async () => {
  const answers = await Promise.all(
    Array.from({ length: 30 }, () => ledger.compliance.get(`${review}/report`, { form: 'short' })),
  );
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200, 503]));
});

it('lists changes with before and after', async () => {
  const rows = parse(await ledger.compliance.read('/audit-report', { actor: 'Approver' }), {
    columns: true,
  });
  expect(rows.map(({ type, before, after }) => [type, before, after])).toEqual([
    ['FilingSubmitted', 'draft', 'submitted'],
    ['OverrideApproved', 'formula -1.4%', 'approved 0.0%'],
    [
      'IndicationComputed',
      'Selected change -2.7%\nIndicated change -2.8%',
      'Selected change -1.7%\nIndicated change -2.8%',
    ],
    ['FilingSubmitted', 'amending', 'submitted'],
  ]);
  expect(
    (
      await readPdf((await ledger.compliance.get('/audit-report', { format: 'pdf' })).bytes)
    ).pages.join(),
  ).toContain('approved 0.0%');
});

describe('of a review with findings, and data left out', () => {
  const REASON = '=1+1 <script>';
  let untidy: string;
  let acknowledged: string;
  let open: string;
  let named: string[];

  beforeAll(async () => {
    const details = { ...loadExample('synthetic-indication').review, state: 'MT' };
    untidy = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
    const files = exampleFiles('synthetic-indication');
    const premiums = files.premiums
      .toString()
      .replace('claims', 'claims,<b>budget')
      .replace(/\d$/gm, '$&,4000');
    await ledger.actuary.write(
      `${untidy}/loads`,
      loadForm({ ...files, premiums }, { decimalMark: 'point' }),
    );
    await ledger.override(untidy, 'development/losses/tail', 0.5);
    await ledger.override(untidy, 'trend/severity/selected', 0.55);
    const { items } = await ledger.actuary.read(`${untidy}/findings`);
    const about = (figure: string) => items.find((finding) => finding.figure === figure);
    acknowledged = about('development/losses/tail').message;
    open = about('trend/severity/selected').message;
    named = ['development/losses/tail', 'trend/severity/selected'].map(
      (key) => about(key).namedMessage,
    );
    const path = `${untidy}/findings/${about('development/losses/tail').id}/acknowledgment`;
    await ledger.actuary.write(path, { reason: REASON });
    await ledger.approver.write(`${untidy}/filing/submission`);
  });

  const squeezed = (text: string) => text.replace(/\s+/g, '');
  const textOf = {
    html: (bytes: Buffer) =>
      bytes
        .toString()
        .replace(/<[^>]+>/g, '')
        .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
    pdf: async (bytes: Buffer) => (await readPdf(bytes)).pages.join(' '),
    xlsx: (bytes: Buffer) =>
      readFile({ name: 'x', bytes }, () => false)
        .flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))
        .join(' '),
  };

  it.each(['html', 'pdf', 'xlsx'])('says so in %s, each finding once', async (format) => {
    const { bytes } = await ledger.regulator.get(`${untidy}/report`, { format, form: 'short' });
    const text = squeezed(await textOf[format](bytes));
    const count = (part: string) => text.split(squeezed(part)).length - 1;
    expect(text).toMatch(/Findings\d+open,1acknowledged/);
    for (const part of [
      'Acknowledged by Actuary on',
      REASON,
      'Decimal mark: point',
      '<b>budget',
      'Data, not declared',
    ])
      expect([part, count(part) > 0]).toEqual([part, true]);
    expect([...named, acknowledged, open].map(count)).toEqual([1, 1, 0, 0]);
  });

  it('lists the acknowledgment, and what was open at submission, in the audit report', async () => {
    const review = untidy.replace('/reviews/', '');
    const rows: any[] = parse(await ledger.compliance.read('/audit-report', { review }), {
      columns: true,
    });
    expect(
      rows.filter(({ findings }) => findings).map(({ type, findings }) => [type, findings]),
    ).toEqual([
      ['FindingAcknowledged', `${acknowledged} (Acknowledged: ${REASON})`],
      ['FilingSubmitted', expect.stringContaining(`${open} (Open when version 1 was submitted)`)],
    ]);
    const { pages } = await readPdf(
      (await ledger.compliance.get('/audit-report', { review, format: 'pdf' })).bytes,
    );
    for (const text of [`Acknowledged: ${REASON}`, 'Open when version 1'])
      expect(pages.join()).toContain(text);
    expect(pages.join()).not.toMatch(/losses\/tail|severity\/selected|company-indication|\b1 rows/);
  });

  it('keeps from a regulator an acknowledgment that came after the submission', async () => {
    await ledger.actuary.write(`${untidy}/filing/amendment`, { note: 'Second thoughts' });
    const { items } = await ledger.actuary.read(`${untidy}/findings`);
    const { id } = items.find(({ message }) => message === open);
    await ledger.actuary.write(`${untidy}/findings/${id}/acknowledgment`, {
      reason: 'Not yet filed',
    });
    expect(await ledger.compliance.read(`${untidy}/report`)).toContain('Not yet filed');
    expect(await ledger.regulator.read(`${untidy}/report`)).not.toContain('Not yet filed');
  });
});

it('marks a report from a folder as unrecorded', async () => {
  expect((await rateledger(['report', exampleFolder('mt-cpp-2019')])).stdout).toMatch(
    /UNRECORDED.*Package modification factors/s,
  );
});

it.each(['mt-bop-2019', 'synthetic-bop', 'mt-cpp-2019', 'mt-gl-2020', 'synthetic-indication'])(
  "writes most figures of %s as formulas, within Excel's limits",
  async (name) => {
    const subject = subjectFor(loadExample(name));
    const { sheets, addresses } = reviewSheets(subject);
    const cells = [...subject.calculation.sheet.figures.values()].map((figure) => {
      const { sheet, row, column } = addresses.get(figure);
      return sheets.find((each) => each.name === sheet).rows[row][column];
    });
    expect(cells.filter(({ formula }) => formula).length / cells.length).toBeGreaterThan(0.9);
    expect(
      sheets
        .flatMap(({ rows }) => rows.flat())
        .filter((cell) => cell?.formula?.length > 8192 || cell?.formula?.split(',').length > 255),
    ).toEqual([]);
    expect(sheets.filter((sheet) => !/^[^[\]:*?/\\]{1,31}$/.test(sheet.name))).toEqual([]);
    expect(new Set(sheets.map((sheet) => sheet.name.toLowerCase())).size).toBe(sheets.length);
    if (name !== 'mt-gl-2020') return;
    const html = Buffer.from(await renderReport(subject, { format: 'html', short: true }))
      .toString()
      .replace(/<[^>]+>/g, ' ');
    expect(html).toContain('12 at the top (U) and 3 at the bottom (L)');
    expect(html).toMatch(/ 10015 +4\.630 +– /);
    expect(html).toMatch(/ 10020 +\(a\) /);
  },
);

it('marks the businessowners loss costs that are held at a cap, and only where there are caps', async () => {
  const html = async (example) =>
    Buffer.from(
      await renderReport(subjectFor(example), { format: 'html', short: true }),
    ).toString();
  const example = loadExample('synthetic-bop');
  example.overrides['indication/property/selected'] = 0.01;
  setAssumption(example, 'loss-cost/property/minimum-change', -0.01);
  setAssumption(example, 'loss-cost/property/maximum-change', 0.02);
  const { shown } = compute(example);
  const cells = example.tables.cells.filter(({ coverage }) => coverage === 'property');
  const at = (factor: number) =>
    cells.filter(
      (cell) =>
        shown[`loss-cost/property/${cell.territory}/${cell.class}/proposed`] ===
        (Number(cell.present_loss_cost) * factor).toFixed(3),
    ).length;
  expect(Math.min(at(1.02), at(0.99))).toBeGreaterThan(0);
  expect(await html(example)).toContain(
    `Capped: ${at(1.02)} at the top (U) and ${at(0.99)} at the bottom (L)`,
  );
  expect(await html(loadExample('mt-bop-2019'))).not.toContain('Capped:');
});

describe('a memorandum', () => {
  const htmlOf = async (path: string, as = ledger.compliance, query = {}) =>
    (await as.get(`${path}/report`, { format: 'html', form: 'short', ...query })).text;
  const successorOf = async (path: string, reference: string) => {
    const body = { reference, title: 'Next', effectiveDate: '2028-01-01' };
    return `/reviews/${(await ledger.actuary.write(`${path}/successor`, body)).id}`;
  };

  it("has the actuary's text as text, and shows a regulator only what was submitted", async () => {
    const path = await ledger.open('synthetic-indication', {
      reference: 'WORDS',
      state: 'MT',
      filer: 'Mutual',
    });
    const run = (...words: string[]) => rateledger(words, ledger.actuary);
    await run('write', 'WORDS', 'purpose', '--text', '<b>Filed</b>');
    await run('cover', 'WORDS', '--line', 'Inland marine', '--filer', '');
    await run('sign-off', 'WORDS', '--credentials', 'FCAS');
    await ledger.approver.write(`${path}/filing/submission`);
    await ledger.actuary.write(`${path}/filing/amendment`, { note: 'New words' });
    await ledger.actuary.write(`${path}/memorandum`, { section: 'purpose', text: 'Unsent' });

    const html = await htmlOf(path, ledger.regulator);
    expect(html).toContain('Inland marine');
    expect(html).toContain('Actuary, FCAS');
    expect(html).not.toMatch(/<b>Filed|Unsent|Mutual/);
    expect(await ledger.regulator.read(`${path}/memorandum`)).toMatchObject({
      history: [{ text: '<b>Filed</b>' }],
      signOff: { lapsed: null },
    });
    expect((await run('memorandum', 'WORDS', '--history')).stdout).toMatch(/Filed.*Unsent.*FCAS/s);
    const listed = await ledger.actuary.read('/reviews', { reference: 'WORDS' });
    expect(listed.items).toMatchObject([{ line: 'Inland marine' }]);
  });

  it('says what changed since the last review that was submitted, and names no draft', async () => {
    const first = await ledger.open('synthetic-indication', { reference: 'FIRST', state: 'MT' });
    await ledger.approver.write(`${first}/filing/submission`);
    const latest = await successorOf(await successorOf(first, 'NEVER-SENT'), 'LATEST');
    const selection = { figure: 'summary/total/selected', value: 0.25, rationale: 'Competition' };
    const { id } = await ledger.actuary.write(`${latest}/overrides`, selection);
    await ledger.approver.write(`${latest}/overrides/${id}/approval`);
    await ledger.approver.write(`${latest}/filing/submission`);

    const html = await htmlOf(latest, ledger.regulator, { asOf: 'v1' });
    expect(html).toContain('The prior review is FIRST, as submitted in its version 1.');
    expect(html).toMatch(/Changes since the prior review.*\+25\.0%.*Competition/s);
    expect(html).not.toContain('NEVER-SENT');
    expect(await htmlOf(latest, ledger.compliance, { asOf: 'v1' })).toBe(html);
  });
});
