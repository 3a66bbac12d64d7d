import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { anchorOf, pageOf } from '../../src/model/address.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';
import { packageFile } from '../../src/support/package-file.ts';
import { libraryAt } from '../support/library.ts';
import { faultsOf } from '../support/site-faults.ts';
import { planFor, renderPages } from '../support/site.ts';

const LIBRARIES = ['boost/proto', 'boost/hana', 'boost/mp11', 'boost/fusion', 'range/v3', 'eigen3/Eigen', 'nlohmann'];

describe('the site of a real library', () => {
  it.each(LIBRARIES)('%s has every link and anchor, and small pages', async (folder) => {
    const library = libraryAt([`/usr/include/${folder}`], { docMacros: folder !== 'range/v3' });
    const pages = await renderPages(library);
    const assets = [...loadRenderer().assets, ...library.model.assets].map(({ url }) => url);
    expect(faultsOf(pages, assets)).toEqual([]);

    const isMissing = (url: string) => anchorOf(url) && !pages.get(pageOf(url))?.includes(` id="${anchorOf(url)}"`);
    expect(library.model.symbols.map(({ url }) => url).filter(isMissing)).toEqual([]);

    const sizes = [...pages].filter(([url]) => url.startsWith('api/')).map(([, html]) => gzipSync(html).length);
    expect(sizes.sort((left, right) => left - right)[sizes.length >> 1]).toBeLessThan(10_000);
    expect(gzipSync(JSON.stringify(planFor(library).tree())).length).toBeLessThan(30_000);
    if (folder === 'boost/proto')
      expect([...pages.keys()].filter((url) => !url.startsWith('source/')).length).toBeLessThan(1000);
  });
});

describe('the compiled theme', () => {
  it('has under 40 kB of gzipped script for a page', () => {
    expect(gzipSync(readFileSync(packageFile('dist/theme/assets/site.js'))).length).toBeLessThan(40_000);
  });
});
