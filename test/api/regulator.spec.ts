import { writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { KeyFolder } from '#ledger';
import { verifyPack } from '#verification';
import { canonicalBytes, leafHash, openPack, sha256, Signer, Verifier, writePack } from '#proofs';
import { exampleFiles, loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { scratchFolder } from '../support/folders.js';
import { startLedger, type TestLedger } from '../support/service.js';

const SALES = 'indication/sales/selected';
const NOBODYS = '00000000-0000-4000-8000-000000000000';
const secretCells = exampleFiles('mt-bop-2019').cells.toString().replace('1.691', '7.777');

let ledger: TestLedger;
let filed: string;
let hidden: string[];
let secret: { id: string; position: number };
let key: Verifier;

beforeAll(async () => {
  ledger = await startLedger();
  hidden = [
    await ledger.open('mt-bop-2019', { title: 'SECRET draft' }),
    await ledger.open('synthetic-bop', { title: 'SECRET elsewhere' }),
  ];
  await ledger.approver.write(`${hidden[0]}/baseline`, {
    reference: 'BP-2018',
    effectiveDate: '2018-08-01',
  });
  await ledger.approver.write(`${hidden[1]}/filing/submission`);
  filed = await ledger.open();
  await ledger.override(filed, SALES, 0.05);
  await ledger.approver.write(`${filed}/filing/submission`);
  await ledger.regulator.write(`${filed}/filing/objection`, { note: 'Why 5%?' });
  await ledger.actuary.write(`${filed}/filing/amendment`, { note: 'SECRET plan' });
  await ledger.actuary.write(
    `${filed}/loads`,
    loadForm({ cells: secretCells }, { reason: 'SECRET data' }),
  );
  secret = await ledger.actuary.write(`${filed}/overrides`, {
    figure: SALES,
    value: 0.0777,
    rationale: 'SECRET thought',
  });
  await ledger.approver.write(`${filed}/overrides/${secret.id}/approval`);
  await ledger.actuary.write(`${filed}/filing/response`, { note: 'See the exhibit' });
  key = new Verifier((await ledger.regulator.read('/verifier-key')).trim());
});
afterAll(() => ledger.stop());

describe('finding things', () => {
  const search = (role: string, text: string) => ledger[role].read(`/search?text=${text}`);

  it('shows each role only what it may see', async () => {
    expect((await search('actuary', 'secret')).reviews).toHaveLength(2);
    expect((await search('regulator', 'secret')).reviews).toEqual([]);
    const { figures } = await search('regulator', SALES);
    expect(figures[0]).toMatchObject({ figure: SALES, shown: '0.050' });
    expect(await search('reader', 'sales')).toMatchObject({ reviews: [], figures: [], people: [] });
    const { name } = await ledger.reader.read('/me');
    expect((await search('actuary', name)).people).toContainEqual({ id: ledger.reader.id, name });
    expect((await search('regulator', name)).people).toEqual([]);
  });

  it('filters by the status that the caller sees, and pages', async () => {
    const amending = '/reviews?status=amending';
    expect((await ledger.actuary.read(amending)).total).toBe(1);
    expect((await ledger.regulator.read(amending)).total).toBe(0);
    const first = await ledger.actuary.read('/reviews?search=secret&limit=1&order=desc');
    const second = await ledger.actuary.read(
      `/reviews?search=secret&order=desc&after=${first.next}`,
    );
    const titles = [...first.items, ...second.items].map(({ title }) => title);
    expect([first.total, titles]).toEqual([2, ['SECRET elsewhere', 'SECRET draft']]);
  });

  it('marks no load or selection after the submission, and names reviews and books', async () => {
    const { items } = await ledger.regulator.read(`${filed}/timeline`);
    expect(items.map(({ kind }) => kind)).toEqual(['load', 'selection', 'version']);
    const events = await ledger.regulator.read('/events?limit=1');
    expect(events.items[0].reviewReference).toBe('BP-2019-RLA1');
    const choices = await ledger.regulator.read('/rates/choices?state=MT');
    expect(choices.books).toContainEqual(
      expect.objectContaining({ state: 'MT', kind: 'loss-cost' }),
    );
    expect(choices.territories.map(({ code }) => code)).toContain('702');
  });
});

async function routes() {
  const { paths } = await ledger.reader.read('/api/docs-json');
  return Object.entries<any>(paths).flatMap(([path, methods]) =>
    Object.entries<any>(methods).map(([method, operation]) => ({
      path,
      method: method.toUpperCase(),
      operation,
    })),
  );
}

describe('a regulator', () => {
  const needs = {
    explanation: { figure: SALES, depth: 5 },
    exhibit: { id: 'loss-costs/sales' },
    comparison: { from: 0 },
  };
  const readAll = async (review: string, asOf?: number) => {
    const answers = [];
    // The test of roles, below, shows that the other routes refuse a regulator outright.
    for (const { path } of (await routes()).filter(
      ({ path, method, operation }) =>
        method === 'GET' && path.includes('{review}') && operation['x-allow'].includes('regulator'),
    )) {
      const parts = {
        review: review.slice(9),
        table: 'cells',
        index: 0,
        override: secret.id,
        digest: sha256(secretCells),
      };
      const filled = path.replace(/\{(\w+)\}/g, (_, name) => parts[name]);
      answers.push({
        path,
        ...(await ledger.regulator.get(filled, { ...needs[path.split('/').at(-1)], asOf })),
      });
    }
    return answers;
  };

  it('sees nothing of the work since the latest submission, by any route or moment', async () => {
    for (const asOf of [undefined, secret.position]) {
      for (const { path, status, text } of await readAll(filed, asOf)) {
        expect([path, status]).toEqual([
          path,
          /\{(override|digest|download)\}/.test(path) ? 404 : 200,
        ]);
        if (!/(evidence|inputs|zip)$/.test(path))
          expect(text).not.toMatch(/SECRET|7\.777|0\.0777|amending/);
      }
    }
    expect(await ledger.regulator.read(`${filed}/filing`)).toMatchObject({
      status: 'submitted',
      steps: { length: 3 },
    });
    const lists = [
      '/events',
      '/reviews',
      '/level-changes?state=MT',
      '/loss-costs?state=MT&program=businessowners',
    ];
    const text = JSON.stringify(
      await Promise.all(lists.map((path) => ledger.regulator.read(path))),
    );
    expect(text).not.toMatch(
      new RegExp(`SECRET|UserCreated|amending|${hidden.map((path) => path.slice(9)).join('|')}`),
    );
    for (const seen of ['See the exhibit', 'OverrideApproved', '1.691'])
      expect(text).toContain(seen);
    expect((await ledger.regulator.get('/pmfs', { state: 'ZZ' })).status).toBe(403);
  });

  it("cannot tell a draft, or another state's filing, from a review that does not exist", async () => {
    const probe = async (review: string) => {
      const answers = [
        ...(await readAll(review)),
        await ledger.regulator.get(`${filed}/comparison`, { review: review.slice(9) }),
        await ledger.regulator.post(
          `${review}/filing/objection`,
          { note: 'n' },
          { 'if-match': '"1"' },
        ),
      ];
      return answers.map(({ status, text }) => [status, text.replace(review.slice(9), '')]);
    };
    const none = await probe(`/reviews/${NOBODYS}`);
    expect(new Set(none.map(([status]) => status))).toEqual(new Set([404]));
    for (const review of hidden) expect(await probe(review)).toEqual(none);
  });
});

describe("a regulator's evidence pack", () => {
  let zip: Buffer;
  beforeAll(async () => (zip = (await ledger.regulator.get(`${filed}/evidence`)).bytes));
  const edited = (edit: (files: Record<string, Uint8Array>) => unknown) => {
    const files = unzipSync(zip);
    edit(files);
    return zipSync(files, { level: 0 });
  };
  const replace = (bytes: Uint8Array, from: string, to: string) =>
    Buffer.from(Buffer.from(bytes).toString().replace(from, to));

  it('verifies offline, holds nothing hidden, and is on the record', async () => {
    const file = `${scratchFolder()}/pack.zip`;
    writeFileSync(file, zip);
    const { status, stdout } = await rateledger(['verify', file, '--key', key.text]);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(
        /6 of them.*only as hashes.*2 indications were computed again.*The one override was not approved/s,
      ),
    ]);
    expect(
      (await rateledger(['verify', file, '--key', new Signer(key.name).verifier.text])).status,
    ).toBe(1);
    expect(Buffer.concat(Object.values(unzipSync(zip))).toString()).not.toMatch(
      /SECRET|,7\.777|"0\.0777"/,
    );
    const { items } = await ledger.compliance.read('/events', { type: 'DocumentHandedOver' });
    expect(items.at(-1)).toMatchObject({
      review: filed.slice(9),
      actor: { name: 'Montana regulator' },
      payload: { digest: sha256(zip) },
    });
  });

  it('can be had for a filed version, and whole by staff', async () => {
    const verified = async (asOf?: string) =>
      (
        await verifyPack((await ledger.compliance.get(`${filed}/evidence`, { asOf })).bytes, [key])
      ).join();
    expect(await verified('v1')).toMatch(/submitted, version 1.*had 7 events/);
    expect(await verified()).toMatch(/amending.*4 indications/);
  });

  const event = (revision: number) => `events/00000${revision}.json`;
  const manifest = (files, edit: (manifest: any) => unknown) => {
    const parsed = JSON.parse(Buffer.from(files['manifest.json']).toString());
    edit(parsed);
    files['manifest.json'] = canonicalBytes(parsed);
  };
  it.each([
    [
      'a nested value edited',
      (files) => (files[event(4)] = replace(files[event(4)], '1.776', '1.777')),
      'events/000004.json was changed',
    ],
    [
      'a byte of a file changed',
      (files) => files[Object.keys(files).find((name) => name.endsWith('cells.csv'))][100]++,
      'cells.csv was changed',
    ],
    [
      'a figure edited',
      (files) => (files['figures.csv'] = replace(files['figures.csv'], '1.776', '1.777')),
      'figures.csv was changed',
    ],
    ['an event removed', (files) => delete files[event(5)], 'lacks events/000005.json'],
    [
      'two events swapped',
      (files) => ([files[event(4)], files[event(5)]] = [files[event(5)], files[event(4)]]),
      '000004.json was changed',
    ],
    [
      'a file added',
      (files) => (files['note.txt'] = Buffer.from('Trust us')),
      'note.txt was added',
    ],
    [
      'the tail cut off',
      (files) => manifest(files, ({ events }) => events.pop()),
      'not the one that was signed',
    ],
    [
      'an older checkpoint',
      (files) => (files.checkpoint = Buffer.from(new Signer(key.name).sign('x\n'))),
      'checkpoint was changed',
    ],
  ])('fails with %s', async (_, edit, finding) => {
    await expect(verifyPack(edited(edit), [key])).rejects.toThrow(finding);
  });

  it("fails with its hashes recomputed, or an event left out, even when signed again by the ledger's key", async () => {
    const [signer] = new KeyFolder(ledger.config.data).signers();
    const pack = openPack(zip, [key]);
    const files = new Map(
      [...pack.files].filter(([name]) => !/^(events|statement|manifest)/.test(name)),
    );
    const repacked = (events: any[]) =>
      verifyPack(
        writePack(
          { ...pack, files, events },
          Buffer.from(files.get('checkpoint')).toString(),
          (text) => signer.sign(text),
        ),
        [key],
      );
    const bytes = replace(pack.events[3].bytes, 'Judgment', 'Whim');
    await expect(repacked([...pack.events])).resolves.toHaveLength(7);
    await expect(
      repacked(pack.events.with(3, { ...pack.events[3], bytes, hash: leafHash(bytes) })),
    ).rejects.toThrow('not in the signed tree');
    await expect(repacked(pack.events.toSpliced(3, 1))).rejects.toThrow(
      'event 5 of its stream, not 4',
    );
    await expect(
      repacked(pack.events.with(3, { ...pack.events[3], bytes: undefined })),
    ).rejects.toThrow('before the submission is withheld');
  });
});

