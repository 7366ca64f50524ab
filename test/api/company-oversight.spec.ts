import { parse } from 'csv-parse/sync';
import { ledgerSource, openStorage } from '#api';
import { KeyFolder } from '#ledger';
import {
  canonicalBytes,
  checkpointText,
  leafHash,
  openPack,
  rootOf,
  writePack,
  type Signer,
} from '#proofs';
import { verifyLedger, verifyPack } from '#verification';
import { loadForm, type Caller } from '../support/api.js';
import { forge } from '../support/insider.js';
import { startLedger, type TestLedger } from '../support/service.js';

const LOSS_COSTS = 'program,coverage,territory,class,loss_cost\ncrime,theft,1,A,1.25\n';
const ACME = '/companies/ACME';

let ledger: TestLedger;
let signer: Signer;
/** The ids of a circular for Idaho, and of a filing in Montana. */
let circular: string;
let filing: string;
/** The log's size before the filing, which is slow to compute again. */
let beforeFiling: number;
let approvedAt: number;

const elect = (program: string, state: string, effectiveDate: string) =>
  ledger.approver.post(`${ACME}/elections`, { program, state, mode: 'by-filing', effectiveDate });

async function propose(company: string, review: string, terms: object) {
  const body = { review, decision: 'adopt', ...terms };
  return `${company}/adoptions/${(await ledger.actuary.write(`${company}/adoptions`, body)).id}`;
}

beforeAll(async () => {
  ledger = await startLedger({ clock: () => Date.parse('2030-03-01T12:00:00Z') });
  [signer] = new KeyFolder(ledger.config.data).signers();
  const { actuary, approver, compliance } = ledger;
  await compliance.write('/companies', { code: 'ACME', name: 'Acme Mutual' });
  await compliance.write('/companies', { code: 'OTHER', name: 'SECRET company' });
  const details = { program: 'circular', state: 'ID', reference: 'CR-2030', title: 'Crime' };
  circular = (await actuary.write('/reviews', details)).id;
  await actuary.write(`/reviews/${circular}/loads`, loadForm({ 'loss-costs': LOSS_COSTS }));
  await approver.write(`/reviews/${circular}/filing/receipt`, { effectiveDate: '2030-06-01' });
  await approver.write(`${await propose(ACME, circular, { reason: 'SECRET Idaho' })}/approval`);
  beforeFiling = await compliance.head();

  const path = await ledger.open();
  filing = path.slice('/reviews/'.length);
  await approver.write(`${path}/filing/submission`);
  await ledger.regulator.write(`${path}/filing/approval`);
  await approver.write(`${path}/filing/implementation`, { effectiveDate: '2019-08-01' });
  await elect('businessowners', 'MT', '2019-01-01');
  await elect('businessowners', 'MT', '2031-01-01');
  await elect('businessowners', 'ID', '2031-01-01');
  const rejected = await propose(ACME, filing, { decision: 'decline', reason: 'SECRET doubt' });
  await approver.write(`${rejected}/rejection`, { reason: 'SECRET answer' });
  const late = await propose(ACME, filing, { effectiveDate: '2019-11-01', reason: 'Systems' });
  await approver.write(`${late}/approval`, { reason: 'Agreed' });
  approvedAt = await compliance.head();
  await propose('/companies/OTHER', filing, { reason: 'SECRET plan' });
});
afterAll(() => ledger.stop());

const packOf = async (as: Caller, review: string, asOf?: number) =>
  (await as.get(`/reviews/${review}/evidence`, { asOf })).bytes;
const verified = (zip: Uint8Array) => verifyPack(zip, [signer.verifier]);
const filesOf = (zip: Uint8Array) => [...openPack(zip, [signer.verifier]).files];
const besideIn = (zip: Uint8Array) =>
  filesOf(zip)
    .filter(([name]) => /^beside\/.*json$/.test(name))
    .map(([name, bytes]) => ({ name, ...JSON.parse(Buffer.from(bytes).toString()) }));
const typesOf = (events: any[]) => events.map(({ type }) => type);
const DISCLOSED = ['CompanyAdded', 'ElectionMade', 'AdoptionProposed', 'AdoptionApproved'];

