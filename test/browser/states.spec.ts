import type { Browser, Route } from 'playwright-core';
import type { Caller } from '../support/api.js';
import { leaveWork } from '../support/day-of-work.js';
import { loadExample } from '../support/examples.js';
import { startLedger, type TestLedger } from '../support/service.js';
import { launchBrowser, openTab } from './browser.js';

// These run in order: every page of an empty ledger, then of one with work in it.

type Tab = Awaited<ReturnType<typeof openTab>>;

const PAGES = [
  '/',
  '/reviews',
  '/circulars',
  '/circulars/adoptions',
  '/circulars/impacts',
  '/circulars/companies',
  '/rates',
  '/audit',
  '/exceptions',
  '/users',
  '/webhooks',
];
const TABS = [
  'exhibits',
  'trends',
  'findings',
  'scenarios',
  'overrides',
  'comments',
  'data',
  'links',
  'dependents',
  'changes',
  'memorandum',
  'filing',
  'trail',
];
/** All that these show comes with the review itself. */
const TABS_THAT_READ_NOTHING = ['findings', 'data'];
const FAULT = 'The database is restarting.';
const CODE_SHOWING = /\bundefined\b|\bNaN\b|\[object /;

let ledger: TestLedger;
let browser: Browser;
let draft: string;

beforeAll(async () => {
  [ledger, browser] = await Promise.all([startLedger(), launchBrowser()]);
});
afterAll(() => Promise.all([browser?.close(), ledger?.stop()]));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

const tabsOf = (review: string, tabs = TABS) => tabs.map((tab) => `${review}/${tab}`);
const nameOf = (state: string, path: string) =>
  `${state}${path.replace(/^\/reviews\/[^/]+/, '/review').replaceAll('/', '-')}`;

async function signedIn(user: Caller, width = 1280): Promise<Tab> {
  const tab = await openTab(browser, width);
  await tab.page.goto(ledger.url);
  await tab.fill('Token', user.token);
  await tab.click('Sign in');
  await tab.see('Sign out');
  return tab;
}

/** Moves within the application, as the back button does, which is far quicker than a reload. */
async function visit({ page }: Tab, path: string): Promise<void> {
  await page.evaluate(`history.pushState({}, '', '${path}'); dispatchEvent(new Event('popstate'))`);
  await page.locator(`a[aria-current=page][href='${path}']`).first().waitFor();
}

async function sweep(tab: Tab, state: string, paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    await visit(tab, path);
    await tab.check(nameOf(state, path));
    const main = tab.page.getByRole('main');
    expect([path, await main.getByRole('alert').allTextContents()]).toEqual([path, []]);
    expect(await main.innerText()).not.toMatch(CODE_SHOWING);
  }
}

/** Holds back every answer but who is signed in and the review itself, then fails them all. */
async function sweepUnanswered(tab: Tab, paths: readonly string[]): Promise<void> {
  const main = tab.page.getByRole('main');
  const fail = (route: Route) =>
    route.fulfill({ status: 503, json: { status: 503, title: 'Unavailable', detail: FAULT } });
  let held: Route[] | undefined = [];
  await tab.page.route(
    ({ pathname }) =>
      pathname.startsWith('/api/v1/') && !/^\/api\/v1\/(me|reviews\/[^/]+)$/.test(pathname),
    (route) => (held ? held.push(route) : fail(route)),
  );
  // Forgets what was read on signing in.
  await tab.page.reload();
  await tab.see('Sign out');
  // To say that there is nothing, without having been told so, would be a wrong answer.
  const claimed: string[] = [];
  const claims = async (path: string) =>
    (await main.locator('.empty').allTextContents()).map((text) => `${path}: ${text}`);
  for (const path of paths) {
    held ??= [];
    await visit(tab, path);
    await main.locator('.busy').first().waitFor();
    await tab.checkNow(nameOf('loading', path));
    claimed.push(...(await claims(path)));

    const waiting = held;
    held = undefined;
    await Promise.all(waiting.map(fail));
    await main.getByRole('alert').getByText(FAULT).first().waitFor();
    await main.getByRole('button', { name: 'Try again' }).first().waitFor();
    await tab.check(nameOf('failing', path));
    claimed.push(...(await claims(path)));
  }
  expect(claimed).toEqual([]);
}

it('shows every page of an empty ledger', async () => {
  await sweep(await signedIn(ledger.compliance), 'empty', PAGES);
  for (const role of ['actuary', 'approver', 'regulator'] as const)
    await sweep(await signedIn(ledger[role]), `empty-${role}`, ['/']);
});

it('shows every tab of a review that has no data', async () => {
  const { id } = await ledger.actuary.write('/reviews', loadExample('mt-bop-2019').review);
  await sweep(await signedIn(ledger.actuary), 'empty', tabsOf(`/reviews/${id}`));
});

describe('with work in the ledger', () => {
  beforeAll(async () => {
    ({ draft } = await leaveWork(ledger));
  });

  it('shows every page on a wide screen', async () => {
    await sweep(await signedIn(ledger.compliance, 1920), 'wide', PAGES);
  });

  it('shows every tab on a wide screen', async () => {
    await sweep(await signedIn(ledger.actuary, 1920), 'wide', tabsOf(draft));
  });

  it('says of every page that it is loading, then why it failed', async () => {
    await sweepUnanswered(await signedIn(ledger.compliance), PAGES);
  });

  it('says the same of every tab', async () => {
    const reading = TABS.filter((tab) => !TABS_THAT_READ_NOTHING.includes(tab));
    await sweepUnanswered(await signedIn(ledger.actuary), tabsOf(draft, reading));
  });

  it('keeps the tabs and the headline where they are when the side panel opens', async () => {
    const tab = await signedIn(ledger.actuary);
    await visit(tab, `${draft}/overrides`);
    await tab.check('panel-closed');
    const tabs = tab.page.getByRole('navigation', { name: 'Review' });
    const before = await tabs.boundingBox();
    await tab.page.locator('.headline button').first().press('Enter');
    await tab.page.getByRole('complementary').waitFor();
    await tab.check('panel-open');
    expect(await tabs.boundingBox()).toEqual(before);
  });
});
