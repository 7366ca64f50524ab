import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, team } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';

const RELEASED = 'test/fixtures/ledger-0.1';

it("an approver sees the bureau's key, and the bureau's figure behind a received rate", async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  const service = await serve(['serve', '--data', scratchFolder()], settings);
  let browser: Browser;
  try {
    browser = await launchBrowser();
    const { actuary, approver } = await team(service.url);
    const key = readFileSync(`${RELEASED}/verifier-key`, 'utf8').trim();
    const form = new FormData();
    form.set('key', key);
    form.set('pack', new Blob([readFileSync(`${RELEASED}/evidence.zip`)]), 'bureau.zip');
    const review = `/reviews/${(await actuary.write('/bureau-packs', form)).id}`;
    const [{ figure }] = (await actuary.read(`${review}/figures`)).items;

    const tab = await openTab(browser);
    await tab.page.goto(`${service.url}${review}/exhibits?figure=${figure}`);
    await tab.fill('Token', approver.token);
    await tab.click('Sign in');
    await tab.see(`verified with ${key}`);
    await tab.page.getByText('The bureau’s overrides and data').click();
    expect(await tab.page.getByRole('complementary').innerText()).toMatch(/cells\.csv, rows \d/);
  } finally {
    await browser?.close();
    await service.stop();
  }
});
