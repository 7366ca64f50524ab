import { cpSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { startService } from '#api';
import { KeyFolder } from '#ledger';
import { openPack, parseCheckpoint, Verifier, writePack } from '#proofs';
import { Attester } from '../../apps/api/src/attestations/index.js';
import { Metrics } from '../../apps/api/src/operation/metrics.js';
import { verifyPack } from '../../apps/library/src/verify.js';
import type { Caller } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { runInProcess } from '../support/in-process.js';
import { newPrefix, startKurrentServer } from '../support/kurrent-server.js';
import {
  describeWithOpenSsl,
  openSslAuthority,
  startServer,
  startWitness,
} from '../support/outsiders.js';
import { until } from '../support/processes.js';
import { startLedger, testConfig, type TestLedger } from '../support/service.js';

const EXAMPLE = 'synthetic-multiplier';
const DETAILS = { program: 'businessowners', state: 'MT', reference: 'R', title: 'T' };
const HOUR_MS = 3_600_000;

const stops: (() => unknown)[] = [];
afterAll(async () => {
  for (const stop of stops.reverse()) await stop();
});

async function stoppedLater<Thing extends { stop(): unknown }>(starting: Promise<Thing>) {
  const thing = await starting;
  stops.push(thing.stop);
  return thing;
}

const keyOf = async (as: Caller) => (await as.read('/verifier-key')).trim();

/** A ledger with a witness that trusts it. */
async function witnessedLedger(env: Record<string, string> = {}) {
  const witness = await stoppedLater(startWitness());
  const ledger = await stoppedLater(
    startLedger({}, { RATELEDGER_WITNESSES: witness.setting, ...env }),
  );
  const key = await keyOf(ledger.compliance);
  witness.logs.push(key);
  return { ...ledger, witness, key };
}
type WitnessedLedger = Awaited<ReturnType<typeof witnessedLedger>>;

const settled = ({ app }: TestLedger) => app.get(Attester).settled();
const listed = async (as: Caller) => (await as.read('/attestations')).items;
const packOf = async (as: Caller, review: string, asOf?) =>
  (await as.get(`${review}/evidence`, { asOf })).bytes;
const verifyLedger = async (as: Caller, ...flags: string[]) =>
  rateledger(['verify', '--key', await keyOf(as), ...flags], as);
const secondAfter = (time: string) =>
  new Date(Date.parse(time) + 1000).toISOString().replace('.000', '');

describe('with a witness', () => {
  let ledger: WitnessedLedger;
  let review: string;
  let submitted: number;
  const check = async (pack: Uint8Array, witness = ledger.witness.key) =>
    (await verifyPack(pack, { key: ledger.key, witness })).verified.join('\n');

  beforeAll(async () => {
    ledger = await witnessedLedger();
    review = await ledger.open(EXAMPLE, { state: 'MT' });
  });

  it('asks nothing for a draft, whose pack then fails a demand for the witness', async () => {
    const pack = await packOf(ledger.actuary, review);
    expect(await listed(ledger.actuary)).toEqual([]);
    await expect(check(pack)).rejects.toThrow("does not vouch for this pack's events");
    expect(await verifyLedger(ledger.compliance, '--witness', ledger.witness.key)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('does not vouch for this ledger'),
    });
  });

  it("asks after a filing step, and the regulator's next pack carries the answer", async () => {
    ({ position: submitted } = await ledger.approver.write(`${review}/filing/submission`));
    const pack = await packOf(ledger.regulator, review);
    const [item, ...others] = await listed(ledger.regulator);

    expect(item).toMatchObject({ kind: 'witness', by: ledger.witness.name, size: submitted });
    expect(others).toEqual([]);
    expect(await check(pack)).toContain(`recorded no later than ${secondAfter(item.time)}.`);
    expect(await check(pack, [] as any)).toContain('1 attestation by outsiders, which was not');
    await expect(check(pack, (await stoppedLater(startWitness())).key)).rejects.toThrow(
      'no cosignature by that key',
    );
  });

  it('does not ask again only because an attestation was recorded', async () => {
    const attester = ledger.app.get(Attester);
    attester.catchUp();
    await settled(ledger);
    const head = await ledger.compliance.head();
    attester.catchUp();
    await settled(ledger);
    expect(await ledger.compliance.head()).toBe(head);
  });

  it('asks when told to, and records once for one key', async () => {
    const head = await ledger.compliance.head();
    const ask = () => ledger.admin.write('/attestations', undefined, { 'idempotency-key': 'once' });
    const round = await ask();
    expect(round).toMatchObject({ position: head + 1, items: [{ size: head }], failures: [] });
    expect(await ask()).toEqual(round);
    expect(
      (await ledger.compliance.read('/attestations', { asOf: head })).items,
    ).not.toContainEqual(round.items[0]);
    expect((await rateledger(['attestations'], ledger.regulator)).stdout).toContain(
      round.items[0].time,
    );
  });

  it('packs the earliest word that covers the events, and none that does not', async () => {
    const { position } = await ledger.regulator.write(`${review}/filing/objection`, {
      note: 'Why?',
    });
    const sizeIn = async (asOf?) => {
      const file = unzipSync(await packOf(ledger.actuary, review, asOf))[
        'attestations/1.checkpoint'
      ];
      return file && parseCheckpoint(Buffer.from(file).toString()).size;
    };
    expect([await sizeIn('v1'), await sizeIn()]).toEqual([submitted, position]);

    ledger.witness.logs.length = 0;
    await ledger.actuary.write(`${review}/filing/response`, { note: 'Because.' });
    expect(await sizeIn()).toBeUndefined();
    ledger.witness.logs.push(ledger.key);
  });

  it("refuses a pack to which the key's holder has added a word that does not fit", async () => {
    const [signer] = new KeyFolder(ledger.config.data).signers();
    const open = async (asOf?) =>
      openPack(await packOf(ledger.actuary, review, asOf), [new Verifier(ledger.key)]);
    const [early, now] = [await open('v1'), await open()];
    const repacked = (pack: typeof now, proof?: Uint8Array) => {
      const own = [...pack.files].filter(
        ([name]) => !['statement', 'manifest.json'].includes(name),
      );
      const words = [...early.files].filter(([name]) => name.startsWith('attestations/'));
      const files = new Map([...own, ...words]);
      if (proof) files.set('attestations/1.proof', proof);
      const checkpoint = Buffer.from(pack.files.get('checkpoint')).toString();
      return writePack({ ...pack, files }, checkpoint, (text) => signer.sign(text));
    };

    expect(await check(repacked(early))).toContain('recorded no later than');
    await expect(check(repacked(now))).rejects.toThrow('has vouched for less');
    await expect(check(repacked(early, Buffer.of()))).rejects.toThrow('does not begin with');
  });

  it('says of the whole ledger what is vouched for, and what is not', async () => {
    const verified = async () =>
      (await verifyLedger(ledger.compliance, '--witness', ledger.witness.key)).stdout;
    const { size } = (await listed(ledger.compliance)).at(-1);
    const head = await ledger.compliance.head();
    expect(await verified()).toContain(`has vouched for positions ${size + 1} to ${head}.`);

    const [{ time }] = (await ledger.compliance.write('/attestations')).items;
    expect(await verified()).toContain(
      `first ${head} events, so they were recorded no later than ${secondAfter(time)}.\n` +
        '- Nothing but attestations has been recorded since.',
    );
    expect(await verified()).not.toContain('clocks');
  });

  it("shows attestations in the trail and the audit report, but not in a regulator's", async () => {
    const query = { type: 'CheckpointAttested' };
    const [{ summary }] = (await ledger.compliance.read('/events', query)).items;
    const request = { review: review.split('/')[2], format: 'pdf' };
    const pdf = (await ledger.compliance.get('/audit-report', request)).bytes;
    const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
    const report = text.replace(/\s+/g, ' ');
    const { size } = (await listed(ledger.compliance)).at(-1);

    expect(summary).toContain(
      `rateledger had the witness ${ledger.witness.name} vouch for the first ${submitted} events`,
    );
    expect(report).toContain(`Up to position ${size}, by the witness ${ledger.witness.name}`);
    expect((await ledger.regulator.read('/events', query)).items).toEqual([]);
  });

  it('says so when an event is dated after the witness saw it', async () => {
    const late = await ledger.open(EXAMPLE, { reference: 'LATE' });
    ledger.witness.clock.skew = -HOUR_MS;
    await ledger.compliance.write('/attestations');
    ledger.witness.clock.skew = 0;

    const remark = /is dated \S+, which is later than the witness \S+ saw it\. So are \d+ more\./;
    expect(await check(await packOf(ledger.actuary, late))).toMatch(remark);
    expect((await verifyLedger(ledger.compliance, '--witness', ledger.witness.key)).stdout).toMatch(
      remark,
    );
  });

  it('is refused after a rotation until the witness has the new key, and keeps its old words', async () => {
    const { verifierKey } = await ledger.admin.write('/verifier-keys/rotation');
    expect((await ledger.compliance.post('/attestations')).body).toMatchObject({
      status: 424,
      detail: expect.stringContaining('After a rotation'),
    });
    ledger.key = verifierKey;
    expect(await check(await packOf(ledger.actuary, review, 'v1'))).toContain(
      `first ${submitted} events`,
    );

    ledger.witness.logs.push(verifierKey);
    expect(await rateledger(['attest'], ledger.compliance)).toMatchObject({ status: 0 });
    expect(await verifyLedger(ledger.compliance, '--witness', ledger.witness.key)).toMatchObject({
      status: 0,
    });
  });
});

