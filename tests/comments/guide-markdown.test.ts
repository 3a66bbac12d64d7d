import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseText } from '../../src/comments/parse.ts';
import { page } from '../support/prose.ts';

const MKDOCS = { mkdocs: () => ({ hasArithmatex: true, appended: [] }) };
const withoutIds = (text: string) => text.replace(/(footnote-\d+)-\w+/g, '$1');

describe('notes and tabs', () => {
  test.each([
    ['!!! note\n\n    One.\n\n    Two.\n\nAfter.', '<note Note><p>One.</p><p>Two.</p></note><p>After.</p>'],
    ['!!! danger inline "Mind `x`"\n    Hot.\nAfter.', '<warning Mind x><p>Hot.</p></warning><p>After.</p>'],
    ['!!! tip ""\n    ```cpp\n    f(*a, *b);\n    ```', '<remark>{cpp|f(*a, *b);}</remark>'],
    ['!!! note\n\n    Text.\n\n        code', '<note Note><p>Text.</p>{text|code}</note>'],
    ['???+ info "1. `a`"\n    Open.', '<details open=><summary>1. <code>a</code></summary><p>Open.</p></details>'],
    ['- a\n\n    !!! bug\n        In.\n\n- b', '<ul><li><p>a</p><bug Bug><p>In.</p></bug></li><li>b</li></ul>'],
    ['!!! note\n    [a][b]\n\n[b]: https://example.org', '<note Note><p>[a](https://example.org)</p></note>'],
    ['!!! Do not do this !!!', '<p>!!! Do not do this !!!</p>'],
    ['Text.\n\n    !!! note\n        code', '<p>Text.</p>{text|!!! note\n    code}'],
    [':::tip[Quick]\nDo it.\n:::', '<remark Quick><p>Do it.</p></remark>'],
    [
      '/// details | More\n    open: true\nInside.\n///',
      '<details open=><summary>More</summary><p>Inside.</p></details>',
    ],
    ['::: some.module', '<p>::: some.module</p>'],
    ['{{% notice warning %}}\nHot.\n{{% /notice %}}', '<warning Warning><p>Hot.</p></warning>'],
    ['{% hint style="info" %}\nSo.\n{% endhint %}', '<note Info><p>So.</p></note>'],
    ['{{< highlight cpp >}}\nint *a, *b;\n{{< /highlight >}}', '{cpp|int *a, *b;}'],
    ['{{% own %}}Kept.{{% /own %}} [x]({{< ref "a.md#b" >}})', '<p>Kept. [x](?a.md#b)</p>'],
    ['> [!TIP]\n> So.', '<remark Tip><p>So.</p></remark>'],
  ])('%j', (text, prose) => expect(page(text)).toBe(prose));

  const tab = (title, text, open = '') => `<details${open}><summary>${title}</summary>${text}</details>`;
  const TWO = `<div>${tab('A', '<p>One.</p>', ' open=')}${tab('B', '<p>Two.</p>')}</div>`;

  test.each([
    '=== "A"\n\n    One.\n\n=== "B"\n    Two.',
    '/// tab | A\nOne.\n///\n\n/// tab | B\nTwo.\n///',
    '{% tabs %}\n{% tab title="A" %}\nOne.\n{% endtab %}\n{% tab title="B" %}\nTwo.\n{% endtab %}\n{% endtabs %}',
  ])('%j is one set of tabs', (text) => expect(page(text)).toBe(TWO));

  test('tabs nest, and ===! starts another set', () => {
    expect(page('=== "Out"\n    === "A"\n        One.\n    === "B"\n        Two.\n\n===! "Next"\n    x')).toBe(
      `<div>${tab('Out', TWO, ' open=')}</div><div>${tab('Next', '<p>x</p>', ' open=')}</div>`,
    );
  });
});

