import { expect, test } from 'vitest';
import { libraryOf } from '../support/library.ts';
import { pagesOf, planFor } from '../support/site.ts';

const many = (make: (at: number) => string, count = 90) =>
  Array.from({ length: count }, (_, at) => make(at)).join('\n');
const LIBRARY = {
  'ecs/ecs.hpp': '#include <ecs/world.hpp>\n#include <ecs/odds.hpp>',
  'ecs/world.hpp': `namespace ecs {
    /// Holds all.
    struct world {};
    struct handle {};
    ${many((at) => `handle make_${at}();`, 9)}
    /// Steps.
    void step(world&);
    [[deprecated]] void advance();
    namespace opsns_ { bool operator==(world, world); }
  }`,
  'ecs/odds.hpp': `namespace ecs { ${many((at) => `/// Odd.\nstruct aside_${at} {};`)} }`,
  'tour.md': '# Tour\nCall `ecs::step`, not `ecs::advance`.\n```text\nworld.clear();\n```',
};

test('the home page has what to include, the guides, and the names that the library uses most', async () => {
  const home = (await pagesOf(LIBRARY)).page('index.html').one('article');
  expect(home.one('.tp-include').text).toBe('#include <ecs/ecs.hpp>');
  expect(home.texts('h2')).toEqual(['Guides', 'Main types', 'Main functions', 'Namespaces']);
  expect(home.section('Main types').texts('dt')).toEqual(['world', 'handle']);
  expect(home.section('Main functions').texts('dt')).toEqual(['step']);
  expect(home.text).not.toContain('opsns_');
});

test('a long main page has the links after its opening, and bears the name of the site', async () => {
  const opening = 'It keeps the things of a game apart from what they are made of, and steps through them.';
  const readme = `[badge](https://example.org)\n\n## About\n\n${opening}\n\n## More\n\n${many(() => 'Words.\n', 20)}`;
  const home = (await pagesOf({ ...LIBRARY, 'README.md': readme })).page('index.html').one('article');
  expect(home.texts('h2').slice(0, 3)).toEqual(['About', 'Start here', 'More']);
  expect(home.section('Start here').texts('a')).toEqual(['<ecs/ecs.hpp>', 'Tour', 'world', 'handle', 'step']);
  expect(home.one('h1').text).not.toBe('README');
});

test('no header is named when none gives most of the library', async () => {
  const { page } = await pagesOf({ 'a.hpp': 'struct a {};', 'b.hpp': 'struct b {};', 'c.hpp': 'struct c {};' });
  expect(page('index.html').all('.tp-include')).toEqual([]);
});

test('the tree has each name, by kind where a namespace has many, and only pages that exist', () => {
  const plan = planFor(libraryOf({ ...LIBRARY, 'deep.hpp': 'namespace a::b { void f(); }' }));
  const flat = (nodes, above = '') =>
    nodes.flatMap(([text, url, , inner = []]) => [[above + text, url], ...flat(inner, `${above}${text}/`)]);
  const entries = new Map<string, string>(flat(plan.tree()));
  expect(entries.get('Reference/ecs/Classes/world')).toBe('api/ecs/world.html');
  expect(entries.get('Reference/a::b/f')).toBe('api/a/b/f.html');
  expect(entries.get('Guides/Tour')).toBe('guides/tour.html');
  const urls = new Set(entries.values());
  expect([...urls].filter((url) => url && !plan.urls.includes(url))).toEqual([]);
  expect(plan.urls.filter((url) => url.startsWith('api/') && !urls.has(url))).toEqual(['api/a.html']);
});

test('a main page that leads to the guides itself is left whole', async () => {
  const guides = {
    'a.md': '# A',
    'b.md': '# B',
    'README.md': `# Ecs\n[a](a.md) [b](b.md) [tour](tour.md)\n\n## More\n\n${many(() => 'Words.\n', 20)}`,
  };
  const { page } = await pagesOf({ ...LIBRARY, ...guides });
  expect(page('index.html').one('article').texts('h2').slice(0, 3)).toEqual(['More', 'Reference', 'Main types']);
  expect(page('ecs::step').one('.tp-areas').texts('.nested')).toEqual(['A', 'B', 'Tour']);
});
