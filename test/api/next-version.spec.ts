import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { xlsxOf } from '../support/own-workbooks.js';
import { startLedger, type TestLedger } from '../support/service.js';

const FIRST = xlsxOf({
  sheets: {
    Data: {
      ...{ A1: 'Bakeries', B1: 100, C1: '=B1*B5' },
      ...{ A2: 'Mills', B2: 400, C2: '=B2*B5' },
      ...{ A3: 'Total', C3: '=SUM(C1:C2)', A5: 'Trend', B5: 1.5 },
    },
  },
  names: { Headline: 'Data!$C$3' },
});
/** The sheet is renamed, a row is inserted, the trend is changed and a formula is typed over. */
const SECOND = xlsxOf({
  sheets: {
    Losses: {
      ...{ A1: 'Bakeries', B1: 100, C1: 222 },
      ...{ A2: 'Cafes', B2: 20, C2: '=B2*B6' },
      ...{ A3: 'Mills', B3: 400, C3: '=B3*B6' },
      ...{ A4: 'Total', C4: '=SUM(C1:C3)', A6: 'Trend', B6: 2 },
    },
  },
  names: { Headline: 'Losses!$C$4' },
});

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

async function opened(reference: string) {
  const details = { program: 'workbook', state: 'MT', reference, title: 'T' };
  const { id } = await ledger.actuary.write('/reviews', details);
  const review = `/reviews/${id}`;
  await ledger.actuary.write(`${review}/loads`, loadForm({ workbook: FIRST }));
  await ledger.override(review, 'cell/Data/C2', 500);
  return { id, review, position: (await ledger.actuary.read(review)).position };
}

it("follows a workbook's next version from its dry run to a regulator's pack", async () => {
  const { actuary, approver, compliance, regulator } = ledger;
  const { review, position } = await opened('NEXT');
  const form = () => loadForm({ workbook: SECOND }, { rationale: 'A large loss' });

  const tried = await actuary.write(`${review}/load-previews`, form());
  expect(tried).toMatchObject({
    headline: [{ figure: 'cell/Losses/C4', before: '650', after: '740' }],
    changes: {
      counts: { 'typed-over': 1, input: 1, inserted: 1, sheet: 1 },
      steps: [{ effectShown: '30' }, { effectShown: '60' }],
    },
    moving: [{ from: 'cell/Data/C2', to: 'cell/Losses/C3' }],
    proposing: [{ figure: 'cell/Losses/C1', value: 222, formulaValue: '200' }],
  });
  const loaded = await actuary.write(`${review}/loads`, form());
  expect(loaded.tables[0].load.changes).toEqual(tried.changes);

  const { items } = await approver.read(`${review}/overrides`, { status: 'pending' });
  expect(items).toMatchObject([
    { rationale: 'A large loss', proposal: { actor: { name: 'Actuary' } } },
  ]);
  await approver.write(`${review}/overrides/${items[0].id}/approval`, {});

  const compared = await actuary.read(`${review}/comparison`, { from: position });
  expect(compared).toMatchObject({
    before: '650',
    steps: [{ effectShown: '90' }, { effectShown: '22' }],
    counts: { cells: 4 },
    overrides: [{ figure: 'cell/Losses/C1', before: null, after: 222 }],
  });
  const ofMills = await actuary.read(`${review}/comparison`, {
    from: position,
    figure: 'cell/Losses/B3',
  });
  expect(ofMills).toMatchObject({ before: '400', after: '400' });
  const other = await opened('OTHER');
  const between = await actuary.read(`${review}/comparison`, { review: other.id });
  expect(between.steps).toMatchObject([{ before: '650', after: '740' }, { after: '762' }]);

  const audit = (await compliance.get('/audit-report', { format: 'csv' })).bytes.toString();
  expect(audit).toContain('Losses!B6 (input): 2');
  expect(audit).toContain('cell/Data/C2 to cell/Losses/C3');

  await approver.write(`${review}/filing/submission`);
  const pack = join(scratchFolder(), 'pack.zip');
  writeFileSync(pack, (await regulator.get(`${review}/evidence`)).bytes);
  const key = (await regulator.read('/verifier-key')).trim();
  expect(await rateledger(['verify', pack, '--key', key])).toMatchObject({ status: 0 });
});

it("takes the review's own download back with nothing to approve", async () => {
  const { review } = await opened('AGAIN');
  const { bytes } = await ledger.actuary.get(`${review}/report`, { format: 'xlsx' });
  const tried = await ledger.actuary.write(
    `${review}/load-previews`,
    loadForm({ workbook: bytes }),
  );
  expect(tried).toMatchObject({
    headline: [{ before: '650', after: '650' }],
    proposing: [],
    lapsing: [],
  });
});

it('says what changed, and what is proposed, on the command line', async () => {
  await opened('TYPED');
  const file = join(scratchFolder(), 'second.xlsx');
  writeFileSync(file, SECOND);
  const load = ['load', 'TYPED', file, '--source', 'Pricing', '--reason', 'Second draft'];
  const tried = await rateledger([...load, '--dry-run'], ledger.actuary);
  expect(tried.stdout).toContain('The override of cell/Data/C2 would move to cell/Losses/C3.');
  const { stdout } = await rateledger([...load, '--rationale', 'A large loss'], ledger.actuary);
  expect(stdout).toContain('Losses!C1: 222 is typed over =B1*B6');
  expect(stdout).toContain('Proposed 222 for Bakeries (Losses!C1)');
});

it('moves a pending set with its cells, and holds back a draft whose keys may be out of date', async () => {
  const { actuary, approver } = ledger;
  const { review } = await opened('SETS');
  const save = async (...cells: string[]) => {
    const overrides = cells.map((cell) => ({ figure: `cell/Data/${cell}`, value: 900 }));
    const { id } = await actuary.write(`${review}/scenarios`, { name: cells.join(), overrides });
    return `${review}/scenarios/${id}`;
  };
  const [proposed, draft] = [await save('C2', 'C3'), await save('C3')];
  await actuary.write(`${proposed}/proposal`, { rationale: 'Both' });
  await actuary.write(`${review}/loads`, loadForm({ workbook: SECOND }));

  const stale = { effectNow: null, problem: expect.stringContaining('cells may have moved') };
  expect(await actuary.read(draft)).toMatchObject(stale);
  expect((await actuary.post(`${draft}/proposal`, { rationale: 'One' })).status).toBe(409);
  expect(await approver.write(`${proposed}/approval`)).toMatchObject({
    overrides: [{ figure: 'cell/Losses/C3' }, { figure: 'cell/Losses/C4' }],
    set: { approval: { effect: { headline: [{ after: '900' }] } } },
  });
});
