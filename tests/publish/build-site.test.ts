import { once } from 'node:events';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { sitemapFiles } from '../../src/publish/sitemap.ts';
import { runProgram, runTparam, startTparam, temporaryFolder, TPARAM, writeFiles } from '../support/command.ts';
import { filesIn } from '../support/folder.ts';

const HEADER = 'include/lib/lib.hpp';
const LIBRARY = {
  [HEADER]: 'namespace lib {\n/// Copies a tree.\ntemplate <class T> T deep_copy(T);\n/// Old.\nstruct old {};\n}\n',
};
const MANY = { [HEADER]: Array.from({ length: 3000 }, (_, at) => `struct s${at} {};\n`).join('') };
const build = (cwd: string, ...flags: string[]) => runTparam(['build', 'include', ...flags], { cwd });

async function built(files = {}) {
  const cwd = temporaryFolder({ ...LIBRARY, ...files });
  const result = await build(cwd);
  expect(result).toMatchObject({ status: 0, stdout: '' });
  return { cwd, site: filesIn(join(cwd, 'site')), ...result };
}

it('writes pages, both indexes, the tag file and the model, and sums up', async () => {
  const { site, stderr } = await built();
  expect(site['api/lib/deep_copy.html']).toContain('Copies a tree.');
  expect(site['tparam.tag']).toContain('deep_copy');
  expect(JSON.parse(site['model.json']).symbols).toHaveLength(3);
  expect(JSON.parse(site['model.schema.json'])).toHaveProperty('$schema');
  expect(Object.keys(site)).toEqual(
    expect.arrayContaining(['index.html', '.nojekyll', 'search/names.js', 'pagefind/pagefind.js']),
  );
  expect(Object.keys(site).filter((path) => /^(404|sitemap)/.test(path))).toEqual([]);
  expect(stderr).toMatch(/^Wrote \d+ pages for 3 symbols in 1 header to site in /m);
});

it('writes the same bytes in another folder, time zone and locale, and on another number of cores', async () => {
  const sites = [];
  for (const env of [
    { TZ: 'UTC', LC_ALL: 'C', RAYON_NUM_THREADS: '1' },
    { TZ: 'Asia/Tokyo', LC_ALL: 'tr_TR.UTF-8', RAYON_NUM_THREADS: '7' },
  ]) {
    const cwd = temporaryFolder({
      ...LIBRARY,
      'include/lib/more.hpp': MANY[HEADER].slice(0, 3000).replace(/[^\n]*$/, ''),
    });
    await runTparam(['build', join(cwd, 'include')], { cwd, env });
    sites.push(filesIn(join(cwd, 'site')));
    expect(Object.keys(sites.at(-1)).filter((path) => sites.at(-1)[path].includes(cwd))).toEqual([]);
  }
  expect(Object.keys(sites[0]).length).toBeGreaterThan(150);
  expect(sites[1]).toEqual(sites[0]);
});

it('changes no file for the same input, and after an edit gives what a fresh build gives', async () => {
  const { cwd } = await built();
  expect((await build(cwd)).stderr).toContain('changing 0 files');
  writeFiles(cwd, { [HEADER]: LIBRARY[HEADER].replace('old', 'fresh') });
  await build(cwd);
  await build(cwd, '--out', 'clean');
  expect(existsSync(join(cwd, 'site/api/lib/old.html'))).toBe(false);
  expect(filesIn(join(cwd, 'site'))).toEqual(filesIn(join(cwd, 'clean')));
});

it('adds a sitemap, canonical addresses and a 404 page once the address is set', async () => {
  const { site } = await built({ 'tparam.config.json': '{ "site": { "url": "https://docs.example/lib" } }' });
  expect(site['sitemap.xml']).toContain('<loc>https://docs.example/lib/api/lib/old.html</loc>');
  expect(site['sitemap.xml']).not.toMatch(/404|source\//);
  expect(site['index.html']).toContain('<link rel="canonical" href="https://docs.example/lib/">');
  expect(site['404.html']).toMatch(/^[^]*?<base href="\/lib\/">[^]*<link/);
});

it('splits a sitemap at 50,000 addresses', () => {
  const files = new Map(
    sitemapFiles(
      'https://x.example/',
      Array.from({ length: 50_001 }, (_, at) => `${at}.html`),
    ),
  );
  expect([...files.values()].map((text) => text.split('<loc>').length - 1)).toEqual([50_000, 1, 2]);
  expect(files.get('sitemap.xml')).toContain('<sitemap><loc>https://x.example/sitemap-2.xml</loc></sitemap>');
});

describe('the previous site stays whole', () => {
  it.each(['SIGKILL', 'SIGINT'] as const)('after %s, and the next build tidies up', async (signal) => {
    const { cwd, site } = await built();
    writeFiles(cwd, MANY);
    const child = startTparam(['build', 'include'], { cwd });
    await vi.waitUntil(() => existsSync(join(cwd, '.site.tparam-staging/next/api')), { timeout: 120_000, interval: 5 });
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    expect(filesIn(join(cwd, 'site'))).toEqual(site);
    expect(existsSync(join(cwd, '.site.tparam-staging'))).toBe(signal === 'SIGKILL');

    writeFiles(cwd, LIBRARY);
    expect((await build(cwd)).status).toBe(0);
    expect(readdirSync(cwd).sort()).toEqual(['include', 'site']);
  });

  it('when the system refuses a write', async () => {
    const { cwd, site } = await built();
    writeFiles(cwd, MANY);
    const limited = ['-c', 'ulimit -f 4; trap "" XFSZ; exec "$@"', 'sh', process.execPath, TPARAM, 'build', 'include'];
    const { status, stderr } = await runProgram('sh', limited, { cwd });
    expect(stderr).toMatch(/tparam: error: cannot write to site: a file is larger than the system allows \(EFBIG\)\n$/);
    expect(status).toBe(2);
    expect(filesIn(join(cwd, 'site'))).toEqual(site);
  });

  it('when the headers are gone', async () => {
    const { cwd, site } = await built();
    rmSync(join(cwd, HEADER));
    expect((await build(cwd)).status).toBe(2);
    expect(filesIn(join(cwd, 'site'))).toEqual(site);
  });
});

it("leaves a folder alone that has somebody else's home page", async () => {
  const cwd = temporaryFolder({ ...LIBRARY, 'site/index.html': 'mine' });
  const { status, stderr } = await build(cwd);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining('will not overwrite site/index.html: tparam did not write it'),
  ]);
  expect(filesIn(join(cwd, 'site'))).toEqual({ 'index.html': 'mine' });
});