it('asks on a timer, on KurrentDB too', async () => {
  const kurrent = await stoppedLater(startKurrentServer());
  const ledger = await witnessedLedger({
    KURRENTDB_URL: kurrent.url,
    KURRENTDB_PREFIX: newPrefix(),
    RATELEDGER_ATTESTATION_SECONDS: '1',
  });
  await until(async () => (await listed(ledger.compliance)).length > 0);
  expect(await verifyLedger(ledger.compliance, '--witness', ledger.witness.key)).toMatchObject({
    status: 0,
  });
  await ledger.stop();
});

it('lets a witness that hangs hold up no write, no other witness and no stop', async () => {
  const good = await stoppedLater(startWitness());
  const { key, name } = await stoppedLater(startWitness());
  const asked = [];
  const hanging = await stoppedLater(startServer((_, response) => asked.push(response)));
  const { outsiders } = await testConfig({
    RATELEDGER_WITNESSES: `${key}@${hanging.url},${good.setting}`,
  });
  const ledger = await stoppedLater(
    startLedger({ outsiders: { ...outsiders, timeoutMs: HOUR_MS } }),
  );
  good.logs.push(await keyOf(ledger.compliance));

  const { position } = await ledger.approver.write(
    `${await ledger.open(EXAMPLE)}/filing/submission`,
  );
  await until(async () => asked.length > 0 && (await listed(ledger.compliance)).length > 0);
  const metrics = await ledger.app.get(Metrics).text();
  expect(metrics).toContain(
    `rateledger_unattested_events{kind="witness",by="${name}"} ${position}\n`,
  );
  expect(metrics).toContain(`rateledger_unattested_events{kind="witness",by="${good.name}"} 0\n`);
  await ledger.stop();

  const impatient = await stoppedLater(
    startService({
      ...ledger.config,
      outsiders: { ...outsiders, witnesses: outsiders.witnesses.slice(0, 1), timeoutMs: 1 },
    }),
  );
  const { status, stderr } = await rateledger(['attest'], ledger.admin.at(impatient.url));
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(`${name}. It did not answer in time.`),
  ]);
  expect(await impatient.app.get(Metrics).text()).toContain(
    `rateledger_attestation_failures_total{kind="witness",by="${name}"} 1\n`,
  );
});

