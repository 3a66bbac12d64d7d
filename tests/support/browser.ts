import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import type { Browser, BrowserContextOptions } from 'playwright-core';

const SUB_PATH = '/some/sub-path/';

export { launchBrowser } from '../../scripts/package/browser.ts';

/** Serves a folder on loopback under a sub-path, so that a link from the root fails. `url` ends in a slash. */
export async function serveFolder(folder: string): Promise<{ url: string; close(): Promise<void> }> {
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? '/', 'http://localhost').pathname.replace(/\/$/, '/index.html');
    if (!path.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    readFile(join(folder, decodeURIComponent(path.slice(SUB_PATH.length)))).then(
      (body) => response.writeHead(200, { 'content-type': lookup(path) ?? 'application/octet-stream' }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Opens a page in a context of its own. `faults` gathers script errors, missing files and requests to other hosts. */
export async function openPage(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(`${message.text()} (${message.location().url})`);
  });
  page.on('request', (request) => {
    const { protocol, host } = new URL(request.url());
    if (protocol.startsWith('http') && host !== new URL(url).host) faults.push(`loads ${request.url()}`);
  });
  await page.goto(url);
  return { page, faults };
}