it('holds every route to its rule, for every role and for none', async () => {
  const STAFF = 'actuary approver compliance';
  const RULES: [RegExp, string][] = [
    [/^GET \/health\//, 'public'],
    [/^GET .*v1\/(me|programs)/, `${STAFF} regulator reader admin`],
    [/^GET .*v1\/search$/, `${STAFF} regulator reader admin`],
    [/^GET \/metrics$/, 'admin'],
    [/\/comments(\/.*\/resolution)?$/, STAFF],
    [/^GET .*\/scenarios|\/scenario-comparisons$/, STAFF],
    [/^POST .*\/scenarios(\/.*\/(revision|discard|proposal))?$/, 'actuary'],
    [/^GET .*\/refresh-(preview|order)$/, STAFF],
    [/^POST .*\/refresh$/, 'actuary'],
    [/^POST .*v1\/bureau-packs$/, 'actuary'],
    [/^POST .*v1\/companies\/.*\/impacts$/, 'actuary'],
    [/^GET .*v1\/attestations$/, `${STAFF} regulator admin`],
    [/^POST .*v1\/attestations$/, 'compliance admin'],
    [/^POST .*\/token-allowance$/, 'compliance admin'],
    [/^GET .*v1\/(exceptions|work)$/, `${STAFF} regulator`],
    [/^GET .*v1\/adoptions$/, `${STAFF} regulator`],
    [/^GET .*v1\/companies/, STAFF],
    [/^POST .*v1\/companies$/, 'compliance'],
    [/^POST .*\/elections$/, 'approver'],
    [/^POST .*\/adoptions$/, 'actuary'],
    [/^GET .*v1\/policy$/, `${STAFF} admin`],
    [/^POST .*v1\/policy$/, 'compliance'],
    [/^POST .*\/correction-proposal$/, 'actuary approver'],
    [/^GET .*v1\/webhooks$/, 'compliance admin'],
    [/^POST .*v1\/webhooks/, 'admin'],
    [/^GET .*v1\/users$/, 'compliance admin'],
    [/v1\/unsealed-events/, 'compliance admin'],
    [/^POST .*v1\/clock\/confirmation$/, 'compliance'],
    [/^POST .*v1\/(users|projections|verifier-keys)/, 'admin'],
    [/v1\/(verification|audit-report)/, STAFF],
    [/^POST .*v1\/rates\/look-ups$/, `${STAFF} regulator reader`],
    [/^GET .*v1\/(loss-costs|wind-credits|pmfs|rates)/, `${STAFF} regulator reader`],
    [
      /^GET .*v1\/(reviews|objections|events|level-changes|checkpoint|verifier-key|proofs)/,
      `${STAFF} regulator`,
    ],
    [/^POST .*\/correction-previews$/, STAFF],
    [/^POST .*\/(selection-)?previews$/, 'actuary approver'],
    [/^POST .*filing\/(objection|approval|disapproval)$/, 'compliance regulator'],
    [
      /^POST .*\/(approval|rejection|baseline|submission|implementation|receipt|correction|rescission|closure)$/,
      'approver',
    ],
    [
      /^POST .*\/(reviews|loads|load-previews|upgrade|successor|links|refresh|overrides|removal|withdrawal|response|amendment|acknowledgment|memorandum|cover|sign-off)$/,
      'actuary',
    ],
  ];
  const all = await routes();
  expect(all.length).toBeGreaterThan(60);
  for (const { path, method, operation } of all) {
    const name = `${method} ${path}`;
    const allowed = RULES.find(([pattern]) => pattern.test(name))?.[1];
    expect([name, Boolean(allowed && operation['x-allow'])]).toEqual([name, true]);
    const address = path.replace(/\{\w+\}/g, NOBODYS);
    expect([name, (await fetch(ledger.url + address, { method })).status === 401]).toEqual([
      name,
      allowed !== 'public',
    ]);
    if (allowed === 'public') continue;
    for (const role of ['actuary', 'approver', 'compliance', 'regulator', 'reader', 'admin']) {
      const { status } = await ledger[role].send(method, address);
      expect([name, role, status === 403, status < 500]).toEqual([
        name,
        role,
        !allowed.includes(role),
        true,
      ]);
    }
  }
});
