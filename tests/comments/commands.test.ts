import { describe, expect, test } from 'vitest';
import { plainBrief } from '../../src/comments/brief.ts';
import { parsed, shown } from '../support/prose.ts';

describe('comment markers', () => {
  test.each([
    '/// One. Two\n/// three.',
    '//! One. Two\n//! three.',
    '///< One. Two\n   ///< three.',
    '/** One. Two\n * three. */',
    '/*! One. Two\n    three. */',
    '/**< One. Two three. */',
    '/*!\n\tOne. Two\n\tthree.\n*/',
    '/**********\n * One. Two\n * three.\n **********/',
    '//////////\n/// One. Two\n/// three.\n//////////',
    '/** One. Two   \\\n * three.   \\\n */',
  ])('%j', (raw) => {
    expect(parsed(raw)).toMatchObject({ brief: 'One.', details: '<p>Two three.</p>', faults: [] });
  });

  test('stars are list markers in a block that has no margin', () => {
    expect(parsed('/**\nKinds.\n\n* a\n* b\n*/').details).toBe('<ul><li>a</li><li>b</li></ul>');
  });
});

describe('the brief', () => {
  test.each([
    ['Sorts, e.g. by key. Stable.', 'Sorts, e.g. by key.'],
    ['Pads (see p. 3) on the left. More.', 'Pads (see p. 3) on the left.'],
    ['Takes x... and more. More.', 'Takes x... and more.'],
    ['Calls `a. b` once. More.', 'Calls <code>a. b</code> once.'],
    ['Takes no\\. 1 first. More.', 'Takes no. 1 first.'],
    ['No full stop\n\nMore.', 'No full stop'],
    ['Details.\n\\brief One. Two\nthree.\n\nMore.', 'One. Two three.'],
    ['@short One.\n@param x y', 'One.'],
    ['\\note Careful.\n\nThe point. More.', 'The point.'],
    ['\\returns The size. More.\n\nEven more.', 'Returns the size.'],
    ['\\brief One\n\\ingroup g\nTwo.', 'One'],
    ['# Heading\nText.', ''],
  ])('of %j', (text, brief) => expect(parsed(text).brief).toBe(brief));

  test('is not said again in the details', () => {
    expect(parsed('\\brief Copies.\n\nCopies. Deeply.').details).toBe('<p>Deeply.</p>');
  });

  test('falls back, as plain text, on the result or the deprecation', () => {
    expect(plainBrief(parsed('\\param t a value\n\\return A copy.').comment)).toBe('Returns a copy.');
    expect(plainBrief(parsed('\\deprecated Use b.').comment)).toBe('Deprecated: Use b.');
  });
});

