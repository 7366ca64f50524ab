import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, exampleFiles, loadForm, team, type Caller } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { loadExample } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';

// These run in order: clicks become a scenario, which is proposed and approved.

const EXAMPLE = 'synthetic-indication';
const LOSSES = 'development/losses';
const NAME = '<i>Recent</i> years';

let browser: Browser;
let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;
let review: string;

beforeAll(async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
  const details = { ...loadExample(EXAMPLE).review, state: 'MT' };
  review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  await ledger.actuary.write(`${review}/loads`, loadForm(exampleFiles(EXAMPLE)));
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

const headline = async () => (await ledger.actuary.read(review)).headline;

it('an actuary clicks a scenario together, compares it and proposes it', async () => {
  const before = await headline();
  const { items } = await ledger.actuary.read(`${review}/exhibits`);
  const { id } = items.find((each) => each.layout === 'triangle' && each.id.includes('losses'));
  const path = `${review}/exhibits?exhibit=${encodeURIComponent(id)}`;
  const { page, click, fill, see, check } = await visit(ledger.actuary, path, 1280);
  const tray = page.getByRole('region', { name: 'Scenario' });
  const settled = () => page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' });

  const link = page.locator('.pick-link[data-figure$="/12"]').last();
  const leftOut = await link.getAttribute('data-figure');
  await link.press('Enter');
  await tray.getByText('→').first().waitFor();
  expect(await link.getAttribute('aria-pressed')).toBe('true');
  await page.locator(`[data-figure="${LOSSES}/average/simple/3/24"]`).click();
  await settled();
  await check('selecting-triangle');
  await click('2 changes');
  await see(/worked out without/);
  await check('selecting-tray');
  await fill('Name', 'Two ages');
  await click('Keep');
  await see('It touches no figure');

  await click('Open in the tray');
  await page.goto(`${service.url}${path}`);
  await page
    .getByRole('button', { name: /^All ages: .*simple.* 3/i })
    .first()
    .click();
  await page.goto(`${service.url}${review}/trends`);
  await page.locator('.fit-choice button').first().press('Space');
  await page
    .getByRole('button', { name: /^selected/i })
    .last()
    .click();
  await fill('Value, in %', '2.5');
  await click('Add to the scenario');
  await click('Close');
  await settled();
  await check('selecting-trends');
  await fill('Name', NAME);
  await click('Keep');
  await page.getByLabel(`Compare ${NAME}`).click();
  await page.getByLabel('Compare Two ages').click();
  await page.getByRole('group', { name: 'Side by side' }).getByText('Two ages').waitFor();
  await check('selecting-side-by-side');

  await fill('Rationale for the set', 'Claims close faster now');
  await click('Propose as one set');
  await see('Proposed as one set by');
  expect(await headline()).toEqual(before);
  const picks = { select: [`${LOSSES}/average/simple/3/12`], without: [leftOut] };
  const [wanted] = (await ledger.actuary.write(`${review}/selection-previews`, picks)).overrides;
  expect((await ledger.actuary.read(`${review}/overrides`)).items).toContainEqual(
    expect.objectContaining({
      figure: `${LOSSES}/selected/12`,
      value: wanted.value,
      rationale: expect.stringMatching(/^Claims close faster now.*worked out without/s),
    }),
  );
});

it('an approver decides the set as a whole', async () => {
  const before = await headline();
  const { click, see, check } = await visit(ledger.approver, `${review}/overrides`, 1920);
  await Promise.all([see(NAME), see('Effect today')]);
  await check('selecting-set');
  await click('Approve the set');
  await see('Nothing is pending.');
  expect(await headline()).not.toEqual(before);
});

it('a set that is rejected moves nothing, and its author discards it', async () => {
  const before = await headline();
  const overrides = [{ figure: `${LOSSES}/selected/36`, value: 1.2 }];
  const { id } = await ledger.actuary.write(`${review}/scenarios`, { name: 'Steep', overrides });
  await ledger.actuary.write(`${review}/scenarios/${id}/proposal`, { rationale: 'A hunch' });
  const approver = await visit(ledger.approver, `${review}/overrides`, 1280);
  await approver.fill('Reason', 'Show the support');
  await approver.click('Reject the set');
  await approver.see('Nothing is pending.');
  expect(await headline()).toEqual(before);

  const path = `${review}/scenarios?scenario=${id}`;
  const { page, click, see, check } = await visit(ledger.actuary, path, 1280);
  await see('Show the support');
  await check('selecting-rejected');
  await click('Discard it');
  await page.getByRole('button', { name: 'Discard it' }).waitFor({ state: 'detached' });
  await check('selecting-discarded');
  expect((await ledger.actuary.read(`${review}/scenarios/${id}`)).status).toBe('discarded');
});

it('an actuary pastes cells, sees them read before they are recorded, and attaches a file', async () => {
  const { page, click, fill, see, check } = await visit(ledger.actuary, `${review}/data`, 1280);
  const rows = loadExample(EXAMPLE).tables.premiums;
  const amount = Object.keys(rows[0]).find((column) => column.includes('premium'));
  rows.at(-1)[amount] = Math.round(Number(rows.at(-1)[amount]) * 1.1).toLocaleString('en-US');
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row))];
  const head = await ledger.actuary.head();
  await page.getByText('Or paste cells from Excel').click();
  await fill('Cells', lines.map((cells) => `${cells.join('\t')}\r\n`).join(''));
  await page.getByLabel('They are the table').selectOption('premiums');
  await click('Read the cells');
  await see(/^1 cell$/);
  await page.getByText('Dry run', { exact: true }).scrollIntoViewIfNeeded();
  await check('selecting-pasted');
  expect(await ledger.actuary.head()).toBe(head);
  await fill('Source', 'The premium report');
  await fill('Reason', 'A late audit');
  await click('Record the load');
  await see('Recorded at position');

  await click('Attach files…');
  const file = { name: 'audit.txt', mimeType: 'text/plain', buffer: Buffer.from('Audited') };
  await page.getByLabel('Files to attach').setInputFiles(file);
  await fill('Where they came from', 'Premium audit');
  await fill('Why they are attached', 'Support');
  await check('selecting-attach');
  await click('Attach');
  await page.getByRole('group', { name: 'Attachments' }).getByText('audit.txt').waitFor();
});
