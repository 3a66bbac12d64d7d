import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { discoverProject } from '../../src/discovery/discover-project.ts';
import { temporaryFolder } from '../support/command.ts';
import { libraryAt } from '../support/library.ts';
import { shown } from '../support/prose.ts';

function manualOf(files, settings = {}) {
  const root = temporaryFolder({ 'include/a.hpp': 'void a();', ...files });
  const library = libraryAt([join(root, 'include'), join(root, 'pages')], { root, ...settings });
  const { guides } = library.model;
  const titleOf = (guide) => guide.navigationTitle ?? guide.title;
  const pathOf = (guide) => (guide ? `${pathOf(guides.find(({ id }) => id === guide.parent))}/${titleOf(guide)}` : '');
  const body = (id) => shown(guides.find((guide) => guide.id === id).body);
  const faults = library.diagnostics.map(({ file, line, name }) => `${file}:${line} ${name}`);
  return { root, guides, outline: guides.map(pathOf), body, faults };
}

describe('mkdocs.yml', () => {
  const PAGES = {
    'pages/index.md': '# Welcome',
    'pages/z.md': 'No heading.',
    'pages/use/index.md': '# Using it',
    'pages/use/b.md': '# B',
    'pages/a.md': '# A',
    'pages/drafts/d.md': '# D',
    'pages/other.md': '# Other',
  };

  test('orders and nests the guides, and none of its code is run', () => {
    const { root, guides, outline, faults } = manualOf({
      ...PAGES,
      'base.yml': 'docs_dir: !ENV [PAGES, pages]',
      'hook.py': 'open("ran", "w")',
      'mkdocs.yml': `INHERIT: base.yml
hooks: [hook.py]
extra: !!python/object/apply:os.system ["touch ran"]
exclude_docs: |
  drafts/
nav:
  - Home: index.md
  - "\`z\`": z.md
  - Use:
      - use/index.md
      - More:
          - use/b.md
          - Generated: made.md
      - First: a.md
  - Source: https://example.org`,
    });
    expect(outline).toEqual(['/Welcome', '/z', '/Use', '/Use/More', '/Use/More/B', '/Use/First', '/Other']);
    expect(guides[0].main).toBe(true);
    expect(faults).toEqual(['mkdocs.yml:13 missing-file']);
    expect([root, '.'].filter((folder) => existsSync(join(folder, 'ran')))).toEqual([]);
  });

  test('that is no YAML costs a warning with its line, and no guide', () => {
    const { guides, faults } = manualOf({ ...PAGES, 'mkdocs.yml': 'docs_dir: pages\nnav: [a.md\nx: }' });
    expect(guides.filter(({ id }) => id.endsWith('.md'))).toHaveLength(Object.keys(PAGES).length);
    expect(faults).toEqual(['mkdocs.yml:3 configuration']);
  });
});

test("headings have MkDocs's anchors beside GitHub's, and links may be written as the site served them", () => {
  const { body, faults } = manualOf({
    'mkdocs.yml': 'docs_dir: pages',
    'pages/a.md': '# Top & tail\n\n## Café & C++\n\n## Same\n\n## Same',
    'pages/b.md': '# B\n\n[1](a.md#cafe-c) [2](../a/#same_1) [3](/a#same-1) [4](a.md#top-tail)',
  });
  expect(body('a.md')).toBe('{#café--c}<h2 #cafe-c>Café & C++</h><h2 #same>Same</h>{#same-1}<h2 #same_1>Same</h>');
  expect(body('b.md')).toBe(
    '<p>[1](guide a.md#cafe-c) [2](guide a.md#same_1) [3](guide a.md#same-1) [4](guide a.md)</p>',
  );
  expect(faults).toEqual([]);
});

describe('snippets', () => {
  const FILES = {
    'mkdocs.yml': 'docs_dir: pages',
    'example/use.cpp': 'a();\n',
    'private/key.txt': 'hidden',
    'pages/a.md': '# A\n\n```cpp title="use.cpp"\n--8<-- "example/use.cpp"\n```\n\n--8<-- "private/key.txt"',
  };

  test('come only from the folders that \\include may read', () => {
    const { body, faults } = manualOf(FILES);
    expect(body('a.md')).toBe('{cpp use.cpp|example/use.cpp}<p><code>private/key.txt</code></p>');
    expect(faults).toEqual(['a.md:4 unsafe-content', 'a.md:7 unsafe-content']);
  });

  test('from a folder of examples are allowed by init, and no others', () => {
    const { root } = manualOf(FILES);
    expect(discoverProject(root).config).toMatchObject({ guides: ['pages'], comments: { examplePaths: ['example'] } });
    const comments = { aliases: {}, enabledSections: [], imagePaths: [], examplePaths: [join(root, 'example')] };
    const [guide] = libraryAt([join(root, 'include'), join(root, 'pages')], { root, comments }).model.guides;
    expect(guide.body[0]).toMatchObject({ title: 'use.cpp', text: 'a();', place: { file: 'use.cpp', line: 1 } });
  });
});

test("Hugo's _index.md stands for its folder, and its front matter may be TOML", () => {
  const { outline, guides, body } = manualOf({
    'pages/_index.md': '+++\ntitle = "Home"\n+++\n[go](/tour/)',
    'pages/tour/_index.md': '+++\ntitle = "A tour"\nweight = 2\n+++\n',
    'pages/tour/a.md': '# A',
    'pages/z.md': '+++\ntitle = \'Z\' # last\nweight = 1\n[params]\ntitle = "no"\n+++\nText.',
  });
  expect(outline).toEqual(['/Home', '/Z', '/A tour', '/A tour/A']);
  expect(guides[0].main).toBe(true);
  expect(body('_index.md')).toBe('<p>[go](guide tour/_index.md)</p>');
});
