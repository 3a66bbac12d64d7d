import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { launchBrowser, openPage, serveFolder } from '../../support/browser.ts';
import { runTparam, temporaryFolder } from '../../support/command.ts';
import { filesIn } from '../../support/folder.ts';

const cwd = temporaryFolder({
  'one/lib/lib.hpp': 'namespace lib { struct box { int size; }; struct gone {}; }',
  'two/lib/lib.hpp': 'namespace lib { struct box { int size; }; struct fresh {}; }',
  'tparam.config.json': '{ "site": { "url": "https://docs.example/lib/" } }',
});
const site = join(cwd, 'site');
const publish = (input: string, ...flags: string[]) => runTparam(['build', input, ...flags], { cwd });

await publish('one', '--as-version', '1.0');
const first = filesIn(join(site, '1.0'));
await publish('two', '--as-version', '2.0');
const files = filesIn(site);

it('leaves the other versions as they were, and has the newest as latest', () => {
  expect(filesIn(join(site, '1.0'))).toEqual(first);
  expect(filesIn(join(site, 'latest'))).toEqual(filesIn(join(site, '2.0')));
  expect(JSON.parse(files['versions.json'])).toEqual({ formatVersion: 1, latest: '2.0', versions: ['2.0', '1.0'] });
  expect(files['latest/api/lib/box.html']).toContain(
    'rel="canonical" href="https://docs.example/lib/2.0/api/lib/box.html"',
  );
  expect(files['404.html']).toContain('<base href="/lib/2.0/">');
});

it('tells what changed, and links what was removed to the version that had it', () => {
  expect(files['2.0/changes.html']).toMatch(
    /2 changes since version 1\.0; 1 may break[^]*Removed[^]*href="\.\.\/1\.0\/api\/lib\/gone\.html"[^]*Added[^]*href="api\/lib\/fresh\.html"/,
  );
  expect(files['1.0/changes.html']).toContain('This is the first published version.');
});

it('keeps latest for a patch of an older release, and forgets a version whose folder is gone', async () => {
  cpSync(site, join(cwd, 'copy'), { recursive: true });
  rmSync(join(cwd, 'copy/1.0'), { recursive: true });
  await publish('one', '--as-version', '1.1', '--out', 'copy');
  const copy = filesIn(join(cwd, 'copy'));
  expect(JSON.parse(copy['versions.json'])).toMatchObject({ latest: '2.0', versions: ['2.0', '1.1'] });
  for (const path of ['latest/api/lib/fresh.html', '404.html', 'sitemap.xml']) expect(copy[path]).toBe(files[path]);
});

it.each([
  [[], 'holds published versions; add --as-version NAME'],
  [['--latest'], '--latest needs --as-version NAME'],
  [['--as-version', '../x'], "cannot name a version's folder"],
  [['--as-version', '3', '--format', 'markdown'], '--as-version is for HTML'],
  [['--as-version', '3', '--out', 'site/1.0'], 'holds a site without versions'],
])('refuses %j and changes nothing', async (flags, message) => {
  expect(await publish('two', ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(filesIn(site)).toEqual(files);
});

const [browser, server] = await Promise.all([launchBrowser(), serveFolder(site)]);
afterAll(() => Promise.all([browser.close(), server.close()]));

describe.each([
  ['under a sub-path', server.url],
  ['from disk', `${pathToFileURL(site).href}/`],
])('the switcher %s', (_, root) => {
  it('stays on the same symbol, and offers later versions in an earlier one', async () => {
    const { page, faults } = await openPage(browser, `${root}latest/api/lib/box.html#size`);
    await page.getByLabel('Version').selectOption('1.0');
    await page.waitForURL(`${root}1.0/api/lib/box.html#size`);
    await page.getByLabel('Version').selectOption({ label: '2.0 (latest)' });
    await page.waitForURL(`${root}2.0/api/lib/box.html#size`);
    expect(faults).toEqual([]);
  });

  it('goes to the namespace of a symbol that a version lacks, and says so', async () => {
    const { page } = await openPage(browser, `${root}2.0/api/lib/fresh.html`);
    await page.getByLabel('Version').selectOption('1.0');
    await page.getByText('is not in version 1.0').waitFor();
    expect(page.url()).toBe(`${root}1.0/api/lib.html?missing`);
  });

  it('leads from the top to the latest version', async () => {
    const { page } = await openPage(browser, `${root}index.html`);
    await page.getByLabel('Version').waitFor();
    expect(page.url()).toBe(`${root}latest/index.html`);
  });
});