describe('fields', () => {
  const named = (entries) => entries.map(({ name, direction, text }) => [name, direction, shown(text)]);

  test('parameters have a name, a direction and text up to an empty line', () => {
    const { comment, details } = parsed(
      'Do.\n\\param[in,out] a one\n  two\n@param [out] b, the third\n\\param x, y four\n\\param args... five\n\\tparam T\nsix\n\nRest.',
    );
    expect(named(comment.parameters)).toEqual([
      ['a', 'in,out', '<p>one two</p>'],
      ['b', 'out', '<p>the third</p>'],
      ['x, y', undefined, '<p>four</p>'],
      ['args', undefined, '<p>five</p>'],
    ]);
    expect(named(comment.templateParameters)).toEqual([['T', undefined, '<p>six</p>']]);
    expect(details).toBe('<p>Rest.</p>');
  });

  test('a parameter that is named again in a sentence is only mentioned', () => {
    const { comment } = parsed('Do.\n\\tparam T the type\n\\return it as \\tparam T if needed');
    expect(shown(comment.returns)).toBe('<p>it as <code>T</code> if needed</p>');
  });

  test('each other field is filled', () => {
    const { comment } = parsed(
      'Do.\n\\result r\n\\retval -1 bad\n\\throws std::range_error far\n\\exception e<A, B> odd\n\\pre p1\n\\pre p2\n' +
        '\\post q\n\\invariant i\n\\sa s\n\\since 1.2\n\\deprecated',
    );
    expect(shown(comment.returns)).toBe('<p>r</p>');
    expect(named(comment.returnValues)).toEqual([['-1', undefined, '<p>bad</p>']]);
    expect(comment.throws.map(({ name }) => name)).toEqual(['std::range_error', 'e<A, B>']);
    const lists = [comment.preconditions, comment.postconditions, comment.invariants, comment.see];
    expect(lists.map((list) => list.map(shown).join())).toEqual([
      '<p>p1</p>,<p>p2</p>',
      '<p>q</p>',
      '<p>i</p>',
      '<p>s</p>',
    ]);
    expect([shown(comment.since), comment.deprecated]).toEqual(['<p>1.2</p>', []]);
  });

  test('\\parblock holds several paragraphs', () => {
    const { comment } = parsed('Do.\n\\param a \\parblock\none\n\ntwo\n\\endparblock\nRest.');
    expect(shown(comment.parameters[0].text)).toBe('<p>one</p><p>two</p>');
  });

  test('XML commands fill the same fields', () => {
    const { comment, brief, details } = parsed(
      '<summary>\nAdds <paramref name="a"/>.\n</summary>\n<typeparam name="T">type</typeparam>\n<param name="a">one</param>\n' +
        '<returns><c>true</c></returns><exception cref="oops">late</exception>\n' +
        '<remarks><para>See <see cref="f"/>.</para><list type="number"><item><description>x</description></item></list></remarks>\n<seealso cref="g"/>',
    );
    expect(brief).toBe('Adds <code>a</code>.');
    expect(details).toBe('<p>See [](?f).</p><ol><li><span>x</span></li></ol>');
    const entries = [...comment.templateParameters, ...comment.parameters, ...comment.throws];
    expect(entries.map(({ name, text }) => name + shown(text))).toEqual([
      'T<p>type</p>',
      'a<p>one</p>',
      'oops<p>late</p>',
    ]);
    expect([shown(comment.returns), shown(comment.see[0])]).toEqual(['<p><code>true</code></p>', '<p>[](?g)</p>']);
  });
});