test.each([
  ['$a_1 * b_2$, the $n$th', '<p>$a_1 * b_2$, the $n$th</p>', 2],
  ['$$\n\\frac{a}{b}\n$$', '<p>$$\\frac{a}{b}$$</p>', 1],
  ['> $$a\n> + b$$', '<blockquote><p>$$a\n+ b$$</p></blockquote>', 1],
  ['$`a_b`$ and\n```math\nx^2\n```', '<p>$a_b$ and $$x^2$$</p>', 2],
  ['${T} = 3^2$', '<p>${T} = 3^2$</p>', 1],
  ['It costs $5 or $6, $5-$10, or US$7.', '<p>It costs $5 or $6, $5-$10, or US$7.</p>', 0],
  ['In $HOME/$USER, ${A}/${B} and \\$x$.', '<p>In $HOME/$USER, ${A}/${B} and $x$.</p>', 0],
  ['From $5 up to 10$.', '<p>From $5 up to 10$.</p>', 0],
  ['Pay $5 for `a$`.', '<p>Pay $5 for <code>a$</code>.</p>', 0],
])('%j reads as %j, with %i formulas', (text, prose, formulas) => {
  const parts = parseText(text, { file: 'a.md', line: 1 }, { aliases: {}, enabledSections: [] }, 'guide');
  expect(page(text)).toBe(prose);
  expect(JSON.stringify(parts).split('"formula"')).toHaveLength(formulas + 1);
});

test.each([
  ['## Title { #own .wide }', '<h2 #own>Title</h>'],
  ['## Title {: .wide }', '<h2>Title</h>'],
  ['[a](b.md){ .md-button #go } ![c](d.png){width="50%"}', '<p>[a](?b.md){#go} ![c](images/d.png)</p>'],
  ['Text.\n{ .centre }', '<p>Text.</p>'],
  ['Write f(){.x} or { .x = 1 } or {a=1} here.', '<p>Write f(){.x} or { .x = 1 } or {a=1} here.</p>'],
  [
    'Term\n:   One.\n\n    Two.\n\n`B`\nC\n\n: Three\nruns on.',
    '<dl><dt>Term</dt><dd><p>One.</p><p>Two.</p></dd><dt><code>B</code></dt><dt>C</dt><dd>Three runs on.</dd></dl>',
  ],
  ['A\n\n<!-- x -->\n:   One.\n\n    Two.', '<dl><dt>A</dt><dd><p>One.</p><p>Two.</p></dd></dl>'],
  ['[a](b.md){\n.wide }', '<p>[a](?b.md)</p>'],
  ['An ODR, `ODR`.\n\n*[ODR]: One rule', '<p>An <abbr title=One rule>ODR</abbr>, <code>ODR</code>.</p>'],
  [':boom: :material-check: :material-home: a::x::b 1:100:2 :nothing:', '<p>💥 ✓  a::x::b 1:100:2 :nothing:</p>'],
  ['- [x] done\n- [ ] open', '<ul><li>☑ done</li><li>☐ open</li></ul>'],
  ['<span id="m"></span>a<wbr>b\n\n<svg>\n<text>x</text>\n</svg>', '<p><span>{#m}</span>ab</p>'],
  ['\\(a\\) 5%off', '<p>(a) 5%off</p>'],
])('%j', (text, prose) => expect(page(text)).toBe(prose));

test('footnotes count in the order of their marks, and a mark with no note stays', () => {
  expect(withoutIds(page('[^a]: First.\n\n    More.\n[^b]: Second.\n\nx[^b] y[^a] z[^b] [^0-9]'))).toBe(
    '<p>x<sup>[1](?#footnote-1)</sup> y<sup>[2](?#footnote-2)</sup> z<sup>[1](?#footnote-1)</sup> [^0-9]</p>' +
      '<ol><li value=1>{#footnote-1}Second.</li><li value=2>{#footnote-2}<p>First.</p><p>More.</p></li></ol>',
  );
});

