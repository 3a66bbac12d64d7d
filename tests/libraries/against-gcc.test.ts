import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/command.ts';
import { expanded, readAt, wordsOf } from '../cpp/support.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures/preprocessor');

/** Each statement on a line of its own, so that a difference is easy to find. */
const statements = (words: string) => words.split(' ; ');

function gcc(args: string[]) {
  const text = execFileSync('g++', ['-std=c++20', '-w', '-E', '-P', '-x', 'c++', ...args], { maxBuffer: 2 ** 28 });
  return statements(expanded(text.toString()));
}

it.each(['corners.hpp', 'iteration.hpp'])('preprocesses %s as g++ does', (name) => {
  const file = join(FIXTURES, name);
  const { unit, diagnostics } = readAt([file], { includePaths: [FIXTURES, '/usr/include'] });
  expect(diagnostics).toEqual([]);
  expect(statements(wordsOf(unit))).toEqual(gcc([`-I${FIXTURES}`, file]));
});

it("generates Boost.MPL's containers and algorithms as g++ does", () => {
  // Both get the same compiler's macros and no standard library, so that only the preprocessing differs.
  const empty = ['cstddef', 'version', 'unistd.h', 'limits.h', 'climits', 'cstdlib', 'utility'];
  const folder = temporaryFolder({
    ...Object.fromEntries(empty.map((name) => [`std/${name}`, ''])),
    'main.hpp': ['vector', 'map', 'fold', 'lambda', 'apply', 'plus']
      .map((name) => `#include <boost/mpl/${name}.hpp>\n`)
      .join(''),
  });
  const defines = [
    'BOOST_NO_CONFIG',
    'BOOST_MPL_CFG_NO_PREPROCESSED_HEADERS',
    'BOOST_MPL_CFG_GCC=0',
    'BOOST_MPL_CFG_NO_ADL_BARRIER_NAMESPACE',
  ];
  const args = [
    '-undef',
    '-nostdinc',
    `-I${folder}/std`,
    '-I/usr/include',
    ...defines.map((text) => `-D${text}`),
    `${folder}/main.hpp`,
  ];
  const used = execFileSync('g++', ['-std=c++20', '-M', ...args], { encoding: 'utf8' }).match(
    /\/usr\/include\/boost\S+/g,
  )!;
  const undefines = ['__clang__', '__GNUC__', '__GNUG__', '__linux__', '__GLIBCXX__', '__has_feature', 'ULLONG_MAX'];
  const { unit } = readAt([`${folder}/main.hpp`, ...used], { defines, undefines, includePaths: ['/usr/include'] });
  const expected = gcc(args);
  const ours = statements(unit.tokens.text.slice(0, unit.roots[0].end).join(' '));
  expect(expected.length).toBeGreaterThan(2000);
  // In a call over several lines, __LINE__ is the first for g++, and the last for Clang and tparam.
  const unnumbered = (text: string) => text.replace(/(EXIST|assert_arg|in_line_)\d+/g, '$1');
  expect(ours.map(unnumbered)).toEqual(expected.map(unnumbered));
});

it('expands random macros as g++ does', () => {
  const atom = fc.constantFrom('A', 'B', 'F', 'G', 'x', 'y', '1', 'x ## y', 'A ## x');
  const { run } = fc.letrec<{ run: string; item: string }>((tie) => ({
    run: fc.array(tie('item'), { maxLength: 3 }).map((items) => items.join(' ')),
    item: fc.oneof(
      { maxDepth: 2 },
      atom,
      tie('run').map((inside) => `(${inside})`),
      fc.tuple(fc.constantFrom('F', 'G'), tie('run')).map(([name, inside]) => `${name}(${inside})`),
    ),
  }));
  const programs = fc.sample(fc.tuple(run, run, run, run, run), { seed: 3, numRuns: 3000 }).map(([a, b, f, g, use]) => {
    const unpasted = (text: string) => text.replaceAll('##', '');
    // Pasting an argument may make no token, which g++ refuses.
    const definitions = [`A ${a}`, `B ${b}`, `F(x) ${unpasted(f)}`, `G(y) ${unpasted(g)}`];
    return `${definitions.map((text) => `#undef ${text[0]}\n#define ${text}\n`).join('')}${unpasted(use)} end;\n`;
  });
  const folder = temporaryFolder({ 'random.hpp': programs.join('') });
  expect(statements(wordsOf(readAt([folder]).unit))).toEqual(gcc([`${folder}/random.hpp`]));
});
