import { expect, it } from 'vitest';
import { buildSite } from '../../src/publish/build-site.ts';
import { redirectHtml, resolveRedirects } from '../../src/publish/redirects.ts';
import { temporaryFolder } from '../support/command.ts';
import { filesIn } from '../support/folder.ts';
import { libraryOf } from '../support/library.ts';

function libraryWith(...pairs: [string, string][]) {
  const library = libraryOf('namespace lib { struct box {}; }');
  library.model.redirects = pairs.map(([from, to]) => ({ from, to }));
  return library;
}

const resolved = (...pairs: [string, string][]) =>
  Object.fromEntries(resolveRedirects(libraryWith(...pairs).model, ['index.html', 'page.html']));

it('follows a chain to its end', () => {
  expect(resolved(['a.html', 'b.html'], ['b.html', 'page.html#x'])).toEqual({
    'a.html': 'page.html#x',
    'b.html': 'page.html#x',
  });
});

it('leads home from a cycle, and when the target is gone', () => {
  const ends = resolved(['a.html', 'b.html'], ['b.html', 'a.html'], ['c.html', 'gone.html']);
  expect(Object.values(ends)).toEqual(['index.html', 'index.html', 'index.html']);
});

it('gives way to a page and to an earlier redirect, whatever the case', () => {
  expect(resolved(['Page.html', 'index.html'], ['a.html', 'page.html'], ['A.html', 'index.html'])).toEqual({
    'a.html': 'page.html',
  });
});

it('keeps the anchor of the visit, unless the target has its own', () => {
  expect(redirectHtml('a/old.html', 'b/new.html')).toMatch(/\+location\.hash.*url=\.\.\/b\/new\.html"/);
  expect(redirectHtml('a/old.html', 'b/new.html#x')).not.toContain('location.hash');
});

it('writes redirects as HTML and as Markdown, and leaves a file of the user alone', async () => {
  const library = libraryWith(['concepts/Box.html', 'api/lib/box.html'], ['mine.html', 'index.html']);
  library.options.site.url = 'https://example.org/';
  const [html, markdown] = [temporaryFolder({ 'mine.html': 'mine' }), temporaryFolder()];
  await buildSite(library, { out: html });
  await buildSite(library, { out: markdown, format: 'markdown' });
  const site = filesIn(html);
  expect(site['concepts/Box.html']).toContain('url=../api/lib/box.html');
  expect(site['sitemap.xml']).not.toContain('Box.html');
  expect(site['mine.html']).toBe('mine');
  expect(filesIn(markdown)['concepts/Box.md']).toBe('[This page has moved](../api/lib/box.md)\n');
});
