import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, openPage, serveFolder } from '../../support/browser.ts';
import { temporaryFolder } from '../../support/command.ts';
import { libraryOf, symbolNamed } from '../../support/library.ts';
import { writePages } from '../../support/site.ts';

const fence = (text) => `\`\`\`mermaid\n${text}\n\`\`\`\n\n`;
const HOSTILE_FENCE = `%%{init: {"securityLevel": "loose"}}%%
flowchart LR
a["<img src=x onerror='window.ran=1'>text"] --> b
click a "javascript:window.ran=1"`;

const library = libraryOf({
  'lib.hpp': `struct stream {};
    void end();
    stream& operator<<(stream& out, int) { end(); return out; }
    ${Array.from({ length: 30 }, (_, index) => `void print_a_long_name${index}(stream& out) { out << 1; }`).join('\n')}
    /// Renders.
    ///
    /// \`\`\`mermaid
    /// flowchart LR
    /// first --> second
    /// \`\`\`
    struct pen { void stroke() { end(); } };`,
  'guide.md': `# Guide\n\n${'Words.\n\n'.repeat(80)}${fence('sequenceDiagram\nAda->>Bo: hello')}`,
  'large.md': `# Large\n\n${[`a --> b\n%% ${'x'.repeat(60_000)}`, 'a --> b\n'.repeat(2001), `a\n%% ${'x'.repeat(200_000)}`].map((text) => fence(`flowchart LR\n${text}`)).join('')}`,
  'faults.md': `# Faults\n\n${fence('flowchart LR\na -->')}${fence(HOSTILE_FENCE)}`,
});
const urlOf = (name) => symbolNamed(library, name).url;
const guideUrl = (title) => library.model.guides.find((guide) => guide.title === title).url;

let browser, site, folder;
beforeAll(async () => {
  await writePages(library, (folder = temporaryFolder()));
  [browser, site] = await Promise.all([launchBrowser(), serveFolder(folder)]);
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));

async function rendered(url, options = {}, index = 0) {
  const { page, faults } = await openPage(browser, url.includes('://') ? url : site.url + url, options);
  const figure = page.locator('.tp-diagram').nth(index);
  await figure.scrollIntoViewIfNeeded();
  await figure.and(page.locator('[data-state]')).waitFor({ timeout: 120_000 });
  return { page, faults, figure };
}

const widthOf = (figure) => figure.locator('svg').evaluate((svg) => svg.getBoundingClientRect().width);

test('a diagram renders under a sub-path, and its nodes are links', async () => {
  const { page, figure, faults } = await rendered(urlOf('operator<<'));
  expect(await figure.locator('svg .focus').textContent()).toBe('operator<<');
  await figure.getByRole('link', { name: 'end', exact: true }).click();
  await page.waitForURL(site.url + urlOf('end'));
  expect(faults).toEqual([]);
});

test('a diagram renders from a file, and takes its colours from the theme', async () => {
  const { page, figure } = await rendered(pathToFileURL(join(folder, urlOf('end').split('#')[0])).href, {
    colorScheme: 'light',
  });
  const fill = () =>
    figure
      .locator('svg .focus rect')
      .first()
      .evaluate((box) => getComputedStyle(box).fill);
  const light = await fill();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await fill()).not.toBe(light);
});

test('the keyboard zooms, opens large, and shows what was folded', async () => {
  const { page, figure } = await rendered(urlOf('operator<<'));
  const opening = await widthOf(figure);
  await figure.getByRole('group', { name: /zoom/ }).press('+');
  expect(await widthOf(figure)).toBeCloseTo(opening * 1.25, 0);

  const large = figure.getByRole('button', { name: 'Open large' });
  await large.press('Enter');
  expect(await page.locator('dialog[open] .tp-diagram-view svg').isVisible()).toBe(true);
  await page.keyboard.press('Escape');
  await large.and(page.locator(':focus')).waitFor();

  await large.press('Enter');
  await figure.getByRole('link', { name: /19 more/ }).press('Enter');
  expect(await page.locator('dialog[open]').count()).toBe(0);
  expect(await page.locator('li:focus a:visible').count()).toBe(19);
});

test('on a narrow screen the labels wrap, and the page gets no wider', async () => {
  const { page, figure } = await rendered(urlOf('operator<<'), { viewport: { width: 320, height: 700 } });
  expect(await widthOf(figure)).toBeLessThanOrEqual(320);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});

test('without JavaScript the list shows', async () => {
  const { page } = await openPage(browser, site.url + urlOf('operator<<'), { javaScriptEnabled: false });
  await page.locator('.tp-diagram-list > summary').click();
  expect(await page.locator('.tp-diagram-list a:visible').count()).toBe(31);
});

test("Mermaid loads only when a diagram comes into view, and an author's diagram follows the theme", async () => {
  const { page } = await openPage(browser, site.url + guideUrl('Guide'), { colorScheme: 'light' });
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 200))));
  expect(await page.locator('script[src*=mermaid]').count()).toBe(0);
  await page.locator('.tp-diagram').scrollIntoViewIfNeeded();
  const message = page.locator('.tp-diagram svg').getByText('hello');
  const fill = () => message.evaluate((text) => getComputedStyle(text).fill);
  const light = await fill();
  await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
  await expect.poll(fill, { timeout: 60_000 }).not.toBe(light);
});

test("a fence in a comment renders, and so does a member's diagram once it is opened", async () => {
  const { page, figure } = await rendered(urlOf('pen'));
  expect(await figure.locator('svg .node').allTextContents()).toEqual(['first', 'second']);
  const member = page.locator('details.tp-diagram');
  expect(await member.locator('svg').count()).toBe(0);
  await member.locator('> summary').click();
  expect(await member.locator('svg .focus').textContent()).toBe('pen::stroke');
});

test('a broken fence keeps its text, and a fence can neither run code nor load a picture', async () => {
  const { page, figure, faults } = await rendered(guideUrl('Faults'), {}, 1);
  expect(await page.locator('.tp-diagram').first().innerText()).toMatch(/could not be rendered[^]*a -->/);
  await figure.locator('svg').getByText('text', { exact: true }).click();
  expect([await page.evaluate('window.ran'), await figure.locator('svg img').count(), faults]).toEqual([
    undefined,
    0,
    [],
  ]);
});

test("a fence beyond Mermaid's own limits is drawn, and one beyond ours shows the cause and its text", async () => {
  const { page, figure } = await rendered(guideUrl('Large'));
  expect(await figure.locator('svg .node').allTextContents()).toEqual(['a', 'b']);
  for (const [index, cause] of [
    [1, 'more than 2000 edges'],
    [2, 'longer than 200000 characters'],
  ] as const) {
    const refused = page.locator('.tp-diagram').nth(index);
    await refused.getByText('flowchart LR').evaluate((text) => text.closest('figure')?.scrollIntoView());
    await refused.getByText(cause).waitFor();
    expect(await refused.getByText('flowchart LR').isVisible()).toBe(true);
  }
});
