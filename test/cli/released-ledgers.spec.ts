import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { launch, rateledger, serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';

const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url));
const LOOK_UP = 'loss-costs --state MT --program businessowners --on 2020-01-01 --format csv'.split(' ');

describe.each(readdirSync(FIXTURES).filter((name) => name.startsWith('ledger-')))('%s', (name) => {
  const file = (part: string) => `${FIXTURES}/${name}/${part}`;
  const text = (part: string) => readFileSync(file(part), 'utf8');
  const verified = { status: 0, stdout: expect.stringMatching(/^Verified/) };

  it('has an evidence pack that still verifies', async () => {
    expect(await rateledger(['verify', file('evidence.zip'), '--key', file('verifier-key')])).toMatchObject(verified);
  });

  it('restores, verifies to every depth, and serves the same rates', async () => {
    const env = { DATABASE_URL: await createDatabase() };
    const data = ['--data', scratchFolder()];
    expect(await launch(['restore', file('ledger.backup'), ...data], env).ended).toMatchObject({ status: 0 });
    const verify = ['verify', '--key', file('verifier-key'), '--checkpoint', file('checkpoint'), ...data];
    expect(await launch(verify, env).ended).toMatchObject(verified);

    const service = await serve(['serve', ...data], env);
    const as = { RATELEDGER_URL: service.url, RATELEDGER_TOKEN: text('compliance-token') };
    const { stdout } = await launch(LOOK_UP, as).ended.finally(() => service.stop());
    expect(parse(stdout, { columns: true })).toMatchObject(parse(text('loss-costs.csv'), { columns: true }));
  }, 120_000);
});
