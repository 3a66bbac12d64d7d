import { expect, test } from 'vitest';
import { pagesOf } from '../../support/site.ts';

test('a manual shows tabs, titled code and linked signatures, and lists the pages below each page once', async () => {
  const tab = (title: string) =>
    `   .. tab:: ${title}\n\n      .. code:: text\n         :caption: <${title}>\n\n         x\n`;
  const { page } = await pagesOf({
    'lib.hpp': 'namespace n { /** Adds. */ template <class T> void push(T value); }',
    'part.rst': 'Part\n====\n\nRead these.\n\n.. toctree::\n\n   a\n\n.. toctree::\n   :hidden:\n\n   b',
    'a.rst': `A\n=\n\n.. tabs::\n\n${tab('one')}${tab('two')}\n.. doxygenfunction:: push`,
    'b.rst': 'B\n=',
  });
  const guide = page('guides/a.html');
  expect(
    guide
      .one('.tp-tabs')
      .all('input')
      .map((input) => input.attribute('checked')),
  ).toEqual(['', undefined]);
  expect(guide.texts('figcaption')).toEqual(['<one>', '<two>']);
  expect(guide.one('.tp-symbols').one('a').attribute('href')).toMatch(/api\/n\/push\.html/);
  expect(guide.one('.tp-symbols').texts('b')).toEqual(['push']);
  const part = page('guides/part.html');
  expect(part.one('.tp-contents').texts('a')).toEqual(['A']);
  expect(part.section('In this part').texts('a')).toEqual(['B']);
});
