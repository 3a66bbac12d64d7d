import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { runTparam, temporaryFolder } from '../support/command.ts';

const cwd = temporaryFolder({
  'include/lib/all.hpp':
    '#pragma once\n#include "mid.hpp"\nnamespace lib { inline void top() { detail::helper(); } }\n',
  'include/lib/mid.hpp':
    '#pragma once\n#include <lib/base.hpp>\nnamespace lib::detail { inline void helper() { leaf(); } }\n',
  'include/lib/base.hpp': '#pragma once\n#include <vector>\nnamespace lib { void leaf(); }\n',
  'main.cpp': '#include <lib/all.hpp>\nstatic void run() { lib::top(); }\nint main() { run(); }\n',
  'loop/a.hpp': '#pragma once\n#include "b.hpp"\n',
  'loop/b.hpp': '#pragma once\n\n#include "a.hpp"\n',
});
const deps = (line: string) => runTparam(['deps', ...line.split(' ')], { cwd });

test.each([
  ['includes lib/all.hpp include', 'lib/mid.hpp\n'],
  ['includes include/lib/all.hpp include --transitive', 'lib/mid.hpp\nlib/base.hpp\nvector\tstandard\n'],
  ['included-by vector', 'lib/base.hpp\n'],
  ['order include', 'lib/base.hpp\nlib/mid.hpp\nlib/all.hpp\n'],
  ['cycles include', ''],
  ['calls top include', 'lib::leaf\tlib/base.hpp:3\n'],
  ['calls lib::top include --internal', 'lib::detail::helper\tlib/mid.hpp:3\n'],
  ['callers lib::leaf include main.cpp --transitive', 'lib::top\tlib/all.hpp:3\nrun\tmain.cpp:2\nmain\tmain.cpp:3\n'],
  ['calls main.cpp include', 'lib::top\tlib/all.hpp:3\trun\nrun\tmain.cpp:2\tmain\n'],
  [
    'includes mid.hpp include --format mermaid',
    'flowchart LR\nn0("lib/mid.hpp"):::focus\nn1("lib/base.hpp")\nn0-->n1\n',
  ],
])('deps %s', async (line, stdout) => {
  expect(await deps(line)).toMatchObject({ status: 0, stdout });
});

test('the edges are what tsort reads', async () => {
  const { stdout: input } = await deps('edges include');
  expect(execFileSync('tsort', { input, encoding: 'utf8' })).toBe('lib/base.hpp\nlib/mid.hpp\nlib/all.hpp\n');
});

test('a cycle is one line, and exits 1', async () => {
  const { status, stdout } = await deps('cycles loop');
  expect([status, stdout.replaceAll('loop/', '')]).toEqual([1, 'a.hpp:2 -> b.hpp:3 -> a.hpp\n']);
});

test('JSON gives the place of the call, and the helper on the way', async () => {
  expect(JSON.parse((await deps('calls top include --format json')).stdout)).toMatchObject({
    formatVersion: 1,
    query: 'calls',
    results: [
      { name: 'lib::leaf', at: { file: 'lib/all.hpp', line: 3 }, via: 'lib::detail::helper', uncertain: false },
    ],
  });
});

test.each([
  ['call top include', /not a query; choose one of includes/],
  ['calls', /usage: tparam deps calls NAME/],
  ['calls lib::laef include', /did you mean lib::leaf\?/],
  ['includes bsae.hpp include', /did you mean lib\/base.hpp\?/],
  ['order include --transitive', /does not apply/],
  ['order include --format svg', /text, json, mermaid, dot/],
])('deps %s is refused', async (line, message) => {
  expect(await deps(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('a source file is enough by itself, and its functions are told from those of another', async () => {
  const program = (callee) => `void ${callee}();\nint main() { ${callee}(); }\n`;
  const options = { cwd: temporaryFolder({ 'a.cpp': program('one'), 'b.cpp': program('two') }) };
  expect((await runTparam(['deps', 'calls', 'a.cpp'], options)).stdout).toBe('one\ta.cpp:1\tmain\n');
  expect((await runTparam(['deps', 'calls', 'b.cpp', 'a.cpp', 'b.cpp'], options)).stdout).toBe('two\tb.cpp:1\tmain\n');
});
