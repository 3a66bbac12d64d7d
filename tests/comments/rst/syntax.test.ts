import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainProse } from '../../../src/model/prose.ts';
import { parsed, rst } from '../../support/prose.ts';

const lines = (...all: string[]) => all.join('\n');
const cases = (table: [written: string, shown: string][]) =>
  test.each(table)('%j', (written, shown) => expect(rst(written)).toMatchObject({ shown, faults: [] }));

describe('inline markup', () => {
  cases([
    ['*a* **b** ``c *d*``', '<p><em>a</em> <strong>b</strong> <code>c *d*</code></p>'],
    ['2 * x * y, int* p, (*) and "*"', '<p>2 * x * y, int* p, (*) and "*"</p>'],
    [String.raw`\*a\* H\ :sub:${'`2`'}\ O`, '<p>*a* H<sub>2</sub>O</p>'],
    ['``a\\b`` :math:`\\alpha^2` `x`:sup:', '<p><code>a\\b</code> $\\alpha^2$ <sup>x</sup></p>'],
    ['the member size_ and |x| stay', '<p>the member size_ and |x| stay</p>'],
    ['a_ b__\n\n__\n.. _a:\n.. _c: https://c.org', '<p>[a](https://c.org) [b](https://c.org)</p>'],
    ['see https://a.org/b_c.', '<p>see [https://a.org/b_c](https://a.org/b_c).</p>'],
    ['`a\nb <https://a.org/\nc>`_ and `A B`_', '<p>[a b](https://a.org/c) and [A B](https://a.org/c)</p>'],
    [
      'one_ two__\n\n.. _one: `the end`_\n.. _the end: https://e.org\n__ https://t.org',
      '<p>[one](https://e.org) [two](https://t.org)</p>',
    ],
    [
      '|a|_\n\n.. |a| replace:: *b* |c|\n.. |c| unicode:: U+2122\n.. _a: https://a.org',
      '<p>[<em>b</em> ™](https://a.org)</p>',
    ],
    [
      ':cpp:func:`~a::b::f` :cpp:type:`v<T>` :func:`x < y <operator<>`',
      '<p>[<code>f()</code>](?a::b::f) [<code>v<T></code>](?v<T>) [<code>x < y</code>](?operator<)</p>',
    ],
    [
      '.. role:: c(code)\n\n:c:`a\\n` :rfc:`1`',
      '<p><code>a\\n</code> [RFC 1](https://datatracker.ietf.org/doc/html/rfc1)</p>',
    ],
  ]);

  test('footnotes are numbered around the numbers that the author wrote', () => {
    const { shown } = rst('[#b]_ [#]_ [1]_\n\n.. [#] x\n.. [1] y\n.. [#b] z');
    expect(shown.replace(/\(\?#[^)]*\)|\{#[^}]*\}/g, '')).toBe(
      '<p><sup>[3]</sup> <sup>[2]</sup> <sup>[1]</sup></p><ol><li value=1>y</li><li value=2>x</li><li value=3>z</li></ol>',
    );
  });
});

describe('blocks', () => {
  cases([
    ['===\n A\n===\nB\n-\nC\n==\n\nD\n--', '<h1>A</h><h2>B</h><h3>C</h><h2>D</h>'],
    ['- a\n  b\n\n  * c\n- d', '<ul><li>a b<ul><li>c</li></ul></li><li>d</li></ul>'],
    ['3. a\n#. b\n\n(iv) c', '<ol start=3><li>a</li><li>b</li></ol><ol type=i start=4><li>c</li></ol>'],
    ['A. Einstein was\nhere.', '<p>A. Einstein was here.</p>'],
    ['term\n  text\nother\n  more', '<dl><dt>term</dt><dd>text</dd><dt>other</dt><dd>more</dd></dl>'],
    [':orphan:\n:Key: a\n   b', '<dl><dt>Key</dt><dd>a b</dd></dl>'],
    ['-v, --verbose  Talks.', '<dl><dt><code>-v, --verbose</code></dt><dd>Talks.</dd></dl>'],
    ['| a\n| b\n  c', '<p>a<br>b c</p>'],
    ['a::\n\n  x *y*\n    z\n\nb ::\n\n> q', '<p>a:</p>{cpp|x *y*\n  z}<p>b</p>{cpp|> q}'],
    [
      'a\n\n  b\n\n-----\n\n.. hidden\n   too\n\n..\n\n  c',
      '<p>a</p><blockquote><p>b</p></blockquote><hr><blockquote><p>c</p></blockquote>',
    ],
  ]);
});

describe('tables', () => {
  const table = (head: string, body: string) =>
    `<table>${head && `<thead>${head}</thead>`}<tbody>${body}</tbody></table>`;
  cases([
    [
      lines(
        '+---+------+',
        '| a | b    |',
        '+===+======+',
        '| c | x|y  |',
        '|   +------+',
        '|   | 日本 |',
        '+---+------+',
        '| - d      |',
        '+----------+',
      ),
      table(
        '<tr><th>a</th><th>b</th></tr>',
        '<tr><td rowspan=2>c</td><td>x|y</td></tr><tr><td>日本</td></tr><tr><td colspan=2><ul><li>d</li></ul></td></tr>',
      ),
    ],
    [
      lines('==  ==', 'both', '------', 'a   b', '==  ==', '1   long text', '    goes on', '2', '==  =='),
      table(
        '<tr><th colspan=2>both</th></tr><tr><th>a</th><th>b</th></tr>',
        '<tr><td>1</td><td>long text goes on</td></tr><tr><td>2</td><td></td></tr>',
      ),
    ],
    [
      lines('.. list-table:: T', '   :stub-columns: 1', '', '   * - a', '     - b'),
      '<table><caption>T</caption><tbody><tr><th>a</th><td>b</td></tr></tbody></table>',
    ],
    [
      lines('.. csv-table::', '   :header: "a", b', '', '   "x, ""y""', '   z", *w*', '   ,'),
      table(
        '<tr><th>a</th><th>b</th></tr>',
        '<tr><td>x, "y" z</td><td><em>w</em></td></tr><tr><td></td><td></td></tr>',
      ),
    ],
  ]);

  test.each(['+--+\n|a |\n+-+', '+--+\n|a |\n|b |', '== ==\na  b'])(
    'a malformed one is reported and kept: %j',
    (written) => {
      const { shown, faults } = rst(`${written}\n\nAfter.`);
      expect(shown).toBe(`{text|${written}}<p>After.</p>`);
      expect(faults).toEqual([expect.stringMatching(/^1: the table is shown as written/)]);
    },
  );
});

describe('directives', () => {
  cases([
    ['.. tip:: a\n   b\n\n   c', '<remark Tip><p>a b</p><p>c</p></remark>'],
    ['.. versionadded:: 1.2 Now.', '<note Added in version 1.2><p>Now.</p></note>'],
    ['.. highlight:: cmake\n.. code::\n\n   a\n.. code-block:: c++\n   :linenos:\n   b', '{cmake|a}{cpp|b}'],
    [
      '.. math::\n\n   a &= b \\\\\n   c\n\n   d',
      '<p>$$\\begin{aligned}a &= b \\\\\nc\\end{aligned}$$</p><p>$$d$$</p>',
    ],
    ['.. figure:: a.png\n   :alt: A\n\n   Cap', '<figure>![A](images/a.png)<figcaption>Cap</figcaption></figure>'],
    ['.. only:: latex\n\n   a\n.. only:: not latex\n\n   b', '<p>b</p>'],
    [
      '.. tabs::\n\n   .. tab:: A\n\n      a\n\n   .. code-tab:: py B\n\n      b',
      '<div><details open=><summary>A</summary><p>a</p></details><details><summary>B</summary>{python|b}</details></div>',
    ],
  ]);

  const files = {
    'a.cpp': 'one\n// mark\n  two\n  three\n// mark\nfour\n',
    'b.rst': 'x\n.. start\n\n*y*\n\n.. end\nz',
    'loop.rst': 'a\n\n.. include:: loop.rst',
  };
  test.each([
    [':start-after: mark\n   :end-before: mark', 'two\nthree'],
    [':start-at: two\n   :end-at: three\n   :prepend: {\n   :append: }', '{\ntwo\nthree\n}'],
    [':lines: 1,6-', 'one\nfour'],
    [':start-after: one\n   :lines: 2', 'two'],
  ])('literalinclude with %j', (options, code) => {
    expect(rst(`.. literalinclude:: a.cpp\n   ${options}`, { files }).shown).toBe(`{cpp|${code}}`);
  });

  test('a marker that is not in the file shows none of it', () => {
    expect(rst('.. literalinclude:: a.cpp\n   :start-after: nope', { files })).toMatchObject({
      shown: '<p><code>a.cpp</code></p>',
      faults: ['1: a.cpp has no "nope" for :start-after: [missing-file]'],
    });
  });

  test('include takes a part of a file, and ends a loop', () => {
    expect(rst('.. include:: b.rst\n   :start-after: start\n   :end-before: end', { files }).shown).toBe(
      '<p><em>y</em></p>',
    );
    expect(rst('.. include:: loop.rst', { files })).toMatchObject({
      shown: '<p>a</p>',
      faults: [expect.stringMatching(/itself/)],
    });
  });

  test('an unknown one keeps its text, and code in it stays code', () => {
    expect(rst('.. box:: Title\n\n   *a*\n\n.. plot::\n\n   x = *y*\n\n:odd:`b <c>`')).toMatchObject({
      shown: '<p>Title</p><p><em>a</em></p>{text|x = *y*}<p>b</p>',
      faults: ['1: .. box::', '5: .. plot::', '9: :odd:'],
    });
  });

  test('raw HTML goes through the allow-list, across directives', () => {
    const raw = (html: string) => `.. raw:: html\n\n   ${html}\n\n`;
    const opening =
      '<style>p{}</style><script>x()</script><details onclick="x()"><summary><a href="javascript:x()">S</a></summary>';
    const { shown, faults } = rst(`${raw(opening)}*in*\n\n${raw('</details>')}.. raw:: latex\n\n   \\newpage`);
    expect(shown).toBe('<details><summary>S</summary><p><em>in</em></p></details>');
    expect(faults).toEqual([expect.stringMatching(/<script>.*unsafe/), expect.stringMatching(/javascript.*unsafe/)]);
  });

  test('substitutions that multiply are stopped', () => {
    const { shown, faults } = rst(`|a|\n\n.. |a| replace:: ${'|a| '.repeat(30)}`);
    expect([shown.length < 5000, faults.length]).toEqual([true, 1]);
  });
});

describe('a block in a comment', () => {
  const aliases = { rst: '\\verbatim embed:rst:leading-asterisk\\n', endrst: '\\n\\endverbatim' };
  test.each([{}, { aliases }])('is read with or without the aliases', (setting) => {
    const comment = parsed('/*!\n * @rst\n * Adds ``x``. Then\n *\n * * a\n * * b\n * @endrst\n */', setting);
    expect(comment).toMatchObject({
      brief: 'Adds <code>x</code>.',
      details: '<p>Then</p><ul><li>a</li><li>b</li></ul>',
      faults: [],
    });
  });

  test('may stand in a sentence', () => {
    expect(parsed('Takes \\verbatim embed:rst:inline :math:`n` \\endverbatim steps.').brief).toBe('Takes $n$ steps.');
  });
});

describe('any text', () => {
  const signs = [
    '\n',
    '\n\n',
    '   ',
    '* ',
    '- ',
    '#. ',
    '.. ',
    '::',
    '`',
    '``',
    '*',
    '|',
    '_',
    '__',
    '\\',
    ':a:',
    '===',
    '== ==',
    '+--+',
    '[#]',
    '<',
    '>',
    'note',
    'toctree',
    'csv-table',
    'list-table',
    'cpp:class',
    'replace',
    '"',
    ',',
    'x',
    ' ',
    '\t',
  ];
  test('is read without an exception, and leaves no mark of the parser', () => {
    const text = fc.array(fc.constantFrom(...signs), { maxLength: 60, size: 'max' }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, (written) => !rst(written).shown.includes('\0')),
      { seed: 16, numRuns: 1500 },
    );
  });

  test('keeps its words, in order, however its blocks nest', () => {
    const wrappers = ['- ', '#. ', '.. note:: ', ':f: '];
    const block = fc.array(fc.constantFrom(...wrappers), { maxLength: 6 });
    const property = fc.property(fc.array(block, { maxLength: 8 }), (blocks) => {
      const written = blocks
        .map((marks, index) => `${marks.join('').replace(/:: (?::f: )+/g, ':: ')}*w${index}*`)
        .join('\n\n');
      expect(plainProse(rst(written).prose).match(/w\d/g) ?? []).toEqual(blocks.map((_, index) => `w${index}`));
    });
    fc.assert(property, { seed: 16, numRuns: 300 });
  });
});
