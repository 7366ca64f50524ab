import { rateledger } from '../support/cli.js';
import { startLedger, type TestLedger } from '../support/service.js';

const SALES = 'indication/sales/selected';
const PAYROLL = 'indication/payroll/selected';
const OVERRIDES = [
  { figure: SALES, value: 0.1 },
  { figure: PAYROLL, value: 0.05 },
];

let ledger: TestLedger;
let review: string;
let scenario: string;
let before: { position: number; headline: any[] };

beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());
beforeEach(async () => {
  review = await ledger.open();
  before = await ledger.actuary.read(review);
  const body = { name: 'SECRET idea', overrides: OVERRIDES };
  scenario = `${review}/scenarios/${(await ledger.actuary.write(`${review}/scenarios`, body)).id}`;
});

const status = async (answer: Promise<{ status: number }>) => (await answer).status;
const propose = () => ledger.actuary.write(`${scenario}/proposal`, { rationale: 'Both lines' });

it('touches no figure until its set is approved, and is never shown to a regulator', async () => {
  const { effectNow } = await ledger.approver.read(scenario);
  const { set } = await propose();
  expect(set.proposal.effect.headline).toEqual(effectNow.headline);
  expect((await ledger.actuary.read(review)).headline).toEqual(before.headline);
  const alone = `${review}/overrides/${set.members[0].id}/approval`;
  expect(await status(ledger.approver.post(alone, {}))).toBe(409);

  expect(await ledger.approver.write(`${scenario}/approval`)).toMatchObject({ status: 'approved' });
  const { headline } = await ledger.actuary.read(review);
  expect(headline[0].shown).toBe(effectNow.headline[0].after);
  expect(headline[0].shown).not.toBe(before.headline[0].shown);
  const oneStep = [{ change: 'Set of 2 overrides', reason: 'Both lines' }];
  const overTime = await ledger.compliance.read(`${review}/comparison?from=${before.position}`);
  expect(overTime.steps).toMatchObject(oneStep);
  const other = (await ledger.open()).slice('/reviews/'.length);
  const between = await ledger.compliance.read(`${review}/comparison?review=${other}`);
  expect(between.steps).toMatchObject(oneStep);

  await ledger.approver.write(`${review}/filing/submission`);
  const { items } = await ledger.regulator.read('/events');
  const seen = items.map(({ bytes }) => atob(bytes)).join();
  expect(seen).toContain('Both lines');
  expect(seen).not.toMatch(new RegExp(`SECRET|scenario|${scenario.split('/').at(-1)}`, 'i'));
  expect(await status(ledger.regulator.get(scenario))).toBe(403);
  const report = await ledger.regulator.read(`${review}/report`);
  expect(report).toContain('Approved as one set of 2: Both lines');
  const key = (await ledger.compliance.read('/verifier-key')).trim();
  const verified = await rateledger(['verify', '--key', key], ledger.compliance);
  expect(verified).toMatchObject({ status: 0 });
});

it('is revised and proposed again after a rejection, but does not change while it waits', async () => {
  const first = await propose();
  const revision = { overrides: [{ figure: SALES, value: 0.08 }] };
  expect(await status(ledger.actuary.post(`${scenario}/revision`, revision))).toBe(409);
  expect(await status(ledger.actuary.post(`${scenario}/discard`))).toBe(409);
  const rejected = await ledger.approver.write(`${scenario}/rejection`, { reason: 'Too high' });
  expect(rejected).toMatchObject({ status: 'rejected', set: { ending: { reason: 'Too high' } } });

  const revised = await ledger.actuary.write(`${scenario}/revision`, revision);
  expect(revised).toMatchObject({ status: 'draft', revision: 2, ...revision });
  const unseen = { rationale: 'As it was', revision: 1 };
  expect(await status(ledger.actuary.post(`${scenario}/proposal`, unseen))).toBe(412);
  expect((await propose()).set.id).not.toBe(first.set.id);
  const past = await ledger.compliance.read(`${scenario}?asOf=${first.position}`);
  expect(past).toMatchObject({ status: 'pending', overrides: OVERRIDES });

  await ledger.actuary.write(`${scenario}/withdrawal`, { reason: 'A slip' });
  await ledger.actuary.write(`${scenario}/discard`);
  expect((await ledger.actuary.read(`${review}/scenarios`)).items).toEqual([]);
  expect(await status(ledger.actuary.post(`${scenario}/proposal`, { rationale: 'So' }))).toBe(409);
});

it('records nothing for bad input', async () => {
  const head = await ledger.compliance.head();
  for (const overrides of [[], [{ figure: 'no/such', value: 1 }], [OVERRIDES[0], OVERRIDES[0]]]) {
    const answer = await status(
      ledger.actuary.post(`${review}/scenarios`, { name: 'N', overrides }),
    );
    expect([400, 422]).toContain(answer);
  }
  expect(await status(ledger.approver.post(`${scenario}/approval`, {}))).toBe(409);
  expect(await ledger.compliance.head()).toBe(head);
});

it('is saved, compared, proposed and approved by commands', async () => {
  const id = review.slice('/reviews/'.length);
  const run = (...words: string[]) => rateledger(['scenario', ...words], ledger.actuary);
  await run('save', id, 'Low', `${SALES}=-2%`, `${PAYROLL}=0`);
  const compared = await run('compare', id, 'Low', 'SECRET idea', '--figure', SALES);
  expect(compared.stdout).toMatch(/\+3\.4% +[-−]2\.0% +\+10\.0%/);

  await run('propose', id, 'Low', '--rationale', 'Thin data');
  const all = await rateledger(['approve', id, '--all'], ledger.approver);
  expect(all).toMatchObject({ status: 0, stdout: expect.stringMatching(/is approved, .*: Low/) });
  const listed = await rateledger(['scenarios', id], ledger.compliance);
  expect(listed.stdout).toMatch(/Low +approved +2 .*Thin data/);
});
