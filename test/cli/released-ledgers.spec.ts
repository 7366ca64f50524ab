import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { startService } from '#api';
import { readBackup } from '../../apps/cli/src/transfer/backup-file.js';
import { Caller } from '../support/api.js';
import { rateledger } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { runInProcess } from '../support/in-process.js';
import { expectReleasedAnswers } from '../support/released-answers.js';
import { testConfig } from '../support/service.js';
import { isWholeSweep } from '../support/sweeps.js';

const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url));
const LOOK_UP = 'loss-costs --state MT --program businessowners --on 2020-01-01 --format csv'.split(
  ' ',
);

const LEDGERS = readdirSync(FIXTURES).filter((name) => name.startsWith('ledger-'));

/** The kinds of exception that a ledger's own history holds. */
const EXCEPTIONS: Record<string, string[]> = {
  'ledger-0.1-every-event': ['webhook-added', 'backdated-adoption', 'strict-ended'],
  'ledger-0.1-life-cycle': ['token-for-another', 'correction-by-one-person', 'restore-accepted'],
  'ledger-0.1-sealed': ['clock-step', 'events-disowned'],
  'ledger-0.1-upgraded': ['admin-recovered'],
};

/** Another ledger begins with every event of these, so their indications are computed again there. */
const CARRIED_ON = ['ledger-0.1', 'ledger-0.1-sealed'];

/** The ledger on which the release's answers were kept. */
const ANSWERED_ON = 'ledger-0.1-upgraded';

it('keeps every event of the catalogue in one ledger', async () => {
  const catalogue = readFileSync(`${FIXTURES}/../../docs/events.md`, 'utf8').split(
    '## Catalogue',
  )[1];
  const listed = new Set(catalogue.match(/(?<=`)[A-Z][a-z]+[A-Z]\w+(?=`)/g));
  const kept = new Set<string>();
  for await (const item of readBackup(`${FIXTURES}/ledger-0.1-every-event/ledger.backup`)) {
    if ('event' in item) kept.add(JSON.parse(item.event.toString()).type);
  }
  expect([...kept].toSorted()).toEqual([...listed].toSorted());
});

it('has a pack of a filing with a link, a sign-off and an adoption', async () => {
  const file = (part: string) => `${FIXTURES}/ledger-0.1-every-event/${part}`;
  const verify = ['verify', file('evidence.zip'), '--key', file('verifier-key')];
  const { stdout } = await rateledger(verify);
  expect(stdout).toContain('experience takes 5 rows by a link');
  expect(stdout).toContain('signed off by Actuary, FCAS');
  expect(stdout).toContain('STOCK adopt BP-2021');
});

it("has a pack whose witness's cosignature still verifies", async () => {
  const file = (part: string) => `${FIXTURES}/ledger-0.1-sealed/${part}`;
  const keys = ['--key', file('verifier-key'), '--witness', file('witness-key')];
  expect(await rateledger(['verify', file('evidence.zip'), ...keys])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('recorded no later than 2026-12-24T19:03:02Z'),
  });
});

describe.each(LEDGERS)('%s', (name) => {
  const file = (part: string) => `${FIXTURES}/${name}/${part}`;
  const text = (part: string) => readFileSync(file(part), 'utf8');
  const depth = CARRIED_ON.includes(name) && !isWholeSweep ? 'bytes' : 'projections';
  const verified = { status: 0, stdout: expect.stringMatching(/^Verified/) };

  it('has an evidence pack that still verifies', async () => {
    expect(
      await rateledger(['verify', file('evidence.zip'), '--key', file('verifier-key')]),
    ).toMatchObject(verified);
  });

  it(`restores, verifies to its ${depth}, and serves its trail, its filings and the same rates`, async () => {
    const env = { DATABASE_URL: await createDatabase() };
    const config = await testConfig(env);
    const data = ['--data', config.data];
    expect(await runInProcess(['restore', file('ledger.backup'), ...data], env)).toMatchObject({
      status: 0,
    });
    const verify = [
      'verify',
      '--key',
      file('verifier-key'),
      '--checkpoint',
      file('checkpoint'),
      '--depth',
      depth,
      ...data,
    ];
    expect(await runInProcess(verify, env)).toMatchObject(verified);

    const service = await startService(config);
    const as = { RATELEDGER_URL: service.url, RATELEDGER_TOKEN: text('compliance-token') };
    const compliance = new Caller(service.url, as.RATELEDGER_TOKEN);
    try {
      const { stdout } = await runInProcess(LOOK_UP, as);
      expect(parse(stdout, { columns: true })).toMatchObject(
        parse(text('loss-costs.csv'), { columns: true }),
      );
      const trail = parse(await compliance.read('/events', { format: 'csv' }), { columns: true });
      expect(trail.length).toBeGreaterThanOrEqual(Number(text('checkpoint').split('\n')[1]));
      const { items } = await compliance.read('/exceptions');
      // The restore brings no key, so the service has added its own.
      expect(items.map(({ kind }) => kind)).toEqual(
        expect.arrayContaining([...(EXCEPTIONS[name] ?? []), 'key-self-added']),
      );
      for (const { id, status } of (await compliance.read('/reviews')).items) {
        expect(await compliance.read(`/reviews/${id}/filing`)).toMatchObject({ status });
      }
      if (name === ANSWERED_ON) await expectReleasedAnswers(compliance);
    } finally {
      await service.stop();
    }
  }, 120_000);
});
