import { Verifier } from '#proofs';
import { verifyPack } from '#verification';
import { refreshOrder } from '../../apps/api/src/links/refresh-order.js';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { loadExample } from '../support/examples.js';
import { startLedger, type TestLedger } from '../support/service.js';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

const { experience, ...others } = exampleFiles('mt-bop-2019');
const reason = 'The study';
const withLosses = (losses: number) => experience.toString().replace('8881765', String(losses));

const load = (review: string, files: Record<string, string | Buffer>) =>
  ledger.actuary.write(`${review}/loads`, loadForm(files));
const linkOf = async (review: string, asOf?: number, caller = ledger.actuary) =>
  (await caller.read(`${review}/links`, { asOf })).items[0];
const staleFindings = async (review: string, asOf?: number, caller = ledger.actuary) =>
  (await caller.read(`${review}/findings`, { asOf })).items.filter(
    ({ kind }) => kind === 'stale-link',
  );
const openCount = async (review: string) =>
  (await ledger.actuary.read('/reviews')).items.find(({ id }) => review.endsWith(id)).openFindings;

async function open(reference: string, files: Record<string, string | Buffer>) {
  const details = { ...loadExample('mt-bop-2019').review, reference };
  const review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  await load(review, files);
  return review;
}

async function link(review: string, source: string, fields: object = {}) {
  const body = { table: 'experience', review: source.split('/').at(-1), reason, ...fields };
  await ledger.actuary.write(`${review}/links`, body);
  return review;
}

it('puts each dependent after those that it takes from, and leaves out the rest', () => {
  const taking = (id: string, ...sources: string[]) => ({
    id,
    links: sources.map((source) => ({ id: `${id}<${source}`, sources: [source] })),
  });
  const reviews = [
    taking('package', 'study', 'state', 'other'),
    taking('unrelated', 'other'),
    taking('state', 'study'),
  ];
  expect(refreshOrder('study', reviews)).toEqual([
    { review: 'state', links: ['state<study'], after: [] },
    { review: 'package', links: ['package<study', 'package<state'], after: ['state'] },
  ]);
});

describe('a source that changes', () => {
  let study: string, state: string, second: string, filed: string, clashing: string, part: string;
  let linked: number;

  beforeAll(async () => {
    study = await open('Secret-study', { experience });
    second = await open('Second', others);
    state = await link(await open('State', others), study);
    await link(second, state);
    filed = await link(await open('Filed', others), study);
    const [header, first, ...rest] = others.expenses.toString().split('\n');
    await load(study, { expenses: [header, ...rest].join('\n') });
    clashing = await open('Clashing', { expenses: `${header}\n${first}\n` });
    await link(clashing, study, { table: 'expenses' });
    part = await link(await open('Part', { cells: others.cells }), study, {
      where: { coverage: ['sales'] },
    });
    linked = await ledger.actuary.head();
  });

  it('makes stale the links whose rows changed, from then on', async () => {
    await load(study, { experience: withLosses(9_000_000) });
    expect(await linkOf(state)).toMatchObject({ stale: true, sourceStale: false });
    expect(await linkOf(state, linked)).toMatchObject({ stale: false });
    expect(await linkOf(second)).toMatchObject({ stale: false, sourceStale: true });
    expect(await linkOf(part)).toMatchObject({ stale: false });
    expect(await staleFindings(state, linked)).toEqual([]);
  });

  it('raises a finding, whose acknowledgment lasts until those rows change again', async () => {
    const [{ id }] = await staleFindings(state);
    const count = await openCount(state);
    await ledger.actuary.write(`${state}/findings/${id}/acknowledgment`, { reason });
    await load(study, { cells: others.cells });
    expect(await staleFindings(state)).toMatchObject([{ id, acknowledgment: { reason } }]);
    expect(await openCount(state)).toBe(count - 1);

    await load(study, { experience });
    expect(await staleFindings(state)).toEqual([]);
    await load(study, { experience: withLosses(9_000_000) });
    expect(await staleFindings(state)).toMatchObject([{ acknowledgment: null }]);
    expect(await openCount(state)).toBe(count);
  });

  it('leaves a filing as filed, and tells its regulator nothing of the draft', async () => {
    await ledger.approver.write(`${filed}/filing/submission`, {});
    const asFiled = await staleFindings(filed, undefined, ledger.regulator);
    expect(asFiled).toHaveLength(1);
    expect(JSON.stringify(asFiled)).not.toMatch(/Secret|9000000/);

    await load(study, { experience });
    expect(await linkOf(filed)).toMatchObject({ stale: false });
    expect(await linkOf(filed, undefined, ledger.regulator)).toMatchObject({ stale: null });
    expect(await staleFindings(filed)).toEqual(asFiled);
    expect((await ledger.regulator.get(`${filed}/refresh-preview`)).status).toBe(403);
  });

  it('is previewed and refreshed in all its dependents, past one that is refused', async () => {
    await load(study, { experience: withLosses(19_000_000) });
    const head = await ledger.actuary.head();
    const preview = await ledger.actuary.read(`${state}/refresh-preview`);
    expect(preview.links).toMatchObject([
      { rowsChanged: 1, rowsAdded: 0, cells: [{ before: 8_881_765, after: 19_000_000 }] },
    ]);
    expect(preview.headline.some(({ before, after }) => before !== after)).toBe(true);

    const run = async (...flags: string[]) => {
      const args = ['refresh-dependents', 'Secret-study', '--format', 'json', ...flags];
      const { status, stdout, stderr } = await rateledger(args, ledger.actuary);
      const { items } = JSON.parse(stdout);
      const results = items.map((item) => `${item.reference} ${item.result}`).join(', ');
      return { status, stderr, results, moves: items.map(({ refresh }) => refresh?.headline) };
    };
    const dryRun = await run('--dry-run');
    expect(dryRun).toMatchObject({
      status: 0,
      results: 'State stale, Second waiting, Filed frozen, Clashing current, Part current',
    });
    expect(await ledger.actuary.head()).toBe(head);

    await load(study, { expenses: others.expenses });
    const { status, stderr, results, moves } = await run('--reason', 'Corrected');
    expect(dryRun.moves).toEqual(moves);
    expect(results).toBe(
      'State refreshed, Second refreshed, Filed frozen, Clashing refused, Part current',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('5 of 5 dependents')]);
    const { headline } = await ledger.actuary.read(second);
    expect(headline.map(({ shown }) => shown)).toEqual(preview.headline.map(({ after }) => after));
    expect(await staleFindings(state)).toEqual([]);
  });
});

