import { expect, test } from 'vitest';
import { FullTextIndex } from '../../src/search/full-text-index.ts';
import { libraryOf } from '../support/library.ts';

test("an index's folder is known as soon as it has a page, before Pagefind answers", async () => {
  const written = [];
  const index = await FullTextIndex.start(libraryOf('int a;').model, 1, (path) => written.push(path));
  await index.add({ url: 'a.html', title: 'a', kind: 'variable' }, '<main><p data-pagefind-body>Words.</p></main>');
  const early = [...index.folders];
  await index.finish();
  await index.close();
  expect(early).toEqual(['pagefind']);
  expect(written).toContain('pagefind/pagefind.js');
});
