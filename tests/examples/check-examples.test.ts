import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { runTparam, temporaryFolder, writeFiles } from '../support/command.ts';
import { answersOf, examplesIn, guideOf } from '../support/examples.ts';
import { symbolNamed } from '../support/library.ts';

const BLOCK = '// tparam: compile\n#include <lib/box.hpp>\nnamespace l = lib;\nusing t = l::box::type;\n//    ^?';
const FILES = {
  'include/lib/box.hpp':
    '#pragma once\n#include <lib/core.hpp>\nnamespace lib { struct box { using type = core; }; }\n',
  'include/lib/core.hpp': '#pragma once\nnamespace lib { using core = int; }\n',
  'include/lib/other.hpp': '#pragma once\nstruct other {};\n',
  'guide.md': guideOf(BLOCK),
};
const resultsIn = (root: string) => readFileSync(join(root, 'tparam.examples.json'), 'utf8');

afterEach(() => void vi.unstubAllEnvs());

describe('recorded results', () => {
  let recorded: string | undefined;
  /** A copy of the project in another folder, with the results that were recorded in the first. */
  async function checkout(changes = {}) {
    if (!recorded) {
      const first = temporaryFolder(FILES);
      await examplesIn(first);
      recorded = resultsIn(first);
      expect(recorded).not.toContain(first);
    }
    return temporaryFolder({ ...FILES, 'tparam.examples.json': recorded, ...changes });
  }

  test('show, with the compiler that made them, on a machine that has none', async () => {
    const root = await checkout();
    vi.stubEnv('PATH', temporaryFolder());
    vi.stubEnv('CXX', '');
    const { results, faults } = await examplesIn(root, { compiler: { command: undefined } });
    expect(faults).toEqual([]);
    expect(results[0]).toMatchObject({ status: 'passed', compiler: expect.stringMatching(/^g\+\+ /) });
    expect(answersOf(results[0])).toEqual(['int']);
  });

  test.each([
    ['prose', { 'guide.md': `Some words.\n\n${FILES['guide.md']}` }],
    ['a header that is not included', { 'include/lib/other.hpp': 'struct another {};\n' }],
    [
      'line ends',
      Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, text.replaceAll('\n', '\r\n')])),
    ],
  ])('outlast a change of %s', async (_, changes) => {
    const { results, notes } = await examplesIn(await checkout(changes));
    expect(results[0].status).toBe('passed');
    expect(notes).toContainEqual(expect.stringMatching(/0 checks made.*1 up to date/));
  });

  test.each([
    ['source', { 'guide.md': guideOf(`${BLOCK}\nint more;`) }, {}, 'no recorded result'],
    ['flags', {}, { defines: ['NDEBUG'] }, 'no recorded result'],
    ['headers', { 'include/lib/core.hpp': 'namespace lib { using core = long; }' }, {}, 'lib/core.hpp has changed'],
  ])('go stale with the %s', async (_, changes, settings, reason) => {
    const { results, faults } = await examplesIn(await checkout(changes), { ...settings, enabled: false });
    expect(results[0]).toMatchObject({ status: 'unchecked', answers: [] });
    expect(faults).toEqual([expect.stringMatching(`^guide.md:4 unchecked-example: .*${reason}.*--examples`)]);
  });

  test('are made again when stale, and replace the old ones', async () => {
    const root = await checkout({ 'guide.md': guideOf(BLOCK.replace('type;', 'type*;')) });
    expect(answersOf((await examplesIn(root)).results[0])).toEqual(['int*']);
    expect(Object.keys(JSON.parse(resultsIn(root)).results)).toHaveLength(1);
  });

  test('of other files stay when only some files are read, and go with their file', async () => {
    const root = await checkout({ 'second.md': guideOf('// tparam: compile\nint a;') });
    const filesRecorded = () => Object.values(JSON.parse(resultsIn(root)).results).map(({ file }) => file);
    await examplesIn(root, { inputs: [join(root, 'include'), join(root, 'second.md')] });
    expect(filesRecorded()).toEqual(['guide.md', 'second.md']);
    rmSync(join(root, 'second.md'));
    await examplesIn(root);
    expect(filesRecorded()).toEqual(['guide.md']);
  });

  test('stand in when another compiler lacks a dependency', async () => {
    const dependency = temporaryFolder({ 'dependency.hpp': 'using number = int;' });
    const root = temporaryFolder({ ...FILES, 'guide.md': guideOf('// tparam: compile\n#include <dependency.hpp>') });
    await examplesIn(root, { includePaths: [dependency] });
    const { results, faults } = await examplesIn(root, { compiler: { command: 'clang++-19' } });
    expect(faults).toEqual([]);
    expect(results[0].compiler).toMatch(/^g\+\+ /);
  });

  test.each([
    ['{"formatVersion": 2}', 'has format version 2, and this tparam reads up to 1'],
    ['<<<<<<< ours', 'delete it and run with --examples'],
    ['{"formatVersion": 1, "results": {"a": {}}}', 'results.a.file is not what tparam writes'],
  ])('are refused, and kept, when the file holds %s', async (text, message) => {
    const root = temporaryFolder({ ...FILES, 'tparam.examples.json': text });
    await expect(examplesIn(root)).rejects.toThrow(message);
    expect(resultsIn(root)).toBe(text);
  });
});

