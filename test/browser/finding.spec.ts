import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, exampleFiles, loadForm, team } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';

let browser: Browser;
let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;

beforeAll(async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
  const details = { program: 'businessowners', state: 'MT', reference: 'BP-1', title: 'Shops' };
  const review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  await ledger.actuary.write(`${review}/loads`, loadForm(exampleFiles('mt-bop-2019')));
  await ledger.override(review, 'indication/sales/selected', 0.05);
  await ledger.approver.write(`${review}/baseline`, {
    reference: 'BP-0',
    effectiveDate: '2018-08-01',
  });
  await ledger.approver.write(`${review}/filing/submission`);
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

it.each([1280, 1920])('an actuary finds things at %i pixels', async (width) => {
  const { page, click, fill, see, check } = await openTab(browser, width);
  await page.goto(`${service.url}/reviews`);
  await fill('Token', ledger.actuary.token!);
  await click('Sign in');
  await see('1 to 1 of 1');
  await fill('Search the list', 'idaho');
  await see('No review fits.');

  await fill('Search', 'sales selected');
  await page.getByRole('listbox').waitFor();
  await check(`search-${width}`);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: /^Version 1/ }).waitFor();
  await check(`panel-${width}`);
  const exhibit = (await page.locator('.exhibits').boundingBox())!;
  const panel = (await page.locator('aside').boundingBox())!;
  expect(exhibit.x + exhibit.width).toBeLessThanOrEqual(panel.x);

  await click('Rates', 'link');
  await see(/^History of/);
  await check(`rates-${width}`);
  await click('Audit', 'link');
  await click('BP-1');
  await see('Only BP-1');
});
