import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt, libraryOf, symbolNamed } from '../support/library.ts';
import { shown } from '../support/prose.ts';

const HEADER = `namespace lib {
/** \\defgroup io Input */
/** Reads one. More. \\ingroup io */ int get(int at);
int get(char key);
/** A box. */ struct box { void open(); void shut(int how); void shut(); };
}`;
const read = (files: Record<string, string>) => libraryOf({ 'lib.hpp': HEADER, ...files });
const bodyOf = ({ model }: ReturnType<typeof read>, id: string) =>
  shown(model.guides.find((guide) => guide.id === id)?.body);
const faultsOf = ({ diagnostics }: ReturnType<typeof read>) =>
  diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`);
function onDisk(files: Record<string, string>) {
  const root = temporaryFolder({ 'include/lib.hpp': HEADER, ...files });
  return libraryAt([join(root, 'include'), join(root, 'docs')], { root });
}

describe('a manual', () => {
  test('has its toctrees as the navigation', () => {
    const { model } = read({
      'index.rst':
        'Home\n====\n\n.. toctree::\n   :caption: Use\n\n   Zed <z>\n   b/index\n\n.. toctree::\n   :hidden:\n\n   a.md\n   z',
      'a.md': '# A',
      'z.rst': 'Z\n=',
      'b/index.rst': 'B\n=\n\n.. toctree::\n   :glob:\n\n   two\n   *',
      'b/one.rst': 'One\n===',
      'b/two.rst': 'Two\n===',
      'loose.rst': 'Text.',
    });
    expect(
      model.guides.map(({ title, navigationTitle, parent }) => [navigationTitle ?? title, parent].join(' ').trim()),
    ).toEqual([
      'Home',
      'Use',
      'Zed sections/use',
      'B sections/use',
      'Two b/index.rst',
      'One b/index.rst',
      'A',
      'Loose',
    ]);
    expect(model.guides.find(({ id }) => id === 'z.rst')?.url).toBe('guides/z.html');
  });

  test('links to labels, sections, documents and symbols', () => {
    const library = read({
      'a.rst': '.. _Top:\n\nA\n=\n\n.. _io:\n\nPart one\n--------\n\n`Part one`_',
      'sub/b.rst':
        ':ref:`top` :ref:`x<io>` :doc:`../a` :doc:`/a` :any:`lib::box` :cpp:func:`other::f`\n\n.. cpp:namespace:: lib::box\n\n:func:`open` :ref:`nope`',
    });
    expect(bodyOf(library, 'a.rst')).toBe('<h2 #part-one>Part one</h><p>[Part one](guide a.rst#part-one)</p>');
    expect(bodyOf(library, 'sub/b.rst').replace(/\(symbol [^)]*?(\w+)(?:\(\))?\)/g, '($1)')).toBe(
      '<p>[A](guide a.rst) [x](guide a.rst#part-one) [A](guide a.rst) [A](guide a.rst) [<code>lib::box</code>](box) ' +
        '<code>other::f()</code></p><p>[<code>open()</code>](open) nope</p>',
    );
    expect(faultsOf(library)).toEqual(['sub/b.rst:5 no label is named "nope"']);
  });

  test.each(['', ':hidden:'])('reports a document that a toctree %s lacks', (option) => {
    expect(faultsOf(read({ 'a.rst': `.. toctree::\n   ${option}\n\n   gone` }))).toEqual([
      'a.rst:4 no document is named "gone"',
    ]);
  });

  test('reports each unknown directive once', () => {
    expect(faultsOf(read({ 'a.rst': '\n.. odd:: a\n.. odd:: b' }))).toEqual([
      'a.rst:2 unknown directive .. odd:: (2 uses); its text is kept',
    ]);
  });
});

describe("Breathe's directives", () => {
  const shownBy = (directive: string) =>
    bodyOf(read({ 'a.rst': `.. ${directive}` }), 'a.rst').replace(
      /\((?:symbol|group) [^<]*?\)(?=[<,])|<\/?(?:code|div|dl|p|strong)>/g,
      '',
    );
  test.each([
    ['doxygenfunction:: get(char)', '<dt>[int get(char key)]</dt><dd></dd>'],
    [
      'doxygenfunction:: lib::get',
      '<dt>[int get(int at)]</dt><dd>Reads one.</dd><dt>[int get(char key)]</dt><dd></dd>',
    ],
    ['doxygenstruct:: lib::box\n   :members:', '<dt>[struct box]</dt><dd>A box.Members: [open], [shut]</dd>'],
    ['doxygengroup:: io', '[Input]<dt>[int get(int at)]</dt><dd>Reads one.</dd>'],
  ])('%j', (directive, expected) => expect(shownBy(directive)).toBe(expected));

  test('one that names nothing is reported', () => {
    expect(faultsOf(read({ 'a.rst': '.. doxygenclass:: lib::gone' }))).toEqual([
      'a.rst:1 nothing is named "lib::gone"',
    ]);
  });
});

describe('a symbol that a guide describes', () => {
  const library = read({
    'a.rst': `.. default-domain:: cpp
