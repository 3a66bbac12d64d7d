import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { afterAll, describe, expect, it } from 'vitest';
import { launchBrowser, openPage, serveFolder } from '../../support/browser.ts';
import { runTparam, temporaryFolder } from '../../support/command.ts';

const cwd = temporaryFolder({
  'tree/tree/tree.hpp': `namespace tree {
    /// Copies a tree. No terminal is shared afterwards, as \`<img src=x onerror=alert(1)>\` shows.
    template <class T> T deep_copy(T value) { return value; /* onlyinsource */ }
    namespace functional { /// Copies each terminal.
    struct deep_copy {}; }
    struct node {};
    node plant_a_rather_tall_and_leafy_specimen(int height);
    void prune(node&);
  }`,
  'forest/forest/forest.hpp': 'namespace forest {\n/// Holds many a tree::node.\nstruct grove { tree::node root; };\n}',
  'tree.json': JSON.stringify({ inputs: ['tree'] }),
  'forest.json': JSON.stringify({
    inputs: ['forest'],
    tagFiles: [{ file: 'site/tree/tparam.tag', url: '../tree/' }],
    site: { mergeSearch: ['../tree/', '../forest/', '../nowhere/'] },
  }),
});
for (const name of ['tree', 'forest'])
  await runTparam(['build', '--config', `${name}.json`, '--out', `site/${name}`], { cwd });
const [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(cwd, 'site'))]);
afterAll(() => Promise.all([browser.close(), server.close()]));
const disk = `${pathToFileURL(join(cwd, 'site')).href}/`;

async function searched(url: string, text: string, options = {}) {
  const { page, faults } = await openPage(browser, url, options);
  await page.keyboard.press('/');
  const field = page.getByRole('combobox', { name: 'Search' });
  await field.fill(text);
  const status = page.getByRole('dialog').getByRole('status');
  const settled = () => status.filter({ hasText: /^(\d+ name|Nothing).*\.$/ }).textContent();
  const titles = (group: string) =>
    page.getByRole('group', { name: group }).locator('.tp-search-title').allTextContents();
  return { page, faults, field, settled, titles };
}

describe.each([
  ['under a sub-path', server.url],
  ['from disk', disk],
])('%s', (_, root) => {
  it('opens the top result for keys that are typed before the dialog has loaded', async () => {
    const { page, faults } = await openPage(browser, `${root}tree/api/tree/node.html`);
    await page.keyboard.type('/deep copy\n');
    await page.waitForURL(`${root}tree/api/tree/deep_copy.html`);
    expect(await page.locator('main').textContent()).toContain('Copies a tree.');
    expect(faults).toEqual([]);
  });

  it('finds and links the names of a library that was built by itself', async () => {
    const { page, settled, titles } = await searched(`${root}forest/api/forest/grove.html`, 'node');
    expect(await settled()).toContain('1 other site could not be reached');
    expect(await titles('Names')).toEqual(['tree::node']);
    expect(
      await page
        .locator('main a', { hasText: 'node' })
        .first()
        .evaluate((link) => link.href),
    ).toBe(`${root}tree/api/tree/node.html`);
    await page.keyboard.press('Enter');
    await page.waitForURL(`${root}tree/api/tree/node.html`);
  });
});

const home = `${server.url}tree/index.html`;

it('loads nothing for search until it is opened, by Ctrl-K or its button; Escape closes it', async () => {
  const { page } = await openPage(browser, home);
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  expect(await loaded()).not.toMatch(/search|pagefind/);
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').waitFor();
  expect(await loaded()).toContain('search.js');
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'hidden' });
  await page.locator('[data-search-open]').click();
  await page.getByRole('dialog').waitFor();
});

it('moves with the arrows, and tells a screen reader where it is', async () => {
  const { page, field, settled } = await searched(home, 'deep_copy');
  await settled();
  await field.press('ArrowDown');
  const chosen = page.getByRole('listbox').getByRole('option', { selected: true });
  expect(await field.getAttribute('aria-activedescendant')).toBe(await chosen.getAttribute('id'));
  await field.press('Enter');
  await page.waitForURL(/functional\/deep_copy\.html$/);
});

it('shows excerpts of the full text as text, and narrows both lists by kind', async () => {
  const { page, faults, settled, titles } = await searched(home, 'terminal');
  await settled();
  expect(await titles('Full text')).toEqual(expect.arrayContaining(['tree::deep_copy', 'tree::functional::deep_copy']));
  expect(await page.locator('dialog mark').first().textContent()).toMatch(/^terminal/);
  expect(await page.getByRole('listbox').textContent()).toContain('<img src=x');
  await page.getByLabel('Kind').selectOption('class');
  await expect
    .poll(() => page.locator('dialog .tp-search-kind').allTextContents(), { timeout: 30_000 })
    .toEqual(['class']);
  expect(faults).toEqual([]);
});

it('merges the full text of another site', async () => {
  const { page, settled } = await searched(`${server.url}forest/index.html`, 'afterwards');
  await settled();
  await page.keyboard.press('Enter');
  await page.waitForURL(`${server.url}tree/api/tree/deep_copy.html*`);
});

it('leaves source listings out of the full text', async () => {
  expect(await (await searched(home, 'onlyinsource')).settled()).toBe('Nothing found for “onlyinsource”.');
});

it('says from disk that full text needs a server', async () => {
  expect(await (await searched(`${disk}tree/index.html`, 'terminal')).settled()).toContain(
    'Full-text search needs a server',
  );
});

it.each(['light', 'dark'])('has no accessibility fault, and fits a phone, in %s', async (colorScheme) => {
  const { page, settled } = await searched(home, 'copies', { colorScheme, viewport: { width: 360, height: 640 } });
  await settled();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run("dialog.tp-search")');
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.getByRole('dialog').evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth)).toBe(true);
});

it('finds functions by their types, from the keyboard and from disk', async () => {
  const { page, field, titles } = await searched(`${disk}tree/index.html`, '-> node', {
    viewport: { width: 320, height: 640 },
  });
  const status = page.getByRole('dialog').getByRole('status');
  await status.getByText('1 function.').waitFor();
  expect(await page.locator('.tp-search-detail').allTextContents()).toEqual(['(int) → node']);

  // The name is wider than the phone, and each line of it ends with a word.
  const lines = await page.locator('.tp-search-title b').evaluate((name) =>
    [...name.childNodes].flatMap((piece) => {
      const range = document.createRange();
      range.selectNodeContents(piece);
      return piece instanceof Text ? [[...range.getClientRects()].map(({ top }) => top)] : [];
    }),
  );
  expect(new Set(lines.flat()).size).toBeGreaterThan(1);
  expect(lines.filter((tops) => tops.length > 1)).toEqual([]);

  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run("dialog.tp-search").then(({ violations }) => violations)')).toEqual([]);
  await field.fill('node ->');
  await expect.poll(() => titles('Names'), { timeout: 30_000 }).toEqual(['tree::prune']);
  await field.press('Enter');
  await page.waitForURL(/tree\/prune\.html/);
});
