import { expect, test } from 'vitest';
import { FullTextIndex } from '../../src/search/full-text-index.ts';
import { libraryOf } from '../support/library.ts';

test("an index's folder is known as soon as it has a page, before Pagefind answers", async () => {
  const index = FullTextIndex.start(libraryOf('int a;').model);
  await index.add({ url: 'a.html', title: 'a', kind: 'variable', indexed: '<p>Words.</p>' });
  const early = [...index.folders];
  await index.finish();
  index.close();
  expect(early).toEqual(['pagefind']);
  expect(index.takeFiles().map(([path]) => path)).toContain('pagefind/pagefind.js');
});
