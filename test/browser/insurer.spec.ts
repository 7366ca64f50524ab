import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { ADMIN_TOKEN, loadForm, team, type Caller } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { scratchFolder } from '../support/folders.js';
import { launchBrowser, openTab } from './browser.js';

// These run in order: a company is added, and a circular is received, measured and adopted.

const RELEASED = 'test/fixtures/ledger-0.1';
const PROVISIONS = `program,modification,production,general,taxes,profit,other
auto,0,0.2,0.2,0.05,0.05,0`;
const PAGES = `Territory 001
Program,Coverage,Class Code,Loss Cost
auto,liability,100,1.5
auto,liability,200,1.9
`;
const BOOK = `policy,coverage,territory,class,exposure,modification
A,liability,001,100,1000,
B,liability,001,200,100,0.5
`;
const lossCosts = (first: number, second: number) => `program,coverage,territory,class,loss_cost
auto,liability,001,100,${first}
auto,liability,001,200,${second}
`;
const file = (name: string, text: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text),
});

type Tab = Awaited<ReturnType<typeof openTab>>;

let browser: Browser;
let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;
let actuary: Tab;
let approver: Tab;
let compliance: Tab;

async function visit(user: Caller, width: number): Promise<Tab> {
  const tab = await openTab(browser, width);
  await tab.page.goto(`${service.url}/circulars`);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('No circular has been recorded');
  return tab;
}

async function open(details: object, tables: Record<string, string>): Promise<string> {
  const { id } = await ledger.actuary.write('/reviews', {
    state: 'MT',
    title: 'Earlier',
    ...details,
  });
  await ledger.actuary.write(`/reviews/${id}/loads`, loadForm(tables));
  return `/reviews/${id}/filing`;
}

async function saved({ page, click }: Tab, button: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), click(button)]);
  return readFileSync(await download.path(), 'utf8');
}

