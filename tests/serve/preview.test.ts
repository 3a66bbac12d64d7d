import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { runTparam, startTparam, temporaryFolder, writeFiles } from '../support/command.ts';

const HEADER = 'include/lib/lib.hpp';
const SOURCE = 'namespace lib {\n/// Holds a walrus.\nstruct box {};\n/// \\copydoc box\nstruct crate {};\n}\n';
const browser = await launchBrowser();
afterAll(() => browser.close());

async function served() {
  const cwd = temporaryFolder({ [HEADER]: SOURCE, 'include/tour.md': '# Tour\n\nFirst.\n', 'secret.txt': 'hunter2' });
  const child = startTparam(['serve', 'include', '--port', '0'], { cwd });
  onTestFinished(() => void child.kill());
  child.stderr.resume();
  const [line] = await once(child.stdout, 'data');
  const url = /http:\S+/.exec(String(line))![0];
  const textOf = async (path: string) => (await fetch(url + path)).text();
  const eventually = (path: string) => expect.poll(() => textOf(path), { timeout: 60_000, interval: 100 });
  return { cwd, url, textOf, eventually, save: (files) => writeFiles(cwd, files) };
}

it('reloads the open page when a comment, the code or the configuration changes', async () => {
  const { url, save } = await served();
  const { page, faults } = await openPage(browser, `${url}api/lib/box.html`);
  save({ [HEADER]: SOURCE.replace('walrus', 'penguin') });
  await page.getByText('Holds a penguin.').first().waitFor();
  save({ [HEADER]: SOURCE.replace('box {}', 'box { int weight; }') });
  await page.locator('#weight').waitFor();
  save({ 'tparam.config.json': '{ "site": { "title": "Menagerie" } }' });
  await page.getByText('Menagerie').first().waitFor();
  expect(faults).toEqual([]);
});

it('brings the copies of an edited comment up to date too', async () => {
  const { eventually, save } = await served();
  save({ [HEADER]: SOURCE.replace('walrus', 'penguin') });
  await eventually('api/lib/crate.html').toContain('penguin');
});

it('follows guides, new headers, removed headers and saves by renaming', async () => {
  const { cwd, eventually, save } = await served();
  save({ 'include/lib/new/more.hpp': '/// Newly here.\nstruct more {};', 'next.md': '# Tour\n\nSecond.\n' });
  await eventually('api/more.html').toContain('Newly here.');
  renameSync(join(cwd, 'next.md'), join(cwd, 'include/tour.md'));
  await eventually('guides/tour.html').toContain('Second.');
  rmSync(join(cwd, 'include/lib/new'), { recursive: true });
  await eventually('api/more.html').not.toContain('Newly here.');
});

it('keeps the page through a half-typed header or configuration, and shows the fault in it', async () => {
  const { eventually, textOf, save } = await served();
  save({ [HEADER]: 'namespace lib {\ntemplate <class T, \n}\n' });
  await eventually('api/lib/box.html').toMatch(/Holds a walrus[^]*out of date[^]*lib\/lib\.hpp:\d+:\d+: warning/);
  save({ [HEADER]: SOURCE, 'tparam.config.json': '{ "<b>": ' });
  await eventually('api/lib/box.html').toMatch(/Holds a walrus[^]*out of date[^]*tparam\.config\.json/);
  expect(await textOf('api/lib/box.html')).not.toContain('"<b>');
  save({ 'tparam.config.json': '{}' });
  await eventually('api/lib/box.html').not.toContain('tp-preview');
});

it('searches names and full text', async () => {
  const { url } = await served();
  const { page, faults } = await openPage(browser, url);
  await page.keyboard.type('/crate\n');
  await page.waitForURL(`${url}api/lib/crate.html`);
  await page.keyboard.type('/walrus');
  await page.locator('dialog mark').first().waitFor();
  expect(faults).toEqual([]);
});

it('serves only the site, and only as localhost', async () => {
  const { cwd, url } = await served();
  const { hostname, port } = new URL(url);
  const statusOf = async (path: string, options = {}) => {
    const [response] = await once(request({ hostname, port, path, ...options }).end(), 'response');
    return response.resume().statusCode;
  };
  expect(hostname).toBe('127.0.0.1');
  for (const path of ['/', '/assets/site.css', '/tparam.tag', '/model.json'])
    expect(await statusOf(path), path).toBe(200);
  for (const path of ['/secret.txt', '/../secret.txt', '/assets/%2e%2e/theme.js', `/${cwd}/secret.txt`, `/${HEADER}`]) {
    expect(await statusOf(path), path).toBe(404);
  }
  expect(await statusOf('/%')).toBe(400);
  expect(await statusOf('/', { headers: { host: 'docs.example' } })).toBe(403);
  expect(await statusOf('/', { method: 'PUT' })).toBe(405);
});

it('ends with a clear error when its port is taken or its input is missing', async () => {
  const { cwd, url } = await served();
  const taken = await runTparam(['serve', 'include', '--port', new URL(url).port], { cwd });
  expect(taken).toMatchObject({ status: 2, stderr: expect.stringContaining('it is in use; choose another --port') });
  expect(await runTparam(['serve', 'nowhere'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nowhere'),
  });
});