test('only a page of MkDocs has its brackets for formulas, its code marks, and its percent signs', () => {
  expect(page('\\(a_b\\) `#!cpp f()` %Q\n\n\\[\nx\n\\]\n\n```cpp\nf(); // (1)!\n```', MKDOCS)).toBe(
    '<p>$a_b$ <code>f()</code> %Q</p><p>$$x$$</p>{cpp|f(); // (1)}',
  );
});

test('on a page of MkDocs a heading may be the term of a definition', () => {
  expect(page('## A\n\n:   One.\n\n    Two.', MKDOCS)).toBe('<h2>A</h><dl><dd><p>One.</p><p>Two.</p></dd></dl>');
});

describe('snippets', () => {
  const files = {
    'a.cpp': 'one\n// --8<-- [start:mid]\ntwo\nthree\n// --8<-- [end:mid]\nfour\n',
    'note.md': '!!! note\n    See [a][b].',
    'loop.md': 'x\n\n--8<-- "loop.md"\n--8<-- "loop.md"\n--8<-- "loop.md"',
  };

  test.each([
    ['--8<-- "a.cpp"', 'one\ntwo\nthree\nfour'],
    ['--8<-- "a.cpp:3:4"', 'two\nthree'],
    ['--8<-- "a.cpp::1,-1"', 'one\nfour'],
    ['{\n  --8<-- "a.cpp:mid"\n}', '{\n  two\n  three\n}'],
    ['--8<--\na.cpp:6\n; a.cpp\na.cpp:1:1\n--8<--', 'four\none'],
    [';--8<-- "a.cpp"', '--8<-- "a.cpp"'],
    ['--8<-- "lost.cpp"', 'lost.cpp'],
  ])('%j in code gives %j', (line, code) =>
    expect(page(`\`\`\`cpp\n${line}\n\`\`\``, { files })).toBe(`{cpp|${code}}`),
  );

  test('outside code are part of the guide', () => {
    expect(page('--8<-- "note.md"\n\n[b]: c.md', { files })).toBe('<note Note><p>See [a](?c.md).</p></note>');
  });

  test.each([
    ['loop.md', 'included too deeply'],
    ['a.cpp:lost', 'a.cpp has no section "lost"'],
    ['https://example.org/a.md', 'is not fetched'],
  ])('of %s are reported', (name, fault) => {
    const faults = [];
    page(`--8<-- "${name}"`, { files, report: (_name, _place, message) => faults.push(message) });
    expect(faults).toContainEqual(expect.stringContaining(fault));
  });
});

const PIECES = [
  ...['!!! note', '??? a "t"', '=== "T"', ':::tip', ':::', '/// tab | a', '///', ': ', '[^a]', '[^a]: ', '*[a]: b'],
  ...['--8<-- "a.md"', '--8<--', '$', '$$', '\\(', '\\)', '{ #a }', '{{% tab a %}}', '{{% /tab %}}', ':boom:', '<svg>'],
  ...['```', '`', '- ', '> ', '# ', '[', '](a)', '<b>', '<table>', '\\note ', '\\page p', '\\internal ', 'a', ' '],
  ...['\n', '\n', '\n\n', '\n    ', '\n\n    ', '\n        '],
];

test('any mixture gives prose with no mark of the parser in it', () => {
  const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 50, size: 'max' }).map((pieces) => pieces.join(''));
  const property = fc.property(text, (written) => {
    expect(page(written, { ...MKDOCS, files: { 'a.md': '!!! note\n    x[^a]' } })).not.toMatch(/[\uFDD0-\uFDD3]/);
  });
  fc.assert(property, { seed: 5, numRuns: 1500 });
});

test('notes that nest without end keep their text', () => {
  const text = Array.from({ length: 300 }, (_, depth) => `${'    '.repeat(depth)}!!! note`).join('\n');
  expect(page(`${text}\n${'    '.repeat(300)}deep`)).toContain('deep');
});