beforeAll(async () => {
  const settings = { DATABASE_URL: await createDatabase(), RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
  actuary = await visit(ledger.actuary, 1280);
  approver = await visit(ledger.approver, 1920);
  compliance = await visit(ledger.compliance, 1280);
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

it('compliance adds a company by keyboard, and an approver records its elections', async () => {
  const { page, see, check } = compliance;
  await page.getByRole('link', { name: 'Companies' }).press('Enter');
  await see('There is no company yet');
  await check('insurer-no-company');
  await page.getByLabel('Code', { exact: true }).focus();
  await page.keyboard.type('STOCK');
  await page.keyboard.press('Tab');
  await page.keyboard.type('Example Stock\n');
  await see('It has made none');

  const earlier = await open(
    { program: 'circular', reference: 'CA-2019' },
    { 'loss-costs': lossCosts(1.25, 2) },
  );
  await ledger.approver.write(`${earlier}/receipt`, { effectiveDate: '2019-07-01' });
  const multipliers = await open(
    { program: 'loss-cost-multiplier', reference: 'LCM', company: 'STOCK' },
    { provisions: PROVISIONS },
  );
  await ledger.approver.write(`${multipliers}/submission`);
  await ledger.approver.write(`${multipliers}/implementation`, {
    effectiveDate: '2019-01-01',
    fileAndUseBasis: 'File and use',
  });

  await approver.page.goto(`${service.url}/circulars/companies`);
  await approver.page.getByText('Record an election…').click();
  await approver.fill('State', 'mt');
  await approver.fill('Program', 'auto');
  await approver.page.locator('[name=mode]').selectOption('automatic');
  await approver.fill('From', '2019-01-01');
  await approver.click('Record the election');
  await approver.see('CA-2019 of 2019-07-01 is now automatic.');
  await approver.see('2.000 auto');
  await approver.check('insurer-companies');
  await ledger.approver.write('/companies/STOCK/elections', {
    program: 'auto',
    state: 'MT',
    mode: 'by-filing',
    effectiveDate: '2020-01-01',
  });
});

it('an actuary records a circular with its cover, and an approver puts it in force', async () => {
  const { page, click, fill, see, check } = actuary;
  await page.getByText('A circular has arrived…').click();
  await fill('State', 'MT');
  await fill('Filing number', 'CA-2020');
  await fill('Title', 'Auto loss costs');
  await fill('Circular number', 'LI-CA-2020');
  await fill('Effective date', '2020-07-01');
  await check('insurer-arrival');
  await click('Record the circular');
  await see('1. Its rates');
  await check('insurer-circular-new');
  await page.locator('.drop input[type=file]').setInputFiles(file('MT pages.csv', PAGES));
  await fill('Source', 'The circular');
  await fill('Reason', 'It has arrived');
  await click('Record the load');
  await see('Recorded from MT pages.csv');
  await click('Attach files…');
  await fill('Where they came from', 'The bureau');
  await fill('Why they are attached', 'To keep');
  await page.getByLabel('Files to attach').setInputFiles(file('circular.txt', 'As it came'));
  await click('Attach');
  expect(await saved(actuary, 'circular.txt')).toBe('As it came');

  await approver.page.goto(page.url());
  await approver.page.getByText('Put the circular in force…').click();
  await approver.click('Put the circular in force');
  await approver.see(/days overdue/);
  await approver.check('insurer-circular-received');
});

it('an actuary measures it after a bad book has recorded nothing, and proposes on the result', async () => {
  const { page, click, fill, see, check } = actuary;
  await page.goto(`${service.url}/circulars/impacts`);
  const before = await ledger.compliance.head();
  await page
    .getByLabel('Book of policies')
    .setInputFiles(file('book.csv', BOOK.replace('1000', 'many')));
  await fill('Policies written on', '2020-10-01');
  await fill('Cap on increases (%)', '15');
  await fill('Cap on decreases (%)', '2');
  await click('Measure');
  await see(/"many"/);
  await check('insurer-bad-book');
  expect(await ledger.compliance.head()).toBe(before);

  await page.getByLabel('Book of policies').setInputFiles(file('book.csv', BOOK));
  await click('Measure');
  // From 2,500 + 200 to 2,875 + 196.
  await see('+13.7%');
  await see('Policies by change');
  expect(await saved(actuary, 'policies.csv')).toContain('B,200,190,-0.050,196,-0.020');
  await check('insurer-impact');
  await click('3,071');
  await page.getByRole('complementary').getByText('Proposed premium, capped').first().waitFor();
  await check('insurer-impact-figure');

  await click('Decide on CA-2020, citing this', 'link');
  await fill('Reason', 'The effect is acceptable');
  await check('insurer-propose');
  await click('Propose to adopt');
  await see('A proposal to adopt from 2020-10-01 awaits approval');
  expect(await page.getByRole('button', { name: 'Approve', exact: true }).count()).toBe(0);
});

it('an approver approves that from the grid, and rejects a later proposal to decline', async () => {
  const { page, click, fill, see, check } = approver;
  await page.goto(`${service.url}/circulars/adoptions`);
  await see('1 behind');
  await check('insurer-grid');
  await page.getByRole('link', { name: 'undecided' }).press('Enter');
  await see('+13.7% (IMPACT-STOCK-CA-2020)');
  await check('insurer-pending');
  await click('Approve');
  await click('See the company’s rates on that day', 'link');
  await Promise.all(['The rate of STOCK', '1.500', 'Statistical multiplier: 2.000'].map(see));
  await check('insurer-rates');
  await page.goBack();

  await actuary.page.reload();
  await actuary.page.locator('[name=decision]').selectOption('decline');
  await actuary.fill('Reason', 'Second thoughts');
  await actuary.click('Propose to decline');
  await actuary.see('A proposal to decline awaits approval');
  await page.reload();
  await fill('Reason for rejecting', 'It is filed already');
  await click('Reject');
  await see('rejected');

  await compliance.click('Adoptions', 'link');
  expect(await saved(compliance, 'Download the grid (CSV)')).toContain(
    'STOCK,auto,MT,CA-2020,LI-CA-2020,adopted,2020-07-01,2020-10-01',
  );
});

it("an actuary links a circular's published rates, and a company's rates in force", async () => {
  const { page, click, fill, see, check } = actuary;
  const choose = (label: string, option: string | { label: string }) =>
    page.getByLabel(label, { exact: true }).selectOption(option);
  async function startLink(program: string, table: string, kind: string): Promise<string> {
    const details = { program, state: 'MT', reference: `LINKED-${kind}`, title: 'Linked' };
    const review = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
    await page.goto(`${service.url}${review}/links`);
    await page.getByText('Link a table…').click();
    await choose('Table to fill', table);
    await choose('Take', kind);
    await fill('Reason for the link', 'To compare');
    return review;
  }
  async function finishLink(review: string, table: string): Promise<string> {
    await check(`insurer-link-${table}`);
    await click('Link');
    await see(`The link gives ${table} 2 rows.`);
    await page.goto(`${service.url}${review}/data?table=${table}`);
    return page.getByRole('row', { name: /liability.*200/ }).innerText();
  }

  const copy = await startLink('circular', 'loss-costs', 'published');
  await choose('From the review', { label: 'CA-2020 · MT · Auto loss costs' });
  expect(await finishLink(copy, 'loss-costs')).toMatch(/\b1\.90*\b/);

  const impact = await startLink('rate-impact', 'present-rates', 'rates');
  await choose('Program', 'auto');
  await choose('Whose rates', 'STOCK');
  // The company adopted the circular only from October: the loss cost is still 2, times 2.
  await fill('In force on (today if empty)', '2020-09-01');
  expect(await finishLink(impact, 'present-rates')).toMatch(/\s4(\.0+)?\b/);
});

it("an actuary receives a bureau's pack, but only with a key that signed it", async () => {
  const { page, click, fill, see, check } = actuary;
  const key = readFileSync(`${RELEASED}/verifier-key`, 'utf8').trim();
  await page.goto(`${service.url}/circulars`);
  await page.getByText('A bureau’s evidence pack has arrived…').click();
  await page.getByLabel('Evidence pack').setInputFiles(`${RELEASED}/evidence.zip`);
  await fill('The bureau’s verifier key', (await ledger.actuary.read('/verifier-key')).trim());
  await click('Verify and record');
  await page.getByRole('alert').waitFor();
  await check('insurer-wrong-key');
  await fill('The bureau’s verifier key', key);
  await click('Verify and record');
  await see(`verified with ${key}`);
});
