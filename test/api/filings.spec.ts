import { writeFileSync } from 'node:fs';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

const SALES = 'indication/sales/selected';
const files = exampleFiles('mt-bop-2019');

let ledger: TestLedger;
let review: string;
beforeAll(async () => (ledger = await startLedger()));
beforeEach(async () => (review = await ledger.open()));
afterAll(() => ledger.stop());

const STEPS = {
  submission: ['approver', {}],
  objection: ['regulator', { note: 'Why?' }],
  response: ['actuary', { note: 'Because' }],
  amendment: ['actuary', { note: 'To mend it' }],
  approval: ['compliance', { note: 'By letter' }],
  disapproval: ['regulator', { note: 'Excessive' }],
  withdrawal: ['actuary', { note: 'Not needed' }],
  implementation: ['approver', { effectiveDate: '2019-08-01' }],
  correction: ['approver', { effectiveDate: '2019-09-01', reason: 'Mistyped' }],
  rescission: ['approver', { reason: 'In error' }],
  closure: ['approver', {}],
} as const;
const attempt = (step: string, body = {}) =>
  ledger[STEPS[step][0]].post(`${review}/filing/${step}`, { ...STEPS[step][1], ...body });
const take = async (...steps: string[]) => {
  for (const step of steps) expect([step, (await attempt(step)).status]).toEqual([step, 201]);
};

it.each([
  ['', 'draft', 'submission closure'],
  ['submission', 'submitted', 'objection amendment approval disapproval withdrawal implementation'],
  [
    'submission objection',
    'objected',
    'objection response amendment approval disapproval withdrawal',
  ],
  ['submission objection amendment', 'amending', 'submission objection response withdrawal'],
  ['submission objection response approval', 'approved', 'amendment withdrawal implementation'],
  ['submission disapproval', 'disapproved', 'amendment withdrawal'],
  ['submission approval implementation', 'implemented', 'correction rescission'],
  [
    'submission approval implementation correction rescission',
    'approved',
    'amendment withdrawal implementation',
  ],
  ['submission withdrawal', 'withdrawn', ''],
  ['closure', 'informational', ''],
])('after "%s" a filing is %s, and allows only "%s"', async (steps, status, allowed) => {
  await take(...steps.split(' ').filter(Boolean));
  const filing = await ledger.compliance.read(`${review}/filing`);
  expect([filing.status, filing.nextSteps.join(' ')]).toEqual([status, allowed]);
  expect((await ledger.compliance.read('/reviews')).items.at(-1).status).toBe(status);
  for (const step of Object.keys(STEPS).filter((each) => !filing.nextSteps.includes(each))) {
    const unseen = STEPS[step][0] === 'regulator' && !steps.includes('submission');
    expect([step, (await attempt(step)).status]).toEqual([step, unseen ? 404 : 409]);
  }
});

describe('submission', () => {
  it('needs a complete indication and no pending override', async () => {
    await ledger.propose(review, SALES, 0);
    expect((await attempt('submission')).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('Pending'),
    });
    review = `/reviews/${(await ledger.actuary.write('/reviews', { program: 'businessowners', state: 'MT', reference: 'R', title: 'T' })).id}`;
    expect((await attempt('submission')).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('incomplete'),
    });
  });

  it('needs an approver who neither loaded the data nor proposed its overrides', async () => {
    const [loader, proposer] = [
      await ledger.user('Loader', ['actuary', 'approver']),
      await ledger.user('Proposer', ['actuary', 'approver']),
    ];
    await loader.write(`${review}/loads`, loadForm({ cells: files.cells }));
    const { id } = await proposer.write(`${review}/overrides`, {
      figure: SALES,
      value: 0,
      rationale: 'r',
    });
    await ledger.approver.write(`${review}/overrides/${id}/approval`);
    for (const user of [loader, proposer])
      expect((await user.post(`${review}/filing/submission`)).status).toBe(403);
    await take('submission');
  });

  it('freezes a version until an amendment, and every version stays readable', async () => {
    const { id } = await ledger.override(review, SALES, 0.1);
    await take('submission');
    const changes = [
      ledger.actuary.post(`${review}/loads`, loadForm({ cells: files.cells })),
      ledger.actuary.post(`${review}/overrides`, { figure: SALES, value: 0, rationale: 'r' }),
      ledger.actuary.post(`${review}/overrides/${id}/removal`, { rationale: 'r' }),
    ];
    expect((await Promise.all(changes)).map(({ status }) => status)).toEqual([409, 409, 409]);
    await take('amendment');
    await ledger.override(review, SALES, 0.05);
    await take('submission');
    expect([
      await ledger.figure(review, SALES, 'v1'),
      await ledger.figure(review, SALES, 'v2'),
    ]).toEqual([0.1, 0.05]);
    expect((await ledger.compliance.get(review, { asOf: 'v3' })).status).toBe(404);
  });

  it('warns when the present rates are not those in force', async () => {
    const warningsOf = async (cells: string | Buffer) => {
      review = await ledger.open('mt-bop-2019', { state: 'ID' });
      await ledger.actuary.write(`${review}/loads`, loadForm({ cells }));
      return (await attempt('submission')).body.warnings.map(({ message }) => message);
    };
    expect(await warningsOf(files.cells)).toEqual([expect.stringContaining('no rates in force')]);
    await ledger.approver.write(`${review}/baseline`, {
      reference: 'BP-2018',
      effectiveDate: '2018-08-01',
    });
    expect(await warningsOf(files.cells)).toEqual([]);
    expect(await warningsOf(files.cells.toString().replace('1.691', '1.7'))).toEqual([
      expect.stringMatching(/^1 of 18 .*sales\/702\/all is 1.700 here but 1.691 under BP-2018/),
    ]);
  });
});

