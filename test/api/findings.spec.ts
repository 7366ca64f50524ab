import { parse } from 'csv-parse/sync';
import { Verifier } from '#proofs';
import { verifyPack } from '#verification';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { startLedger, type TestLedger } from '../support/service.js';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

const BOP = exampleFiles('mt-bop-2019');
const SALES = 'indication/sales/selected';
/** A successor keeps last year's date of the last revision until its assumptions are renewed. */
const STALE_DATES = { kind: 'mixed-vintages', table: 'assumptions' };
const reason = 'Looked into';

const findings = async (review: string, asOf?: number) =>
  (await ledger.compliance.read(`${review}/findings`, { asOf })).items;
const ledgerKinds = async (review: string, asOf?: number) =>
  (await findings(review, asOf))
    .filter(({ source }) => source === 'ledger')
    .map(({ kind }) => kind);
const acknowledge = (review: string, id: string) =>
  ledger.actuary.write(`${review}/findings/${id}/acknowledgment`, { reason });
const load = (review: string, files: Record<string, string | Buffer>) =>
  ledger.actuary.write(`${review}/loads`, loadForm(files));
const openCount = async (review: string, asOf?: number, caller = ledger.compliance) =>
  (await caller.read('/reviews', { asOf })).items.find(({ id }) => review.endsWith(id))
    .openFindings;

/** The example's table, with the last digit of its first row changed. */
const renewed = (table: string) =>
  BOP[table]
    .toString()
    .replace(/(\n.*)(\d)(\r?\n)/, (_, row, digit, end) => `${row}${(+digit + 1) % 10}${end}`);
const otherCells = BOP.cells.toString().replace('buildings,0.149', 'buildings,0.150');

async function implemented(state: string) {
  const review = await ledger.open('mt-bop-2019', { state, reference: `BP-${state}` });
  await ledger.approver.write(`${review}/baseline`, {
    reference: 'BP-2018',
    effectiveDate: '2018-08-01',
  });
  await ledger.approver.write(`${review}/filing/submission`, {});
  const terms = { effectiveDate: '2019-08-01', fileAndUseBasis: 'Statute' };
  await ledger.approver.write(`${review}/filing/implementation`, terms);
  return review;
}

async function successorOf(review: string, reference = 'Next') {
  const view = await ledger.actuary.write(`${review}/successor`, {
    reference,
    title: 'T',
    effectiveDate: '2020-08-01',
  });
  return { next: `/reviews/${view.id}`, view };
}

describe("a program's finding", () => {
  let review: string;
  let id: string;

  it('shows in a preview, a proposal, the review and the list, and stays a warning', async () => {
    review = await ledger.open('mt-bop-2019', { state: 'AA' });
    expect(await findings(review)).toEqual([]);
    const preview = await ledger.actuary.write(`${review}/previews`, {
      overrides: [{ figure: SALES, value: 3 }],
    });
    const { proposal } = await ledger.override(review, SALES, 3);
    expect(proposal.effect.findings).toEqual(preview.findings);

    const view = await ledger.actuary.read(review);
    expect(view.findings).toEqual(
      preview.findings.raised.map((finding) => ({ ...finding, acknowledgment: null })),
    );
    const [{ message }] = view.warnings;
    const finding = view.findings.find((each) => each.message === message);
    expect([view.warnings, finding]).toMatchObject([
      [{ figure: SALES }],
      { figure: SALES, source: 'program' },
    ]);
    expect(await openCount(review)).toBe(view.findings.length);
    id = finding.id;
  });

  it('is acknowledged once, by an actuary, with a reason', async () => {
    const path = `${review}/findings/${id}/acknowledgment`;
    const [before, open] = [await ledger.compliance.head(), await openCount(review)];
    expect((await ledger.approver.post(path, { reason })).status).toBe(403);
    expect((await ledger.actuary.post(path, { reason: ' ' })).status).toBe(400);
    expect((await ledger.actuary.post(path, { reason }, { 'if-match': '"1"' })).status).toBe(412);
    expect(
      (await ledger.actuary.post(`${review}/findings/none/acknowledgment`, { reason })).status,
    ).toBe(404);

    const send = () =>
      ledger.actuary.write(path, { reason: '=1+1' }, { 'idempotency-key': 'once' });
    const receipt = await send();
    expect(receipt).toMatchObject({
      id,
      position: before + 1,
      acknowledgment: { actor: { name: 'Actuary' } },
    });
    expect(await send()).toEqual(receipt);
    expect((await ledger.actuary.post(path, { reason })).status).toBe(409);
    expect([await openCount(review, before), await openCount(review)]).toEqual([open, open - 1]);

    const rows = parse(await ledger.compliance.read(`${review}/findings`, { format: 'csv' }), {
      columns: true,
    });
    expect(rows).toContainEqual(
      expect.objectContaining({ id, acknowledgedBy: 'Actuary', reason: "'=1+1" }),
    );
    const [event] = (await ledger.compliance.read('/events', { type: 'FindingAcknowledged' }))
      .items;
    expect(event.summary).toContain(`Actuary acknowledged the finding ${id}`);
  });

  it('is open again after it has changed and come back', async () => {
    const acknowledgment = async () =>
      (await findings(review)).find((each) => each.id === id).acknowledgment;
    await load(review, { experience: renewed('experience') });
    expect(await acknowledgment()).not.toBeNull();
    const { approval } = await ledger.override(review, SALES, 4);
    expect(approval.effect.findings.cleared).toContainEqual(expect.objectContaining({ id }));
    await ledger.override(review, SALES, 3);
    expect(await acknowledgment()).toBeNull();
  });
});

