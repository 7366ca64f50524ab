import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Webhook } from 'standardwebhooks';
import { startService, type Service } from '#api';
import { Signer } from '#proofs';
import { rateledger } from '../support/cli.js';
import { runInProcess } from '../support/in-process.js';
import { scratchFolder } from '../support/folders.js';
import { until } from '../support/processes.js';
import { startReceiver, type Received } from '../support/receiver.js';
import { startLedger, type TestLedger } from '../support/service.js';

const FIGURE = 'summary/total/selected';
const reason = 'The work queue';

let ledger: TestLedger;
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let review: string;
let second: Service | undefined;

beforeAll(async () => {
  [ledger, receiver] = await Promise.all([startLedger(), startReceiver()]);
  review = await ledger.open();
  await proposeAndWithdraw();
});
afterAll(async () => {
  await Promise.all([ledger.stop(), second?.stop()]);
  receiver.stop();
});

const add = (path: string, headers?: Record<string, string>) =>
  ledger.admin.write('/webhooks', { url: receiver.url + path, reason }, headers);
const typesAt = (path: string) => receiver.at(path).map(({ body }) => JSON.parse(body).type);
const idsAt = (path: string) => receiver.at(path).map(({ headers }) => headers['webhook-id']);
const verified = (secret: string, { body, headers }: Received) =>
  new Webhook(secret).verify(body, headers);

async function deliveryOf(id: string, admin = ledger.admin) {
  return (await admin.read('/webhooks')).items.find((item) => item.id === id).delivery;
}

const untilState = (id: string, state: string, admin = ledger.admin) =>
  until(async () => (await deliveryOf(id, admin)).state === state);

/** Each line of a backup is a kind, and bytes in base64. */
async function backupText() {
  const file = join(scratchFolder(), 'backup');
  const { data, databaseUrl } = ledger.config;
  await runInProcess(['backup', file, '--data', data], { DATABASE_URL: databaseUrl });
  const lines = gunzipSync(readFileSync(file)).toString().split('\n');
  return lines.map((line) => Buffer.from(line.split(' ').at(-1), 'base64').toString()).join('\n');
}

async function proposeAndWithdraw(actuary = ledger.actuary) {
  const body = { figure: FIGURE, value: 0.01, rationale: 'Judgment' };
  const { id } = await actuary.write(`${review}/overrides`, body);
  await actuary.write(`${review}/overrides/${id}/withdrawal`, { reason: 'Second thoughts' });
  return id;
}

it('refuses a bad address or an unknown webhook, and records nothing', async () => {
  const head = await ledger.compliance.head();
  const url = receiver.url.replace('//', '//user:hunter2@');
  const refused = await ledger.admin.post('/webhooks', { url, reason });
  expect([refused.status, refused.body.detail]).toEqual([422, expect.stringMatching(/^url: /)]);
  expect(refused.text).not.toContain('hunter2');
  expect((await ledger.admin.post('/webhooks/none/removal', { reason })).status).toBe(404);
  expect(await ledger.compliance.head()).toBe(head);
});

it('sends signed messages from when an address is added, past one that never answers', async () => {
  receiver.answers.set('/silent', 'never');
  const silent = await add('/silent');
  const { id, secret } = await add('/queue');
  const proposal = await proposeAndWithdraw();
  await untilState(id, 'up-to-date');

  const { items } = await ledger.compliance.read('/events', { limit: 2, order: 'desc' });
  const [proposed, withdrawn] = items.toSorted((a, b) => a.position - b.position);
  const messageOf = (type: string, { position, recordedAt, review }: any) => ({
    type,
    timestamp: recordedAt,
    data: { position, review, proposal },
  });
  expect(receiver.at('/queue').map((each) => verified(secret, each))).toEqual([
    messageOf('override.proposed', proposed),
    messageOf('override.withdrawn', withdrawn),
  ]);
  expect(await deliveryOf(silent.id)).toMatchObject({ state: 'sending', waiting: 2 });

  const renewed = await ledger.admin.write(`/webhooks/${id}/secret`, { reason });
  await ledger.admin.write(`/webhooks/${silent.id}/removal`, { reason });
  await proposeAndWithdraw();
  await untilState(id, 'up-to-date');
  const last = receiver.at('/queue').at(-1);
  expect(verified(renewed.secret, last)).toMatchObject({ type: 'override.withdrawn' });
  expect(() => verified(secret, last)).toThrow('No matching signature');
  expect(receiver.at('/queue')).toHaveLength(4);

  await ledger.admin.write(`/webhooks/${id}/removal`, { reason });
});

it('shows the secret once, and the address to compliance but to no regulator', async () => {
  const key = { 'idempotency-key': 'once' };
  const { id, url, secret, position } = await add('/once', key);
  expect(await add('/once', key)).toEqual({ id, url, position, secret: null });
  expect((await ledger.admin.post('/webhooks', { url, reason })).status).toBe(409);

  const { items } = await ledger.compliance.read('/exceptions', { kind: 'webhook-added' });
  expect(items.at(-1)).toMatchObject({ position, message: expect.stringContaining(url) });
  expect((await ledger.compliance.get('/audit-report', { format: 'csv' })).text).toContain(url);
  expect((await ledger.regulator.read('/events')).items).toEqual([]);
  expect((await ledger.regulator.read('/exceptions')).items).toEqual([]);
  const trail = await ledger.compliance.get('/events', { type: 'WebhookAdded' });
  expect(trail.text).toContain(url);
  expect(trail.text).not.toContain(secret.slice('whsec_'.length));

  const verifierKey = (await ledger.compliance.get('/verifier-key')).text.trim();
  const verification = await rateledger(['verify', '--key', verifierKey], ledger.compliance);
  expect(verification).toMatchObject({ status: 0, stdout: expect.stringContaining(url) });
  const backup = await backupText();
  expect(backup).toContain(url);
  expect(backup).not.toContain(secret.slice('whsec_'.length));

  await ledger.admin.write(`/webhooks/${id}/removal`, { reason });
  expect((await ledger.admin.read('/webhooks')).items).toEqual([]);
  const then = await ledger.admin.read('/webhooks', { asOf: position });
  expect(then.items).toMatchObject([{ id, delivery: null }]);
});

