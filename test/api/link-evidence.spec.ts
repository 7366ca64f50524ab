import { unzipSync } from 'fflate';
import { startService } from '#api';
import { KeyFolder } from '#ledger';
import { openPack, sha256, Verifier, writePack } from '#proofs';
import { verifyPack } from '#verification';
import { LinkTaker } from '../../apps/api/src/links/link-taker.js';
import { exampleFiles, loadForm, type Caller } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { loadExample } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { runInProcess } from '../support/in-process.js';
import { asOwner, forge } from '../support/insider.js';
import { startLedger, testConfig, type TestLedger } from '../support/service.js';

// A filing takes its older years from a draft. All else of that draft is marked, so that it can be
// searched for: text by SECRET, rows that were not taken by 7777777, and a later correction by 1248888.

const EXAMPLE = 'synthetic-indication';
const LEAK = /SECRET|7,?777,?777|1,?248,?888/;
const TAKEN_YEARS = ['2019', '2020', '2021'];

const files = exampleFiles(EXAMPLE);
const [header, ...rows] = files.triangles.toString().trim().split(/\r?\n/);
const isTaken = (row: string) => TAKEN_YEARS.includes(row.split(',')[1]);
const ownRows = [header, ...rows.filter((row) => !isTaken(row))].join('\n');
const sourceRows = [
  header,
  ...rows.map((row) => (isTaken(row) ? row : row.replace(/\d+$/, '7777777'))),
].join('\n');
const correctedRows = sourceRows.replace('1248000', '1248888');

let ledger: TestLedger;
let source: string;
let filed: string;
let linked: { position: number; payload: any };
let key: Verifier;

const idOf = (review: string) => review.slice('/reviews/'.length);

async function open(details: object): Promise<string> {
  const review = { ...loadExample(EXAMPLE).review, state: 'MT', ...details };
  return `/reviews/${(await ledger.actuary.write('/reviews', review)).id}`;
}

function loadSource(text: string) {
  const form = loadForm({}, { source: 'SECRET warehouse', reason: 'SECRET note' });
  form.append('triangles', new Blob([text]), 'SECRET-file.csv');
  return ledger.actuary.write(`${source}/loads`, form);
}

async function lastEvent(review: string, type: string) {
  const { items } = await ledger.compliance.read('/events', { review: idOf(review), type });
  return items.at(-1);
}

/** Puts a load of the corrected rows into the source, unsealed, and disowns it. */
async function disownLoadOfSource(payload: object): Promise<void> {
  const forged = await forge(ledger.config, `review-${idOf(source)}`, { payload });
  const disownment = { positions: [forged], reason: 'Not ours' };
  await ledger.compliance.write('/unsealed-events/disownment', disownment);
}

beforeAll(async () => {
  ledger = await startLedger();
  const { actuary, approver, regulator } = ledger;
  key = new Verifier((await regulator.read('/verifier-key')).trim());
  source = await open({ reference: 'SECRET-1', title: 'SECRET draft' });
  await loadSource(correctedRows);
  const { payload } = await lastEvent(source, 'TablesLoaded');
  await loadSource(sourceRows);
  await disownLoadOfSource(payload);

  filed = await open({});
  await actuary.write(`${filed}/links`, {
    table: 'triangles',
    review: idOf(source),
    where: { origin: TAKEN_YEARS },
    reason: 'Shared years',
  });
  linked = await lastEvent(filed, 'TableLinked');
  await actuary.write(`${filed}/loads`, loadForm({ ...files, triangles: ownRows }));

  // It is filed with the link stale, so that the submission holds that finding.
  await loadSource(correctedRows);
  await approver.write(`${filed}/filing/submission`);
  await regulator.write(`${filed}/filing/objection`, { note: 'Why?' });
  await actuary.write(`${filed}/filing/amendment`, { note: 'SECRET plan' });
  await actuary.write(`${filed}/links/${linked.payload.id}/refresh`, { reason: 'SECRET mending' });
});
afterAll(() => ledger.stop());

/** With the entries of a pack or a workbook unpacked. */
function textOf(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString();
  if (!text.startsWith('PK')) return text;
  const entries = Object.entries(unzipSync(bytes));
  return entries.map(([name, entry]) => `${name}\n${textOf(entry)}`).join('\n');
}

async function packFor(caller: Caller, asOf?: string): Promise<Buffer> {
  return (await caller.get(`${filed}/evidence`, { asOf })).bytes;
}

const verifyLedger = (caller: Caller) => rateledger(['verify', '--key', key.text], caller);

describe('the pack of a review with a link', () => {
  it('verifies offline, and says what rests on the source', async () => {
    const verified = (await verifyPack(await packFor(ledger.regulator), [key])).join('\n');
    expect(verified).toContain('1 indication was computed again and agrees');
    expect(verified).toContain(
      `triangles takes 18 rows by a link to the table triangles of review ${idOf(source)}`,
    );
    const whole = await verifyPack(await packFor(ledger.compliance), [key]);
    expect(whole.join()).toContain('2 indications were computed again and agree');
  });

  it('holds the extract, and nothing else of the source', async () => {
    for (const zip of [await packFor(ledger.regulator), await packFor(ledger.compliance, 'v1')]) {
      const extract = unzipSync(zip)[`content/${linked.payload.extractDigest}`];
      expect(textOf(extract)).toContain('1248000');
      expect(LEAK.exec(textOf(zip))?.[0]).toBeUndefined();
    }
  });

  it("fails with the extract changed, even when signed again by the ledger's key", async () => {
    const [signer] = new KeyFolder(ledger.config.data).signers();
    const pack = openPack(await packFor(ledger.regulator), [key]);
    const kept = new Map([...pack.files].filter(([name]) => !/^(events|statem|manif)/.test(name)));
    const name = `content/${linked.payload.extractDigest}`;
    kept.set(name, Buffer.from(textOf(kept.get(name)).replace('1248000', '1248001')));
    const checkpoint = textOf(kept.get('checkpoint'));
    const zip = writePack({ ...pack, files: kept }, checkpoint, (text) => signer.sign(text));
    await expect(verifyPack(zip, [key])).rejects.toThrow('the extract linked into triangles');
  });
});

