import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { defaultOptions } from '../../src/config/options.ts';
import { Amalgamator } from '../../src/explorer/amalgamation.ts';
import { explorerLinks } from '../../src/explorer/link.ts';
import { checkBlocks } from '../support/examples.ts';
import { Part, renderPages } from '../support/site.ts';

const HEADERS = new Map(
  Object.entries({
    'lib/all.hpp':
      '// Copyright Lib\n#pragma once\n#ifdef NEVER\n#include <lib/base.hpp>\n#include <windows.h>\n#endif\n#include "two.hpp"\n#include <lib/base.hpp>',
    'lib/base.hpp':
      '#pragma once\n#include <cstddef>\n/** A remark. */ struct/**/base { const char* text = "/* é */"; }; // last',
    'lib/two.hpp':
      '#ifndef TWO\n#define TWO\n#include <lib/all.hpp>\n#include "base.hpp"\nstruct two : base {};\n#endif',
    'lib/needy.hpp': '#pragma once\n#include <other/dep.hpp>',
    'lib/computed.hpp': '#pragma once\n#include NAME',
    'lib/huge.hpp': `const char* noise = "${randomBytes(9000).toString('hex')}";`,
  }),
);
const defaults = defaultOptions('/');
const programWith = (header: string, body = '') => `#include <${header}>\nint main() { ${body} }`;
const linkOf = (text: string, settings = {}, example?: object) =>
  explorerLinks(
    { std: 'c++17', compilerExplorer: { ...defaults.compilerExplorer, ...settings } },
    HEADERS,
  )({ text, example });

/** As the server reads it. */
function sessionOf(url: string) {
  const [, state] = /^https:\/\/godbolt\.org\/clientstate\/([\w-]+)$/.exec(url);
  return JSON.parse(inflateSync(Buffer.from(state, 'base64')).toString('latin1')).sessions[0];
}
const compile = (input: string) => execFileSync('g++', ['-fsyntax-only', '-Werror', '-xc++', '-'], { input });

test('takes the headers along, so that the program compiles by itself', () => {
  const { source, language, executors } = sessionOf(linkOf(programWith('lib/all.hpp', 'two{};')));
  expect([language, executors[0].compiler]).toEqual(['c++', { id: 'g142', options: '-std=c++17', libs: [] }]);
  expect(source).toMatch(/Copyright Lib[^]*"\/\* é \*\/"/);
  expect(source).not.toContain('A remark');
  compile(source);
});

test('names a configured library in place of its headers, where it is used', () => {
  const libraries = [
    { id: 'other', version: '12', headers: 'other/' },
    { id: 'unused', version: '1', headers: 'unused/' },
  ];
  const { source, executors } = sessionOf(linkOf(programWith('lib/needy.hpp'), { libraries }));
  expect(source).toContain('#include <other/dep.hpp>');
  expect(executors[0].compiler.libs).toEqual([{ id: 'other', version: '12' }]);
});

const whole = programWith('vector');
test.each([
  ['a missing dependency', programWith('lib/needy.hpp')],
  ['an unknown header', programWith('lib/none.hpp')],
  ['a computed include', programWith('lib/computed.hpp')],
  ['an address that is too long', programWith('lib/huge.hpp')],
  ['a fragment', '#include <vector>\nstd::vector<int> v; // int main()'],
  ['an omission', programWith('vector', '...')],
  ['an open brace', programWith('vector', '{')],
  ['a setting that turns it off', whole, { enabled: false }],
  ['a block that is meant to fail', whole, {}, { mode: 'fail', code: [whole] }],
  ['a block that failed', whole, {}, { mode: 'run', status: 'failed', code: [whole] }],
])('gives no link for %s', (_, text, settings, example) => {
  expect(linkOf(whole)).toBeDefined();
  expect(linkOf(text, settings, example)).toBeUndefined();
});

test('a checked block opens with those that it continues, and runs its own main', async () => {
  const blocks = [
    'run\n#include <lib.hpp>\n(void)sizeof(unused*);',
    'run continue\nint main() {\n}',
    'run continue\nint main() { return 1; }',
  ];
  const { library } = await checkBlocks(
    blocks.map((block) => `// tparam: ${block}`),
    { enabled: false },
  );
  const page = new Part(parseDocument((await renderPages(library)).get('guides/guide.html')).children);
  const sources = page.all('.tp-try').map((link) => sessionOf(link.attribute('href')).source);
  expect(sources).toHaveLength(3);
  expect(sources[2]).toMatch(/int main\(\) \{ return 1; \}$/);
  compile(sources[0]);
  compile(sources[2]);
});

test('a header keeps its tokens, and loses its comments', () => {
  const [code, comment] = [
    fc.constantFrom('a', '+', '"//"', "'\"'", 'R"(/*\n\n*/)"'),
    fc.constantFrom(' ', '\n\n', '/* " */', '// /*\n'),
  ];
  const property = fc.property(fc.array(fc.tuple(code, comment)), (pairs) => {
    const { source } = new Amalgamator(new Map([['h', pairs.flat().join('')]]), () => false).amalgamate('#include <h>');
    const body = source.replace(/^\/\/ ---- .*$/gm, '');
    expect(body.match(/R"\([^]*?\)"|\S+/g) ?? []).toEqual(pairs.map(([token]) => token));
  });
  fc.assert(property, { seed: 1 });
});
