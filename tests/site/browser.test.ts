import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { pageOf } from '../../src/model/address.ts';
import { launchBrowser, openPage, serveFolder } from '../support/browser.ts';
import { libraryAt, symbolNamed } from '../support/library.ts';
import { writePages } from '../support/site.ts';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PHONE = { viewport: { width: 340, height: 700 } };
const WIDE = { viewport: { width: 1400, height: 700 } };
const folder = mkdtempSync(join(tmpdir(), 'tparam-site-'));
const library = libraryAt([join(process.cwd(), 'content/include'), join(process.cwd(), 'tests/fixtures/site')]);
const urlOf = (name: string) => pageOf(symbolNamed(library, name).url);
const SAMPLE = [
  ...[
    'typelist',
    'typelist::append',
    'typelist::buffered_sink',
    'typelist::record',
    'typelist::tabulate',
    'wide::gather',
  ].map(urlOf),
  ...[
    'index.html',
    'guides/wide.html',
    'concepts/index.html',
    library.model.headers[0]!.url,
    library.model.headers[0]!.sourceUrl,
  ],
];
let browser: Browser;
let site: Awaited<ReturnType<typeof serveFolder>>;

beforeAll(async () => {
  await writePages(library, folder);
  [browser, site] = await Promise.all([launchBrowser(), serveFolder(folder)]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), site?.close()]);
  rmSync(folder, { recursive: true });
});

async function open(url: string, options: BrowserContextOptions = WIDE) {
  const { page, faults } = await openPage(browser, new URL(url, site.url).href, options);
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  return page;
}

type Page = Awaited<ReturnType<typeof open>>;
const isDark = (page: Page) =>
  page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 100);

async function seriousFindings(page: Page) {
  await page.locator('.tp-sidebar.ready').waitFor({ state: 'attached' });
  await page.evaluate(AXE);
  const { violations } = await page.evaluate<import('axe-core').AxeResults>('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${page.url()}: ${id}: ${nodes[0]?.html.slice(0, 150)} ${nodes[0]?.failureSummary}`);
}

describe('each kind of page', () => {
  it.each([
    ['light and wide', { ...WIDE, colorScheme: 'light' }],
    ['dark on a phone', { ...PHONE, colorScheme: 'dark' }],
  ] as const)('has no serious axe-core finding, and does not scroll sideways: %s', async (_, options) => {
    const page = await open('index.html', options);
    for (const url of SAMPLE) {
      await page.goto(site.url + url);
      await page.evaluate(() =>
        document.querySelectorAll('details.tp-folded').forEach((details) => details.setAttribute('open', '')),
      );
      expect([url, await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)]).toEqual([url, 0]);
      expect(await seriousFindings(page)).toEqual([]);
    }
  });

  it.each(['yellow', '#000', 'no colour'])('stays readable with the accent %s', async (accent) => {
    const page = await open(urlOf('typelist::append'));
    await page.evaluate((value) => document.documentElement.style.setProperty('--tp-brand', value), accent);
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      expect((await seriousFindings(page)).filter((finding) => finding.includes('color-contrast'))).toEqual([]);
    }
  });
});

