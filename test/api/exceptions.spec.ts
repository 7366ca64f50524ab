import { writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { startService } from '#api';
import { exampleFiles, loadForm, type Caller } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { asOwner, forge } from '../support/insider.js';
import { startLedger, type TestLedger } from '../support/service.js';

const BASELINE = { reference: 'BP-2018', effectiveDate: '2018-08-01' };
const CORRECTION = { effectiveDate: '2019-09-01', reason: 'Mistyped' };

let now = Date.parse('2030-03-01T12:00:00Z');
let ledger: TestLedger;
let everyRole: Caller;
beforeAll(async () => {
  ledger = await startLedger({ clock: () => now });
  everyRole = await ledger.user('Owner', ['actuary', 'approver', 'compliance', 'admin']);
});
afterAll(() => ledger.stop());

const details = (reference: string) => ({
  program: 'businessowners',
  state: 'MT',
  reference,
  title: 'T',
});
const kindsFor = async (as: Caller, query = {}) =>
  (await as.read('/exceptions', query)).items.map(({ kind }) => kind);
const setStrict = (strict: boolean) =>
  ledger.compliance.write('/policy', { strict, reason: 'Board policy' });

async function loadedBy(loader: Caller, reference: string) {
  const review = `/reviews/${(await loader.write('/reviews', details(reference))).id}`;
  await loader.write(`${review}/loads`, loadForm(exampleFiles('mt-bop-2019')));
  return review;
}

/** A review whose selection is far enough from its formula to raise a finding. */
async function withFinding(reference: string) {
  const review = await loadedBy(ledger.actuary, reference);
  await ledger.override(review, 'indication/sales/selected', 0.9);
  return review;
}

describe('until the policy is set', () => {
  const KINDS = [
    'baseline-by-loader',
    'open-findings',
    'approval-by-submitter',
    'correction-by-one-person',
    'repeated-reference',
    'repeated-name',
    'token-for-another',
    'own-roles',
  ];
  let filed: string;
  let all: any[];

  beforeAll(async () => {
    await everyRole.write(`${await loadedBy(everyRole, 'DRAFT')}/baseline`, BASELINE);
    filed = await withFinding('FILED');
    await everyRole.write(`${filed}/filing/submission`);
    await everyRole.write(`${filed}/filing/approval`);
    await everyRole.write(`${filed}/filing/implementation`, { effectiveDate: '2019-08-01' });
    await everyRole.write(`${filed}/filing/correction`, CORRECTION);
    now = Date.parse('2030-03-02T12:00:00Z');
    await everyRole.write('/reviews', details('filed '));
    await everyRole.write('/users', { name: 'approver', roles: ['approver'] });
    await everyRole.write(`/users/${ledger.approver.id}/tokens`);
    const roles = ['actuary', 'approver', 'compliance', 'admin', 'reader'];
    await everyRole.write(`/users/${everyRole.id}/roles`, { roles });
    all = (await ledger.compliance.read('/exceptions')).items;
  });

  it('allows each act, and lists it with the id of its actor', async () => {
    expect(await ledger.admin.read('/policy')).toMatchObject({ strict: false, set: null });
    expect(all.map(({ kind, actor }) => [kind, actor.id])).toEqual(
      KINDS.map((kind) => [kind, everyRole.id]),
    );
  });

  it('filters the list, pages it, and gives it as of a moment or as CSV', async () => {
    const kinds = (query: object) => kindsFor(ledger.compliance, query);
    expect(await kinds({ kind: 'own-roles' })).toEqual(['own-roles']);
    expect(await kinds({ review: filed.slice('/reviews/'.length) })).toEqual(KINDS.slice(1, 4));
    expect(await kinds({ actor: 'Owner', from: '2030-03-02' })).toEqual(KINDS.slice(4));
    expect(await kinds({ actor: ledger.actuary.id })).toEqual([]);
    expect(await kinds({ to: '2030-03-01' })).toEqual(KINDS.slice(0, 4));
    expect(await kinds({ asOf: all[1].position })).toEqual(KINDS.slice(0, 2));
    const { next } = await ledger.compliance.read('/exceptions', { limit: 5 });
    expect(await kinds({ after: next })).toEqual(KINDS.slice(5));
    const csv = parse(await ledger.compliance.read('/exceptions', { format: 'csv' }), {
      columns: true,
    });
    expect(csv).toMatchObject(KINDS.map((kind) => ({ kind, actorId: everyRole.id })));
    expect((await ledger.compliance.get('/exceptions', { kind: 'other' })).status).toBe(400);
  });

  it('shows a regulator those of what was filed with them, and no others', async () => {
    const repeat = await loadedBy(ledger.actuary, 'Draft');
    await ledger.approver.write(`${repeat}/filing/submission`);
    const seen = (await ledger.regulator.read('/exceptions')).items;
    expect(seen.filter(({ review }) => filed.endsWith(review))).toEqual(all.slice(1, 4));
    expect(JSON.stringify(seen)).not.toMatch(/DRAFT|repeat|baseline/);
    expect(await kindsFor(await ledger.user('Idaho regulator', ['regulator'], ['ID']))).toEqual([]);
    expect((await ledger.reader.get('/exceptions')).status).toBe(403);
  });

  it('puts them in the audit report, and in the command', async () => {
    const report = await ledger.compliance.read('/audit-report', { to: all.at(-1).position });
    const marked = parse<any>(report, { columns: true }).filter(({ exceptions }) => exceptions);
    expect(marked).toMatchObject(
      all.map(({ kind, message }) => ({
        actorId: everyRole.id,
        exceptions: `${kind}: ${message}`,
      })),
    );
    const { stdout } = await rateledger(['exceptions', '--review', 'DRAFT'], ledger.compliance);
    expect(stdout).toContain('Owner set the baseline BP-2018 from data that they had loaded');
  });
});

describe('the strict policy', () => {
  let since: number;
  beforeAll(async () => ({ position: since } = await setStrict(true)));
  afterEach(async () => expect(await kindsFor(ledger.compliance, { from: since })).toEqual([]));

  async function expectRefused(
    as: Caller,
    path: string,
    body: object,
    status: number,
    wayOn: string,
  ) {
    const head = await ledger.compliance.head();
    expect((await as.post(path, body)).body).toMatchObject({
      status,
      detail: expect.stringContaining(wayOn),
    });
    expect(await ledger.compliance.head()).toBe(head);
  }

  it('is set by compliance alone, and is read as of any moment', async () => {
    await expectRefused(ledger.admin, '/policy', { strict: false, reason: 'R' }, 403, 'compliance');
    await expectRefused(ledger.compliance, '/policy', { strict: false }, 400, 'reason');
    expect(await ledger.actuary.read('/policy', { asOf: since - 1 })).toMatchObject({
      strict: false,
    });
    expect((await rateledger(['policy'], ledger.actuary)).stdout).toBe(
      `The policy is strict.\nCompliance officer set it at position ${since}: Board policy\n`,
    );
    expect(await rateledger(['policy', '--no-strict'], ledger.compliance)).toMatchObject({
      status: 2,
    });
  });

  it('leaves a baseline to someone who did not load it', async () => {
    const review = await loadedBy(everyRole, 'STRICT-1');
    const baseline = { reference: 'BP-2017', effectiveDate: '2017-08-01' };
    await expectRefused(everyRole, `${review}/baseline`, baseline, 403, 'another approver');
    await ledger.approver.write(`${review}/baseline`, baseline);
  });

  it('lets a filing through to its correction, with a second person at each step', async () => {
    const review = await withFinding('STRICT-2');
    await expectRefused(everyRole, `${review}/filing/submission`, {}, 409, 'acknowledge');
    for (const { id } of (await ledger.actuary.read(`${review}/findings`)).items) {
      await ledger.actuary.write(`${review}/findings/${id}/acknowledgment`, { reason: 'Meant' });
    }
    await expectRefused(everyRole, `${review}/filing/submission`, {}, 409, 'sign-off');
    await ledger.actuary.write(`${review}/sign-off`, { credentials: 'FCAS' });
    const { versions } = await everyRole.write(`${review}/filing/submission`, {
      keepReport: false,
    });
    expect(versions[0].report).toMatchObject({ mediaType: 'application/pdf' });
    await expectRefused(everyRole, `${review}/filing/approval`, {}, 403, 'someone else');
    await ledger.compliance.write(`${review}/filing/approval`);

    const proposal = `${review}/filing/correction-proposal`;
    const correction = { effectiveDate: '2020-09-01', reason: 'Mistyped' };
    await expectRefused(ledger.actuary, proposal, correction, 409, 'allows no correction');
    await everyRole.write(`${review}/filing/implementation`, { effectiveDate: '2020-08-01' });
    await everyRole.write(proposal, correction);
    await expectRefused(
      everyRole,
      `${review}/filing/correction`,
      correction,
      403,
      'propose-correction',
    );
    const propose =
      'filing propose-correction STRICT-2 --effective-date 2020-09-01 --reason INTERNAL';
    expect((await rateledger(propose.split(' '), ledger.actuary)).stdout).toContain(
      'effective 2020-08-01',
    );
    expect(await everyRole.write(`${review}/filing/correction`, correction)).toMatchObject({
      effectiveDate: '2020-09-01',
    });

    expect((await ledger.regulator.get(`${review}/filing`)).text).not.toContain('INTERNAL');
    const key = (await ledger.compliance.read('/verifier-key')).trim();
    for (const as of [ledger.regulator, ledger.compliance]) {
      const pack = `${scratchFolder()}/pack.zip`;
      writeFileSync(pack, (await as.get(`${review}/evidence`)).bytes);
      expect(await rateledger(['verify', pack, '--key', key])).toMatchObject({ status: 0 });
    }
  });

  it('gives a new user a first token, and another only once a second person allows it', async () => {
    const { id } = await ledger.user('Analyst', ['actuary']);
    await ledger.admin.write(`/users/${id}/token-allowance`, { reason: 'Lost' });
    await expectRefused(ledger.admin, `/users/${id}/tokens`, {}, 403, 'allow-token');
    await rateledger(['allow-token', 'Analyst', '--reason', 'Lost'], ledger.compliance);
    await ledger.admin.write(`/users/${id}/tokens`);
    await expectRefused(ledger.admin, `/users/${id}/tokens`, {}, 403, 'allow-token');
  });

  it("refuses roles added to one's own", async () => {
    const { id } = await ledger.admin.read('/me');
    await expectRefused(
      ledger.admin,
      `/users/${id}/roles`,
      { roles: ['admin', 'approver'] },
      403,
      'another admin',
    );
  });

  it('records one of each two racing repeats, on two instances', async () => {
    const other = await startService(ledger.config);
    const race = async (_: unknown, index: number) => {
      const posts = [ledger.actuary, ledger.actuary.at(other.url)].map((as) =>
        as.post('/reviews', details(`RACE-${index}`), { 'idempotency-key': `${as.url} ${index}` }),
      );
      return (await Promise.all(posts)).map(({ status }) => status).sort();
    };
    try {
      await ledger.actuary.at(other.url).read('/exceptions');
      // More than there are connections for the locks on idempotency keys.
      const races = Array.from({ length: 24 }, race);
      expect(await Promise.all(races)).toEqual(races.map(() => [201, 409]));
    } finally {
      await other.stop();
    }
  });
});

describe("the ledger's own exceptions", () => {
  it('include a disownment, and the forged end of the policy that it disowns has no effect', async () => {
    const payload = { strict: false, reason: 'Forged' };
    const forged = await forge(ledger.config, 'ledger', { type: 'PolicySet', payload });
    const disownment = { positions: [forged], reason: 'Not ours' };
    await ledger.compliance.write('/unsealed-events/disownment', disownment);
    expect(await kindsFor(ledger.compliance, { from: forged })).toEqual(['events-disowned']);
    expect(await ledger.compliance.read('/policy')).toMatchObject({ strict: true });
  });

  it('are a step of the clock, a recovered admin, and the end of the strict policy', async () => {
    const from = (await ledger.compliance.head()) + 1;
    now = Date.parse('2031-03-02T12:00:00Z');
    await ledger.actuary.write('/reviews', details('AHEAD'));
    now = Date.parse('2030-03-03T12:00:00Z');
    await ledger.actuary.write('/reviews', details('RIGHT'));
    await (await startService({ ...ledger.config, recoverAdmin: true })).stop();
    await rateledger(['policy', '--no-strict', '--reason', 'One approver'], ledger.compliance);

    expect((await ledger.compliance.read('/exceptions', { from })).items).toMatchObject([
      { kind: 'clock-step', position: from, message: expect.stringContaining('leapt') },
      { kind: 'clock-step', type: 'ClockStepped', message: expect.stringContaining('put back') },
      { kind: 'admin-recovered' },
      { kind: 'strict-ended', actor: { id: ledger.compliance.id } },
    ]);
    await ledger.actuary.write('/reviews', details('RIGHT'));
  });
});

it('lists and refuses the same when the projections have lost their rows', async () => {
  await setStrict(true);
  const before = (await ledger.compliance.read('/exceptions')).items;
  const { rows } = await asOwner(
    ledger.config,
    `select format('%I.%I', schemaname, tablename) as name from pg_tables
      where tablename in ('trail', 'reviews', 'review_summaries')`,
  );
  // Each rebuild leaves a generation of these tables.
  const tables = rows.map(({ name }) => name).join();
  expect(tables).toContain('.reviews');
  await asOwner(ledger.config, `truncate ${tables}`);

  const other = await startService(ledger.config);
  try {
    expect((await ledger.compliance.at(other.url).read('/exceptions')).items).toEqual(before);
    expect((await ledger.actuary.at(other.url).post('/reviews', details('FILED'))).status).toBe(
      409,
    );
  } finally {
    await other.stop();
  }
});
