import { parse } from 'csv-parse/sync';
import { loadForm, type Caller } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { startLedger, type TestLedger } from '../support/service.js';

const PROPOSALS = '/companies/STOCK/adoptions';

let ledger: TestLedger;
let first: string;
let second: string;
let elsewhere: string;

async function receive(reference: string, state: string, effectiveDate: string, lines = ['auto']) {
  const details = { program: 'circular', state, reference, circularNumber: `LI-${reference}` };
  const { id } = await ledger.actuary.write('/reviews', { ...details, title: 'Loss costs' });
  const rows = lines.map((program) => `${program},${program}-liability,001,100,1.25\n`).join('');
  const table = `program,coverage,territory,class,loss_cost\n${rows}`;
  await ledger.actuary.write(`/reviews/${id}/loads`, loadForm({ 'loss-costs': table }));
  await ledger.approver.write(`/reviews/${id}/filing/receipt`, { effectiveDate });
  return id;
}

async function run(as: Caller, command: string) {
  const { status, stdout, stderr } = await rateledger(command.split(' '), as);
  expect([status, status === 0 ? '' : stderr]).toEqual([0, '']);
  return stdout + stderr;
}

async function standings(query = {}, as = ledger.compliance) {
  const { items } = await as.read('/adoptions', { on: '2020-06-01', ...query });
  return items.map((each) => `${each.company} ${each.reference} ${each.program} ${each.status}`);
}

beforeAll(async () => {
  ledger = await startLedger();
  first = await receive('CA-2019', 'MT', '2019-07-01');
  second = await receive('CA-2020', 'MT', '2020-07-01', ['auto', 'crime']);
  elsewhere = await receive('CA-IDAHO', 'ID', '2021-01-01');
  await run(ledger.compliance, 'add-company MUTUAL Mutual --naic 00001');
  await ledger.compliance.write('/companies', { code: 'STOCK', name: 'Stock' });
});
afterAll(() => ledger.stop());

it('an election says which standings it changed, and warns of a program with no revision', async () => {
  const elect = 'elect MUTUAL automatic --state MT --effective-date 2020-01-01 --program';
  expect(await run(ledger.approver, `${elect} auto`)).toMatch(
    /position \d+\nCA-2020 of 2020-07-01 is now automatic.\n$/,
  );
  expect(await run(ledger.approver, `${elect} atuo`)).toContain('no revision of atuo');
  expect(await run(ledger.actuary, 'companies')).toMatch(/MUTUAL +Mutual +00001 +auto +MT +autom/);
});

it('lists what is overdue or due soon, and how far behind each company is', async () => {
  expect(await standings({ due: true, company: 'MUTUAL' })).toEqual([
    'MUTUAL CA-2019 auto undecided',
    'MUTUAL CA-2020 crime undecided',
  ]);
  expect(await standings({ due: true, company: 'MUTUAL', within: 29 })).toHaveLength(1);
  expect(await run(ledger.actuary, 'adoptions --due --on 2020-06-01')).toContain('due in 30 days');
  const query = { program: 'auto', state: 'MT', on: '2020-07-01', format: 'csv' };
  expect(parse(await ledger.compliance.read('/adoptions', query), { columns: true })).toMatchObject(
    [
      { company: 'MUTUAL', status: 'undecided', behind: '0', due: 'overdue' },
      { company: 'MUTUAL', status: 'automatic', effectiveDate: '2020-07-01', due: '' },
      { company: 'STOCK', behind: '2' },
      { company: 'STOCK', behind: '2', due: 'soon', daysLeft: '0' },
    ],
  );
});

it('a decision covers every program of a circular, from its approval on', async () => {
  await run(ledger.actuary, 'adopt STOCK LI-CA-2020 --effective-date 2020-10-01 --reason Systems');
  const proposed = await ledger.compliance.head();
  expect(await standings({}, ledger.regulator)).toEqual([]);
  await run(ledger.approver, 'approve-adoption STOCK LI-CA-2020');
  expect(await standings({ status: 'adopted' })).toEqual([
    'STOCK CA-2020 auto adopted',
    'STOCK CA-2020 crime adopted',
  ]);
  expect(await standings({ status: 'adopted', asOf: proposed })).toEqual([]);
  expect(await run(ledger.compliance, 'decisions STOCK')).toMatch(
    /approved +adopt +CA-2020 +MT +auto, crime +2020-10-01 +Actuary +Approver/,
  );
});

