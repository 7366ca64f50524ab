import { Database } from '#ledger';
import { launch, rateledger } from '../support/cli.js';
import { until } from '../support/processes.js';
import { dumpProjections } from '../support/projections.js';
import { startLedger, type TestLedger } from '../support/service.js';

let ledger: TestLedger;
beforeAll(async () => (ledger = await startLedger()));
afterAll(() => ledger.stop());

const run = async (role: string, line: string) => {
  const { status, stdout, stderr } = await rateledger(line.split(' '), ledger[role]);
  if (status !== 0) throw new Error(stderr);
  return stdout;
};

it('files a review, looks its rates up, and explains them', async () => {
  await ledger.open('mt-bop-2019', { overrides: true, reference: 'BP' });
  await run('approver', 'filing baseline BP --reference BP-2018 --effective-date 2018-08-01');
  await run('approver', 'filing submit BP');
  expect(
    await run(
      'approver',
      'filing implement BP --effective-date 2019-08-01 --file-and-use-basis Statute',
    ),
  ).toContain('Status: implemented');
  expect(
    await run(
      'reader',
      'loss-costs --program businessowners --state MT --coverage sales --territory 702 --history',
    ),
  ).toMatch(/1\.691 +BP-2018.*\n.*1\.748 +BP /);
  expect(
    await run('reader', 'wind-credits --state MT --territory 703 --class buildings'),
  ).toContain('0.146');
  expect(await run('compliance', 'level-changes --state MT --coverage total')).toMatch(
    /BP +2019-08-01 +All coverages +-2\.4% +-1\.3% +-1\.3%/,
  );
  expect(await run('compliance', 'compare BP --figure summary/total/indicated')).toMatch(
    /-2\.8% +Start.*\+0\.4% +-2\.4% +In all/s,
  );
  expect(await run('compliance', 'selections BP')).toMatch(
    /Indicated .*: All coverages +-2\.4% +-2\.8%/,
  );
  expect(await run('actuary', 'next-review BP --reference BP-2020 --title Next')).toContain(
    '0 approved, 24 pending',
  );

  const sameDay = 'filing baseline BP --reference Mine --effective-date 2019-08-01';
  await expect(run('approver', sameDay)).rejects.toThrow('must take effect before 2019-08-01');
  await run('approver', 'filing rescind BP --reason Mistaken');
  expect(
    await run(
      'reader',
      'loss-costs --program businessowners --state MT --coverage sales --territory 702 --history',
    ),
  ).toMatch(/1\.748 +BP +2019-08-01 +rescinded/);
});

it('rebuilds while reads and writes go on, and survives being killed midway', async () => {
  const review = await ledger.open('mt-bop-2019', { state: 'ID' });
  await ledger.approver.write(`${review}/baseline`, {
    reference: 'ID-2018',
    effectiveDate: '2018-08-01',
  });
  const lookUp = async () =>
    (await ledger.reader.read('/loss-costs', { program: 'businessowners', state: 'ID' })).items
      .length;
  const before = await dumpProjections(ledger);

  // The rates projection reads content, so this lock holds a rebuild in the middle of its first
  // batch.
  const { pool } = ledger.app.get(Database);
  const blocker = await pool.connect();
  await blocker.query('begin; lock contents');
  const rebuild = launch(['rebuild'], { DATABASE_URL: ledger.config.databaseUrl });
  await until(
    async () =>
      (
        await pool.query(
          `select from pg_locks where not granted and relation = 'contents'::regclass`,
        )
      ).rowCount > 0,
  );
  expect(await lookUp()).toBe(18);
  rebuild.child.kill('SIGKILL');
  await rebuild.ended;
  await blocker.query('rollback');
  blocker.release();
  expect(await dumpProjections(ledger)).toEqual(before);

  let running = true;
  const second = rateledger(['rebuild'], ledger.admin).finally(() => (running = false));
  while (running) {
    const { position } = await ledger.propose(review, 'indication/sales/selected', 0);
    expect([await ledger.compliance.head(), await lookUp()]).toEqual([position, 18]);
  }
  expect(await second).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/\d+ of \d+ events/),
  });
  const after = await dumpProjections(ledger);
  expect([after.generation, after.rows.rates, after.rows.trail.length]).toEqual([
    3,
    before.rows.rates,
    await ledger.compliance.head(),
  ]);
});
