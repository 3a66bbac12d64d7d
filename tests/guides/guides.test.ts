import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt, libraryOf, symbolNamed } from '../support/library.ts';
import { shown } from '../support/prose.ts';

const guidesOf = (files, options?) =>
  libraryOf({ 'lib.hpp': 'namespace lib { void sort(); }', ...files }, options).model.guides;
const outline = (guides) =>
  guides.map(({ id, parent, main }) => `${id}${main ? '!' : ''}${parent ? ` < ${parent}` : ''}`);
const withComments = (comments) => ({ comments: { ...defaultOptions('/project').comments, ...comments } });

describe('a Markdown guide', () => {
  test('has its title from front matter, else its first heading, else its name', () => {
    const guides = guidesOf({
      'a.md': '---\ntitle: "Given: 1"\nconcept: Ring\n---\nText.\n\n```cpp\nx\n```',
      'b.md': '# The `b`\nText.',
      'c/02-getting_started.md': 'Text.',
    });
    expect(guides.map(({ title }) => title)).toEqual(['Given: 1', 'The b', 'Getting started']);
    expect(guides[0]).toMatchObject({ concept: 'Ring', body: [{}, { place: { file: 'a.md', line: 8 } }] });
    expect(shown(guides[1].body)).toBe('<p>Text.</p>');
  });

  test('with broken front matter is reported and kept', () => {
    const { model, diagnostics } = libraryOf({ 'a.md': '---\ntitle: [x\n---\n# Title' });
    expect([model.guides[0].title, diagnostics[0].name]).toEqual(['Title', 'malformed-comment']);
  });

  test('has headings from level 2, with the ids that GitHub gives them', () => {
    const [guide] = guidesOf({ 'a.md': '# T\n# One, two\n### `C++`\n# One, two\n[up](#one-two-1)' });
    expect(shown(guide.body)).toBe(
      '<h2 #one-two>One, two</h><h3 #c><code>C++</code></h><h2 #one-two-1>One, two</h><p>[up](guide a.md#one-two-1)</p>',
    );
  });

  test('links to other guides and to headers by relative path', () => {
    const guides = guidesOf({ 'a b.md': '# A\n## Part', 'x/b.md': '[a](../a%20b.md#part) [h](../lib.hpp)' });
    expect(shown(guides[1].body)).toBe('<p>[a](guide a b.md#part) [h](header lib.hpp)</p>');
  });

  test('links a common word only when it speaks of the namespace', () => {
    const guides = guidesOf({
      'a.md': '`sort`',
      'b.md': '`sort`\n\n    lib::x',
      'c.md': '---\nnamespace: lib\n---\n`sort`',
    });
    expect(guides.map(({ body }) => shown(body).includes('symbol lib::sort'))).toEqual([false, true, true]);
  });
});

describe('the home page', () => {
  const files = { 'README.md': '# R', 'other.md': '# O' };

  test('is the README', () => expect(outline(guidesOf(files))).toEqual(['README.md!', 'other.md']));

  test('or the \\mainpage', () => {
    expect(outline(guidesOf({ ...files, 'm.dox': '/** \\mainpage M\nText. */' }))[0]).toBe('index!');
  });

  test('a configured one that is no input is reported', () => {
    const { diagnostics } = libraryOf(files, withComments({ mainPage: '/project/gone.md' }));
    expect(diagnostics).toMatchObject([{ name: 'missing-file', file: 'gone.md' }]);
  });

  test('or the configured one', () => {
    expect(outline(guidesOf(files, withComments({ mainPage: '/project/other.md' })))[0]).toBe('other.md!');
  });
});