it('a regulator sees approved decisions in their states, and nothing that waits', async () => {
  const secret = { decision: 'decline', reason: 'SECRET' };
  const { id } = await ledger.actuary.write(PROPOSALS, { review: elsewhere, ...secret });
  await ledger.approver.write(`${PROPOSALS}/${id}/approval`);
  await ledger.actuary.write(PROPOSALS, { review: second, program: 'crime', ...secret });
  await run(ledger.actuary, 'decline STOCK CA-2019 --reason SECRET');

  expect(await standings({}, ledger.regulator)).toEqual(await standings({ status: 'adopted' }));
  expect((await ledger.regulator.get('/adoptions')).text).not.toMatch(/SECRET|decline|MUTUAL/);
  expect(await standings({ company: 'NOBODY' }, ledger.regulator)).toEqual([]);
  expect((await ledger.regulator.get('/adoptions', { state: 'ID' })).status).toBe(403);

  expect(await run(ledger.approver, 'reject-adoption STOCK CA-2020 --reason No')).toContain(
    'rejected',
  );
  expect(await run(ledger.actuary, 'withdraw-adoption STOCK CA-2019 --reason No')).toContain(
    'withdrawn',
  );
});

it('refuses bad requests, and records nothing', async () => {
  const { actuary, compliance } = ledger;
  const head = await compliance.head();
  const adopt = { review: first, decision: 'adopt', reason: 'Why' };
  const answers = [
    await compliance.post('/companies', { code: 'stock', name: 'Again' }),
    await compliance.post('/companies', { code: 'A/B', name: 'Slash' }),
    await compliance.get('/adoptions', { company: 'NOBODY' }),
    await actuary.post('/companies/%00/adoptions', adopt),
    await actuary.post(PROPOSALS, { ...adopt, review: 'none' }),
    await actuary.post(PROPOSALS, { ...adopt, impact: second }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([409, 400, 404, 404, 404, 422]);
  expect(await compliance.head()).toBe(head);
});

it('records a retried proposal once, and does not approve it after a rescission', async () => {
  const adopt = { review: first, decision: 'adopt', reason: 'Why' };
  const key = { 'idempotency-key': 'once' };
  const proposal = await ledger.actuary.write(PROPOSALS, adopt, key);
  expect(await ledger.actuary.write(PROPOSALS, adopt, key)).toEqual(proposal);

  await ledger.approver.write(`/reviews/${first}/filing/rescission`, { reason: 'Recalled' });
  const refusal = await ledger.approver.post(`${PROPOSALS}/${proposal.id}/approval`);
  expect([refusal.status, refusal.body.detail]).toEqual([409, expect.stringMatching(/rescinded/)]);
  expect((await standings()).join()).not.toContain('CA-2019');
});

it("adopts a baseline by its own reference, and never by its review's", async () => {
  const review = await ledger.open();
  const baseline = { reference: 'BP-2018', effectiveDate: '2018-08-01' };
  await ledger.approver.write(`${review}/baseline`, baseline);
  const wrong = await rateledger(
    ['adopt', 'STOCK', 'BP-2019-RLA1', '--reason', 'x'],
    ledger.actuary,
  );
  expect(wrong.stderr).toContain('in force only BP-2018');

  await run(ledger.actuary, 'adopt STOCK BP-2018 --reason Present');
  await run(ledger.approver, 'approve-adoption STOCK BP-2018');
  const { items } = await ledger.regulator.read('/adoptions', { program: 'businessowners' });
  expect(items).toMatchObject([{ ...baseline, status: 'adopted', review: null }]);
});

it('keeps an approved date when the circular is re-dated, and says so', async () => {
  const correction = { effectiveDate: '2020-08-01', reason: 'The bureau moved it' };
  await ledger.approver.write(`/reviews/${second}/filing/correction`, correction);
  const { items } = await ledger.compliance.read('/adoptions', { program: 'auto', state: 'MT' });
  expect(items).toMatchObject([
    { company: 'MUTUAL', effectiveDate: '2020-08-01', notice: null },
    { company: 'STOCK', effectiveDate: '2020-10-01', notice: expect.stringMatching(/2020-07-01/) },
  ]);
});

it('takes one of two proposals that are sent at once', async () => {
  const send = (decision: string) =>
    ledger.actuary.post(PROPOSALS, { review: second, decision, reason: 'Why' });
  const answers = await Promise.all([send('adopt'), send('decline')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

it('cites an impact review as it stood at the proposal', async () => {
  const details = { program: 'rate-impact', state: 'MT', reference: 'IMPACT', title: 'Our book' };
  const { id } = await ledger.actuary.write('/reviews', details);
  const rates = (rate: number) => `coverage,territory,class,rate\nliability,001,100,${rate}\n`;
  const load = (files: Record<string, string>) =>
    ledger.actuary.write(`/reviews/${id}/loads`, loadForm(files));
  const { position } = await load({
    book: 'policy,coverage,territory,class,exposure,modification\nP1,liability,001,100,100,1\n',
    'present-rates': rates(2),
    'proposed-rates': rates(2.1),
  });
  await run(ledger.actuary, 'adopt MUTUAL CA-2020 --reason Small --impact IMPACT');
  await load({ 'proposed-rates': rates(2.2) });
  const approved = await run(ledger.approver, 'approve-adoption MUTUAL CA-2020 --format json');
  expect(JSON.parse(approved).impact).toEqual({ review: id, position });
});
