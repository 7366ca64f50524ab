import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Verifier } from '#proofs';
import { IncompleteVerificationError, verifyPack } from '#verification';
import { loadForm, team } from '../support/api.js';
import { launch, rateledger, serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';

const MODULE = 'docs/own-program/pure-premium.mjs';
const FOLDER = 'docs/own-program/review';
const CODE = readFileSync(MODULE, 'utf8');
const DIGEST = createHash('sha256').update(CODE).digest('hex');
const RETAIL = 'class/retail/loss-cost';
const experience = readFileSync(`${FOLDER}/data/experience.csv`);

function written(name: string, content: string | Buffer): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

// Retail's 390 claims are then fully credible, so its loss cost is its pure premium, 180.
const edited = written('pure-premium.mjs', CODE.replace('= 1082', '= 390'));

describe('with no service', () => {
  it('computes with the module in RATELEDGER_PROGRAMS, wherever that lies', async () => {
    const call = ['calculate', FOLDER, '--strict', '--format', 'csv'];
    const { stdout, status } = await launch(call, { RATELEDGER_PROGRAMS: edited }).ended;
    expect(stdout).toContain(`${RETAIL},180.00`);
    expect(status).toBe(0);
  });

  it('refuses a module that exports no program, by its path', async () => {
    const empty = written('empty.mjs', 'export const answer = 42;');
    const { stderr, status } = await rateledger(['programs', '--programs', empty]);
    expect(stderr).toContain(`${empty} exports no program`);
    expect(status).toBe(1);
  });
});

describe('in a ledger', () => {
  const data = scratchFolder();
  let databaseUrl: string;
  let service: Awaited<ReturnType<typeof serve>>;
  let people: Awaited<ReturnType<typeof team>>;
  let filed: string;
  let open: string;
  let next: string;
  let key: string;
  let pack: Buffer;

  const start = async (module: string) => {
    service = await serve(['serve', '--data', data, '--programs', module], {
      DATABASE_URL: databaseUrl,
    });
  };

  beforeAll(async () => {
    databaseUrl = await createDatabase();
    await start(MODULE);
    people = await team(service.url);
    const { actuary, approver, regulator } = people;
    const call = ['import', FOLDER, '--programs', MODULE, '--format', 'json'];
    filed = `/reviews/${JSON.parse((await rateledger(call, actuary)).stdout).id}`;
    await people.override(filed, 'class/office/loss-cost', 105);
    await approver.write(`${filed}/filing/submission`, {});
    await regulator.write(`${filed}/filing/approval`, { note: 'Approved' });
    await approver.write(`${filed}/filing/implementation`, { effectiveDate: '2020-01-01' });
    const details = { program: 'pure-premium', state: 'WY', reference: 'Open', title: 'Open' };
    open = `/reviews/${(await actuary.write('/reviews', details)).id}`;
    await actuary.write(`${open}/loads`, loadForm({ experience }));
    const successor = { reference: 'Next', title: 'Next' };
    next = `/reviews/${(await actuary.write(`${filed}/successor`, successor)).id}`;
    key = (await regulator.read('/verifier-key')).trim();
    pack = (await regulator.get(`${filed}/evidence`)).bytes;
  });
  afterAll(() => service.stop());

  it('records the module, and names it in the report', async () => {
    const module = { name: 'pure-premium.mjs', digest: DIGEST };
    expect(await people.regulator.read(filed)).toMatchObject({ module });
    // 0.60 × 720,000 / 4,000 + 0.40 × 200
    expect(await people.figure(filed, RETAIL)).toBe(188);
    expect(await people.regulator.read(`${filed}/report`, { format: 'html' })).toContain(DIGEST);
  });

  it("opens next year's review from the rates that it published", async () => {
    expect((await people.actuary.read(next)).module.digest).toBe(DIGEST);
    // 0.60 × 180 + 0.40 × 188
    expect(await people.figure(next, RETAIL)).toBe(183.2);
  });

  it('verifies a pack with the module, and with no other edition', async () => {
    const call = ['verify', written('pack.zip', pack), '--key', key, '--programs'];
    const same = await rateledger([...call, MODULE]);
    expect(same.stdout).toMatch(/^Verified\.[^]*2 indications were computed again[^]*pure-premium/);
    const other = await rateledger([...call, edited]);
    expect(other).toMatchObject({ status: 1, stdout: '' });
    expect(other.stderr).toContain(`${DIGEST}. The one given is pure-premium.mjs`);
  });

  it('says what it could not recompute without the module', async () => {
    const error = await verifyPack(pack, [new Verifier(key)]).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(IncompleteVerificationError);
    const results = error.notRecomputed;
    expect(results.map(({ what }) => what)).toEqual(['indication', 'indication', 'rates']);
    expect(error.message).toContain(
      `PP-SYNTHETIC: the indications at positions ${results[0].position}, ${results[1].position}`,
    );
  });

  it('verifies the whole ledger only with the module', async () => {
    const call = ['verify', '--key', key, '--depth', 'indications'];
    const without = await rateledger(call, people.compliance);
    expect(without).toMatchObject({ status: 1, stdout: '' });
    expect(without.stderr).toContain('- Open: the indication at position');
    const withModule = await rateledger([...call, '--programs', MODULE], people.compliance);
    expect(withModule.status).toBe(0);
    const onThreads = [...call, '--programs', MODULE, '--threads', '2'];
    expect((await rateledger(onThreads, people.compliance)).stdout).toBe(withModule.stdout);
  });

  it('keeps reviews readable after an edit, and moves one only by an upgrade', async () => {
    await service.stop();
    await start(edited);
    const actuary = people.actuary.at(service.url);
    const retail = async (review: string) =>
      (await actuary.read(`${review}/figures`, { prefix: RETAIL })).items[0].value;
    expect(await actuary.read(filed)).toMatchObject({ complete: true });
    expect(await retail(open)).toBe(188);
    const rates = await actuary.read('/loss-costs', { program: 'pure-premium', state: 'MT' });
    expect(rates.items.map(({ value }) => value)).toEqual([105, 188]);

    expect((await actuary.get(`${filed}/evidence`)).status).toBe(200);
    expect((await actuary.get(`${filed}/report`)).status).toBe(409);
    const { items: findings } = await actuary.read(`${next}/findings`);
    expect(findings).toMatchObject([{ kind: 'checks-not-run' }]);

    const proposal = { figure: RETAIL, value: 190, rationale: 'Judgment' };
    const refused = await actuary.post(`${open}/overrides`, proposal);
    expect(refused.status).toBe(409);
    expect(refused.text).toContain('rateledger upgrade');

    const upgraded = await actuary.write(`${open}/upgrade`, { reason: 'A lower standard' });
    expect(upgraded.module.digest).not.toBe(DIGEST);
    expect(await retail(open)).toBe(180);

    const both = written('both.zip', (await actuary.get(`${open}/evidence`)).bytes);
    const call = ['verify', both, '--key', key, '--programs', edited, '--programs', MODULE];
    expect(await rateledger(call)).toMatchObject({ status: 0 });
  });
});