test('runs nothing and writes nothing unless examples are turned on', async () => {
  const root = temporaryFolder(FILES);
  const { results } = await examplesIn(root, { enabled: false, compiler: { command: 'no-such-compiler' } });
  expect(results[0].status).toBe('unchecked');
  expect(existsSync(join(root, 'tparam.examples.json'))).toBe(false);
});

test('needs neither a compiler nor a results file for a library with no examples', async () => {
  const root = temporaryFolder({ ...FILES, 'guide.md': guideOf('int plain;'), 'tparam.examples.json': 'damaged' });
  expect((await examplesIn(root, { compiler: { command: 'no-such-compiler' } })).faults).toEqual([]);
});

test("links the library's names, but not the example's own, and lists the example with them", async () => {
  const own = '// tparam: compile\nusing namespace lib;\nstruct other {};\nother a;\ncore b = a.box;';
  const root = temporaryFolder({ ...FILES, 'guide.md': guideOf(BLOCK, own).replace('\n\n', '\n\n## Boxes\n\n') });
  const { library, results } = await examplesIn(root, { enabled: false });
  const linked = results.map(({ code }) => code.flatMap((part) => (part.id ? [part.id] : [])));
  expect(linked).toEqual(
    [['lib::box', 'lib::box::type'], ['lib::core']].map((names) => names.map((name) => symbolNamed(library, name).id)),
  );
  expect(symbolNamed(library, 'lib::box').examples).toEqual([
    { title: 'Guide', section: 'Boxes', url: `${library.model.guides[0].url}#${results[0].id}` },
  ]);
});

test('reports a failure in a comment or an included file at its own line, and exits 1', async () => {
  const cwd = temporaryFolder();
  writeFiles(cwd, {
    'tparam.config.json': '{ "inputs": ["lib.hpp"], "comments": { "examplePaths": ["examples"] } }',
    'lib.hpp': `/// Adds.\n/// \\code\n/// // tparam: compile\n///\n/// int a = one;\n/// \\endcode\n/// \\include use.cpp\nint add();\n`,
    'examples/use.cpp': '// tparam: run\n#include "helper.hpp"\nint main() {\n  return two;\n}\n',
    'examples/helper.hpp': '',
  });
  const { status, stderr } = await runTparam(['extract', '--examples'], { cwd });
  expect(stderr).toMatch(/^lib\.hpp:5:\d+: error: .*'one'.*\[failed-example\]$/m);
  expect(stderr).toMatch(/use\.cpp:4:\d+: error: .*'two'.*\[failed-example\]$/m);
  expect(status).toBe(1);
});

test("takes the paths in compiler flags from the project's root", async () => {
  const root = temporaryFolder({
    ...FILES,
    'vendor/one.inc': 'int one;',
    'more/two.inc': 'int two;',
    'guide.md': guideOf('// tparam: compile\n#include <one.inc>\n#include <two.inc>'),
  });
  const { results } = await examplesIn(root, { compiler: { flags: ['-Ivendor', '-isystem', 'more'] } });
  expect(results[0].status).toBe('passed');
});
