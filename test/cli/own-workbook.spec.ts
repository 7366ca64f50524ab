import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { fileOf, imported } from '../support/import-workbook.js';
import { INDICATION, indicationWith } from '../support/indication-workbook.js';
import { xlsxOf, type SheetSpec } from '../support/own-workbooks.js';
import { startLedger, type TestLedger } from '../support/service.js';

const DATA = 'Loss data, "A={x}"';
const HEADLINE = 'cell/Summary/B6';
const TREND = 'cell/Summary/B1';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

describe('calculate', () => {
  it('gives every number of a bare workbook as CSV', async () => {
    const args = ['calculate', fileOf(INDICATION), '--program', 'workbook', '--format', 'csv'];
    const { stdout, stderr } = await rateledger([...args, '--strict']);
    expect(Object.fromEntries(parse(stdout))).toMatchObject({
      [`cell/${DATA}/B2`]: '1000',
      [HEADLINE]: '0.1',
      'cell/Costs/D3': '0.385',
    });
    expect(stderr).toContain('6 of 6 formulas agree with the values that Excel saved.');
  });

  it('takes a folder, with a headline in review.json and names in overrides.csv', async () => {
    const details = { program: 'workbook', state: 'MT', reference: 'R', title: 'T' };
    const folder = scratchFolder();
    mkdirSync(join(folder, 'data'));
    const headline = [`'${DATA}'!B2`, 'Summary!B6'];
    writeFileSync(join(folder, 'review.json'), JSON.stringify({ ...details, headline }));
    const withSheet = indicationWith({ Overrides: { A1: 'figure', B1: 'value' } });
    writeFileSync(join(folder, 'data/workbook.xlsx'), xlsxOf(withSheet));
    const overrides = 'figure,value,rationale\nTrend,1.2,Judgment\n';
    writeFileSync(join(folder, 'overrides.csv'), overrides);
    const { stdout, status } = await rateledger(['calculate', folder, '--strict', '--keys']);
    expect(stdout).toMatch(
      /2018, Premium +1,000 .*\nIndicated change +\+20\.0% +cell\/Summary\/B6/,
    );
    expect(status).toBe(0);

    writeFileSync(join(folder, 'overrides.csv'), `${overrides}${TREND},1.3,Judgment\n`);
    expect((await rateledger(['calculate', folder])).stderr).toContain(
      'same figure as that of row 2',
    );
  });
});

describe('import', () => {
  it('says how many formulas agree, and shows the headline in its format', async () => {
    const { view } = await imported(ledger.actuary, INDICATION, '--reference', 'WB-1');
    expect(view).toMatchObject({
      reference: 'WB-1',
      headline: [
        { figure: HEADLINE, label: 'Indicated change', shown: '0.1', numberFormat: '+0.0%;-0.0%' },
      ],
      indication: { agreement: { formulas: 6, agreeing: 6 } },
      findings: [],
    });
  });

  it('takes a file with no details at all, and says that it has no state', async () => {
    const args = ['import', fileOf(INDICATION), '--program', 'workbook'];
    expect(await rateledger(args, ledger.actuary)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('the review is for ZZ'),
    });
  });

  it('records nothing with an error for a headline', async () => {
    const head = await ledger.compliance.head();
    const broken = indicationWith({ Summary: { B5: 0 } });
    await expect(imported(ledger.actuary, broken)).rejects.toThrow('Summary!B6 is #DIV/0!');
    expect(await ledger.compliance.head()).toBe(head);
  });
});

it('takes a headline with the details of a review, and records a change of it', async () => {
  const details = {
    state: 'MT',
    reference: 'WB-2',
    title: 'T',
    headline: 'Summary!B4',
    rates: 'none',
  };
  const refused = await ledger.actuary.post('/reviews', { ...details, program: 'businessowners' });
  expect(refused.status).toBe(422);
  const { id } = await ledger.actuary.write('/reviews', { ...details, program: 'workbook' });
  const first = await ledger.actuary.write(
    `/reviews/${id}/loads`,
    loadForm({ workbook: xlsxOf(INDICATION) }),
  );
  expect(first.headline).toMatchObject([{ figure: 'cell/Summary/B4' }]);

  const change = (cells: string) =>
    rateledger(['outputs', id, '--headline', cells, '--reason', 'Clearer'], ledger.actuary);
  expect(await change('Summary!A1')).toMatchObject({ status: 1 });
  expect((await change('none')).stdout).toContain('The workbook has no headline');
  await ledger.override(`/reviews/${id}`, 'Trend', 1.2);
  expect(await ledger.compliance.read(`/reviews/${id}/comparison`)).toMatchObject({
    figure: TREND,
    after: '1.2',
  });
  const { items } = await ledger.compliance.read(`/reviews/${id}/tables/outputs`);
  expect(items.map(({ values }) => values.cells)).toEqual(['none', 'none']);
  expect(
    (await ledger.compliance.read(`/reviews/${id}`, { asOf: first.position })).headline,
  ).toEqual(first.headline);
});

it("moves the review's headline and rates with their cells, and refuses to lose them", async () => {
  const rates = (top: number) => ({
    [`A${top}`]: 'Class',
    [`B${top}`]: 'Rate',
    [`A${top + 1}`]: 'x',
    [`B${top + 1}`]: 2,
  });
  const first = { A1: 'Ratio', B1: 3, A2: 'Change', B2: '=B1-1', ...rates(4) };
  const second = { A1: 'Ratio', B1: 3, A2: 'New', B2: 9, A3: 'Change', B3: '=B1-1', ...rates(5) };
  const { review } = await imported(
    ledger.actuary,
    { sheets: { S: first } },
    '--headline',
    'B2',
    '--rates',
    'S!A4:B5',
  );
  const load = (cells: SheetSpec) =>
    ledger.actuary.post(
      `${review}/loads`,
      loadForm({ workbook: xlsxOf({ sheets: { S: cells } }) }),
    );

  expect((await load(second)).body.headline).toMatchObject([{ figure: 'cell/S/B3', shown: '2' }]);
  const { items } = await ledger.compliance.read(`${review}/tables/outputs`);
  expect(items.map(({ values }) => values.cells)).toEqual(['S!B3', 'S!A5:B6']);
  expect((await load({ A1: 'Ratio', B1: 3, A2: 'New', B2: 9, ...rates(4) })).body).toMatchObject({
    status: 422,
    detail: expect.stringContaining('S!B3 for the headline'),
  });
});
