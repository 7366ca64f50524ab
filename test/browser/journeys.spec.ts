import { readdirSync, readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { serve } from '../support/cli.js';
import { exampleFolder } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';

// These run in order: one new review passes from role to role.

let browser: Browser;
let demo: Awaited<ReturnType<typeof serve>>;
// One after the other, so that whichever has started is stopped when the other fails to.
beforeAll(async () => {
  demo = await serve(['demo', '--data', scratchFolder()]);
  browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), demo?.stop()]));

async function as(role: string, width?: number) {
  const tab = await openTab(browser, width);
  await tab.page.goto(demo.url);
  await tab.click(role);
  await tab.see('Sign out');
  const reviews = tab.page.getByRole('link', { name: 'Reviews', exact: true });
  if (await reviews.count()) await reviews.click();
  return tab;
}

async function takeStep(
  { page, click, fill }: Awaited<ReturnType<typeof as>>,
  action: string,
  fields = {},
) {
  await page.getByText(`${action}…`, { exact: true }).click();
  for (const [label, value] of Object.entries<string>(fields)) await fill(label, value);
  await click(action);
}

it('an actuary opens a review, loads it after a dry run, and proposes an override in percent', async () => {
  const { page, click, fill, see, check } = await as('Actuary');
  await see('GL-2020-BGL1');
  await check('reviews');
  for (const [label, value] of Object.entries({
    State: 'mt',
    Reference: 'BP-NEW',
    Title: 'Montana businessowners, next revision',
  }))
    await fill(label, value);
  await click('Open');
  await see('It lacks table');
  const picker = page.locator('input[type=file]');
  await picker.setInputFiles({
    name: 'experience.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('coverage,year,loss_costs,losses\nsales,2017-12-31,lots,1'),
  });
  await see('"lots" is not a number');
  await check('load-faults');
  const data = `${exampleFolder('mt-bop-2019')}/data`;
  await picker.setInputFiles(readdirSync(data).map((name) => `${data}/${name}`));
  await see('−2.8%');
  await see(/^Selected change$/);
  await check('dry-run');
  await fill('Source', 'The circular');
  await fill('Reason', 'First load');
  await click('Record the load');
  await see('Recorded at position');

  await click('exhibits', 'link');
  await page.getByText('Statewide indication').first().click();
  await click('Statewide indication');
  await page.getByTitle('indication/sales/selected').press('Enter');
  await fill('Value, in %', '10');
  await see('1.860');
  await check('propose');
  await fill('Rationale', 'Sales have run hot');
  await click('Propose');
  await see('overrides (1)');
  await page.getByRole('complementary').press('Escape');
  await click('overrides (1)', 'link');
  await see('Withdraw');
  expect(await page.getByRole('button', { name: 'Approve', exact: true }).count()).toBe(0);
});

it('an approver sees the reason beside the effect, approves, and submits', async () => {
  const tab = await as('Approver');
  await tab.click('1 to approve', 'link');
  await Promise.all([tab.see('Sales have run hot'), tab.see('1.860')]);
  await tab.check('queue');
  await tab.click('Approve');
  await tab.see('Nothing is pending');
  await tab.click('filing', 'link');
  await takeStep(tab, 'Submit');
  await tab.see('submitted version 1');
});

it('a regulator on a tablet sees only filings, takes the documents, and approves', async () => {
  const tab = await as('Montana regulator', 820);
  await tab.see('BP-NEW');
  expect(await tab.page.getByText('BP-SYNTHETIC').count()).toBe(0);
  await tab.click('A decision', 'link');
  for (const [label, start] of [
    ['Short report (PDF)', '%PDF'],
    ['Evidence pack', 'PK'],
  ]) {
    const [download] = await Promise.all([tab.page.waitForEvent('download'), tab.click(label)]);
    expect(readFileSync(await download.path(), 'latin1').startsWith(start)).toBe(true);
  }
  await tab.page.getByText('Object…', { exact: true }).click();
  const objection = tab.page.locator('details[open]');
  await objection.getByLabel('Note').fill('A letter');
  await objection.getByLabel('Dated').fill('2020-02-17');
  await objection.getByLabel('Items').fill('Support the trend.\n4. Explain the cap.');
  await objection
    .getByLabel('Attachments')
    .setInputFiles({ name: 'letter.txt', mimeType: 'text/plain', buffer: Buffer.from('A letter') });
  await tab.click('Object');
  for (const text of ['dated 2020-02-17; items 1, 4', 'letter.txt', 'BP-NEW-v1-as-submitted.pdf']) {
    await tab.see(text);
  }
  await tab.check('filing-tablet');

  const actuary = await as('Actuary');
  await actuary.page.goto(tab.page.url());
  await takeStep(actuary, 'Respond', {
    Note: 'A reply',
    'Answer to item 4 of objection 1': 'See the exhibit',
  });
  await actuary.see('answers item 4 of objection 1');
  await tab.page.reload();
  await takeStep(tab, 'Approve the filing');
  await tab.see('recorded the approval of version 1');

  const approver = await as('Approver');
  await approver.click('To implement', 'link');
  await takeStep(approver, 'Implement', { 'Effective date': '2021-01-01' });
  await approver.see('effective 2021-01-01');
});

