import { unzipSync, zipSync } from 'fflate';
import { builtInCatalogue } from '#programs';
import { jsonContent, sha256, Signer, Verifier } from '#proofs';
import { ReviewChecker, verifyPack } from '#verification';
import { loadForm } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { startLedger, type TestLedger } from '../support/service.js';

// One ledger plays both the bureau and the insurer, except where a released pack is received.

let ledger: TestLedger;
let key: string;
let filing: string;
let draftPack: Buffer;
let pack: Buffer;

const packOf = async (review: string) => (await ledger.actuary.get(`${review}/evidence`)).bytes;

function receive(bytes: Uint8Array, withKey = key, headers?: Record<string, string>) {
  const form = new FormData();
  form.set('key', withKey);
  form.set('pack', new Blob([bytes]), 'bureau.zip');
  return ledger.actuary.post('/bureau-packs', form, headers);
}

beforeAll(async () => {
  ledger = await startLedger();
  key = (await ledger.actuary.read('/verifier-key')).trim();
  filing = await ledger.open('mt-bop-2019', { circularNumber: 'LI-BP-2019-017' });
  draftPack = await packOf(filing);
  await ledger.override(filing, 'indication/sales/selected', 0.05);
  await ledger.approver.write(`${filing}/filing/submission`);
  pack = await packOf(filing);
});
afterAll(() => ledger.stop());

it('refuses a wrong key, a changed pack and one with no frozen rates, and records nothing', async () => {
  const head = await ledger.actuary.head();
  const changed = zipSync(
    { ...unzipSync(pack), 'figures.csv': Buffer.from('figure,value\n') },
    { level: 0 },
  );
  const answers = [
    await receive(pack, new Signer('another.example').verifier.text),
    await receive(pack, 'no key'),
    await receive(changed),
    await receive(Buffer.from('no zip')),
    await receive(draftPack),
  ];
  expect(answers.map(({ status, body }) => `${status} ${body.detail}`)).toEqual([
    expect.stringMatching(/^422 .*statement/),
    expect.stringMatching(/^422 .*not a verifier key/),
    expect.stringMatching(/^422 .*figures.csv was changed/),
    expect.stringMatching(/^422 .*not a readable zip/),
    expect.stringMatching(/^422 .*no frozen rates/),
  ]);
  expect(await ledger.actuary.head()).toBe(head);
});

describe('a pack that is received', () => {
  let review: any;
  let path: string;
  let statuses: number[];
  const retry = { 'idempotency-key': 'receipt' };
  beforeAll(async () => {
    review = (await receive(pack, key, retry)).body;
    path = `/reviews/${review.id}`;
    statuses = [(await receive(pack, key, retry)).status];
  });

  it("opens a draft under the bureau's numbers, and keeps the pack", async () => {
    expect(review).toMatchObject({
      program: 'circular',
      status: 'draft',
      reference: 'BP-2019-RLA1',
      circularNumber: 'LI-BP-2019-017',
      received: { key, version: 1, status: 'submitted', pack: { digest: sha256(pack) } },
    });
    expect(review.findings.map(({ kind }) => kind)).toContain('pack-not-implemented');
    expect((await ledger.compliance.get(`${path}/files/${sha256(pack)}`)).bytes.equals(pack)).toBe(
      true,
    );
    expect((await ledger.regulator.get(`${path}/files/${sha256(pack)}`)).status).toBe(404);
  });

  it('answers a retry, and refuses a later pack of the same submission', async () => {
    await ledger.regulator.write(`${filing}/filing/approval`, { note: 'By letter' });
    const again = await receive(await packOf(filing));
    expect([...statuses, again.status]).toEqual([201, 409]);
    expect(again.body.detail).toContain(review.id);
  });

  it('takes the circular as an attachment, but no other rates', async () => {
    await ledger.actuary.write(`${path}/loads`, loadForm({ attachment: 'The circular' }));
    const form = loadForm({ pmfs: 'top,side,pmf\n31,property,0.9\n' });
    expect((await ledger.actuary.post(`${path}/loads`, form)).body.detail).toMatch(
      /cannot be changed/,
    );
  });

  it("explains a rate down to the bureau's cells and overrides", async () => {
    const { items } = await ledger.actuary.read(`${path}/figures`, { prefix: 'loss-cost/sales' });
    const { figure } = items[0];
    const { value, bureau } = await ledger.actuary.read(`${path}/explanation`, { figure });
    const asOf = review.received.submittedAt;
    const own = await ledger.actuary.read(`${filing}/explanation`, { figure, asOf });
    expect(bureau.explanation).toEqual({ ...own, next: undefined });
    expect([value, own.overrides.length]).toEqual([own.value, 1]);
  });

  it('is put in force by a second person, and verifies in a pack of its own', async () => {
    await ledger.approver.write(`${path}/filing/receipt`, { effectiveDate: '2019-08-01' });
    const verified = await verifyPack(await packOf(path), [new Verifier(key)]);
    expect(verified).toContainEqual(expect.stringMatching(/are those of the kept pack: version 1/));
  });

  it('does not verify with a rate or a state that the pack does not have', async () => {
    const files = unzipSync(await packOf(path));
    const contents = new Map(Object.values(files).map((bytes) => [sha256(bytes), bytes]));
    const parsed = (bytes: Uint8Array) => JSON.parse(Buffer.from(bytes).toString());
    const check = async (edit: (opening: any, load: any) => void) => {
      const events = [1, 2].map((position) => ({
        ...parsed(files[`events/00000${position}.json`]),
        position,
      }));
      edit(events[0].payload, events[1].payload);
      const read = async (digests: readonly string[]) => digests.map((each) => contents.get(each));
      const checker = new ReviewChecker(read, builtInCatalogue);
      for (const event of events) await checker.checkMeaning(event);
    };
    const raiseRate = (_: unknown, { tables: [table] }: any) => {
      const data = parsed(contents.get(table.digest));
      data.rows[0][4] = 99;
      const { digest, bytes } = jsonContent(data);
      contents.set(digest, bytes);
      table.digest = digest;
    };
    await expect(check(raiseRate)).rejects.toThrow(/has 99 for .* but the pack publishes/);
    await expect(check((opening) => (opening.state = 'ID'))).rejects.toThrow(/not of the filing/);
  });
});

it("receives another ledger's pack of release 0.1 by the command", async () => {
  const released = 'test/fixtures/ledger-0.1';
  const flags = ['--key', `${released}/verifier-key`];
  const { status, stdout } = await rateledger(
    ['receive', `${released}/evidence.zip`, ...flags],
    ledger.actuary,
  );
  expect([status, stdout]).toEqual([0, expect.stringContaining('From the pack of')]);
});