it('after a restore, keeps the words in the backup, and is refused once it has lost what was cosigned', async () => {
  const ledger = await witnessedLedger();
  const { witness, compliance } = ledger;
  const backup = `${scratchFolder()}/backup`;
  await compliance.write('/attestations');
  await rateledger(['backup', backup], compliance);
  // A proof from a size that is a power of two could not show the fork.
  do
    await ledger.actuary.write('/reviews', {
      ...DETAILS,
      reference: `R${await compliance.head()}`,
    });
  while ((await compliance.head()) % 2 === 0);
  const [lost] = (await compliance.write('/attestations')).items;
  await ledger.stop();

  const [data, databaseUrl] = [scratchFolder(), await createDatabase()];
  cpSync(`${ledger.config.data}/signing-keys`, `${data}/signing-keys`);
  await runInProcess(['restore', backup, '--data', data], { DATABASE_URL: databaseUrl });
  const { url } = await stoppedLater(startService({ ...ledger.config, data, databaseUrl }));
  const refusal = async () => (await compliance.at(url).post('/attestations')).body.detail;

  expect(await verifyLedger(compliance.at(url), '--witness', witness.key)).toMatchObject({
    status: 0,
  });
  expect(await refusal()).toContain(`It has cosigned ${lost.size} events`);
  while ((await compliance.at(url).head()) <= lost.size) {
    await ledger.actuary
      .at(url)
      .write('/reviews', { ...DETAILS, reference: `S${await compliance.at(url).head()}` });
  }
  expect(await refusal()).toContain('a history that this log does not extend');

  const seen = await rateledger(['witnessed', '--data', witness.data]);
  expect(seen).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`contradicts the ${lost.size} cosigned`),
  });
  const cosigned = /Checkpoint: (.+)/.exec(seen.stdout)[1];
  expect(await verifyLedger(compliance.at(url), '--checkpoint', cosigned)).toMatchObject({
    status: 1,
  });
});