describe('a regulator', () => {
  it('learns nothing more of the source by any route of the filing', async () => {
    const { paths } = await ledger.reader.read('/api/docs-json');
    const { headline } = (await lastEvent(filed, 'IndicationComputed')).payload;
    const needs = {
      explanation: [{ figure: headline[0].figure, depth: 20 }],
      comparison: [{ from: 0 }],
      report: [{ format: 'html' }, { format: 'xlsx' }],
    };
    const parts = {
      review: idOf(filed),
      table: 'triangles',
      link: linked.payload.id,
      digest: sha256(Buffer.from(sourceRows)),
    };
    const routes = Object.keys(paths).filter((path) => paths[path].get && /\{review/.test(path));
    for (const route of [...routes, '/events', '/exceptions', '/reviews']) {
      const path = route.replace(/\{(\w+)\}/g, (_, name) => parts[name] ?? 0);
      for (const query of needs[route.split('/').at(-1)] ?? [{}]) {
        const { status, bytes } = await ledger.regulator.get(path, query);
        const leak = LEAK.exec(textOf(bytes))?.[0];
        expect({ route, leak, failed: status >= 500 }).toEqual({ route, failed: false });
      }
    }
    expect((await ledger.regulator.get(source)).status).toBe(404);
    const forStaff = await ledger.compliance.get(`${filed}/explanation`, needs.explanation[0]);
    expect(forStaff.text).toContain('SECRET-file.csv');
  });

  it('sees the link and its rows as they were filed', async () => {
    const { regulator } = ledger;
    const { items } = await regulator.read(`${filed}/links`);
    expect(items).toMatchObject([{ position: linked.payload.position, rows: 18 }]);
    expect((await regulator.get(`${filed}/tables/triangles`)).text).toContain('1248000');
    const extract = await regulator.get(`${filed}/files/${linked.payload.extractDigest}`);
    expect(sha256(extract.bytes)).toBe(linked.payload.extractDigest);
  });
});

it('shows a refresh in the trail, with both extracts and both positions', async () => {
  const refreshed = await lastEvent(filed, 'LinkRefreshed');
  const change = await ledger.compliance.read(`/events/${refreshed.position}/change`);
  const side = ({ payload }) =>
    expect.stringMatching(
      `^triangles: 28 rows, .*\nlinked: 18 rows, ${payload.extractDigest.slice(0, 8)}, .* at position ${payload.position},`,
    );
  expect(change).toMatchObject({ before: side(linked), after: side(refreshed) });
});

it('restores a backup with its extracts and compositions, and verifies it', async () => {
  const backup = `${scratchFolder()}/backup`;
  await rateledger(['backup', backup], ledger.compliance);
  const config = await testConfig();
  const keys = `${ledger.config.data}/signing-keys`;
  const restore = ['restore', backup, '--data', config.data, '--keys', keys];
  const restored = await runInProcess(restore, { DATABASE_URL: config.databaseUrl });
  expect(restored).toMatchObject({ status: 0 });

  const service = await startService(config);
  try {
    const compliance = ledger.compliance.at(service.url);
    expect(await verifyLedger(compliance)).toMatchObject({ status: 0 });
    expect((await compliance.get(`${filed}/tables/triangles`)).text).toContain('1248888');
  } finally {
    await service.stop();
  }
});

it('says the same of links when it goes on from the last run', async () => {
  const state = `${scratchFolder()}/state.json`;
  const call = ['verify', '--key', key.text, '--depth', 'indications', '--state', state];
  const first = await rateledger(call, ledger.compliance);
  const second = await rateledger(call, ledger.compliance);
  expect(first.stdout).toContain('extracts of links');
  expect(second.stdout.split('- It extends the ')).toEqual([
    first.stdout,
    expect.stringContaining('only later results were computed'),
  ]);
});

it('fails the ledger if a link leaves out who loaded its data', async () => {
  const taker = ledger.app.get(LinkTaker);
  const take = taker.take.bind(taker);
  taker.take = async (...asked) => ({ ...(await take(...asked)), loaders: [] });
  const link = { table: 'triangles', review: idOf(source), reason: 'All years' };
  await ledger.actuary.write(`${await open({ reference: 'CI-2' })}/links`, link);
  expect((await verifyLedger(ledger.compliance)).stderr).toContain('leaves out Actuary');
});

it('fails the ledger once a stored extract is changed', async () => {
  const edit = 'update contents set bytes = set_byte(bytes, 100, 65) where digest = $1';
  expect(await asOwner(ledger.config, edit, [linked.payload.extractDigest])).toMatchObject({
    rowCount: 1,
  });
  expect(await verifyLedger(ledger.compliance)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the extract linked into triangles'),
  });
});