describe('the theme', () => {
  it('follows the system, and keeps a choice from before the first paint', async () => {
    const page = await open('index.html', { colorScheme: 'dark' });
    expect(await isDark(page)).toBe(true);
    await page.getByRole('button', { name: 'Switch to the light theme' }).click();
    await page.route('**/site.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
    await page.reload();
    expect(await isDark(page)).toBe(false);
  });

  it('prints light, without navigation', async () => {
    const page = await open(urlOf('typelist::append'), { ...WIDE, colorScheme: 'dark' });
    await page.emulateMedia({ media: 'print' });
    expect(await isDark(page)).toBe(false);
    expect(await page.locator('.tp-bar:visible, .tp-sidebar:visible, .tp-outline:visible').count()).toBe(0);
    expect(await page.locator('.tp-synopsis').isVisible()).toBe(true);
  });
});

describe("the sidebar's tree", () => {
  const item = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });
  const focused = (page: Page) => page.locator(':focus').getAttribute('aria-label');

  it('opens at the page, opens anywhere else without leaving it, and stays so on the next page', async () => {
    const page = await open(urlOf('typelist::append'));
    expect(await item(page, 'append').getAttribute('aria-current')).toBe('page');
    expect(await page.locator('.tp-neighbours').count()).toBe(0);
    await item(page, 'Guides').locator('.tp-arrow').click();
    expect(page.url()).toBe(site.url + urlOf('typelist::append'));
    await page.locator('[role=tree] [href$="guides/wide.html"]').click();
    await page.locator('[href$="guides/wide.html"][role=treeitem][aria-current=page]').waitFor();
    expect(await item(page, 'append').isVisible()).toBe(true);
  });

  it('is one stop for Tab, follows the keys of a tree, and has no fault for axe-core', async () => {
    const page = await open(urlOf('typelist::append'));
    await item(page, 'append').waitFor();
    await page.locator('[data-theme-switch]').focus();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
      return focused(page);
    };
    expect(await press('Tab')).toBe('append');
    expect(await press('ArrowLeft')).toBe('Cons cells');
    await press('Space');
    expect(await item(page, 'append').count()).toBe(0);
    expect(await press('Home', 'ArrowDown')).toBe('Guides');
    expect(await press('c', 'ArrowUp', 'Home', 'h')).toBe('Headers');
    await page.evaluate(AXE);
    expect(await page.evaluate('axe.run(".tp-sidebar").then(({ violations }) => violations)')).toEqual([]);
    await press('Tab');
    expect(await page.locator('main :focus').count()).toBe(1);
    await press('Shift+Tab', 'Home', 'ArrowDown', 'ArrowRight', 'ArrowRight');
    await page.keyboard.press('Enter');
    await page.waitForURL(/guides\/wide/);
  });

  it("keeps a page's neighbours when the page is not in it, and on a phone is in the menu", async () => {
    const page = await open(library.model.headers[0]!.url, PHONE);
    await page.getByRole('button', { name: 'Menu' }).click();
    expect(await item(page, 'Headers').getAttribute('aria-current')).toBe('true');
    expect(await page.locator('.tp-neighbours [aria-current=page]').isVisible()).toBe(true);
  });
});

describe('a reference page', () => {
  it('loads one script and the tree, and copies its signature', async () => {
    const page = await open(urlOf('typelist::append'), { ...WIDE, permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('tree').waitFor();
    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(loaded.filter((name) => name.endsWith('.js'))).toEqual([
      `${site.url}assets/site.js`,
      `${site.url}assets/tree.js`,
    ]);
    await page.locator('.tp-synopsis .tp-declaration .tp-copy').click();
    await page.getByRole('status').getByText('Copied').waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      'template <class List, class T>\nstruct append;',
    );
  });

  it('shows a card for a linked name under the pointer or the focus, until Escape', async () => {
    const page = await open(urlOf('typelist::append'));
    const card = page.getByRole('tooltip');
    await page
      .locator('article a', { hasText: /^cons$/ })
      .first()
      .hover();
    expect(await card.textContent()).toContain(symbolNamed(library, 'typelist::cons').brief);
    expect(await card.locator('pre').textContent()).toContain('struct cons');
    await page.keyboard.press('Escape');
    expect(await card.count()).toBe(0);
    await page
      .locator('article a', { hasText: /^empty$/ })
      .first()
      .focus();
    expect(await card.textContent()).toContain('typelist::empty');
  });

  it('unfolds the member that the address names', async () => {
    const { url } = symbolNamed(library, 'wide::outer::inner::fourth');
    const page = await open(url);
    expect(await page.locator(':target').isVisible()).toBe(true);
  });

  it('marks in its outline the section that is being read', async () => {
    const page = await open('guides/wide.html', { viewport: { width: 1400, height: 250 } });
    await page.locator('.tp-outline').getByText('A table').click();
    await expect.poll(() => page.locator('.tp-outline [aria-current]').textContent()).toBe('A table');
  });

  it('lets the keyboard skip to the content', async () => {
    const page = await open(urlOf('typelist::append'));
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    expect(await page.locator('main :focus').textContent()).toBe('Reference');
  });

  it('can be read and navigated on a phone without JavaScript', async () => {
    const page = await open(urlOf('typelist::append'), { ...PHONE, javaScriptEnabled: false });
    expect(await page.locator('.tp-synopsis').innerText()).toContain('struct append');
    expect(await page.getByRole('button').count()).toBe(1);
    await page.getByRole('button', { name: 'Menu' }).press('Enter');
    await page.getByRole('link', { name: 'Concepts' }).click();
    expect(await page.locator('h1').textContent()).toBe('Concepts');
  });

  it('works from disk', async () => {
    const page = await open(pathToFileURL(join(folder, urlOf('typelist::append'))).href);
    await page
      .locator('article a', { hasText: /^cons$/ })
      .first()
      .click();
    await page.locator('.tp-copy').first().waitFor();
    expect(await page.locator('h1').textContent()).toBe('typelist::cons');
  });
});
