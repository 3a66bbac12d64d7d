import { spawn } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { scripts } from '../../package.json';
import { launchBrowser, openPage } from '../support/browser.ts';

test('`npm start` serves the manual, the chapters, both libraries and the API, with one search', async () => {
  const server = spawn(process.execPath, [...scripts.start.split(' ').slice(1), '--port', '0']);
  onTestFinished(() => void server.kill());
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text));
  const address = () => /http:\/\/(127\.0\.0\.1|localhost):\d+\//.exec(output)?.[0];
  await expect.poll(() => address() ?? server.exitCode, { timeout: 200_000 }).not.toBeNull();
  expect(address(), output).toBeDefined();

  const pages = [
    'guides/getting-started',
    'guides/typelists/1-cons-cells',
    'api/typelist',
    'api/boost/proto/deep_copy',
  ];
  for (const page of pages) expect((await fetch(`${address()}${page}.html`)).status, page).toBe(200);

  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page } = await openPage(browser, address());
  const top = page.locator('[aria-label=Guides] + [role=group] > li > a');
  await top.first().waitFor({ timeout: 200_000 });
  expect((await top.allTextContents()).slice(0, 4)).toEqual([
    'Typelists, step by step',
    'Boost.Proto, step by step',
    'Begin',
    'Write',
  ]);
  expect(await page.locator('article a[href*="/typelists/"], article a[href*="guides/proto/"]').count()).toBe(14);
  await page.keyboard.press('/');
  await page.getByRole('combobox', { name: 'Search' }).fill('BuildOptions');
  await page
    .getByRole('option', { name: /BuildOptions/ })
    .first()
    .click({ timeout: 200_000 });
  await page.getByText('The folder to write.').waitFor();

  // Proto's own comments are not ours to mend.
  expect(
    output.split('\n').filter((line) => /: (warning|error): /.test(line) && !line.includes('boost/proto/')),
  ).toEqual([]);
});
