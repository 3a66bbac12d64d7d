import { describe, expect, test } from 'vitest';
import { page, parsed } from '../support/prose.ts';

describe('Markdown', () => {
  test.each([
    ['*a* **b** _c_ ~~d~~ snake_case_name', '<p><em>a</em> <strong>b</strong> <em>c</em> <s>d</s> snake_case_name</p>'],
    ['`\\c a` and ``b ` c`` &copy;', '<p><code>\\c a</code> and <code>b ` c</code> ©</p>'],
    ["a `word' and a `b`", "<p>a `word' and a <code>b</code></p>"],
    ['Title\n=====\n## Sub {#label}', '<h1>Title</h><h2 #label>Sub</h>'],
    ['Text:\n      - a\n       - b\n      - c', '<p>Text:</p><ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>'],
    ['-# a\n-# b\n.\nc', '<ol><li>a</li><li>b</li></ol><p>c</p>'],
    ['3. a\n\n   b\n\nc', '<ol start=3><li><p>a</p><p>b</p></li></ol><p>c</p>'],
    ['- a\n  ```sh\n  b\n  ```\n- c', '<ul><li><p>a</p>{sh|b}</li><li>c</li></ul>'],
    ['a\n\n    f(*b, *c);\n\n    @x\n\nd', '<p>a</p>{text|f(*b, *c);\n\n@x}<p>d</p>'],
    ['~~~{.cpp}\n\\param\n~~~', '{cpp|\\param}'],
    ['````md\n```c++\n```\n````', '{markdown|```c++\n```}'],
    ['> a\n> ```\n> b\n> ```', '<blockquote><p>a</p>{text|b}</blockquote>'],
    ['> [!WARNING]\n> Hot.', '<warning><p>Hot.</p></warning>'],
    ['a\n\n---\n\nb', '<p>a</p><hr><p>b</p>'],
    [
      '| a | b |\n| --- | --: |\n| `x \\| y` | \\c z |',
      '<table><thead><tr><th>a</th><th align=right>b</th></tr></thead><tbody><tr><td><code>x | y</code></td><td align=right><code>z</code></td></tr></tbody></table>',
    ],
    ['see [a]\n(@ref b) and [c d] \n  (https://e.org/f).', '<p>see [a](?b) and [c d](https://e.org/f).</p>'],
    ['[a]\n(see below)', '<p>[a] (see below)</p>'],
    ['v[i]\n(https://e.org)', '<p>v[i] ([https://e.org](https://e.org))</p>'],
    ['Knuth [1]\n(https://e.org)', '<p>Knuth [1] ([https://e.org](https://e.org))</p>'],
    ['[a](https://e.org/x_(y) "t") [b](@ref c) [d](e.md#f)', '<p>[a](https://e.org/x_(y)) [b](?c) [d](?e.md#f)</p>'],
    [
      '[a][1], [b] [1], [`c`]\n[1]: http://e.org\n[`c`]: \\ref c',
      '<p>[a](http://e.org), [b](http://e.org), [<code>c</code>](?c)</p>',
    ],
    [
      'See http://e.org/a_b_@c. Or <a@e.org>',
      '<p>See [http://e.org/a_b_@c](http://e.org/a_b_@c). Or [a@e.org](mailto:a@e.org)</p>',
    ],
    ['![A](a.png) [![B](https://e.org/b.svg)](https://e.org)', '<p>![A](images/a.png) [B](https://e.org)</p>'],
    ['table[i](x)', '<p>table[i](x)</p>'],
    ['a\n\n\\see b\n\nc', '<p>a</p><par See also><p>b</p></par><p>c</p>'],
  ])('%j', (text, expected) => expect(page(text)).toBe(expected));

  test('products and pointers in a comment are no emphasis', () => {
    expect(parsed('Takes 2*n*m steps, T* or U*.').brief).toBe('Takes 2*n*m steps, T* or U*.');
  });
});

describe('HTML', () => {
  test.each([
    'a vector<T>, a pair<I, S>, a list<B> and an optional<P>',
    'into <destination>, <value> or <a>',
    'used < limit and spare > zero',
    '#include <list>',
    '<script>alert(1)</script>',
    '<iframe src="x"></iframe>',
  ])('%j stays as typed', (text) => expect(parsed(text).comment.brief).toEqual([text]));

  test.each([
    ['<iframe\n src="https://a.org/v" title="Talk"> </iframe>', '<p>[Talk](https://a.org/v)</p>'],
    ['list<B> is <B>bold</B>', '<p>list<B> is <strong>bold</strong></p>'],
    ['<tt>a*b* &lt; _c_</tt>', '<p><code>a*b* < _c_</code></p>'],
    ['<ul>\n    <li>a\n\n        <li>*b*\n</ul>c', '<ul><li>a</li><li><em>b</em></li></ul><p>c</p>'],
    [
      '<table><tr><td colspan=2 onclick="x">a<td>b<tr><th>c</table>',
      '<table><tr><td colspan=2>a</td><td>b</td></tr><tr><th>c</th></tr></table>',
    ],
    ['<dl><dt>a<dd>b</dl>', '<dl><dt>a</dt><dd>b</dd></dl>'],
    ['a<p>b<br/>c<!-- d -->', '<p>a</p><p>b<br>c</p>'],
    ['<li>stray', '<ul><li>stray</li></ul>'],
    ['<b>a *b</b> c*', '<p><strong>a <em>b</em></strong> c</p>'],
    ['<pre>\n a &amp; *b*\n</pre>', '{text|a & *b*}'],
    ['<h3 id="x">a</h3><a name="y"></a>', '<h3 #x>a</h>{#y}'],
    ['<details><summary>a</summary>b</details>', '<details><summary>a</summary><p>b</p></details>'],
    ['<span style="color:red" class="x">a</span>', '<p><span>a</span></p>'],
    ['<img src="a.png" alt="A" onerror="x">', '<p>![A](images/a.png)</p>'],
  ])('%j', (text, expected) => expect(page(text)).toBe(expected));

  test.each([
    '[x](javascript:alert(1))',
    '[x](JavaScript:alert)',
    '<a href="java&#9;script:alert(1)">x</a>',
    '<a href=" vbscript:y">x</a>',
    '<a href="data:text/html,y">x</a>',
    '[x][1]\n\n[1]: file:///y',
  ])('the link of %j is dropped', (text) => {
    const { brief, faults } = parsed(text);
    expect([brief, faults]).toEqual(['x', [expect.stringContaining('[unsafe-content]')]]);
  });
});