it('a compliance officer traces a figure, travels in time, and verifies the ledger', async () => {
  const { page, click, fill, see, check } = await as('Compliance officer');
  await click('GL-2020-BGL1', 'link');
  const review = page.url();
  await page.goto(`${review}?exhibit=loss-costs/premops/001`);
  await see('10010');
  expect(await page.locator('.exhibit tbody tr').count()).toBeLessThan(100);
  await fill('Search 1,000 rows', '92478');
  await click('2.200');
  await page
    .getByRole('complementary')
    .getByTitle('trend/mc-bi-severity/selected')
    .first()
    .waitFor();
  await check('class');
  await page.goto(
    `${review}?exhibit=loss-costs/premops/001&figure=development/mc-bi-full-state/link/2016/15`,
  );
  await page
    .getByRole('link', { name: /triangles.csv, row/ })
    .first()
    .click();
  await page.locator('td.chosen', { hasText: 'mc-bi-full-state' }).waitFor();
  await check('source-row');
  await page.goto(`${review}/trends`);
  await see('selected +4.5%');
  await check('trends');

  await page
    .getByLabel('Event', { exact: true })
    .selectOption({ label: await page.locator('option', { hasText: 'loaded' }).textContent() });
  await Promise.all([see('read-only'), see('−5.1%')]);
  await page.reload();
  await see('−5.1%');
  await click('What changed since', 'link');
  await see('−5.1% to +1.2%');
  await check('waterfall');

  await click('Reviews', 'link');
  await click('BP-2019-RLA1', 'link');
  await page.goto(`${page.url()}?exhibit=development/sales`);
  await page.locator('td.unusual').first().waitFor();
  await check('triangle');

  await click('Audit', 'link');
  await see('demo-witness');
  const round = page.waitForResponse((answer) => answer.request().method() === 'POST');
  await click('Ask them now');
  expect(await (await round).json()).toMatchObject({ items: [{ by: 'demo-witness' }] });
  await click('Verify the ledger');
  await page.getByText('The projections equal a fresh build').waitFor({ timeout: 60_000 });
  await page.getByText('Before and after').first().click();
  await see('implemented, effective 2021-01-01');
  await check('audit');
});

it('a rating system looks up a rate on both time axes, and sees nothing else', async () => {
  const { page, fill, see, check } = await as('Rating system');
  const picks = { State: 'MT', Line: 'general-liability', Class: '10015', 'Type of policy': '32' };
  for (const [label, value] of Object.entries(picks))
    await page.getByLabel(label, { exact: true }).selectOption(value);
  await fill('Written on', '2020-07-01');
  await Promise.all([see('4.630'), see('4.450'), see('6.45885'), see('ML-15-RLA1')]);
  await check('rates');
  await fill('As of the end of a day', '2020-01-01');
  await see('Nothing that fits was in force');
  expect(await page.getByRole('navigation', { name: 'Main' }).textContent()).toBe('Rates');
});

it('an admin adds a user, whose token works until it is revoked', async () => {
  const { page, click, fill, see, check } = await as('Admin');
  await fill('Name', 'Analyst');
  await page.getByRole('region', { name: 'Add a user' }).getByLabel('actuary').check();
  await click('Add');
  const token = await page.locator('.notice code').textContent();
  await check('users');

  const analyst = await openTab(browser);
  await analyst.page.goto(demo.url);
  await analyst.see('Try the demo as');
  await analyst.check('sign-in');
  await analyst.fill('Token', token);
  await analyst.click('Sign in');
  await analyst.see('You have no unfinished review.');
  await page
    .getByRole('row', { name: /^Analyst/ })
    .getByRole('button', { name: 'Revoke' })
    .click();
  await see('revoked');
  await analyst.click('Audit', 'link');
  await analyst.see('expired or been revoked');
  await analyst.page.reload();
  await analyst.see('expired or revoked');
});

it('a write whose answers are lost is recorded once, though it is pressed again', async () => {
  const { page, click, fill, see } = await as('Admin');
  await fill('Name', 'Second analyst');
  await page.getByRole('region', { name: 'Add a user' }).getByLabel('actuary').check();
  await page.route('**/api/v1/users', async (route) => {
    if (route.request().method() !== 'POST') return route.continue();
    await route.fetch();
    await route.abort();
  });
  await click('Add');
  await see('The service cannot be reached.');

  await page.unrouteAll();
  await click('Add');
  await see('the answer that held the token was lost');
  await page.reload();
  await see('Second analyst');
  expect(await page.getByRole('cell', { name: 'Second analyst' }).count()).toBe(1);
});
