import { createClient, decideSeveral, jointEffects } from '#client';
import { displayValue } from '#figures';
import type { Caller } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { leaveWork, PAYROLL, SALES } from '../support/day-of-work.js';
import { startLedger, type TestLedger } from '../support/service.js';

let ledger: TestLedger;
let draft: string;
let filed: string;

const clientOf = ({ url, token }: Caller) => createClient({ url, token: () => token });
const run = (as: Caller, command: string) => rateledger(command.split(' '), as);

async function waiting(as = ledger.approver, query = {}) {
  const { position, approver } = await as.read('/work', query);
  return { seen: position, ...approver.waiting };
}

beforeAll(async () => {
  ledger = await startLedger();
  ({ draft, filed } = await leaveWork(ledger));
});
afterAll(() => ledger.stop());

it('lists every kind for an approver, the longest waiting first, with reasons and effects', async () => {
  expect((await waiting()).items).toMatchObject([
    { kind: 'override', reason: 'Judgment', title: expect.stringContaining('10.0%'), moved: false },
    { kind: 'set', title: 'Tempered', reason: 'Thin data', selections: [{ figure: PAYROLL }] },
    { kind: 'correction', consequences: [expect.stringContaining('in place of 2019-08-01')] },
    { kind: 'adoption', company: 'STOCK', obstacle: null },
    { kind: 'receipt', reference: 'CA-2020', effectiveDate: null },
  ]);
  expect(await waiting(ledger.approver, { limit: 2 })).toMatchObject({ total: 5, items: [{}, {}] });
  expect((await run(ledger.approver, 'work')).stdout).toContain('Waiting for your decision: 5');
});

it("leaves out one's own proposals", async () => {
  const both = await ledger.user('Chief actuary', ['actuary', 'approver']);
  const { id } = await both.write(`${draft}/overrides`, {
    figure: SALES,
    value: 0,
    rationale: 'Flat',
  });
  expect([(await waiting(both)).total, (await waiting()).total]).toEqual([5, 6]);

  const { seen, items } = await waiting();
  await expect(jointEffects(clientOf(ledger.approver), { seen, items })).rejects.toThrow(
    'same figure',
  );
  expect((await run(ledger.approver, `decide ${id} --reject --reason No`)).stdout).toContain(
    'rejected',
  );
  expect((await both.read('/work')).actuary).toMatchObject({
    reviews: { items: [{ reference: 'BP-DRAFT' }] },
    rejected: { items: [{ figure: SALES, reason: 'No' }] },
  });
  const again = await both.write(`${draft}/overrides`, {
    figure: SALES,
    value: 0.01,
    rationale: 'Low',
  });
  await both.write(`${draft}/overrides/${again.id}/withdrawal`, { reason: 'Not yet' });
  expect((await both.read('/work')).actuary.rejected.total).toBe(0);
});

it('shows an actuary objections and comments until they are answered', async () => {
  const { actuary, approver } = await ledger.actuary.read('/work');
  expect(approver).toBeNull();
  expect(actuary.reviews.items.map(({ reference }) => reference)).toEqual([
    'BP-DRAFT',
    'CA-2020',
    'BP-FILED',
  ]);
  expect(actuary.objections.items).toMatchObject([{ dueDate: '2099-01-31' }]);
  expect((await run(ledger.actuary, 'work')).stdout).toContain('Approver: Why <b>10%</b>?');
  await ledger.actuary.write(`${draft}/comments`, {
    replyTo: actuary.comments.items[0].thread,
    text: 'Trend',
  });
  expect((await ledger.actuary.read('/work')).actuary.comments.total).toBe(0);
});

it('shows a regulator only what was filed in their states, against the version before', async () => {
  const work = await ledger.regulator.read('/work');
  expect(work).toMatchObject({ approver: null, actuary: null, compliance: null });
  expect(work.regulator.filings.items).toMatchObject([{ reference: 'BP-FILED', version: 2 }]);
  const { headline, tables, overrides } = work.regulator.filings.items[0].sinceLast;
  const compared = await ledger.regulator.read(`${filed}/comparison`, { from: 'v1', to: 'v2' });
  expect(headline[0]).toMatchObject({ before: compared.before, after: compared.after });
  expect([tables, overrides]).toEqual([
    [],
    [expect.stringMatching(/from the formula to \+?2\.0%/)],
  ]);
  expect((await run(ledger.regulator, 'work')).stdout).toContain('Since version 1');

  const elsewhere = await ledger.user('Idaho regulator', ['regulator'], ['ID']);
  expect((await elsewhere.read('/work')).regulator.filings.total).toBe(0);
});

it('tells compliance of the last verification', async () => {
  const verifications = async () =>
    (await ledger.compliance.read('/work')).compliance.checks.filter(
      ({ kind }) => kind === 'verification',
    );
  expect(await verifications()).toEqual([]);
  await (
    await clientOf(ledger.compliance).start('/verification', { body: { depth: 'tree' } })
  ).text();
  const { seen } = await waiting();
  expect(await verifications()).toMatchObject([{ position: seen, fault: null }]);
  expect((await run(ledger.compliance, 'work')).stdout).toMatch(/Last verification: .* Passed/);
});

it('approves nothing whose effect has moved unseen, and goes on with other reviews', async () => {
  const { seen, items } = await waiting();
  await ledger.override(draft, 'indication/lessors-occupants/selected', 0.2);
  const results = await decideSeveral(clientOf(ledger.approver), { act: 'approval', seen, items });
  expect(results.map(({ outcome, message }) => `${outcome}: ${message}`)).toEqual([
    expect.stringMatching(/^not decided: It changed after you looked/),
    expect.stringMatching(/^not decided: Not tried/),
    expect.stringMatching(/^approved/),
    expect.stringMatching(/^approved/),
    'not decided: It needs an advisory date.',
  ]);
  const now = await waiting();
  expect(now.items.map(({ kind, moved }) => [kind, moved])).toEqual([
    ['override', true],
    ['set', true],
    ['receipt', false],
  ]);
  const { effectNow, formulaValue } = await ledger.approver.read(
    `${draft}/overrides/${now.items[0].id}`,
  );
  expect(now.items[0].effect.headline).toEqual(effectNow.headline);
  expect(now.items[0].selections[0].formula).toBe(displayValue(formulaValue, 'change'));
  expect((await waiting(ledger.approver, { asOf: seen })).items).toEqual(items);
});

it("ends on the joint effect that was shown, when one review's are approved together", async () => {
  const { seen, items } = await waiting();
  const [{ effect }] = await jointEffects(clientOf(ledger.approver), { seen, items });
  const decide = `decide ${items[0].id} ${items[1].id}`;
  expect((await run(ledger.approver, decide)).stdout).toContain(`--approve --if-match ${seen}`);
  expect((await run(ledger.approver, `${decide} --approve`)).status).toBe(2);
  expect((await run(ledger.approver, `${decide} --approve --if-match ${seen}`)).status).toBe(0);
  const [{ figure, after }] = effect.headline;
  expect(await ledger.figure(draft, figure)).toBe(Number(after));
});

it('lists a filing to implement once its regulator has approved it', async () => {
  const toImplement = async () => (await ledger.approver.read('/work')).approver.toImplement.items;
  await ledger.approver.write(`${draft}/filing/submission`);
  expect(await toImplement()).toEqual([]);
  await ledger.regulator.write(`${draft}/filing/approval`);
  expect(await toImplement()).toMatchObject([{ reference: 'BP-DRAFT' }]);
});
