import { expect, test } from 'vitest';
import { indexedHtml } from '../../src/search/indexed-html.ts';

const page = (body) => `<nav>Menu</nav><main><article data-pagefind-body>${body}</article></main>`;

test.each([
  ['colours and links', '<p><i class=k>int</i> <a href="x">f</a></p>', '<p>int f</p>'],
  [
    'an ignored element with others of its name inside',
    '<div data-pagefind-ignore><div>a</div>b</div><div>c</div>',
    ' <div>c</div>',
  ],
  [
    'nothing for the same words in text',
    '<p>Write data-pagefind-ignore there.</p>',
    '<p>Write data-pagefind-ignore there.</p>',
  ],
  [
    'nothing after an element that has no end',
    '<img alt="a data-pagefind-ignore"><p>b</p>',
    '<img alt="a data-pagefind-ignore"><p>b</p>',
  ],
])('leaves out %s', (_, body, expected) => {
  expect(indexedHtml(page(body))).toBe(`<article data-pagefind-body>${expected}</article>`);
});

test('a page that is not searched has nothing', () => {
  expect(indexedHtml('<main><article><p>Say data-pagefind-body.</p></article></main>')).toBeUndefined();
});