describe('the trail', () => {
  const ofCompanies = async (as: Caller, query = {}) =>
    (await as.read('/events', query)).items.filter(({ payload }) => payload.company);

  it("lists a review's adoptions with it, in words", async () => {
    const events = await ofCompanies(ledger.compliance, { review: circular });
    expect(events.map(({ summary }) => summary)).toEqual([
      'Actuary proposed that ACME adopt CR-2030 (crime, ID) from 2030-06-01: SECRET Idaho',
      "Approver approved Actuary's proposal that ACME adopt CR-2030 (crime, ID) from 2030-06-01",
    ]);
  });

  it('shows a regulator only what was approved in their states, and what is behind it', async () => {
    const { regulator } = ledger;
    expect(typesOf(await ofCompanies(regulator))).toEqual(DISCLOSED);
    expect((await regulator.get('/events')).text).not.toContain('SECRET');
    expect(await ofCompanies(regulator, { asOf: approvedAt - 1 })).toEqual([]);
    expect(await ofCompanies(regulator, { review: circular })).toEqual([]);
    expect(await ofCompanies(regulator, { type: 'AdoptionRejected' })).toEqual([]);
    expect((await regulator.get(`/events/${approvedAt + 1}/change`)).status).toBe(404);
    expect(await regulator.read(`/events/${approvedAt}/change`)).toEqual({
      before: 'undecided; pending: adopt',
      after: 'adopted from 2019-11-01',
    });
  });
});

it('reports who decided what, from when and why', async () => {
  const query = { format: 'csv', type: 'AdoptionApproved', review: filing };
  const rows = parse(await ledger.compliance.read('/audit-report', query), { columns: true });
  expect(rows).toMatchObject([
    {
      review: 'BP-2019-RLA1',
      actor: 'Approver',
      after: 'adopted from 2019-11-01',
      decision: 'ACME, MT: adopt for businessowners from 2019-11-01. Proposed by Actuary: Systems',
      exceptions: expect.stringContaining('a day already past'),
    },
  ]);
});

it('lists what is backdated for compliance alone, and the strict policy refuses a second', async () => {
  const { compliance, regulator } = ledger;
  expect((await compliance.read('/exceptions')).items).toMatchObject([
    { kind: 'backdated-election', review: null },
    { kind: 'backdated-adoption', review: filing, position: approvedAt },
  ]);
  expect((await regulator.read('/exceptions')).items).toEqual([]);
  await compliance.write('/policy', { strict: true, reason: 'Board policy' });
  expect(await elect('businessowners', 'MT', '2019-02-01')).toMatchObject({
    status: 409,
    text: expect.stringContaining('may not start in the past'),
  });
});

describe('a pack', () => {
  it("carries its review's adoptions, as far as its moment", async () => {
    expect(typesOf(besideIn(await packOf(ledger.compliance, filing)))).toHaveLength(8);
    expect(besideIn(await packOf(ledger.compliance, circular, beforeFiling - 2))).toEqual([]);
    expect(await verified(await packOf(ledger.compliance, circular, beforeFiling - 1))).toContain(
      'Actuary proposed that ACME adopt CR-2030 (crime, ID) from 2030-06-01. It is pending.',
    );
  });

  it('has only the approved ones for a regulator', async () => {
    const zip = await packOf(ledger.regulator, filing);
    expect(typesOf(besideIn(zip))).toEqual(DISCLOSED);
    expect(Buffer.concat(filesOf(zip).map(([, bytes]) => bytes)).includes('SECRET')).toBe(false);
    expect(await verified(zip)).toContain(
      'Actuary proposed that ACME adopt BP-2019-RLA1 (businessowners, MT) from 2019-11-01. ' +
        `It was approved by Approver at position ${approvedAt}.`,
    );
  });

  describe('that is changed, and signed again with the key', () => {
    type Files = Map<string, Uint8Array>;
    const approval = () => `beside/${beforeFiling}.json`;

    async function repacked(edit: (files: Files) => unknown, asOf?: number) {
      const pack = openPack(await packOf(ledger.compliance, circular, asOf), [signer.verifier]);
      const files = new Map(pack.files);
      const checkpoint = Buffer.from(files.get('checkpoint')).toString();
      for (const name of ['statement', 'manifest.json']) files.delete(name);
      await edit(files);
      return verified(writePack({ ...pack, files }, checkpoint, (text) => signer.sign(text)));
    }

    async function addFrom(review: string, files: Files) {
      for (const [name, bytes] of filesOf(await packOf(ledger.compliance, review)))
        if (name.startsWith('beside/')) files.set(name, bytes);
    }

    it('fails with another date', () =>
      expect(
        repacked((files) => {
          const text = Buffer.from(files.get(approval())).toString();
          files.set(approval(), Buffer.from(text.replaceAll('2030-06-01', '2030-07-01')));
        }),
      ).rejects.toThrow(`${approval()} is not in the signed tree`));

    it('fails without the proposal', () =>
      expect(repacked((files) => files.delete(`beside/${beforeFiling - 1}.json`))).rejects.toThrow(
        'this decides something that was not proposed',
      ));

    it("fails with another review's decision", () =>
      expect(repacked((files) => addFrom(filing, files))).rejects.toThrow('on another review'));

    it('fails with a decision from after its moment', () =>
      expect(repacked((files) => addFrom(circular, files), beforeFiling - 1)).rejects.toThrow(
        "after the pack's moment",
      ));
  });
});