.. namespace:: lib
.. class:: box : public base

   Not used.

   .. function:: void shut(int how)

      Shuts it. See :concept:\`Lid\`.

      :param how: the way
      :returns: nothing

   .. function:: void open(int wrong)

      Another overload.

.. cpp:concept:: template<class T> Lid

   Covers.`,
  });

  test('takes that text if it has no comment, and only the overload that is meant', () => {
    const shut = library.model.symbols.filter(({ name }) => name === 'shut');
    expect(shut.map(({ brief }) => brief)).toEqual(['Shuts it.', '']);
    expect(shut[0]?.comment).toMatchObject({ parameters: [{ name: 'how' }], returns: [{ children: ['nothing'] }] });
    expect(['lib::box', 'lib::box::open'].map((name) => symbolNamed(library, name).brief)).toEqual(['A box.', '']);
  });

  test('can be linked to, also when no header declares it', () => {
    expect(bodyOf(library, 'a.rst')).toContain('[<code>Lid</code>](guide a.rst#cpp-lib-lid)');
    expect(bodyOf(library, 'a.rst')).toContain('<code>template<class T> concept Lid</code>');
  });
});

describe('on disk', () => {
  test('conf.py gives the root, the excludes, the language and substitutions', () => {
    const library = onDisk({
      'docs/conf.py':
        "master_doc = 'start'\nrelease = '2.1'\nexclude_patterns = ['old']\nhighlight_language = 'c++'\nrst_epilog = '.. |x| replace:: y'",
      'docs/start.rst': 'Start\n=====\n\n|release| |x|::\n\n  f();\n\n.. include:: /part.rst',
      'docs/part.rst': 'Part.',
      'docs/old/a.rst': 'Old.',
    });
    expect(library.model.guides.map(({ url }) => url)).toEqual(['index.html']);
    expect(bodyOf(library, 'start.rst')).toBe('<p>2.1 y:</p>{cpp|f();}<p>Part.</p>');
  });

  test('Markdown may use the same directives and roles', () => {
    const fence = (info: string, text = '') => `\`\`\`${info}\n${text}\n\`\`\`\n`;
    const library = onDisk({
      'docs/conf.py': '',
      'docs/index.md': `# Home\n${fence('{toctree}', '---\nglob:\nhidden:\n---\nb\n*')}See {ref}\`part\`.\n${fence('{note}', '[b](b.md)')}`,
      'docs/a.md': `# A\n${fence('{doxygenstruct} lib::box')}${fence('eval_rst', ':doc:`b`')}`,
      'docs/b.md': '# B\n(part)=\n## A part',
    });
    expect(library.model.guides.map(({ title }) => title)).toEqual(['Home', 'B', 'A']);
    expect(bodyOf(library, 'index.md')).toBe(
      '<p>See [A part](guide b.md#part).</p><note Note><p>[b](guide b.md)</p></note>',
    );
    expect(bodyOf(library, 'a.md')).toMatch(/A box\..*<p>\[B\]\(guide b.md\)<\/p>$/);
  });

  test("files come from the inputs, the examples and the project's README, and from nowhere else", () => {
    const names = ['../examples/a.cpp', '../README.rst', '../private.txt', '../examples/.env', '../src/b.cpp'];
    const library = onDisk({
      ...Object.fromEntries(names.map((name, index) => [name.slice(3), `text${index}`])),
      'docs/a.rst': names
        .map((name) => `.. literalinclude:: ${name}\n.. include:: ${name}\n\n:download:\`${name}\`\n`)
        .join('\n'),
    });
    expect(new Set(bodyOf(library, 'a.rst').match(/text\d/g))).toEqual(new Set(['text0', 'text1']));
    expect(library.model.assets).toHaveLength(2);
    expect(library.diagnostics.map(({ name }) => name)).toEqual(Array(9).fill('unsafe-content'));
  });
});