describe("the ledger's checks", () => {
  it('find no new experience, then two vintages, until every experience table is renewed', async () => {
    const earlier = await implemented('BB');
    const { next, view } = await successorOf(earlier);
    expect(view.findings).toMatchObject([
      { kind: 'no-new-experience', message: expect.stringContaining('BP-BB') },
      STALE_DATES,
    ]);

    const [header, ...rows] = BOP.experience.toString().trim().split('\n');
    const assumptions = BOP.assumptions.toString().replace('2019-08-01', '2020-08-01');
    const reloaded = await load(next, {
      experience: [header, ...rows.reverse()].join('\n'),
      assumptions,
    });
    expect(reloaded.findings).toContainEqual(view.findings[0]);

    const partly = await load(next, {
      triangles: renewed('triangles'),
      assumptions: BOP.assumptions,
    });
    expect(partly.findings).toMatchObject([{ kind: 'tables-not-renewed' }, STALE_DATES]);
    expect(partly.findings[0].message).toContain(
      'Still as in that review: experience, peril-losses, margins.',
    );

    await load(
      next,
      Object.fromEntries(
        ['experience', 'peril-losses', 'margins'].map((name) => [name, renewed(name)]),
      ),
    );
    expect(await ledgerKinds(next)).toEqual([]);
    expect(await ledgerKinds(next, view.position)).toEqual(['no-new-experience']);
    expect(await ledgerKinds(earlier)).toEqual([]);
  });

  it('find the same in an imported review, once its present rates have moved', async () => {
    const earlier = await implemented('CC');
    const copy = await ledger.open('mt-bop-2019', { state: 'CC' });
    expect(await ledgerKinds(copy)).toEqual([]);
    const { position } = await load(copy, { cells: otherCells });
    expect(await ledgerKinds(copy)).toEqual(['no-new-experience', 'present-rates-differ']);

    await ledger.approver.write(`${earlier}/filing/rescission`, { reason });
    expect(await ledgerKinds(copy)).toEqual(['present-rates-differ']);
    expect(await ledgerKinds(copy, position)).toContain('no-new-experience');
  });

  it('follow the rates in force, and an acknowledgment does not outlast a change to them', async () => {
    const review = await ledger.open('mt-bop-2019', { state: 'DD' });
    const other = await ledger.open('mt-bop-2019', { state: 'DD', reference: 'A draft' });
    const { position: before } = await load(other, { cells: otherCells });
    expect(await openCount(review)).toBe(0);
    const setBaseline = () =>
      ledger.approver.write(`${other}/baseline`, { reference: 'B', effectiveDate: '2018-08-01' });
    await setBaseline();
    const [finding] = await findings(review);
    expect(finding.message).toMatch(
      /^1 of \d+ present rates .* is 0\.149 here but 0\.150 under B\./,
    );
    expect([
      await openCount(review, before),
      await openCount(review),
      await openCount(other),
    ]).toEqual([0, 1, 0]);

    await acknowledge(review, finding.id);
    await ledger.override(review, SALES, 0.05);
    expect(await openCount(review)).toBe(0);
    await ledger.approver.write(`${other}/baseline/rescission`, { reference: 'B', reason });
    expect(await findings(review)).toEqual([]);
    await setBaseline();
    expect(await findings(review)).toEqual([finding]);
  });

  it.each(['mt-gl-2020', 'mt-cpp-2019', 'synthetic-indication'])(
    'are quiet on %s, but not on its copy',
    async (name) => {
      const review = await ledger.open(name);
      await ledger.approver.post(`${review}/baseline`, {
        reference: 'Before',
        effectiveDate: '2015-01-01',
      });
      expect(await ledgerKinds(review)).toEqual([]);
      expect(await ledgerKinds((await successorOf(review)).next)).toContain('no-new-experience');
    },
  );
});