it('refreshes several links under one indication, which verifies', async () => {
  const { expenses, ...own } = others;
  const study = await open('Two-tables', { experience, expenses });
  const state = await link(await link(await open('Both', own), study), study, {
    table: 'expenses',
  });
  const raised = expenses.toString().replace('409156', '509156');
  await load(study, { experience: withLosses(9_000_000), expenses: raised });

  const head = await ledger.actuary.head();
  const key = { 'idempotency-key': 'both' };
  const answer = await ledger.actuary.write(`${state}/refresh`, { reason }, key);
  expect(answer).toMatchObject({
    position: head + 3,
    links: [{ rowsChanged: 1 }, { rowsChanged: 1 }],
  });
  expect(await ledger.actuary.write(`${state}/refresh`, { reason }, key)).toEqual(answer);
  expect((await ledger.actuary.post(`${state}/refresh`, { reason })).status).toBe(409);
  expect((await ledger.actuary.get(`${state}/refresh-preview`, { links: 'x' })).status).toBe(404);

  const verifier = new Verifier((await ledger.actuary.read('/verifier-key')).trim());
  const pack = await ledger.actuary.get(`${state}/evidence`);
  expect(await verifyPack(pack.bytes, [verifier])).not.toHaveLength(0);
});

it('refreshes a table together with the one that has its new codes, and not without', async () => {
  const { cells, margins } = others;
  const ofProperty = (file: Buffer) => file.toString().replace(/^(?!coverage|property).+\n/gm, '');
  const study = await open('Codes', { cells: ofProperty(cells), margins: ofProperty(margins) });
  const state = await open('Referring', { experience });
  for (const table of ['cells', 'margins']) await link(state, study, { table });
  await load(study, { cells, margins });

  const { items } = await ledger.actuary.read(`${state}/links`);
  const links = [items.find(({ table }) => table === 'margins').id];
  expect((await ledger.actuary.post(`${state}/refresh`, { reason, links })).status).toBe(422);
  expect((await ledger.actuary.write(`${state}/refresh`, { reason })).links).toHaveLength(2);
});

it("previews a chain through a draft's rates as it is then refreshed", async () => {
  const own = Object.fromEntries(Object.entries(others).filter(([table]) => table !== 'cells'));
  const study = await open('Chain', { experience });
  const draft = await link(await open('Draft', others), study);
  const onRates = await open('On-rates', { experience, ...own });
  await link(onRates, draft, { table: 'cells', published: true });
  const last = await link(await open('Last', { experience, ...own }), onRates, { table: 'cells' });
  await load(study, { experience: withLosses(19_000_000) });

  const source = study.split('/').at(-1);
  const preview = await ledger.actuary.read(`${last}/refresh-preview`, { source });
  expect(preview.links[0].rowsChanged).toBeGreaterThan(0);
  for (const review of [draft, onRates])
    await ledger.actuary.write(`${review}/refresh`, { reason });
  const refreshed = await ledger.actuary.write(`${last}/refresh`, { reason });
  expect(refreshed).toEqual({ ...preview, position: refreshed.position });

  const unlinked = await ledger.actuary.get(`${study}/refresh-preview`, { source });
  expect(unlinked.status).toBe(422);
});

it('follows the rates in force, and finds those who link to them', async () => {
  const filing = await open('In-force', { experience, ...others });
  const step = (name: string, body = {}) => ledger.approver.write(`${filing}/filing/${name}`, body);
  await step('submission');
  await step('implementation', { effectiveDate: '2019-08-01', fileAndUseBasis: 'Statute' });
  const next = await open('Next', { experience });
  const rates = { program: 'businessowners', state: 'MT', on: '2020-01-01' };
  await ledger.actuary.write(`${next}/links`, { table: 'cells', rates, reason });
  expect(await linkOf(next)).toMatchObject({ stale: false });

  await step('rescission', { reason });
  expect(await linkOf(next)).toMatchObject({ stale: true, problem: expect.any(String) });
  expect(await staleFindings(next)).toHaveLength(1);
  const { items } = await ledger.actuary.read(`${filing}/refresh-order`);
  expect(items).toMatchObject([{ reference: 'Next' }]);
});
