import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, team, type Caller } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';

// These run in order: a question is asked, answered and resolved.

const FIGURE = 'trend/severity/selected';
const QUESTION = 'Why is <b>severity</b> above the fitted trend?';

let browser: Browser;
let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;
let review: string;

beforeAll(async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
  review = await ledger.open('synthetic-indication', { state: 'MT' });
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

async function visit(user: Caller, path: string, width: number) {
  const tab = await openTab(browser, width);
  await tab.page.goto(`${service.url}${path}`);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('Sign out');
  return tab;
}

it('an approver comments on a figure by keyboard, then on an override and a load', async () => {
  const proposal = await ledger.propose(review, FIGURE, 0.06);
  const { page, click, fill, see, check } = await visit(
    ledger.approver,
    `${review}/comments`,
    1280,
  );
  await see('No comment is open.');
  await check('comments-empty');

  await page.goto(`${service.url}${review}?figure=${FIGURE}`);
  await page.getByText('Comment…').press('Enter');
  await page.getByLabel('Comment on this figure', { exact: true }).waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type(QUESTION);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.locator('.thread').getByText(QUESTION).waitFor();
  await page.reload();
  await see(QUESTION);
  await check('comments-figure');

  await page.goto(`${service.url}${review}/overrides`);
  await page.getByText('Comment…').click();
  await fill('Comment on this override', 'Please cite the study.');
  await click('Comment');
  await see('1 open comment');
  await check('comments-override');
  await ledger.approver.write(`${review}/overrides/${proposal.id}/approval`);

  await page.goto(`${service.url}${review}/data`);
  await page.getByText('Comment…').click();
  await fill('Comment on this load', 'Does this tie to the annual statement?');
  await click('Comment');
  await see('1 open comment');
  await check('comments-load');
});

it('an actuary answers and resolves, and the past shows the thread still open', async () => {
  const asked = await ledger.actuary.head();
  const { page, click, fill, see, check } = await visit(ledger.actuary, `${review}/comments`, 1920);
  await see('comments (3)');
  await page.locator('.thread', { hasText: QUESTION }).getByText('Reply or resolve…').click();
  await fill('Your reply', 'Two large claims settled late.');
  await click('Reply');
  await page.locator('.said').getByText('Two large claims settled late.').waitFor();
  await check('comments-reply');
  await click('Resolve');
  await Promise.all([see('resolved this'), see('comments (2)')]);
  await check('comments-tab');

  await page.goto(`${service.url}${review}/comments?asOf=${asked}`);
  await Promise.all([see(QUESTION), see('comments (3)')]);
  expect(await page.locator('textarea').count()).toBe(0);
});

it('a regulator has no sign of comments', async () => {
  await ledger.approver.write(`${review}/filing/submission`);
  const { page, see, check } = await visit(ledger.regulator, `${review}/comments`, 1280);
  await see('This review has no such page.');
  for (const tab of ['overrides', 'data', 'trail']) {
    await page.goto(`${service.url}${review}/${tab}?figure=${FIGURE}`);
    await see('History');
    await check(`comments-regulator-${tab}`);
    expect(await page.locator('main').innerText()).not.toMatch(/comment/i);
  }
});
