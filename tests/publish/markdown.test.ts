import { join, posix } from 'node:path';
import MarkdownIt from 'markdown-it';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildSite } from '../../src/publish/build-site.ts';
import { code, escaped } from '../../src/publish/markdown/syntax.ts';
import { html } from '../../src/support/html.ts';
import { PROJECT_ROOT, temporaryFolder } from '../support/command.ts';
import { filesIn } from '../support/folder.ts';
import { libraryAt, libraryOf } from '../support/library.ts';

const markdown = new MarkdownIt({ html: true });

async function markdownOf(library) {
  const out = temporaryFolder();
  await buildSite(library, { out, format: 'markdown' });
  return filesIn(out);
}

it('gives a page its signature, comment, members and inferred requirements', async () => {
  const files = await markdownOf(
    libraryOf(`namespace lib {
      /// A box. See \\ref total.
      /// \\tparam T what it *holds*
      /// \\note Never a|b.
      template <class T> struct box {
        /// Its size.
        /// \\returns a count
        int size() const;
      };
      /// Adds up.
      template <class Sensor> void total(Sensor s) { s.read(); }
    }`),
  );
  const box = files['api/lib/box.md'];
  expect(box).toMatch(/^# `lib::box`\n\n```cpp\n#include <lib.hpp>\n\ntemplate <class T>\sstruct box/);
  expect(box).toContain('- `T`: what it *holds*');
  expect(box).toContain('> **Note**\n>\n> Never a\\|b.');
  expect(box).toMatch(/\]\(total\.md/);
  expect(box).toMatch(/## <a id="size-\w+"><\/a>`size`[^#]*\*\*Returns\*\*\n\na count/);
  expect(files['api/lib/total.md']).toContain('- `Sensor`: `s.read()` (read)');
  expect(files['api/lib/total.md']).toContain('| `Sensor` | `s.read()` |');
  expect(files['llms.txt']).toMatch(/^# lib\n\n> .+\n\n## [^]*- \[`lib::box`\]\(api\/lib\/box\.md\): A box\.\n/);
});

it('links only to pages and anchors that are there', async () => {
  const files = await markdownOf(libraryAt([join(PROJECT_ROOT, 'content/include')]));
  const pages = new Map(
    Object.entries(files).flatMap(([path, text]) => (/\.(md|txt)$/.test(path) ? [[path, markdown.render(text)]] : [])),
  );
  const links = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/href="(?!https?:)([^"#]*)#?([^"]*)"/g)].map(([, to, id]) => ({ path, to, id })),
  );
  expect(links.length).toBeGreaterThan(100);
  const broken = links.filter(
    ({ path, to, id }) => !pages.get(to ? posix.join(path, '..', to) : path)?.includes(id && `id="${id}"`),
  );
  expect(broken).toEqual([]);
});

it('keeps text as text', () => {
  const text = fc.stringMatching(/^[a1_*`<>&#;[\]()|~\\+=.!-]([a1_*`<>&#;[\]()|~\\+=.! -]{0,12}[a_*`>])?$/);
  const holds = (typed: string) => {
    expect(markdown.render(escaped(typed))).toBe(html`<p>${typed}</p>\n`.source);
    expect(markdown.renderInline(code(typed))).toBe(html`<code>${typed}</code>`.source);
  };
  fc.assert(fc.property(text, holds), { seed: 1, numRuns: 1000 });
});