describe('a ledger that the holder of the key rewrote', () => {
  let storage: Awaited<ReturnType<typeof openStorage>>;
  beforeAll(async () => (storage = await openStorage(ledger.config)));
  afterAll(() => storage.close());

  /** Edits the proposal and the approval that end the log's first part, and signs that part. */
  async function verifyEdited(edit: (proposal: any, approval: any) => unknown) {
    const source = ledgerSource(storage);
    const log = [...(await source.events(0, beforeFiling))];
    const [first, second] = log.splice(-2);
    const [proposal, approval] = [first, second].map(({ bytes }) => JSON.parse(`${bytes}`));
    edit(proposal, approval);
    const bytes = canonicalBytes(proposal);
    const previous = leafHash(bytes).toString('hex');
    log.push({ ...first, bytes }, { ...second, bytes: canonicalBytes({ ...approval, previous }) });

    const root = rootOf(log.map((event) => leafHash(event.bytes)));
    const head = { origin: signer.verifier.name, size: log.length, root };
    const rewritten = {
      ...source,
      checkpoint: async () => signer.sign(checkpointText(head)),
      events: async (after: number, limit: number) => log.slice(after, after + limit),
    };
    const check = { keys: [signer.verifier], depth: 'indications', report: () => {} } as const;
    return (await verifyLedger(rewritten, check)).verified;
  }

  const inBoth =
    (changes: object) =>
    (...events: any[]) =>
      events.forEach(({ payload }) => Object.assign(payload, changes));

  it('verifies if nothing changed', async () => {
    expect(await verifyEdited(() => {})).toContain(
      'The one company decision was not approved by its proposer.',
    );
  });

  it.each<[string, (proposal: any, approval: any) => unknown]>([
    ['Actuary approved their own proposal', (proposal, end) => (end.actor = proposal.actor)],
    ['was not proposed', (_, end) => (end.payload.effectiveDate = '2030-01-01')],
    ['was not proposed', (proposal, end) => (proposal.actor = end.actor)],
    ["withdrew someone else's", (_, end) => (end.type = 'AdoptionWithdrawn')],
    ['had not put in force', inBoth({ ratesDigest: '0'.repeat(64) })],
    ['had not put in force', inBoth({ state: 'MT' })],
    ['must have a date', inBoth({ effectiveDate: null })],
    ['not in the stream of OTHER', inBoth({ company: 'OTHER' })],
    ['not an event of a company', (_, end) => (end.type = 'AdoptionAssumed')],
  ])('fails: %s', (fault, edit) => expect(verifyEdited(edit)).rejects.toThrow(fault));
});

it('counts a disowned approval for nothing', async () => {
  const { compliance, admin } = ledger;
  const [pending] = (await compliance.read('/events', { from: approvedAt + 1, limit: 1 })).items;
  const payload = { ...pending.payload, proposedBy: pending.actor, note: null };
  const forged = await forge(ledger.config, 'company-other', { type: 'AdoptionApproved', payload });
  await compliance.get('/events');
  await admin.write('/unsealed-events/disownment', { positions: [forged], reason: 'Not ours' });

  expect((await ledger.regulator.get('/events')).text).not.toContain('SECRET');
  expect(typesOf(besideIn(await packOf(ledger.regulator, filing)))).toEqual(DISCLOSED);
  await ledger.approver.write(`/companies/OTHER/adoptions/${pending.payload.id}/approval`);
  const sentences = await verified(await packOf(compliance, filing));
  expect(sentences).toContain('None of 2 company decisions was approved by its proposer.');
});
