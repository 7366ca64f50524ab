import { rateledger } from '../support/cli.js';
import { startLedger, type TestLedger } from '../support/service.js';

const send = globalThis.fetch;
let ledger: TestLedger;
let review: string;
let figure: string;

beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

beforeEach(async () => {
  review = await ledger.open('synthetic-multiplier');
  figure = (await ledger.actuary.read(review)).headline[0].figure;
});
afterEach(() => (globalThis.fetch = send));

const propose = async (value: number) => (await ledger.propose(review, figure, value)).id;

const approveAll = (as = ledger.approver, ...flags: string[]) =>
  rateledger(['approve', review.slice('/reviews/'.length), '--all', ...flags], as);

async function statuses() {
  const { items } = await ledger.compliance.read(`${review}/overrides`);
  return items.map(({ status }) => status);
}

/** Has someone else act just before the command approves this override. */
function beforeApprovalOf(id: string, act: () => Promise<unknown>) {
  globalThis.fetch = async (request, options) => {
    if (request instanceof Request && request.url.endsWith(`${id}/approval`)) await act();
    return send(request, options);
  };
}

it('goes on past a proposal that an earlier approval made lapse', async () => {
  const { id } = await ledger.override(review, figure, 1.4);
  const remove = () =>
    ledger.actuary.write(`${review}/overrides/${id}/removal`, { rationale: 'No' });
  const [first, second] = [await remove(), await remove()];
  const last = await propose(1.5);

  const { status, stdout, stderr } = await approveAll(ledger.approver, '--format', 'json');
  const receipts = stdout.split(/(?<=^\})\n(?=\{)/m).map((receipt) => JSON.parse(receipt));
  expect(receipts.map((receipt) => receipt.id)).toEqual([first.id, last]);
  expect(stderr).toContain(
    `Not approved: ${second.id.slice(0, 8)}, of Selected loss cost multiplier: Businessowners. It has lapsed. `,
  );
  expect(stderr).toMatch(/Approved 2 of 3 overrides\.\n$/);
  expect(status).toBe(1);
  expect(await statuses()).toEqual(['removed', 'applied', 'lapsed', 'approved']);
});

it("goes on past the approver's own, and past those that were decided meanwhile", async () => {
  const both = await ledger.user('Chief actuary', ['actuary', 'approver']);
  await both.write(`${review}/overrides`, { figure, value: 1.3, rationale: 'Mine' });
  const [withdrawn, taken] = [await propose(1.4), await propose(1.5)];
  await propose(1.6);
  beforeApprovalOf(withdrawn, async () => {
    await ledger.actuary.write(`${review}/overrides/${withdrawn}/withdrawal`, { reason: 'A slip' });
    await ledger.approver.write(`${review}/overrides/${taken}/approval`);
  });

  const { status, stderr } = await approveAll(both, '--reason', 'Agreed');
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('Nobody approves their own override.'),
    expect.stringContaining('It was withdrawn meanwhile by Actuary: A slip'),
    expect.stringContaining('It was approved meanwhile by Approver.'),
    'rateledger: Approved 1 of 4 overrides.',
  ]);
  expect(status).toBe(1);
  expect(await statuses()).toEqual(['pending', 'withdrawn', 'replaced', 'approved']);
  const { items } = await both.read(`${review}/overrides`, { status: 'approved' });
  expect(items[0].approval.reason).toBe('Agreed');
});

it('stops at a refusal that the rest would share, and says how far it came', async () => {
  const [, second] = [await propose(1.4), await propose(1.5), await propose(1.6)];
  expect((await approveAll(ledger.actuary)).stderr).toBe(
    'rateledger: This needs the role approver.\n',
  );

  const shown = await ledger.compliance.head();
  beforeApprovalOf(second, () => propose(1.7));
  const { status, stderr } = await approveAll(ledger.approver, '--if-match', `${shown}`);
  expect(stderr).toContain(`Approved 1 of 3 overrides. Stopped at ${second.slice(0, 8)}`);
  expect(status).toBe(1);
  expect(await statuses()).toEqual(['approved', 'pending', 'pending', 'pending']);
});