it('tells of a set once when it is proposed, and once when it is approved', async () => {
  const { id } = await add('/sets');
  const { items } = await ledger.actuary.read(`${review}/figures`, { prefix: 'summary/' });
  const selected = items.filter(({ figure }) => figure.endsWith('/selected')).slice(0, 2);
  const overrides = selected.map(({ figure }) => ({ figure, value: 0.012 }));
  expect(overrides).toHaveLength(2);
  const saved = await ledger.actuary.write(`${review}/scenarios`, { name: 'Low', overrides });
  const scenario = `${review}/scenarios/${saved.id}`;
  await ledger.actuary.write(`${scenario}/proposal`, { rationale: 'Judgment' });
  await ledger.approver.write(`${scenario}/approval`, {});
  await untilState(id, 'up-to-date');
  expect(typesAt('/sets')).toEqual(['set.proposed', 'set.approved']);
  await ledger.admin.write(`/webhooks/${id}/removal`, { reason });
});

it('follows no redirect, stops at 410, and retries a message under its id', async () => {
  receiver.answers.set('/flaky', 307);
  const { id } = await add('/flaky');
  await proposeAndWithdraw();
  await untilState(id, 'failing');
  const lastFailure = { reason: 'It answered 307. Redirects are not followed.' };
  expect(await deliveryOf(id)).toMatchObject({ waiting: 2, failures: 1, lastFailure });

  const retry = async (status: number, state: string) => {
    receiver.answers.set('/flaky', status);
    await ledger.admin.write(`/webhooks/${id}/retry`);
    await untilState(id, state);
  };
  await retry(410, 'stopped');
  await retry(200, 'up-to-date');
  const [first] = idsAt('/flaky');
  expect(idsAt('/flaky').map((each) => each === first)).toEqual([true, true, true, false]);
  expect(receiver.at('/moved')).toEqual([]);
  await ledger.admin.write(`/webhooks/${id}/removal`, { reason });
});

it('sends each message once from two instances, and goes on when one stops midway', async () => {
  const signingKeys = [readFileSync(join(ledger.config.data, 'signing-keys'), 'utf8').trim()];
  second = await startService({ ...ledger.config, data: scratchFolder(), signingKeys });
  const [admin, actuary] = [ledger.admin.at(second.url), ledger.actuary.at(second.url)];
  const { id, secret } = await add('/shared');
  for (const caller of [actuary, ledger.actuary, actuary]) await proposeAndWithdraw(caller);
  await untilState(id, 'up-to-date');
  const pair = ['override.proposed', 'override.withdrawn'];
  expect(typesAt('/shared')).toEqual([...pair, ...pair, ...pair]);

  receiver.answers.set('/shared', 'never');
  await ledger.approver.write(`${review}/filing/submission`);
  await until(() => receiver.at('/shared').length === 7);
  receiver.answers.delete('/shared');
  await ledger.stop();
  await ledger.regulator.at(second.url).write(`${review}/filing/approval`);
  await untilState(id, 'up-to-date', admin);
  expect(typesAt('/shared').slice(6)).toEqual([
    'filing.submitted',
    'filing.submitted',
    'filing.approved',
  ]);
  expect(idsAt('/shared')[7]).toBe(idsAt('/shared')[6]);
  expect(verified(secret, receiver.at('/shared').at(-1))).toMatchObject({
    type: 'filing.approved',
  });
});

it('has a command for each act', async () => {
  const settings = { RATELEDGER_URL: second.url, RATELEDGER_TOKEN: ledger.admin.token };
  const run = async (...args: string[]) =>
    (await runInProcess(['webhook', ...args], settings)).stdout;
  const url = `${receiver.url}/command`;
  expect(await run('add', url, '--reason', reason)).toMatch(/only this once: whsec_/);
  expect(await run('list')).toMatch(/\/command +up-to-date +0/);
  expect(await run('renew', url, '--reason', reason)).toMatch(/only this once: whsec_/);
  expect(await run('retry', url)).toMatch(`Trying ${url} again`);
  expect(await run('remove', url, '--reason', reason)).toMatch(`Removed ${url}`);
});

it("keeps its messages while the secret's signing key is gone, until it is renewed", async () => {
  const old = readFileSync(join(ledger.config.data, 'signing-keys'), 'utf8').trim();
  const next = new Signer(Signer.parse(old).verifier.name).secret;
  const data = scratchFolder();
  async function restart(signingKeys: string[]) {
    await second.stop();
    second = await startService({ ...ledger.config, data, signingKeys });
    return ledger.admin.at(second.url);
  }
  await (await restart([old, next])).write('/verifier-keys/rotation');
  const admin = await restart([next]);
  const [{ id }] = (await admin.read('/webhooks')).items;
  const approver = ledger.approver.at(second.url);
  await approver.write(`${review}/filing/implementation`, { effectiveDate: '2019-08-01' });
  await untilState(id, 'failing', admin);
  expect((await deliveryOf(id, admin)).lastFailure.reason).toMatch('Renew the secret');

  const { secret } = await admin.write(`/webhooks/${id}/secret`, { reason });
  await admin.write(`/webhooks/${id}/retry`);
  await untilState(id, 'up-to-date', admin);
  expect(verified(secret, receiver.at('/shared').at(-1))).toMatchObject({
    type: 'rates.implemented',
  });
});
