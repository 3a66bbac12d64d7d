import { expect, test } from 'vitest';
import { indexedHtml } from '../../src/search/indexed-html.ts';

const page = (body) => `<nav>Menu</nav><main><article data-pagefind-body>${body}</article></main>`;

test.each([
  ['colours and links', '<p><i class=k>int</i> <a href="x">f</a></p>', ' int f. '],
  [
    'an ignored element with others of its name inside',
    '<div data-pagefind-ignore><div>a</div>b</div><div>c</div>',
    '  c. ',
  ],
  [
    'nothing for the same words in text',
    '<p>Write data-pagefind-ignore there.</p>',
    ' Write data-pagefind-ignore there. ',
  ],
  [
    'nothing after an element that has no end',
    '<img alt="a data-pagefind-ignore"><p>b</p>',
    '<img alt="a data-pagefind-ignore"> b. ',
  ],
  ['the blocks, but not the ends of their sentences', '<ul><li>é</li><li><pre>f();</pre></li></ul>', ' é. f(); '],
  [
    'our headings over nothing, and no others',
    '<h2 id="tp-a">A</h2><div></div><h2 id="b">B</h2><h2 id="tp-c">C</h2><p>c</p><h2 id="tp-d">D</h2>',
    '<h2 id="b">B</h2><h2 id="tp-c">C</h2> c. ',
  ],
])('leaves out %s', (_, body, expected) => {
  expect(indexedHtml(page(body))).toBe(`<article data-pagefind-body>${expected}</article>`);
});

test('a page that is not searched has nothing', () => {
  expect(indexedHtml('<main><article><p>Say data-pagefind-body.</p></article></main>')).toBeUndefined();
});
