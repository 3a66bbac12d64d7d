import { expect, test } from 'vitest';
import { page, parsed, shown } from '../../support/prose.ts';

test.each([
  ['\\detail \\cpp\nf(*a, *b);\n\\ecpp\n\n\\out\n# 1\n\\eout', '{cpp|f(*a, *b);}{text|# 1}'],
  ['\nCall @cpp f(*a) @ce or @cb{.sh} ls @ce.', '<p>Call <code>f(*a)</code> or <code>ls</code>.</p>'],
  ['@cb{.py}\nx = 1\n@ce', '{python|x = 1}'],
  ['\\availability On Windows.', '<note Conditional availability><p>On Windows.</p></note>'],
  ['\n\\github{a/b, the code} [emoji hammer] [set_class m-x]', '<p>[the code](https://github.com/a/b) 🔨</p>'],
  ['\n\\godbolt{x-1}', '<p>[Open this in Compiler Explorer](https://godbolt.org/z/x-1)</p>'],
  ['\n@m_class{m-note m-danger}\n\nHot.\n\n@m_div{m-row}Next.@m_enddiv', '<warning><p>Hot.</p></warning><p>Next.</p>'],
  [
    '\n@tabs\n@tab{A}\nOne.\n@tab{B}\nTwo.\n@endtabs\nAfter.',
    '<div><details open=><summary>A</summary><p>One.</p></details><details><summary>B</summary><p>Two.</p></details></div><p>After.</p>',
  ],
])('%j', (text, details) => expect(parsed(`\\brief A.\n${text}`)).toMatchObject({ details, faults: [] }));

test('each conditional return is a paragraph of the result', () => {
  const { comment } = parsed('A.\n\\returns \\conditional_return{Valid}\n  It.\n  \\conditional_return{a, b}\n  end()');
  expect(shown(comment.returns)).toBe('<p><strong>Valid:</strong> It.</p><p><strong>a, b:</strong> end()</p>');
});

test("a project's own alias wins", () => {
  expect(parsed('A.\n\n\\godbolt{a}', { aliases: { 'godbolt{1}': 'Own \\1.' } }).details).toBe('<p>Own a.</p>');
});

test.each([
  ['\\sample\nint *a, *b; // x\n\n#include <a>\n\\endsample', '{cpp|int *a, *b; // x\n\n#include <a>}', '\\sample'],
  ['\\begin_listing\n- a\n\\end_listing', '{text|- a}', '\\begin_listing'],
  ['@toml\n[a]\n@etoml', '{toml|[a]}', '@toml'],
  ['\\aside\nThis is *prose*.\n\\endaside', '<p>This is <em>prose</em>.</p>', '\\aside'],
  ['\\demo\nRun\n\\code\nf();\n\\endcode\n\\enddemo', '<p>Run</p>{cpp|f();}', '\\demo'],
])('the unknown block %j keeps what it is, with one warning', (text, details, command) => {
  expect(parsed(`A.\n\n${text}`)).toMatchObject({ details, faults: [`3: ${command}`] });
});

test('in a guide too, where a name with no end is a person', () => {
  expect(page('@cpp\nf(\\*a, *b);\n@endcpp\n\nThanks @out and @notes.')).toBe(
    '{cpp|f(*a, *b);}<p>Thanks @out and @notes.</p>',
  );
});
