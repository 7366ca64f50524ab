import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, team } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { startReceiver } from '../support/receiver.js';
import { launchBrowser, openTab } from './browser.js';

it('an admin adds an address by keyboard, sees it fail and recover, and removes it', async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  const service = await serve(['serve', '--data', scratchFolder()], settings);
  const receiver = await startReceiver();
  let browser: Browser;
  try {
    browser = await launchBrowser();
    const ledger = await team(service.url);
    const review = await ledger.open();
    const { page, fill, click, see, check } = await openTab(browser, 1280);
    await page.goto(`${service.url}/webhooks`);
    await fill('Token', ADMIN_TOKEN);
    await click('Sign in');
    await see('No address is set');

    await fill('Address', `${receiver.url}/queue`);
    await page.keyboard.press('Tab');
    await page.keyboard.type('The work queue');
    await page.keyboard.press('Enter');
    await see(/^whsec_/);

    receiver.answers.set('/queue', 410);
    await ledger.propose(review, 'summary/total/selected', 0.01);
    await see('It answered 410.');
    await page.getByText('Remove…').click();
    await check('webhooks-1280');
    await page.setViewportSize({ width: 1920, height: 1000 });
    await check('webhooks-1920');

    receiver.answers.delete('/queue');
    await click('Try again now');
    await see('Up to date');
    await fill('Why it is removed', 'Replaced');
    await click('Remove');
    await see('No address is set');
    expect(await page.getByText(/whsec_/).count()).toBe(0);
  } finally {
    receiver.stop();
    await Promise.all([browser?.close(), service.stop()]);
  }
});
