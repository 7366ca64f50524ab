import { readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';
import { STANDARD_ACKNOWLEDGMENT } from '../../libs/review/src/rules/memorandum-rules.js';
import { ADMIN_TOKEN, exampleFiles, loadForm, team, type Caller } from '../support/api.js';
import { serve } from '../support/cli.js';
import { createDatabase } from '../support/database.js';
import { loadExample } from '../support/examples.js';
import { scratchFolder } from '../support/folders.js';
import { forge } from '../support/insider.js';
import { testConfig } from '../support/service.js';
import { launchBrowser, openTab } from './browser.js';

type Tab = Awaited<ReturnType<typeof openTab>>;

const { experience, ...others } = exampleFiles('mt-bop-2019');
const withLosses = (losses: number) => experience.toString().replace('8881765', String(losses));

let service: Awaited<ReturnType<typeof serve>>;
let ledger: Awaited<ReturnType<typeof team>>;
let browser: Browser;
let databaseUrl: string;
let actuary: Tab;
let study: string, state: string;

beforeAll(async () => {
  databaseUrl = await createDatabase();
  const settings = { DATABASE_URL: databaseUrl, RATELEDGER_ADMIN_TOKEN: ADMIN_TOKEN };
  service = await serve(['serve', '--data', scratchFolder()], settings);
  browser = await launchBrowser();
  ledger = await team(service.url);
  const details = { ...loadExample('mt-bop-2019').review, reference: 'STATE' };
  state = `/reviews/${(await ledger.actuary.write('/reviews', details)).id}`;
  await load(state, {
    ...others,
    experience: experience.toString().replace(/^property,.*\n/gm, ''),
  });
  actuary = await visit(ledger.actuary, '/reviews');
});
afterAll(() => Promise.all([browser?.close(), service?.stop()]));

const load = (review: string, files: Record<string, string | Buffer>) =>
  ledger.actuary.write(`${review}/loads`, loadForm(files));
const linksOf = async (review: string) => (await ledger.actuary.read(`${review}/links`)).items;
const go = (path: string) => actuary.page.goto(`${service.url}${path}`);
const tabsOf = ({ page }: Tab) =>
  page.getByRole('navigation', { name: 'Review' }).getByRole('link');
const unfold = ({ page }: Tab, summary: string) => page.getByText(summary).first().press('Enter');
const choose = (label: string, value: string) =>
  actuary.page.getByLabel(label, { exact: true }).selectOption(value);

async function visit(user: Caller, path: string, width = 1280): Promise<Tab> {
  const tab = await openTab(browser, width);
  await tab.page.goto(`${service.url}${path}`);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('Sign out');
  return tab;
}

it('opens a review that only holds data, with only the tabs that fit it', async () => {
  const { page, click, fill, see, check } = actuary;
  const form = page.locator('form', { has: page.getByLabel('Data only') });
  await form.locator('[name=program]').selectOption('businessowners');
  await form.locator('[name=state]').fill('US');
  await fill('Reference', 'STUDY');
  await fill('Title', 'Multistate experience');
  await page.getByLabel('Data only').check();
  await click('Open');
  await see('Nothing has been loaded yet.');
  study = new URL(page.url()).pathname.replace(/\/data$/, '');
  await load(study, { experience });
  await go(study);
  await see('Evidence pack');
  await check('data-only');
  expect(await tabsOf(actuary).allTextContents()).toEqual([
    'findings',
    'comments',
    'data',
    'links',
    'dependents',
    'trail',
  ]);
});

it("links some rows of another review's table", async () => {
  const { page, click, fill, see, check } = actuary;
  await go(`${state}/links`);
  await see('This review has no links.');
  await unfold(actuary, 'Link a table…');
  await choose('Table to fill', 'experience');
  await choose('From the review', study.split('/').at(-1));
  await fill('Reason for the link', 'The <b>study</b>');
  await page.getByText('Take only some rows…').click();
  await page.getByLabel('property').check();
  await check('link-form');
  await click('Link');
  await see('The link gives experience 5 rows.');
  await see('The <b>study</b>');
  expect(await linksOf(state)).toMatchObject([{ where: { coverage: ['property'] }, stale: false }]);
});

it('writes the memorandum by keyboard, keeps a draft through a failed re-read, and signs', async () => {
  const { page, click, fill, see, check } = actuary;
  await go(`${state}/memorandum`);
  await page.getByRole('button', { name: 'Write: Purpose' }).press('Enter');
  await page.keyboard.type('First <i>words</i>');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await see('History (1)');
  await page.keyboard.press('Enter');
  const draft = page.getByLabel(/^Text/);
  await draft.fill('This filing revises the loss costs.');

  await page.route('**/api/v1/reviews/*/memorandum', (route) =>
    route.fulfill({ status: 403, json: { status: 403, title: 'Forbidden', detail: 'Not yours.' } }),
  );
  await unfold(actuary, 'Change the cover…');
  await fill('Filer', 'Example Mutual');
  await click('Save the cover');
  await see('may be out of date');
  await check('failed-re-read');
  await page.unrouteAll();
  await click('Try again');
  await see('Example Mutual');
  expect(await draft.inputValue()).toBe('This filing revises the loss costs.');
  await click('Save');
  await see('History (2)');

  await unfold(actuary, 'Sign off…');
  await fill('Credentials', 'FCAS');
  await check('signing');
  await click('Sign');
  await see('The figures that were signed');
  expect(await ledger.actuary.read(`${state}/memorandum`)).toMatchObject({
    cover: { filer: 'Example Mutual' },
    sections: [{ section: 'purpose', text: 'This filing revises the loss costs.' }],
    signOff: { credentials: 'FCAS', acknowledgment: STANDARD_ACKNOWLEDGMENT, lapsed: null },
  });
  const tops = await tabsOf(actuary).evaluateAll((tabs) => tabs.map((tab: any) => tab.offsetTop));
  expect(new Set(tops).size).toBe(1);
});

it('shows what stands on a table, and what a corrected file would do', async () => {
  const { page, click, see, check } = actuary;
  await go(study);
  await click('What stands on this?', 'link');
  await page
    .getByRole('row', { name: /^STATE/ })
    .getByRole('button')
    .click();
  await see('Figures of STATE');
  const saved = page.waitForEvent('download');
  await click('Dependents as CSV');
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('STATE');
  await check('dependents');

  const buffer = Buffer.from(withLosses(19_000_000));
  await page
    .getByLabel('Corrected file')
    .setInputFiles({ name: 'mended.csv', mimeType: 'text/csv', buffer });
  await choose('Its table', 'experience');
  await click('Show the effect');
  await see('to +1.8%');
  await check('correction');
});

it('previews and refreshes a stale link, which makes the sign-off lapse', async () => {
  const { click, fill, see, check } = actuary;
  await load(study, { experience: withLosses(19_000_000) });
  await go(`${state}/findings`);
  await click('Preview a refresh', 'link');
  await see('1 row changed, 0 added, 0 removed');
  await see('+1.8%');
  await check('stale-link');
  await fill('Reason for the refresh', 'Corrected losses');
  await click('Refresh');
  await see('Refreshed 1 link.');
  expect(await linksOf(state)).toMatchObject([{ stale: false }]);
  await click('memorandum', 'link');
  await see('It lapsed when the figures moved');
  await check('lapsed');
});

it('refreshes all the dependents of a source, after a preview', async () => {
  const { click, fill, see, check } = actuary;
  await load(study, { experience });
  await go(`${study}/dependents`);
  await click('Preview 1 review');
  await see('1 stale. Nothing was recorded.');
  expect(await linksOf(state)).toMatchObject([{ stale: true }]);
  await fill('Reason for the refresh', 'As it was');
  await check('refresh-all');
  await click('Refresh 1 review');
  await see('1 refreshed.');
  expect(await linksOf(state)).toMatchObject([{ stale: false }]);
});

it('sets a baseline, links its rates in force, removes that link and rescinds the baseline', async () => {
  const approver = await visit(ledger.approver, `${state}/filing`, 1920);
  await unfold(approver, 'Set a baseline…');
  await approver.fill('Reference of the present rates', 'BP-2018');
  await approver.fill('In force from', '2018-01-01');
  await approver.click('Set the baseline');
  await unfold(approver, 'Rescind a baseline…');
  await approver.check('baseline');

  const { click, fill, see, check } = actuary;
  await approver.click('links', 'link');
  await approver.see('experience of STUDY');
  await approver.check('links-wide');
  const details = {
    program: 'data:businessowners',
    state: 'MT',
    reference: 'COSTS',
    title: 'Costs',
  };
  await go(`/reviews/${(await ledger.actuary.write('/reviews', details)).id}/links`);
  await unfold(actuary, 'Link a table…');
  await choose('Table to fill', 'cells');
  await choose('Take', 'rates');
  await choose('Program', 'businessowners');
  await fill('Reason for the link', 'In force');
  await check('link-rates');
  await click('Link');
  await see('The rates in force: ');
  await unfold(actuary, 'Remove…');
  await fill('Reason for removing', 'Not needed');
  await click('Remove the link');
  await see('This review has no links.');

  await approver.click('filing', 'link');
  await unfold(approver, 'Rescind a baseline…');
  await approver.fill('Reason for rescinding', 'Wrong date');
  await approver.click('Rescind the baseline');
  await approver.page.getByText('Rescind a baseline…').waitFor({ state: 'detached' });
  expect((await ledger.approver.read(`${state}/filing`)).steps.at(-1).type).toBe(
    'BaselineRescinded',
  );
});

it('shows a regulator the filed links and words, with no form and no name of the source', async () => {
  await ledger.approver.write(`${state}/filing/submission`);
  const { page, click, see, check } = await visit(ledger.regulator, `${state}/links`, 1920);
  await see('experience of another review');
  await click('dependents', 'link');
  await see('Filed version 1');
  await check('regulator-dependents');
  await click('memorandum', 'link');
  await see('This filing revises the loss costs.');
  expect(await page.locator('main form, [role=alert], .passage button').count()).toBe(0);
});

it('lets compliance disown an unsealed event, and says that a right clock needs no confirming', async () => {
  const position = await forge(await testConfig({ DATABASE_URL: databaseUrl }), 'access', {});
  const compliance = await visit(ledger.compliance, '/audit');
  const { click, fill, see, check } = compliance;
  await fill('Reason for disowning', 'Inserted by hand');
  await check('unsealed');
  await click('Disown them');
  await see(`Disowned, at position ${position + 1}.`);
  await unfold(compliance, 'Confirm the clock…');
  await fill('How you know', 'The time server agrees');
  await click('Confirm that the clock is right');
  await see('it needs no confirming');
});