it('finds a multiplier for a program that nothing names, until a circular names it', async () => {
  const review = await ledger.open('synthetic-multiplier');
  expect(await ledgerKinds(review)).toEqual([]);
  const before = await openCount(review);
  const { provisions } = exampleFiles('synthetic-multiplier');
  const misnamed = { provisions: provisions.toString().replace('businessowners', 'crime') };
  const trial = await ledger.actuary.write(`${review}/load-previews`, loadForm(misnamed));
  const finding = { kind: 'unknown-program', figure: 'multiplier/crime/selected' };
  expect(trial.findings.raised).toMatchObject([finding]);
  const { position } = await load(review, misnamed);
  expect(await openCount(review)).toBe(before + 1);

  const details = { program: 'circular', state: 'WY', reference: 'CR-1', title: 'Crime' };
  const circular = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  await load(circular, {
    'loss-costs': 'program,coverage,territory,class,loss_cost\ncrime,theft,1,1,2.5',
  });
  await ledger.approver.write(`${circular}/filing/receipt`, { effectiveDate: '2020-01-01' });
  expect(await ledgerKinds(review)).toEqual([]);
  expect(await openCount(review)).toBe(before);
  expect(await ledgerKinds(review, position)).toEqual(['unknown-program']);
});

describe('a filing', () => {
  it('keeps the findings that it was submitted with, and its regulator sees no later ones', async () => {
    const { next } = await successorOf(await implemented('MT'));
    const { findings: atSubmission } = await load(next, { cells: otherCells });
    const [stale, differing] = atSubmission;
    expect((await ledger.regulator.get(`${next}/findings`)).status).toBe(404);
    await acknowledge(next, stale.id);
    const { versions } = await ledger.approver.write(`${next}/filing/submission`, {});
    expect(versions[0].findings).toMatchObject([
      { id: differing.id, kind: 'present-rates-differ' },
      STALE_DATES,
    ]);
    const filed = await findings(next);
    expect(filed.map(({ acknowledgment }) => acknowledgment?.reason)).toEqual([
      undefined,
      reason,
      undefined,
    ]);
    expect(
      (await ledger.actuary.post(`${next}/findings/${differing.id}/acknowledgment`, { reason }))
        .status,
    ).toBe(409);

    await ledger.actuary.write(`${next}/filing/amendment`, { note: 'To mend it' });
    await acknowledge(next, differing.id);
    expect([await openCount(next), await openCount(next, undefined, ledger.regulator)]).toEqual([
      1, 2,
    ]);
    expect((await ledger.regulator.read(`${next}/findings`)).items).toEqual(filed);
    expect(
      (await ledger.regulator.read('/events', { type: 'FindingAcknowledged' })).items,
    ).toHaveLength(1);

    const key = new Verifier((await ledger.regulator.read('/verifier-key')).trim());
    const verified = await verifyPack((await ledger.regulator.get(`${next}/evidence`)).bytes, [
      key,
    ]);
    expect(verified).toContain(`Open finding (present-rates-differ): ${differing.message}`);
  });
});

it('lists and acknowledges findings by command', async () => {
  const { next, view } = await successorOf(await ledger.open('synthetic-indication'), 'By-command');
  const [{ id, message }] = view.findings;
  const run = (...args: string[]) => rateledger(args, ledger.actuary);
  expect(await run('show', 'By-command')).toMatchObject({
    stdout: expect.stringContaining('Findings: 1 open, 0 acknowledged'),
    stderr: `Warning: ${message} [no-new-experience ${id}]\n`,
  });
  expect(await run('acknowledge', 'By-command', id.slice(0, 6), '--reason', reason)).toMatchObject({
    status: 0,
  });
  expect((await run('findings', 'By-command')).stdout).toMatch(
    /\n {2}Acknowledged by Actuary .*: Looked into\n$/,
  );
  expect(await openCount(next)).toBe(0);
});