it('is implemented without approval only on a recorded basis, and can still be disapproved', async () => {
  await take('submission');
  expect((await attempt('implementation')).status).toBe(409);
  const { body } = await attempt('implementation', { fileAndUseBasis: 'The file-and-use statute' });
  expect([body.status, body.steps.at(-1).summary]).toEqual([
    'implemented',
    expect.stringContaining('The file-and-use statute'),
  ]);
  expect((await attempt('disapproval')).body.warnings.at(-1).message).toContain(
    'stay in force until',
  );
});

it('takes a circular from its file to the rates in force, and proves it', async () => {
  const { actuary, approver, compliance, regulator } = ledger;
  const details = { program: 'circular', state: 'MT', reference: 'CR-2025', title: 'Crime' };
  const path = `/reviews/${(await actuary.write('/reviews', details)).id}`;
  const file = (last: string) => ({
    'loss-costs': `program,coverage,territory,class,loss_cost\ncrime,theft,001,100,0.12345\ncrime,theft,001,200,${last}\n`,
  });
  const mistyped = await actuary.post(`${path}/loads`, loadForm(file('(b)')));
  expect([mistyped.status, mistyped.text]).toEqual([422, expect.stringContaining('or (a)')]);
  await actuary.write(`${path}/loads`, loadForm(file('(A)')));

  const receipt = 'filing receive CR-2025 --effective-date 2025-07-01'.split(' ');
  expect((await rateledger(receipt, approver)).stdout).toContain('received, effective 2025-07-01');
  const costsOn = async (on: string) => {
    const { items } = await compliance.read('/loss-costs', { program: 'crime', state: 'MT', on });
    return items.map(({ value }) => value);
  };
  expect(await costsOn('2025-07-01')).toEqual([0.12345]);
  await approver.write(`${path}/filing/correction`, {
    effectiveDate: '2025-08-01',
    reason: 'Typo',
  });
  expect([await costsOn('2025-07-01'), await costsOn('2025-08-01')]).toEqual([[], [0.12345]]);

  const next = await actuary.write('/reviews', { ...details, reference: 'CR-2026' });
  await actuary.write(
    `/reviews/${next.id}/loads`,
    loadForm({ 'loss-costs': file('1')['loss-costs'].replace(',100,', ',300,') }),
  );
  const { items: findings } = await actuary.read(`/reviews/${next.id}/findings`);
  expect(findings.map(({ kind }) => kind)).toEqual(['rates-withdrawn']);

  const judged = {
    'loss-costs':
      'program,coverage,territory,class,loss_cost\ncrme,theft,1,1,(a)\nbusinessowner,fire,1,1,(a)',
  };
  const open = async (reference: string) => {
    const { id } = await actuary.write('/reviews', { ...details, state: 'ID', reference });
    await actuary.write(`/reviews/${id}/loads`, loadForm(judged));
    return id;
  };
  const [one, other] = [await open('CR-A'), await open('CR-B')];
  expect((await actuary.read(`/reviews/${one}/findings`)).items).toMatchObject([
    { kind: 'program-misspelt', message: expect.stringContaining('"businessowners"') },
    { kind: 'program-misspelt', message: expect.stringContaining('"crime"') },
  ]);
  for (const [query, cells] of [
    [{ from: 1 }, 2],
    [{ review: other }, 0],
  ] as const) {
    const comparison = await actuary.read(`/reviews/${one}/comparison`, query);
    expect(comparison).toMatchObject({ figure: '', after: null, counts: { cells, figures: 0 } });
  }

  await approver.write(`${path}/filing/rescission`, { reason: 'Not ours' });
  expect(await costsOn('2025-08-01')).toEqual([]);
  expect((await regulator.get(path)).status).toBe(404);
  const key = (await compliance.read('/verifier-key')).trim();
  const pack = `${scratchFolder()}/pack.zip`;
  writeFileSync(pack, (await compliance.get(`${path}/evidence`)).bytes);
  expect(await rateledger(['verify', pack, '--key', key])).toMatchObject({ status: 0 });
});
