import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { chromium, type Browser, type Page } from 'playwright-core';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export function launchBrowser(): Promise<Browser> {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
  });
}

/**
 * A tab that notes script errors, breaches of the content security policy, and requests to other
 * hosts.
 */
export async function openTab(browser: Browser, width = 1366) {
  const page = await (await browser.newContext({ viewport: { width, height: 800 } })).newPage();
  page.setDefaultTimeout(15_000);
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on(
    'console',
    (line) => line.text().includes('Content Security Policy') && faults.push(line.text()),
  );
  page.on(
    'request',
    (request) =>
      !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) && faults.push(request.url()),
  );
  page.on('dialog', (dialog) => dialog.accept());
  /** Holds the page to axe and to its width. With SCREENSHOTS set, saves a picture of it there. */
  async function checkNow(name: string) {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
    expect({ name, faults, serious: await seriousViolations(page) }).toEqual({
      name,
      faults: [],
      serious: [],
    });
    expect([
      name,
      await page.evaluate('document.documentElement.scrollWidth <= innerWidth'),
    ]).toEqual([name, true]);
  }
  return {
    page,
    checkNow,
    click: (name: string, role: 'button' | 'link' = 'button') =>
      page.getByRole(role, { name, exact: true }).first().click(),
    fill: (label: string, value: string) =>
      page.getByLabel(label, { exact: true }).filter({ visible: true }).first().fill(value),
    see: (text: string | RegExp) =>
      page.getByText(text).filter({ visible: true }).first().waitFor(),
    /** The same, once the page has settled. */
    async check(name: string) {
      await page.locator('.busy').first().waitFor({ state: 'detached' });
      await checkNow(name);
    },
  };
}

async function seriousViolations(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(AXE);
  const { violations } = await page.evaluate<any>('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => /serious|critical/.test(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
