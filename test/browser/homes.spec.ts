import type { Browser } from 'playwright-core';
import type { Caller } from '../support/api.js';
import { leaveWork } from '../support/day-of-work.js';
import { startLedger, type TestLedger } from '../support/service.js';
import { launchBrowser, openTab } from './browser.js';

let ledger: TestLedger;
let browser: Browser;
let draft: string;

beforeAll(async () => {
  [ledger, browser] = await Promise.all([startLedger(), launchBrowser()]);
  ({ draft } = await leaveWork(ledger));
});
afterAll(() => Promise.all([browser?.close(), ledger?.stop()]));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

async function home(user: Caller, width = 1280) {
  const tab = await openTab(browser, width);
  await tab.page.goto(ledger.url);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('Sign out');
  return tab;
}

it('an approver decides several by keyboard, and never on an effect that moved unseen', async () => {
  const { page, click, fill, see, check } = await home(ledger.approver);
  await see('Thin data');
  await check('home-approver');
  await fill('Advisory date', '2020-07-01');
  async function askForAll() {
    await page.getByLabel('Choose all shown').press('Space');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await see('BP-DRAFT: the effect of these 2 together');
  }
  await askForAll();
  await check('home-confirm');

  await ledger.override(draft, 'indication/lessors-occupants/selected', 0.2);
  await page.getByRole('button', { name: 'Approve these 5' }).press('Enter');
  await see('It changed after you looked');
  await see('The effect has moved since it was proposed');
  const results = page.getByRole('region', { name: 'Your last decisions' });
  expect(await results.getByText('approved', { exact: true }).count()).toBe(3);
  await check('home-results');

  const card = page.getByRole('article', { name: 'Tempered' });
  await card.getByText('Reject…').click();
  await fill('Reason', 'Show the support');
  await click('Reject');
  await card.waitFor({ state: 'detached' });
  await click('Approve');
  await see('Nothing waits for you.');
  await check('home-empty');
});

it('an actuary sees what came back, and follows it', async () => {
  const { page, see, check } = await home(ledger.actuary, 1920);
  await Promise.all(['Due 2099-01-31', 'Show the support', 'Why <b>10%</b>?'].map(see));
  await check('home-actuary');
  await page.getByRole('region', { name: 'Comments to answer' }).getByRole('link').press('Enter');
  await page.waitForURL(`**${draft}/comments`);
});

it('compliance verifies the ledger and sees the grid, under a header of one line', async () => {
  const { page, click, see, check } = await home(ledger.compliance);
  await see('No witness or time-stamp authority');
  await click('Verify the ledger');
  await see('Verification passed');
  await see('CA-2020');
  await check('home-compliance');
  expect((await page.locator('header').first().boundingBox()).height).toBeLessThan(60);
});

it('a regulator sees what changed since the last version, and a failure can be retried', async () => {
  const { page, click, see, check } = await home(ledger.regulator);
  await see(/from the formula to \+?2\.0%/);
  await check('home-regulator');
  await page.route('**/api/v1/work*', (route) => route.fulfill({ status: 500, body: '' }));
  await page.reload();
  await see('Try again');
  await check('home-failing');
  await page.unrouteAll();
  await click('Try again');
  await click('Every change since version 1', 'link');
  await see('Differences:');
});

it('readers and admins land on their own pages', async () => {
  await (await home(ledger.reader)).page.waitForURL('**/rates*');
  await (await home(ledger.admin)).page.waitForURL('**/users');
});
