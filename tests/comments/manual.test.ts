// The finer points of the chapters on commands, HTML and XML in Doxygen's manual.
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt, libraryOf, symbolNamed } from '../support/library.ts';
import { page, parsed, shown } from '../support/prose.ts';

const files = { 'a.cpp': 'int a;\nint b;', 'a.dox': '\\section s Title', 'a.html': '<b>bold</b> <script>x</script>' };

test.each([
  ['\\section a A\nOne\n\\internal\nx\n\\subsection b B\ny\n\\section c C', '<h1 #a>A</h><p>One</p><h1 #c>C</h>'],
  ['One\n\\internal\nx\n\\subsection b B', '<p>One</p><h2 #b>B</h>'],
  ['\\include{doc,raise=1,prefix=p_} a.dox\n\\section t T', '<h2 #p_s>Title</h><h1 #t>T</h>'],
  ['\\include{local,doc} a.dox', '<h1 #s>Title</h>'],
  ['\\includedoc{raise=2} a.dox', '<h3 #s>Title</h>'],
  ['\\include a.cpp\nThen\n\\skipline b', '{cpp|int a;\nint b;}<p>Then</p>{cpp|int b;}'],
  ['\\htmlinclude[block] a.html', '<p><strong>bold</strong> <script>x</script></p>'],
  ['\\image{inline,anchor:here} html a.png', '{#here}<p>![](images/a.png)</p>'],
  ['\\fileinfo{name} \\fileinfo{extension} \\fileinfo', '<p>lib hpp lib.hpp</p>'],
  ['\\dot "Flow" width=5cm\na -> b\n\\enddot', '{graphviz Flow|a -> b}'],
  ['\\startuml{a.png} "Flow"\na -> b\n\\enduml', '{text Flow|a -> b}'],
  ['<!--! \\section s Title -->\n<!-- hidden -->', '<h1 #s>Title</h>'],
  ['If <![CDATA[a<b>c && d]]>.<include file="a.xml" path="b"/>', '<p>If a<b>c && d.</p>'],
])('%j', (text, expected) => expect(page(text, { files })).toBe(expected));

test('a direction may stand apart, in either order, and an untitled \\par goes on in the parameter', () => {
  const [{ direction, text }] = parsed('\\param [out in] x One.\n\\par\nTwo.').comment.parameters;
  expect([direction, shown(text)]).toEqual(['in,out', '<p>One.</p><p>Two.</p>']);
});

test('several briefs are joined', () => {
  expect(parsed('\\brief One.\n\\brief Two.').brief).toBe('One. Two.');
});

test("`this` is the comment's own file", () => {
  const text = '/// Runs.\n/// \\snippet this use\nvoid f();\n// [use]\nint x;\n// [use]\n';
  const library = libraryAt([temporaryFolder({ 'include/geo/a.hpp': text })]);
  expect(shown(symbolNamed(library, 'f').comment.details)).toBe('{cpp|int x;}');
});

describe('\\privatesection', () => {
  test.each([
    ['\\publicsection', 'struct a { /** \\privatesection */ int x; /** \\publicsection */ int y; };', 'a a::y'],
    ['a label', 'struct a { /** \\privatesection */ struct x { public: int z; }; public: int y; };', 'a a::y'],
    ['the end of the class', 'struct a { /** \\privatesection */ int x; }; int y;', 'a y'],
    ['the end of the file', 'int a;\n/** \\privatesection */\nint x;', 'a'],
  ])('hides up to %s', (_, source, names) => {
    expect(libraryOf(source).model.symbols.map(({ qualifiedName }) => qualifiedName)).toEqual(names.split(' '));
  });
});