describe('order and nesting', () => {
  test('follow front matter, then links from the page above, then names', () => {
    const guides = guidesOf({
      'README.md': '[z](z.md) [y](y.md)',
      'a10.md': '',
      'a2.md': '',
      'y.md': '',
      'z.md': '',
      'zz.md': '---\norder: 1\n---',
    });
    expect(outline(guides)).toEqual(['README.md!', 'zz.md', 'z.md', 'y.md', 'a2.md', 'a10.md']);
  });

  test('follow folders, which get a page when they have none', () => {
    const guides = guidesOf({
      'a/index.md': '',
      'a/x.md': '',
      'a/deep/y.md': '',
      'b/1.md': '# One',
      'b/2.md': '# Two',
    });
    expect(outline(guides)).toEqual([
      'a/index.md',
      'a/deep/y.md < a/index.md',
      'a/x.md < a/index.md',
      'b',
      'b/1.md < b',
      'b/2.md < b',
    ]);
    expect(shown(guides[3].body)).toBe('<ul><li>[One](guide b/1.md)</li><li>[Two](guide b/2.md)</li></ul>');
  });

  test('follow \\subpage, and a loop of them ends', () => {
    const guides = guidesOf({
      'p.dox': '// plain\n/** \\page top Top\n\\subpage two \\subpage one "first"\n\\page one One\n\\subpage top */',
      'lib.hpp': '/// \\page two Two\n/// \\brief Short.\n/// \\section s S\nint a;',
    });
    expect(outline(guides)).toEqual(['top', 'two < top', 'one < top']);
    expect(guides.slice(0, 2).map(({ body }) => shown(body))).toEqual([
      '<p>[Two](guide two) [first](guide one)</p>',
      '<p>Short.</p><h2 #s>S</h>',
    ]);
  });
});

describe('files that comments name', () => {
  function project(comment, comments = {}) {
    const root = temporaryFolder({
      'include/lib.hpp': `/** Brief.\n\n${comment} */\nint a;`,
      'include/near.txt': 'near',
      'samples/deep/use.cpp': 'use();\r\n',
      'pictures/a plot.PNG': 'png',
      'outside.txt': 'private',
      'outside.png': 'private',
    });
    symlinkSync(join(root, 'outside.txt'), join(root, 'samples/link.txt'));
    symlinkSync(root, join(root, 'pictures/up'));
    const folders = { examplePaths: [join(root, 'samples')], imagePaths: [join(root, 'pictures')], ...comments };
    const library = libraryAt([join(root, 'include')], { root, ...withComments(folders) });
    return {
      library,
      details: symbolNamed(library, 'a').comment?.details,
      faults: library.diagnostics.map(({ name }) => name),
    };
  }

  test('are found beside the header, and anywhere in the configured folders', () => {
    const { details, faults } = project('\\verbinclude near.txt\n\\include use.cpp');
    expect([shown(details), details[1].place, faults]).toEqual([
      '{text|near}{cpp|use();}',
      { file: 'deep/use.cpp', line: 1 },
      [],
    ]);
  });

  test('images become assets', () => {
    const { library, details } = project('\\image html "a plot.PNG"\n![again](../pictures/a%20plot.PNG)');
    const [{ url }, ...others] = library.model.assets;
    expect([url, others]).toEqual([expect.stringMatching(/^images\/a-plot-\w+\.png$/), []]);
    expect(shown(details)).toBe(`<figure>![](${url})</figure><p>![again](${url})</p>`);
    expect(library.assetPaths.get(url)).toMatch(/a plot\.PNG$/);
  });

  test.each([
    '\\include ../outside.txt',
    '\\snippet link.txt x',
    '\\includedoc link.txt',
    '\\image html up/outside.png',
    '![x](near.txt)',
  ])('%j is refused', (comment) => {
    const { library, faults } = project(comment);
    expect([faults, library.model.assets]).toEqual([['unsafe-content'], []]);
    expect(JSON.stringify(library.model)).not.toContain('private');
  });

  test('missing ones are reported: each, or once when no folder is configured', () => {
    const comment = '\\include x.cpp\n\\include y.cpp';
    expect(project(comment).faults).toEqual(['missing-file', 'missing-file']);
    expect(project(comment, { examplePaths: [] }).faults).toEqual(['missing-file']);
  });

  test('\\example makes a page with the file', () => {
    const [guide] = project('*/ /** \\example use.cpp\nShows it.').library.model.guides;
    expect(guide).toMatchObject({ title: 'use.cpp', example: true });
    expect(shown(guide.body)).toBe('<p>Shows it.</p>{cpp|use();}');
  });
});
