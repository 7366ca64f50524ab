import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, team, type Caller } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { xlsxOf } from '../support/own-workbooks.js';
import { launchBrowser, openTab } from './browser.js';

// The first ones run in order: one review goes from its first file to its second.

type Tab = Awaited<ReturnType<typeof openTab>>;

let browser: Browser;
let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;
let review: string;

beforeAll(async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

async function visit(user: Caller, path: string): Promise<Tab> {
  const tab = await openTab(browser);
  await tab.page.goto(`${service.url}${path}`);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('Sign out');
  return tab;
}

async function openReview(reference: string): Promise<Tab> {
  const tab = await visit(ledger.actuary, '/reviews');
  await tab.page.getByLabel('Program').selectOption('workbook');
  await tab.fill('State', 'MT');
  await tab.fill('Reference', reference);
  await tab.fill('Title', 'Commercial auto');
  await tab.click('Open');
  await tab.see('Drop your workbook');
  return tab;
}

async function record({ fill, click, see }: Tab): Promise<void> {
  await fill('Source', 'The pricing team');
  await fill('Reason', 'The latest file');
  await click('Record the load');
  await see('Recorded at position');
}

const fileInput = ({ page }: Tab) => page.locator('input[type=file]');
const cursorOf = ({ page }: Tab) => page.getByRole('gridcell', { selected: true });

it('an actuary loads a workbook, reaches a cell by keyboard, and proposes a percentage', async () => {
  const tab = await openReview('CA-2026');
  const { page, click, fill, see, check } = tab;
  review = new URL(page.url()).pathname.replace(/\/data$/, '');
  await fileInput(tab).setInputFiles('examples/indication-v1.xlsx');
  await see('113 of 113 formulas agree');
  await check('workbook-dry-run');
  await record(tab);
  await see('Formulas that agree with Excel: 113 of 113');

  await click('exhibits', 'link');
  await click('Indication');
  await see('On-level premium');
  await check('workbook-sheet');
  await click('Trend');
  await see('Pure premium');
  await page.getByRole('grid').focus();
  for (const key of ['PageDown', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await see(/^=ROUND\(B12,3\)$/);
  await fill('Value, in %', '4.56');
  await see('The cell would show +4.6% (0.0456)');
  await see('Published rates that change: 6');
  await check('workbook-cell');
  await fill('Rationale', 'Severity is easing');
  await click('Propose');
  await see('Proposed. It takes effect');
  await page.getByRole('complementary').press('Escape');
  await page.locator('[role=grid]:focus').waitFor();
});

it('an approver sees every digit, and the sheet then marks the cell', async () => {
  const { page, click, see } = await visit(ledger.approver, `${review}/overrides`);
  await see('+4.6% (0.0456)');
  await click('Approve');
  await see('Nothing is pending');
  await page.getByTitle('cell/Trend/B14').first().click();
  await click('Show in its sheet', 'link');
  expect(await page.locator('td.overridden[aria-selected=true]').innerText()).toBe('+4.6%');
  await click('Show its history');
  await page.getByRole('group', { name: 'History' }).getByText('Override of').waitFor();
});

it('the next version shows its changes, and asks why a formula is typed over', async () => {
  const tab = await visit(ledger.actuary, `${review}/data`);
  const { page, click, fill, see, check } = tab;
  await fileInput(tab).setInputFiles('examples/indication-v2.xlsx');
  await see('Numbers typed over formulas');
  const rowsOf = (name: string) => page.getByRole('group', { name }).locator('tbody tr').count();
  expect(await rowsOf('Changes since the version before')).toBe(4);
  expect(await rowsOf("The headline's move, by change")).toBe(3);
  await page.getByText('Dry run', { exact: true }).evaluate((title) => title.scrollIntoView());
  await check('workbook-next-version');
  await fill('Rationale for what is typed over', 'Repairs cost more');
  await record(tab);
  await see('What indication-v2.xlsx changed');
  await click('overrides (1)', 'link');
  await see('Repairs cost more');
  await click('changes', 'link');
  await see('IndicatedChange (Summary!B8): +9.0% to +8.2%');
  await check('workbook-changes');
});

it('a long sheet is read a part at a time, and its headline is set in the review', async () => {
  const rows = Array.from({ length: 450 }, (_, index) => [`A${index + 2}`, index + 1]);
  const cells = {
    ...Object.fromEntries(rows),
    A1: '<b>Claims</b>',
    B2: { formula: 'RAND()', value: 0.5, format: '0%' },
    B3: '=SUM(A2:A451)*B2',
    AD451: 'The far corner',
  };
  const buffer = xlsxOf({ sheets: { 'Claims, paid': cells } });
  const tab = await openReview('LONG');
  const { page, click, fill, see, check } = tab;
  await fileInput(tab).setInputFiles({ name: 'long.xlsx', mimeType: 'application/zip', buffer });
  await record(tab);
  await see('Taken as saved: 1');
  await fill('Headline', "'Claims, paid'!B3, 'Claims, paid'!A2");
  await fill('Why these', 'The total');
  await click('Set');
  await see('Set at position');
  await check('workbook-outputs');

  await click('exhibits', 'link');
  await see('<b>Claims</b>');
  expect(await page.locator('td.saved').innerText()).toBe('50%');
  expect(await page.getByRole('rowheader').count()).toBe(100);
  await page.getByRole('grid').press('Control+End');
  await see('The far corner');
  expect(await cursorOf(tab).innerText()).toBe('The far corner');
  await page.keyboard.press('Enter');
  await see('Typed in the workbook');
  await page.keyboard.press('Escape');
  await page.locator('[role=grid]:focus').waitFor();
  await page.keyboard.press('Home');
  await page.getByRole('gridcell', { name: '450', selected: true }).waitFor();
  await fill('Cell, up to AD451', 'a202');
  await click('Go');
  await page.getByRole('gridcell', { name: '201', selected: true }).waitFor();

  await click('50737.5');
  await see('It rests on cells that are taken as saved');
  await check('workbook-long');
  await page.getByText('Not recomputed').click();
  await click('Cells taken as saved');
  await page.getByRole('rowheader', { name: "'Claims, paid'!B2" }).waitFor();
  await check('workbook-saved');

  await click('data', 'link');
  await fill('Headline', '');
  await fill('Why these', 'Back to the names');
  await click('Set');
  await see('Set at position');
  await page.locator('.headline button').first().waitFor({ state: 'detached' });
});
