import { expect, test } from 'vitest';
import { drawGraphs } from '../../src/guides/graphviz/draw-graphs.ts';
import { walkProse } from '../../src/model/prose.ts';
import { libraryOf } from '../support/library.ts';
import { shown } from '../support/prose.ts';

async function drawn(files: Record<string, string>) {
  const library = libraryOf(files);
  await drawGraphs(library);
  return { ...library, blocks: [...library.graphs.keys()] };
}
const inComment = (graph: string) => ({
  'lib.hpp': `struct box {};\n/** Runs.\n\\dot "A *flow*" width=5cm\n${graph}\n\\enddot */\nvoid run();`,
});

test('a graph is shapes and text, whatever its labels, links and attributes hold', async () => {
  const { blocks } = await drawn(
    inComment(String.raw`digraph { stylesheet="https://example.org/a.css"
      a [label="<script>x</script>", URL="javascript:x()", id="main", color="red;x:url(y)", fontname="a\" onload=\"x()"]
      b [URL="\ref box", style=filled, fillcolor=yellow]
      c [href="https://example.org/", image="a.png"] a -> b -> c }`),
  );
  const parts = new Set<string>();
  walkProse(blocks[0]?.drawing, (node) => {
    if (typeof node === 'object' && node.type === 'element')
      for (const name of [node.tag, ...Object.keys(node.attributes ?? {})]) parts.add(name);
  });
  expect([...parts].filter((name) => /script|image|href|^on|^id$/.test(name))).toEqual([]);
  const svg = shown(blocks[0]?.drawing);
  expect(svg).toMatch(/<text [^>]*><script>x<\/script><\/text>/);
  expect(svg.match(/\]\([^)]*\)/g)).toEqual([expect.stringMatching(/symbol \S*box/), '](https://example.org/)']);
  expect(svg).toContain('--fill:yellow');
  expect(svg).not.toMatch(/url\(|javascript/);
  expect(blocks[0]?.title).toBe('A *flow*');
});

test('one that Graphviz refuses is reported at its line, and spoils no other', async () => {
  const { blocks, diagnostics } = await drawn({
    ...inComment('digraph {\na -> ;\n"}'),
    'a.rst': '.. digraph:: g\n\n   x -> y',
  });
  expect(blocks.map(({ drawing }) => drawing !== undefined)).toEqual([false, true]);
  expect(diagnostics).toMatchObject([
    { file: 'lib.hpp', line: 5, message: expect.stringMatching(/syntax error near ';'/) },
  ]);
});
