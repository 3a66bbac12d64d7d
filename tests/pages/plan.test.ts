import { describe, expect, it } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { loadRenderer } from '../../src/site/load-renderer.ts';
import { libraryOf } from '../support/library.ts';
import { faultsOf } from '../support/site-faults.ts';
import { pagesOf, planFor, renderPages } from '../support/site.ts';

const LIBRARY = {
  'lib/a.hpp': `/// \\file\n/// The first header.\n#include <lib/b.hpp>
    /// \\defgroup tools Tools\n/// Things that help.\n
    /// \\ingroup tools\n/// Helps.\nvoid help();
    /// \\ingroup tools\nvoid assist();
    void other();
    /// The most.\n#define LIMIT 3`,
  'lib/b.hpp': 'enum colour { red };',
  'one.md': '# One\n\nIt begins here. It goes on.\n\n## Part\n\n## Other part\n',
  'two.md': '# Two\n\nSee `help()`.\n',
};

describe('the plan of a site', () => {
  it('has only the indexes that have something to list', () => {
    expect(planFor(libraryOf('void f();')).urls.toSorted()).toEqual([
      '404.html',
      'api/f.html',
      'api/index.html',
      'headers/index.html',
      'headers/lib.hpp.html',
      'index.html',
      'source/lib.hpp.html',
    ]);
  });

  it('gives plain data, and nothing for an unknown address', () => {
    const plan = planFor(libraryOf(LIBRARY));
    for (const url of plan.urls) expect(structuredClone(plan.page(url))).toEqual(plan.page(url));
    expect(plan.page('api/missing.html')).toBeUndefined();
  });

  it('keeps listings and indexes out of the full text', async () => {
    const { pages } = await pagesOf(LIBRARY);
    const isSearched = (url: string) => pages.get(url)!.includes('data-pagefind-body');
    expect(
      ['api/help.html', 'guides/one.html', 'source/lib/a.hpp.html', 'macros/index.html', '404.html'].map(isSearched),
    ).toEqual([true, true, false, false, false]);
  });

  it('takes a page of prose from others', async () => {
    const pages = await renderPages(libraryOf('void f();'), [
      { url: 'changes.html', title: 'Changes', body: ['None.'], navigation: true },
    ]);
    expect(pages.get('changes.html')).toContain('None.');
    expect(pages.get('api/f.html')).toContain('<a href="../changes.html">Changes</a>');
  });

  it('takes its title, logo, accent and stylesheets from the settings', async () => {
    const site = {
      ...defaultOptions('/').site,
      title: 'A <b> & C',
      logo: '/art/Mark.SVG',
      accent: '#a02060',
      css: ['/art/own.css'],
    };
    const { library, page } = await pagesOf('void f();', { site });
    expect(planFor(library).assets).toEqual([
      { url: 'assets/logo.svg', path: '/art/Mark.SVG' },
      { url: 'assets/custom-1.css', path: '/art/own.css' },
    ]);
    expect(page('f').one('title').text).toBe('f · A <b> & C');
    expect(page('f').one('html').attribute('style')).toBe('--tp-brand:#a02060');
    expect(page('f').one('img').attribute('src')).toBe('../assets/logo.svg');
    expect(page('f').all('link')[1]!.attribute('href')).toBe('../assets/custom-1.css');
  });

  it('has no broken link, and the check would find one', async () => {
    const { pages } = await pagesOf(LIBRARY);
    const assets = loadRenderer().assets.map(({ url }) => url);
    expect(faultsOf(pages, assets)).toEqual([]);
    pages.delete('api/other.html');
    expect(faultsOf(pages, assets)).toContain('api/index.html: broken link to api/other.html');
  });
});

describe('navigation', () => {
  it('shows the topic of a symbol that has one, else its namespace', async () => {
    const { page } = await pagesOf(LIBRARY);
    expect(Object.keys(page('help').one('.tp-neighbours').links)).toEqual(['Tools', 'assist', 'help']);
    expect(Object.keys(page('other').one('.tp-neighbours').links)).toEqual([
      'Reference',
      'assist',
      'colour',
      'help',
      'other',
    ]);
    expect(page('topics/tools.html').section('Functions').texts('dt')).toEqual(['assist', 'help']);
  });

  it('does not grow with the library', async () => {
    const sizeAmong = async (count: number) => {
      const library = libraryOf(Array.from({ length: count }, (_, n) => `void f_${1000 + n}_x();`).join(''));
      const plan = planFor(library);
      return (await loadRenderer().render(plan.page('api/f_1050_x.html')!, plan.addresses)).length;
    };
    expect(await sizeAmong(999)).toBe(await sizeAmong(100));
  });

  it('leads from guide to guide, and outlines their headings', async () => {
    const { page } = await pagesOf(LIBRARY);
    expect(page('guides/one.html').one('.tp-turn').links).toEqual({ NextTwo: 'two.html' });
    expect(page('guides/one.html').one('.tp-outline').links).toEqual({ Part: '#part', 'Other part': '#other-part' });
    expect(page('index.html').section('Guides').texts('li')[0]).toBe('One It begins here.');
  });

  it('gives a header its names, and a listing that links back', async () => {
    const { page } = await pagesOf(LIBRARY);
    expect(page('headers/lib/a.hpp.html').section('Macros').texts('dd')).toEqual(['The most.']);
    const listing = page('source/lib/a.hpp.html').one('.tp-listing');
    expect(listing.all('u')).toHaveLength(LIBRARY['lib/a.hpp'].split('\n').length);
    expect(listing.links).toMatchObject({
      '<lib/b.hpp>': 'b.hpp.html',
      help: expect.stringMatching(/^..\/..\/api\/help.html#/),
    });
  });
});
