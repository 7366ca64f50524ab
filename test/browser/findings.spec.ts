import type { Browser } from 'playwright-core';
import { aboutFigure } from '#figures';
import { ADMIN_TOKEN, team, type Caller } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { loadExample } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';
import { untidyFiles } from './untidy-files.js';

// These run in order: one review goes from untidy files to a filing.

const REASON = '<i>Claims</i> of this book close late';

let browser: Browser;
let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;
let review: string;

beforeAll(async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
  const details = { ...loadExample('synthetic-indication').review, state: 'MT' };
  review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

async function visit(user: Caller, path: string, width?: number) {
  const tab = await openTab(browser, width);
  await tab.page.goto(`${service.url}${path}`);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('Sign out');
  return tab;
}

it('an actuary answers a refusal, a finding and a column left out with declarations', async () => {
  const { page, click, fill, see, check } = await visit(ledger.actuary, `${review}/data`);
  await page.locator('input[type=file]').setInputFiles(untidyFiles());
  await see('Declarations that the messages ask for');
  await check('untidy-refused');
  await page.getByLabel('Amounts are').selectOption('incremental');
  await click('Read again');

  await Promise.all([
    see('Findings that this load raises'),
    see('Data, not declared'),
    see('<b>budget</b>'),
  ]);
  await check('untidy-dry-run');
  await page.getByLabel('Left out on purpose').fill('<b>budget</b>');
  await page.getByText('Other declarations').click();
  await page.getByLabel('Columns to multiply').fill('earned_premium=1000');
  expect(await page.getByRole('button', { name: 'Record the load' }).isDisabled()).toBe(true);
  await check('untidy-declarations');
  await click('Read again');
  await see('Columns to multiply: earned_premium × 1000');
  expect(await page.getByText(/Findings that this load raises|Data, not declared/).count()).toBe(0);

  await fill('Source', 'The claims department');
  await fill('Reason', 'First load');
  await click('Record the load');
  await see('Recorded at position');
  await click('premiums');
  await Promise.all([
    see('How the file was read'),
    see('Left out on purpose: <b>budget</b>'),
    see('4210000'),
  ]);
  await check('untidy-table');
});

it('a preview shows the finding that an override would raise', async () => {
  const { fill, see, check } = await visit(
    ledger.actuary,
    `${review}?figure=trend/severity/selected`,
  );
  await fill('Value, in %', '55');
  await see('Findings that this raises');
  await check('finding-preview');
});

it('an actuary acknowledges a finding, which is still open at an earlier moment', async () => {
  const { position } = await ledger.override(review, 'development/losses/tail', 0.5);
  const { items } = await ledger.actuary.read(`${review}/findings`);
  const { page, click, see, check } = await visit(ledger.actuary, '/reviews');
  await see(`${items.length} open`);
  await check('findings-in-list');
  await click('Findings to look at', 'link');
  await page.getByLabel('Why this is as it should be').first().fill(REASON);
  await check('findings-open');
  await click('Acknowledge');
  await see(REASON);

  await page.goto(`${service.url}${review}/data?asOf=${position}`);
  await Promise.all([see(`${items.length} open`), see('This needs a look')]);
  expect(await page.getByText(aboutFigure(items[0])).count()).toBe(1);
});

it('an approver submits with a finding open, and the regulator sees both kinds', async () => {
  await ledger.override(review, 'trend/severity/selected', 0.55);
  const approver = await visit(ledger.approver, `${review}/filing`);
  await approver.page.getByText('Submit…').click();
  await approver.see('These findings will be recorded as open');
  await approver.check('findings-submit');
  await approver.click('Submit');
  await approver.page.getByText('The findings of version 1').click();
  await approver.see('Open when it was submitted');
  await approver.check('findings-filed');

  const { page, see, check } = await visit(ledger.regulator, `${review}/findings`, 820);
  await Promise.all([see(REASON), see(/^Actuary, \d{4}-/), see('Selected annual trend: Severity')]);
  expect(await page.getByRole('button', { name: 'Acknowledge' }).count()).toBe(0);
  await check('findings-regulator');
});