describeWithOpenSsl('with a time-stamp authority', () => {
  it('stamps a filing step, records it though the witness refuses, and verify can demand it', async () => {
    const tsa = openSslAuthority();
    const server = await stoppedLater(
      startServer((query, response) => response.end(tsa.reply(query))),
    );
    const root = tsa.file('root.pem');
    const ledger = await witnessedLedger({
      RATELEDGER_TSA_URL: server.url,
      RATELEDGER_TSA_CERT: root,
    });
    const review = await ledger.open(EXAMPLE);
    await ledger.approver.write(`${review}/filing/submission`);
    await settled(ledger);

    const pack = await packOf(ledger.actuary, review);
    const demands = { key: ledger.key, witness: ledger.witness.key };
    const { verified } = await verifyPack(pack, {
      ...demands,
      tsaCert: readFileSync(root, 'utf8'),
    });
    expect(verified.filter((line) => line.includes('recorded no later than'))).toHaveLength(2);
    const tsaCert = tsa.certify('another', 'issuer').toString();
    await expect(verifyPack(pack, { ...demands, tsaCert })).rejects.toThrow(
      'does not lead to the root',
    );

    ledger.witness.logs.length = 0;
    expect(await rateledger(['attest'], ledger.compliance)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('timestamp  root'),
      stderr: expect.stringContaining('No word from the witness'),
    });
    expect((await verifyLedger(ledger.compliance, '--tsa-cert', root)).stdout).toMatch(
      /The time-stamp authority root vouched .* recorded no later than/,
    );
    expect(
      await verifyLedger(ledger.compliance, '--tsa-cert', tsa.file('another.pem')),
    ).toMatchObject({ status: 1 });
  });
});

it('has nobody to ask unless someone is configured', async () => {
  const ledger = await stoppedLater(startLedger());
  expect((await ledger.admin.post('/attestations')).body).toMatchObject({
    status: 409,
    detail: expect.stringContaining('RATELEDGER_WITNESSES'),
  });
});

it.each([
  [{ RATELEDGER_WITNESSES: 'http://127.0.0.1' }, 'RATELEDGER_WITNESSES, entry 1: A witness is'],
  [{ RATELEDGER_WITNESSES: 'a+b+c@http://127.0.0.1' }, 'not the key of a witness'],
  [{ RATELEDGER_TSA_URL: 'http://127.0.0.1' }, 'go together'],
  [
    { RATELEDGER_TSA_URL: 'http://127.0.0.1', RATELEDGER_TSA_CERT: 'package.json' },
    'RATELEDGER_TSA_CERT: That is not',
  ],
  [{ RATELEDGER_ATTESTATION_SECONDS: '0' }, 'RATELEDGER_ATTESTATION_SECONDS must be'],
])('refuses the settings %j', async (env, message) => {
  await expect(testConfig({ DATABASE_URL: '', ...env })).rejects.toThrow(message);
});