describe('in the details', () => {
  test.each([
    ['\\note a\nb\n\nc', '<note><p>a b</p></note><p>c</p>'],
    ['\\warning a \\attention b', '<warning><p>a</p></warning><attention><p>b</p></attention>'],
    ['\\remark a\n\\todo b\n\\bug c', '<remark><p>a</p></remark><todo><p>b</p></todo><bug><p>c</p></bug>'],
    ['\\par Side effects:\nNone.', '<par Side effects><p>None.</p></par>'],
    ['\\par Example\n\\code\na;\n\nb;\n\\endcode', '<par Example>{cpp|a;\n\nb;}</par>'],
    ['\\author A', '<par Author><p>A</p></par>'],
    ['\\xrefitem k "Needs" "All needs" x', '<par Needs><p>x</p></par>'],
    ['Kinds: \\li a\n\\li b\n  c\n\\arg d', '<p>Kinds:</p><ul><li>a</li><li>b c</li><li>d</li></ul>'],
    ['\\section s The \\c title\nText.', '<h1 #s>The <code>title</code></h><p>Text.</p>'],
    ['\\subsection t Sub\n\\anchor here Text.', '<h2 #t>Sub</h>{#here}<p>Text.</p>'],
    [
      '\\c a, \\p b. \\a c; \\e d \\em e (\\b f)',
      '<p><code>a</code>, <code>b</code>. <em>c</em>; <em>d</em> <em>e</em> (<strong>f</strong>)</p>',
    ],
    [
      '\\c map<K, V>. \\c f(a, b), \\c x\\<\\>',
      '<p><code>map<K, V></code>. <code>f(a, b)</code>, <code>x<></code></p>',
    ],
    [
      '\\c operator<<, \\c *this and \\c T*.',
      '<p><code>operator<<</code>, <code>*this</code> and <code>T*</code>.</p>',
    ],
    ['\\p [a,b) or \\c f(@p x)', '<p><code>[a,b)</code> or <code>f(x)</code></p>'],
    ['\\ref a::operator bool() const.', '<p>[](?a::operator bool() const).</p>'],
    ['a\\n b', '<p>a<br> b</p>'],
    ['\\\\ \\@ \\& \\$ \\# \\< \\> \\% \\" \\. \\:: \\| \\-- %Word', '<p>\\ @ & $ # < > % " . :: | -- Word</p>'],
    ['a -- b --- c --flag i--', '<p>a – b — c --flag i--</p>'],
    ['me@example.org and C:\\dir\\file', '<p>me@example.org and C:\\dir\\file</p>'],
    ['\\ref a::b(int, T) const, \\ref p-q "the page".', '<p>[](?a::b(int, T) const), [the page](?p-q).</p>'],
    ['\\link f() the \\e one \\endlink!', '<p>[the <em>one</em>](?f())!</p>'],
    ['\\f$a_1 * b_2\\f$ \\f[ \\frac{x}{y} \\f]', '<p>$a_1 * b_2$ $$\\frac{x}{y}$$</p>'],
    ['\\f{align*}{ a &= b \\f}', '<p>$$\\begin{align*}a &= b\\end{align*}$$</p>'],
    ['\\f{eqnarray*}{ a &=& b \\f}', '<p>$$\\begin{aligned}a &= b\\end{aligned}$$</p>'],
    ['\\code{.py}\n  @param x\n\\endcode', '{python|@param x}'],
    ['\\verbatim\n<b> \\c *a*\n\\endverbatim', '{text|<b> \\c *a*}'],
    ['Write \\code a + b \\endcode here.', '<p>Write <code>a + b</code> here.</p>'],
    ['\\latexonly x \\endlatexonly\\htmlonly <b>y</b> \\endhtmlonly \\callgraph', '<p><strong>y</strong></p>'],
    [
      '\\image html a.png "A plot" width=3cm\n\\image latex a.eps',
      '<figure>![A plot](images/a.png)<figcaption>A plot</figcaption></figure>',
    ],
  ])('%j', (text, details) => {
    expect(parsed(`Brief.\n\n${text}`)).toMatchObject({ details, faults: [] });
  });
});

describe('an unknown command', () => {
  test.each([
    ['Uses \\frob here.', '<p>Uses \\frob here.</p>'],
    ['\\only_for_vectors\nText.', '<div><p><em>Only for vectors</em></p></div><p>Text.</p>'],
    ['@efficiency Linear.', '<par Efficiency><p>Linear.</p></par>'],
    ['It is \\newin{3.4\\, or so}.', '<p>It is <em>newin</em> (3.4, or so).</p>'],
  ])('keeps its text: %j', (text, details) => {
    const result = parsed(`Brief.\n\n${text}`);
    expect(result.details).toBe(details);
    expect(result.faults).toEqual([expect.stringMatching(/^3: [\\@]\w+$/)]);
  });
});

test('a block that is never closed is reported at its line, and kept', () => {
  const { details, faults } = parsed('Brief.\n\\code\nint a;');
  expect([details, faults]).toEqual(['{cpp|int a;}', ['2: \\code has no \\endcode [malformed-comment]']]);
});

describe('\\internal', () => {
  test.each([
    ['\\internal Helps.', true, ''],
    ['Helps. \\internal', true, ''],
    ['INTERNAL ONLY\nHelps.', true, ''],
    ['Helps.\n\\internal\nSecret.\n\\note Secret.', undefined, ''],
    ['Helps.\n\\internal Secret. \\endinternal Open.', undefined, '<p>Open.</p>'],
    ['\\internal Secret. \\endinternal Helps.', undefined, ''],
  ])('%j', (text, internal, details) => {
    const result = parsed(text);
    expect([result.part.internal, result.brief, result.details]).toEqual([internal, 'Helps.', details]);
  });

  test('text is shown when internals are asked for', () => {
    expect(parsed('Helps.\n\\internal\nSecret.', { internal: true }).details).toBe('<p>Secret.</p>');
  });
});
