import * as pagefind from 'pagefind';
import { expect, test } from 'vitest';
import { FullTextIndex } from '../../src/search/full-text-index.ts';
import { libraryOf } from '../support/library.ts';

test("an index's folder is known as soon as it has a page, before Pagefind answers", async () => {
  const index = await FullTextIndex.start(libraryOf('int a;').model);
  await index.add({ url: 'a.html', title: 'a', kind: 'variable', indexed: '<p>Words.</p>' });
  const early = [...index.folders];
  await index.finish();
  await index.close();
  expect(early).toEqual(['pagefind']);
  expect(index.takeFiles().map(([path]) => path)).toContain('pagefind/pagefind.js');
});

test('says so when Pagefind stops halfway', async () => {
  const index = await FullTextIndex.start(libraryOf('int a;').model);
  for (let n = 0; n < 32; n++) await index.add({ url: `${n}.html`, title: 'a', kind: 'variable', indexed: 'Words.' });
  await pagefind.close();
  await expect(index.finish()).rejects.toThrow('Pagefind stopped before the full-text index was done');
  await index.close();
});
